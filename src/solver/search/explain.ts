import { Evaluation } from '../../rules/evaluation';
import type { Facts } from '../../rules/expression';
import { explainedStatuses, FAIL, type Statuses, verdictOf, VERDICTS } from '../../rules/status';
import type { Configuration } from '../configuration';
import { factsOf } from '../facts';
import { applicationAt, configurationAt, type Considered, type Inquiry, type Match } from './search';

export interface Explained {
  configuration: Configuration;
  facts: Facts;
  evaluation: Evaluation;
  statuses: Statuses;
  shaftDiameter: number;
}

/** Works a match out again in full, as `check` would. */
export function explain({ search, sized, count, ratio, verdict }: Match, inquiry: Inquiry): Explained {
  const { context } = inquiry;
  const application = applicationAt(inquiry.application, sized);
  const configuration = configurationAt(search.machine.plan, application, sized.part, count, ratio, context);
  const facts = factsOf({ ...application, ...configuration.settings }, sized.part);
  const evaluation = new Evaluation(context.rulebook.program, facts);
  const statuses = explainedStatuses(evaluation);
  if (verdictOf(statuses) !== VERDICTS[verdict]) throw new Error(`The evaluators disagree on ${sized.part.reference}`);
  return { configuration, facts, evaluation, statuses, shaftDiameter: application['shaft.diameter'] as number };
}

/** A part whose every configuration fails, in the one that fails the fewest rules. */
export function explainFailure({ search, sized }: Considered, inquiry: Inquiry): Explained {
  search.leastFailing(sized);
  return explain({ search, sized, verdict: FAIL, count: search.count, ratio: search.ratio }, inquiry);
}
