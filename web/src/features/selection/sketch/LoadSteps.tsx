import { Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import type { SelectResult } from '../../../../../src/solver/result-schemas';
import { abridged } from '../../../../../src/solver/worked-loads';
import { Formula } from '../../../ui/result/Formula';
import type { Step } from '../../../ui/result/working';
import { Explanation } from '../inquiry/Explanation';
import type { Question } from '../inquiry/inquiry';
import { useAnswer } from '../inquiry/useAnswer';
import { type Load, loadSymbols } from './acting-loads';

const STEP_HEIGHT = 48;

/** The working of the loads, with its numbers and sources. */
export function LoadSteps({ loads }: { loads: Step[] }): ReactElement {
  const symbols = loadSymbols(loads);
  return (
    <Stack gap="xs">
      {abridged(loads).map((step) => (
        <Formula key={step.name} step={step} symbols={symbols} />
      ))}
    </Stack>
  );
}

interface Props {
  question: Question;
  /** As the panel shows them, and whether they answer the question yet. */
  loads: Load[];
  current: boolean;
}

/** A summary has no numbers or sources, so this asks for the shortest full answer. */
export function AskedLoadSteps({ question, loads, current }: Props): ReactElement {
  const answer = useAnswer<SelectResult>('/select', { ...question, limit: 1 }, { watched: current });
  return (
    <Explanation answer={answer} height={abridged(loads).length * STEP_HEIGHT}>
      {(result) => <LoadSteps loads={result.loads} />}
    </Explanation>
  );
}
