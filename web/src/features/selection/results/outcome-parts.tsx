// The pieces that a candidate's card and a column of the comparison have in common.
import { Group, Progress, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Part } from '../../../../../src/catalog/part';
import { sourceInWords } from '../../../../../src/catalog/source-words';
import type { Outcome } from '../../../../../src/solver/result-schemas';
import type { ListedCandidate } from '../../../../../src/solver/summary-schemas';
import { worstFirst } from '../../../ui/result/working';
import { usePreferences, useText } from '../../../ui/client/preferences';

const BAR_COLOURS = { pass: 'green.7', review: 'yellow.7', incomplete: 'gray.6', fail: 'red.7' };

export function Utilisation({ outcome }: { outcome: Outcome | ListedCandidate }): ReactElement {
  const { values, shown, verdict } = outcome;
  const say = useText();
  const share = values.governingUtilisation;
  if (share == null) return <Text size="sm">{say('Not known', 'Sin datos')}</Text>;
  return (
    <Stack gap={4}>
      <Group gap="0 6px" align="baseline">
        <Text size="sm" fw={700}>
          {shown.governingUtilisation}
        </Text>
        <Text size="xs" c="dimmed">
          {say(`capacity ${shown.torqueCapacity}`, `capacidad ${shown.torqueCapacity}`)}
        </Text>
      </Group>
      <Progress
        value={Math.min(100, Math.round(share * 100))}
        color={BAR_COLOURS[verdict]}
        aria-label={say('Utilisation', 'Utilización')}
      />
    </Stack>
  );
}

export function Sentences({ sentences, size = 'sm' }: { sentences: string[]; size?: 'xs' | 'sm' }): ReactElement {
  return (
    <Stack gap={2}>
      {sentences.map((sentence, index) => (
        <Text key={index} size={size}>
          {sentence}
        </Text>
      ))}
    </Stack>
  );
}

/** Why it is no plain pass. */
export function reasonsOf({ findings }: Pick<Outcome, 'findings'>): string[] {
  return worstFirst(findings)
    .filter(({ status }) => status !== 'pass')
    .map(({ message }) => message);
}

export function RatingOwner({ part }: { part: Pick<Part, 'basis' | 'maker' | 'ratedAs' | 'source'> }): ReactElement {
  const { basis, maker, ratedAs, source } = part;
  const say = useText();
  const { language } = usePreferences();
  const owners = {
    published: maker
      ? say(`Rating published by ${maker}`, `Valores publicados por ${maker}`)
      : say('Rating published by its maker', 'Valores publicados por su fabricante'),
    equivalent: ratedAs
      ? say(`Rating borrowed from ${ratedAs}`, `Valores tomados de ${ratedAs}`)
      : say('Rating of an equivalent part', 'Valores de una pieza equivalente'),
    illustrative: say('Made-up rating, for demonstration', 'Valores ficticios, de demostración'),
  };
  return (
    <Text size="xs" c="dimmed" title={source && sourceInWords(source, language)}>
      {basis ? owners[basis] : say('No published rating', 'Sin valores publicados')}
    </Text>
  );
}
