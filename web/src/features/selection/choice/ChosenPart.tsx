import { Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { flattened } from '../../../../../src/rulebook/inputs';
import type { CheckResult } from '../../../../../src/solver/result-schemas';
import type { LimitsResult } from '../../../../../src/solver/questions/load-limits';
import { AskSupplier } from '../../catalog/AskSupplier';
import { DiscontinuedNotice } from '../../catalog/PartMarks';
import { CheckedPrice } from '../../prices/PackPrice';
import { ResultView } from '../../../ui/result/ResultView';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { AnswerFrame } from '../inquiry/AnswerFrame';
import { isUnfinished } from '../inquiry/field-errors';
import { choiceIn, choosing } from '../inquiry/inquiry';
import { type Answer, useAnswer } from '../inquiry/useAnswer';
import { useWorkbench } from '../inquiry/workbench-context';
import { CompareBox } from '../results/CompareBox';
import { SupplierQuestion } from '../../../ui/result/SupplierQuestion';
import { Unfinished } from '../results/Unfinished';
import { Misfit } from './Misfit';
import { Settings } from './Settings';
import { sizeBeside } from '../../../../../src/catalog/size-words';

/** Advice that changes how many to quote belongs beside the price, as well as among the design's. */
const QUANTITY_ADVICE = 'drum-two-connections';

interface Props {
  /** Null until the inquiry has a shaft and a load. */
  request: object | null;
  check: Answer<CheckResult>;
  /** What can be done with the choice, such as saving it. */
  actions: ReactNode;
}

export function ChosenPart({ request, check, actions }: Props): ReactElement {
  const { inquiry, change } = useWorkbench();
  const say = useText();
  const { language } = usePreferences();
  const size = check.current && check.result && sizeBeside(check.result.part, language);
  const limits = useAnswer<LimitsResult>('/limits', request);
  const shaft = flattened(check.result?.application)['shaft.diameter'];
  const howMany = check.result?.notes.find(({ id }) => id === QUANTITY_ADVICE)?.message;
  // The charts and the check are dimmed together until both answer the same question.
  const current = check.current && (limits.current || limits.error !== null);

  return (
    <Stack gap="sm">
      <Paper withBorder p="md">
        <Stack gap="xs">
          <Group justify="space-between" gap="xs">
            <Title order={2} fz="lg" style={{ overflowWrap: 'anywhere' }}>
              {inquiry.get('part')}
              {size && (
                <Text span c="dimmed" ml="xs">
                  {size}
                </Text>
              )}
            </Title>
            <Group gap="xs">
              <CompareBox choice={{ ...choiceIn(inquiry), 'shaft.diameter': String(shaft ?? '') }} />
              <Button variant="subtle" onClick={() => change({ ...choosing(null), view: null })}>
                {say('Remove', 'Quitar')}
              </Button>
              {actions}
            </Group>
          </Group>
          {check.result?.part.discontinued && <DiscontinuedNotice part={check.result.part} />}
          <Settings result={check.result} />
          {check.result && !inquiry.get('ownPart') && <CheckedPrice result={check.result} />}
          {howMany && (
            <Text size="sm" fw={500}>
              {howMany} {say('Set the quantity on the quote.', 'Indique la cantidad en la oferta.')}
            </Text>
          )}
        </Stack>
      </Paper>
      {request === null || isUnfinished(check.error) ? (
        <Unfinished needsShaft />
      ) : (
        <AnswerFrame answer={{ ...check, current }}>
          {(result) => (
            <>
              {result.verdict === 'fail' && <Misfit result={result} current={current} />}
              {result.verdict === 'incomplete' && <SupplierQuestion of={result} />}
              {result.verdict === 'incomplete' &&
                result.needs.some((need) => need.startsWith('part.')) &&
                !inquiry.get('ownPart') && (
                  <AskSupplier
                    reference={result.part.reference}
                    inquiry={{ application: flattened(result.application), configuration: result.configuration }}
                    configurationId={inquiry.get('edit')}
                  />
                )}
              <ResultView result={result} limits={limits.error ? undefined : limits.result} />
            </>
          )}
        </AnswerFrame>
      )}
    </Stack>
  );
}
