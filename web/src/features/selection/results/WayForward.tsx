import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { OptionsResult } from '../../../../../src/solver/questions/options';
import type { SelectSummary } from '../../../../../src/solver/summary-schemas';
import { useText } from '../../../ui/client/preferences';
import { filtering } from '../inquiry/inquiry';
import { useWorkbench } from '../inquiry/workbench-context';
import { Fixes } from './Fixes';

interface Props {
  result: SelectSummary;
  missing: OptionsResult['missing'];
  current: boolean;
}

/** What stands in the way of a pass, the input most worth asking for, and the least changes that help. */
export function WayForward({ result: { conflict, fixes }, missing, current }: Props): ReactElement | null {
  const { change, reveal, vocabulary, inquiry } = useWorkbench();
  const say = useText();
  const wanted = missing
    .map(({ field }) => vocabulary.fields.find(({ name }) => name === field))
    .find((field) => field && !inquiry.get(field.name));
  if (!conflict && !wanted) return null;
  return (
    <Paper withBorder p="sm" bg="var(--mantine-primary-color-0)">
      <Stack gap="xs">
        {conflict && (
          <Text size="sm" fw={500}>
            {conflict.message}
          </Text>
        )}
        {(wanted || conflict?.hiddenByFilter) && (
          <Group gap="xs">
            {wanted && (
              <Button size="compact-sm" onClick={() => reveal(wanted.name)}>
                {say(`Ask next: ${wanted.label}`, `Pregunte ahora: ${wanted.label}`)}
              </Button>
            )}
            {conflict?.hiddenByFilter && (
              <Button size="compact-sm" onClick={() => change(filtering(null))}>
                {say('Clear the filters', 'Quitar los filtros')}
              </Button>
            )}
          </Group>
        )}
        {fixes.length > 0 && <Fixes fixes={fixes} current={current} />}
      </Stack>
    </Paper>
  );
}
