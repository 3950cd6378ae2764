import { type Language, listed } from '../../text/language';
import { isInchSize, inchFraction } from '../../units/inch-fractions';
import type { Style } from '../../units/quantity-format';
import { comparedFact, type Comparison, type Condition, OPERATORS } from '../language/condition';
import type { Relation } from '../language/rule-document';
import type { Evaluation } from '../interpret/evaluation';
import type { Known } from '../language/expression';
import { fillMessage, labelOf, type Manner, showValue } from './message';
import { Missing } from '../interpret/missing';
import { type Definition, definitionOf, type Program, type Rule } from '../language/program';
import { sourceWithRows } from './row-sources';
import type { Scalar } from '../language/scalar';
import type { Status, Statuses } from '../interpret/status';

export interface Finding {
  rule: string;
  title: string;
  status: Status;
  actual: Scalar | null;
  /** What must hold between `actual` and `limit`. */
  relation: Relation;
  limit: Scalar | Scalar[] | null;
  unit: string | null;
  /** The names of the two sides; a limit that the rule states as a plain value has none. */
  names: { actual: string; limit: string | null };
  /** The two sides as people read them, rounded to the safe side. */
  shown: { actual: string; limit: string };
  message: string;
  source: string;
  tags: string[];
  needs: string[];
}

const OPPOSITES: Record<Relation, Relation> = {
  '≤': '>',
  '<': '≥',
  '≥': '<',
  '>': '≤',
  '=': '≠',
  '≠': '=',
  '∈': '∉',
  '∉': '∈',
};

/** The last finding of each rule that passed, among findings in one style. Parts of one answer mostly pass alike. */
export type Passes = Map<Rule, Finding>;

/** One finding for each rule that applies. One that is among `passes` already is given again, not made anew. */
export function findingsOf(evaluation: Evaluation, statuses: Statuses, style: Style, passes?: Passes): Finding[] {
  const findings: Finding[] = [];
  evaluation.program.rules.forEach((rule, index) => {
    const status = statuses[index];
    if (!status) return;
    const shown = shownFor(evaluation, rule);
    const sides = shown
      ? sidesOf(evaluation, shown.actual, shown.relation, { fact: shown.limit })
      : decidingSides(evaluation, rule);
    const earlier = status === 'pass' ? passes?.get(rule) : undefined;
    const finding = earlier && hasSides(earlier, sides) ? earlier : findingOf(evaluation, rule, status, sides, style);
    if (status === 'pass' && finding !== earlier) passes?.set(rule, finding);
    findings.push(finding);
  });
  return findings;
}

/** What a rule says when it does not hold. */
export function complaintOf(evaluation: Evaluation, rule: Rule, style: Style): string {
  const shown = shownFor(evaluation, rule);
  const names = shown?.relation === '=' ? [shown.actual, shown.limit] : [];
  const sizes = names.flatMap((name) => {
    const size = inchSize(evaluation.known(name), definitionOf(evaluation.program, name), style);
    return size ? [[name, size] as const] : [];
  });
  return fillMessage(shown?.message ?? rule.message, evaluation, style, Object.fromEntries(sizes));
}

/** Lengths that must be equal are nominal sizes, and an inch size is known by its fraction: `1 7/16 in (36.5125 mm)`. */
function inchSize(value: unknown, manner: Manner, style: Style): string | undefined {
  if (manner.unit !== 'mm' || style.system === 'inch' || typeof value !== 'number' || !isInchSize(value))
    return undefined;
  return `${inchFraction(value)} in (${showValue(value, manner, style)})`;
}

/** The message of a finding that is no pass. */
export function objectionOf(evaluation: Evaluation, rule: Rule, status: Status, style: Style): string {
  const missing = missingFor(evaluation, rule, status);
  return missing
    ? `${titleOf(rule, style.language)}: ${whyUnknown(missing, evaluation.program, style.language)}`
    : complaintOf(evaluation, rule, style);
}

function missingFor(evaluation: Evaluation, { when, require }: Rule, status: Status): Missing | undefined {
  return status === 'unknown' ? Missing.among([evaluation.truth(when), evaluation.truth(require)]) : undefined;
}

export function titleOf(rule: Rule, language: Language): string {
  return rule.title?.[language] ?? rule.id;
}

function shownFor(evaluation: Evaluation, { shows }: Rule): NonNullable<Rule['shows']>[number] | undefined {
  const known = (name: string): boolean => evaluation.known(name) !== undefined;
  return shows?.find(({ actual, limit }) => known(actual) && known(limit)) ?? shows?.[0];
}

