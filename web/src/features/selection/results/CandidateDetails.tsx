import { SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { sourceInWords } from '../../../../../src/catalog/source-words';
import type { CheckResult } from '../../../../../src/solver/result-schemas';
import type { ListedCandidate, SelectSummary } from '../../../../../src/solver/summary-schemas';
import { checksTally } from '../../../../../src/solver/verdict-coverage';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { same } from '../../../ui/client/three-way';
import { Explanation } from '../inquiry/Explanation';
import { reasonsOf, Sentences } from './outcome-parts';
import { useListedCheck } from './useListedCheck';

const USUAL_HEIGHT = 146;

/** A listed part in full sentences. */
export function CandidateDetails({ list, place }: { list: SelectSummary; place: number }): ReactElement {
  const say = useText();
  const { language } = usePreferences();
  const answer = useListedCheck(list, place);
  return (
    <Explanation answer={answer} height={USUAL_HEIGHT} agrees={(result) => isAsListed(result, list.candidates[place])}>
      {({ requirements, findings, part }) => (
        <SimpleGrid type="container" cols={{ base: 1, '600px': 2 }} spacing="lg" verticalSpacing="xs">
          <Passage title={say('Hub and shaft', 'Cubo y eje')} sentences={requirements.map(({ message }) => message)} />
          <Stack gap="xs">
            <Passage
              title={say('Checks', 'Comprobaciones')}
              sentences={[checksTally(findings, language), ...reasonsOf({ findings })]}
            />
            {part.source && (
              <Passage
                title={say('Source of the ratings', 'Origen de los valores')}
                sentences={[sourceInWords(part.source, language)]}
              />
            )}
          </Stack>
        </SimpleGrid>
      )}
    </Explanation>
  );
}

/** A new rating may leave the verdict as it was, and move the card's figures. */
function isAsListed(result: CheckResult, { verdict, values }: ListedCandidate): boolean {
  const names = Object.keys(values) as (keyof typeof values)[];
  return result.verdict === verdict && names.every((name) => same(result.values[name], values[name]));
}

function Passage({ title, sentences }: { title: string; sentences: string[] }): ReactElement {
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      <Text size="xs" c="dimmed">
        {title}
      </Text>
      <Sentences size="xs" sentences={sentences} />
    </div>
  );
}
