import { Box } from '@mantine/core';
import { useIntersection } from '@mantine/hooks';
import type { ReactElement } from 'react';
import type { SelectSummary } from '../../../../../src/solver/summary-schemas';
import classes from '../inquiry/workbench.module.css';
import type { Reason } from './candidate-remarks';
import { Sentences } from './outcome-parts';
import { useListedCheck } from './useListedCheck';

interface Props {
  list: SelectSummary;
  place: number;
  reasons: Reason[];
}

/** Why a part is no plain pass. Words that the summary lacks are asked for once the card is in view. */
export function CandidateReasons({ list, place, reasons }: Props): ReactElement {
  const { ref, entry } = useIntersection<HTMLDivElement>();
  const wanted = entry?.isIntersecting === true && reasons.some(({ message }) => message === undefined);
  const { result, current } = useListedCheck(list, place, wanted);
  const findings = current ? result?.findings : undefined;
  const sentences = reasons.map(
    ({ rule, status, message, heading }) =>
      message ?? findings?.find((each) => each.rule === rule && each.status === status)?.message ?? heading,
  );
  const tint = `var(--hubfit-${list.candidates[place].verdict}-tint)`;
  return (
    <Box ref={ref} className={classes.whole} bg={tint} px="xs" py={6} bdrs="sm">
      <Sentences size="xs" sentences={sentences} />
    </Box>
  );
}
