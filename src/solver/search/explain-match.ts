import { Evaluation, Family } from '../../rules/interpret/evaluation';
import type { Facts } from '../../rules/language/expression';
import { oncePer } from '../../rules/language/once-per';
import type { Rule } from '../../rules/language/program';
import {
  explainedStatus,
  explainedStatuses,
  FAIL,
  type Statuses,
  verdictOf,
  VERDICTS,
} from '../../rules/interpret/status';
import type { Configuration } from '../application/read-configuration';
import { CONFIGURATION_FIELDS } from '../../rulebook/configuration-fields';
import { factsOf, isPartFact } from '../../rulebook/facts';
import type { PartSearch } from './branch-and-bound';
import { applicationAt, configurationAt, type Considered, type Inquiry, type Match } from './search';

export interface Explained {
  configuration: Configuration;
  facts: Facts;
  evaluation: Evaluation;
  statuses: Statuses;
  shaftDiameter: number;
}

const isOfPart = (name: string): boolean => isPartFact(name) && name !== 'part.kind';
const SETTINGS = new Set(CONFIGURATION_FIELDS.map(({ name }) => name));

/** An inquiry has one application, though it may leave the shaft to each part. */
const familyOf = oncePer(({ application }: Inquiry) => {
  const open = application['shaft.diameter'] === undefined;
  return new Family((name) => isPartFact(name) || SETTINGS.has(name) || (open && name === 'shaft.diameter'));
});

/** A search has one kind of part besides. Its narrowest families are by whatever else is not the part's. */
const families = new WeakMap<PartSearch, { ofKind: Family; bySettings: Map<string, Family> }>();

function familiesOf(search: PartSearch, inquiry: Inquiry): { ofKind: Family; bySettings: Map<string, Family> } {
  let found = families.get(search);
  if (!found) {
    const wider = familyOf(inquiry);
    const ofKind = new Family((name) => name !== 'part.kind' && wider.differs(name), wider);
    families.set(search, (found = { ofKind, bySettings: new Map() }));
  }
  return found;
}

function evaluate(
  { search, sized, count, ratio }: Omit<Match, 'verdict'>,
  inquiry: Inquiry,
): Omit<Explained, 'statuses'> {
  const { context } = inquiry;
  const application = applicationAt(inquiry.application, sized);
  const shaftDiameter = application['shaft.diameter'] as number;
  const { ofKind, bySettings } = familiesOf(search, inquiry);
  const configuration = configurationAt(search.machine.plan, application, sized.part, count, ratio, context, ofKind);
  const facts = factsOf(application, sized.part, configuration.settings);
  const key = JSON.stringify([shaftDiameter, configuration.settings]);
  if (!bySettings.has(key)) bySettings.set(key, new Family(isOfPart, ofKind));
  const evaluation = new Evaluation(context.rulebook.program, facts, bySettings.get(key));
  return { configuration, facts, evaluation, shaftDiameter };
}

function disagreement({ sized }: Considered): Error {
  return new Error(`The evaluators disagree on ${sized.part.reference}`);
}

/** Works a match out again in full, as `check` would. The inquiry is the one that was searched. */
export function explain(match: Match, inquiry: Inquiry): Explained {
  const { configuration, facts, evaluation, shaftDiameter } = evaluate(match, inquiry);
  const statuses = explainedStatuses(evaluation);
  if (verdictOf(statuses) !== VERDICTS[match.verdict]) throw disagreement(match);
  return { configuration, facts, evaluation, statuses, shaftDiameter };
}

/** A part whose every configuration fails, in the one that fails the fewest rules. */
export function explainFailure({ search, sized }: Considered, inquiry: Inquiry): Explained {
  search.leastFailing(sized);
  return explain({ search, sized, verdict: FAIL, count: search.count, ratio: search.ratio }, inquiry);
}

/** The same, but only the rules that it fails are worked out again. */
export function explainRejection(
  failure: Considered,
  inquiry: Inquiry,
): Omit<Explained, 'statuses'> & { failing: Rule[] } {
  const { search, sized } = failure;
  const { rules } = inquiry.context.rulebook.program;
  const failing = search.leastFailing(sized).map((index) => rules[index]);
  const { configuration, facts, evaluation, shaftDiameter } = evaluate(
    { search, sized, count: search.count, ratio: search.ratio },
    inquiry,
  );
  if (failing.length === 0 || failing.some((rule) => explainedStatus(evaluation, rule) !== 'fail'))
    throw disagreement(failure);
  return { configuration, facts, evaluation, shaftDiameter, failing };
}