function findingOf(evaluation: Evaluation, rule: Rule, status: Status, sides: Sides, style: Style): Finding {
  const { program } = evaluation;
  const { actual, relation, limit, names } = sides;
  const left = definitionOf(program, names.actual);
  const shown = showSides(program, left, sides, style);
  const unit = left.valueType.type === 'number' && typeof actual !== 'boolean' ? (left.unit ?? '1') : null;
  const title = titleOf(rule, style.language);
  const missing = missingFor(evaluation, rule, status);
  let message: string;
  if (status !== 'pass') message = objectionOf(evaluation, rule, status, style);
  else if (typeof actual === 'number' && limit !== null)
    message = `${title}: ${shown.actual} ${relation} ${shown.limit}.`;
  else message = `${title}: ${{ en: 'holds', es: 'se cumple' }[style.language]}.`;
  const { source, tags } = sourceWithRows(evaluation, rule.source, [names.actual, names.limit], style.language);
  const needs = missing ? [...missing.needs] : [];
  // Named one by one: a selection makes hundreds of findings, and spreading is several times slower.
  return { rule: rule.id, title, status, actual, relation, limit, unit, names, shown, message, source, tags, needs };
}

type Sides = Pick<Finding, 'actual' | 'relation' | 'limit' | 'names'>;

function hasSides(finding: Finding, { actual, relation, limit, names }: Sides): boolean {
  return (
    finding.actual === actual &&
    finding.limit === limit &&
    finding.relation === relation &&
    finding.names.actual === names.actual &&
    finding.names.limit === names.limit
  );
}

function decidingSides(evaluation: Evaluation, rule: Rule): Sides {
  const { comparison, negated } = decidingComparison(evaluation, rule.require, false);
  const { relation } = OPERATORS[comparison.operator];
  const sides = sidesOf(evaluation, comparison.fact, negated ? OPPOSITES[relation] : relation, comparison.value);
  if (comparison.operator === 'given') sides.actual = sides.actual !== null;
  return sides;
}

function sidesOf(evaluation: Evaluation, name: string, relation: Relation, value: Comparison['value']): Sides {
  const limitName = comparedFact({ fact: name, operator: 'equal', value });
  const limit = limitName ? evaluation.known(limitName) : value;
  return {
    actual: (evaluation.known(name) as Scalar | undefined) ?? null,
    relation,
    limit: (limit as Scalar | Scalar[] | undefined) ?? null,
    names: { actual: name, limit: limitName ?? null },
  };
}

function showSides(
  program: Program,
  left: Definition,
  { actual, relation, limit, names }: Sides,
  style: Style,
): Finding['shown'] {
  const named = names.limit && definitionOf(program, names.limit);
  const { percent, optionLabels } = left;
  const right: Manner = named
    ? {
        role: named.role,
        unit: named.unit,
        round: named.round,
        roundConverted: named.roundConverted,
        percent,
        optionLabels,
      }
    : { role: left.role, unit: left.unit, round: 'exact', percent, optionLabels };
  const show = (value: Known | null, manner: Manner): string =>
    (relation === '=' ? inchSize(value, manner, style) : undefined) ?? showValue(value ?? undefined, manner, style);
  return {
    actual: show(actual, left),
    limit: Array.isArray(limit) ? limit.map((item: Known) => show(item, right)).join(', ') : show(limit, right),
  };
}

/** The term that made the condition what it is: the first that shares the outcome of its group. */
function decidingComparison(
  evaluation: Evaluation,
  condition: Condition,
  negated: boolean,
): { comparison: Comparison; negated: boolean } {
  if ('fact' in condition) return { comparison: condition, negated };
  if ('not' in condition) return decidingComparison(evaluation, condition.not, !negated);
  const outcome = (of: Condition): boolean | undefined => {
    const truth = evaluation.truth(of);
    return truth instanceof Missing ? undefined : truth;
  };
  const members = 'all' in condition ? condition.all : condition.any;
  const whole = outcome(condition);
  return decidingComparison(evaluation, members.find((member) => outcome(member) === whole) ?? members[0], negated);
}

function whyUnknown({ needs, faults }: Missing, program: Program, language: Language): string {
  const labels = (names: readonly string[]): string =>
    listed(
      names.map((name) => labelOf(program, name, language)),
      language,
    );
  if (needs.length > 0) {
    return {
      en: `cannot be checked without the ${labels(needs)}.`,
      es: `no se puede comprobar sin conocer: ${labels(needs)}.`,
    }[language];
  }
  if (faults.length > 0) {
    return {
      en: `cannot be checked, because the formula for ${labels(faults)} has no real value here (a negative root, a division by zero, or a value outside its table).`,
      es: `no se puede comprobar, porque la fórmula de ${labels(faults)} no tiene aquí un valor real (una raíz negativa, una división por cero o un valor fuera de su tabla).`,
    }[language];
  }
  return {
    en: 'cannot be checked, because a value that it needs is not defined for this case.',
    es: 'no se puede comprobar, porque un valor que necesita no está definido para este caso.',
  }[language];
}
