import { Button, Group } from '@mantine/core';
import type { ReactElement } from 'react';
import type { ListedCandidate } from '../../../../../src/solver/summary-schemas';
import { useText } from '../../../ui/client/preferences';
import { asSet, choosing } from '../inquiry/inquiry';
import { useWorkbench } from '../inquiry/workbench-context';
import { CompareBox } from './CompareBox';

interface Props {
  candidate: Pick<ListedCandidate, 'reference' | 'shaftDiameter' | 'configuration' | 'wrenchSetting'>;
  first?: boolean;
}

export function CandidateActions({ candidate, first }: Props): ReactElement {
  const { inquiry, change } = useWorkbench();
  const say = useText();
  const choice = { ...choosing(asSet(candidate)), 'shaft.diameter': String(candidate.shaftDiameter) };
  const shaft = inquiry.get('shaft.diameter') || choice['shaft.diameter'];
  return (
    <Group gap="md" wrap="nowrap" ml="auto">
      <CompareBox choice={choice} />
      <Button
        size="xs"
        variant={first ? 'filled' : 'light'}
        aria-label={`${say('Choose', 'Elegir')} ${candidate.reference}`}
        onClick={() => change({ ...choice, 'shaft.diameter': shaft, view: null })}
      >
        {say('Choose', 'Elegir')}
      </Button>
    </Group>
  );
}
