import { Button, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { flattened, numberIn } from '../../../../../src/rulebook/inputs';
import type { OptionsResult } from '../../../../../src/solver/questions/options';
import { inLabels } from '../../../../../src/rulebook/plain-words';
import type { SelectSummary } from '../../../../../src/solver/summary-schemas';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { Coverage } from '../../../ui/result/Coverage';
import { AnswerFrame } from '../inquiry/AnswerFrame';
import type { Answer } from '../inquiry/useAnswer';
import { CandidateCard } from './CandidateCard';
import { ListControls } from './ListControls';
import { NearbyShafts } from './NearbyShafts';
import { OtherParts } from './OtherParts';
import { useMeetings } from './useMeetings';
import { WayForward } from './WayForward';

interface Props {
  /** What the list answers. Whatever is opened asks it again, in full. */
  request: object;
  selection: Answer<SelectSummary>;
  options: Answer<OptionsResult>;
  onMore: () => void;
}

export function Results({ request, selection, options, onMore }: Props): ReactElement {
  const say = useText();
  useMeetings(selection);
  return (
    <Stack gap="sm">
      <ListControls priced={selection.result?.candidates.some(({ price }) => price !== null) ?? false} />
      <AnswerFrame answer={selection}>
        {(result) => (
          <>
            <NearbyShafts
              diameters={options.result?.shaftDiameters ?? []}
              given={numberIn(flattened(result.application), 'shaft.diameter')}
              current={options.current}
            />
            <Summary result={result} />
            <WayForward result={result} missing={options.result?.missing ?? []} current={selection.current} />
            {result.candidates.map(
              ({ rated, reference, shaftDiameter }, place) =>
                rated && (
                  <CandidateCard
                    key={`${reference} ${shaftDiameter}`}
                    list={result}
                    place={place}
                    request={request}
                    current={selection.current}
                  />
                ),
            )}
            <OtherParts list={result} request={request} current={selection.current} />
            {(result.total > result.candidates.length || result.counts.rejected > result.rejected.length) && (
              <Button variant="default" onClick={onMore}>
                {say('Show more', 'Mostrar más')}
              </Button>
            )}
          </>
        )}
      </AnswerFrame>
    </Stack>
  );
}

function Summary({ result: { counts, shown, warnings, coverage } }: { result: SelectSummary }): ReactElement {
  const say = useText();
  const { language } = usePreferences();
  const torque = shown.resultantTorque;
  const tallies = [
    [counts.pass, say('Passing', 'Cumplen')],
    [counts.review, say('For an engineer', 'Para revisar')],
    [counts.incomplete, say('Lacking data', 'Sin datos suficientes')],
    [counts.rejected, say('Rejected', 'Descartadas')],
  ].filter(([count], index) => count || index === 0);
  return (
    <div>
      <Text size="sm" role="status">
        {torque && <b>{say(`To carry ${torque}. `, `Para transmitir ${torque}. `)}</b>}
        {tallies.map(([count, label]) => `${label}: ${count}`).join(' · ')}
      </Text>
      <Text size="xs" c="dimmed">
        {warnings.map((warning) => inLabels(warning, language)).join(' ')}
      </Text>
      <Coverage of={coverage} />
    </div>
  );
}
