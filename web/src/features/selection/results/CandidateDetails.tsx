import { SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { sourceInWords } from '../../../../../src/catalog/source-words';
import { flattened, nested } from '../../../../../src/rulebook/inputs';
import type { CheckResult } from '../../../../../src/solver/result-schemas';
import type { SelectSummary } from '../../../../../src/solver/summary-schemas';
import { checksTally } from '../../../../../src/solver/verdict-coverage';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { Explanation } from '../inquiry/Explanation';
import { useAnswer } from '../inquiry/useAnswer';
import { reasonsOf, Sentences } from './outcome-parts';

const USUAL_HEIGHT = 146;

/** A listed part in full sentences. It is checked against the application that its card answers. */
export function CandidateDetails({ list, place }: { list: SelectSummary; place: number }): ReactElement {
  const say = useText();
  const { language } = usePreferences();
  const { configuration, shaftDiameter, verdict } = list.candidates[place];
  const application = nested({ ...flattened(list.application), 'shaft.diameter': shaftDiameter });
  const answer = useAnswer<CheckResult>('/check', { application, configuration });
  return (
    <Explanation answer={answer} height={USUAL_HEIGHT} agrees={(result) => result.verdict === verdict}>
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
