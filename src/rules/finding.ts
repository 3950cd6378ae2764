import { type Language, listed } from '../text/language';
import type { Style } from '../units/format';
import { comparedFact, type Comparison, type Condition, OPERATORS } from './condition';
import type { Relation } from './document';
import type { Evaluation } from './evaluation';
import { Missing } from './missing';
import type { Known, Scalar } from './expression';
import { describeSource, fillMessage, labelOf, type Manner, showValue } from './message';
import { definitionOf, type Program, type Rule } from './program';
import type { Status, Statuses } from './status';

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

/** One finding for each rule that applies. */
export function findingsOf(evaluation: Evaluation, statuses: Statuses, style: Style): Finding[] {
  const findings: Finding[] = [];
  evaluation.program.rules.forEach((rule, index) => {
    const status = statuses[index];
    if (status) findings.push(findingOf(evaluation, rule, status, style));
  });
  return findings;
}

export function titleOf(rule: Rule, language: Language): string {
  return rule.title?.[language] ?? rule.id;
}

function findingOf(evaluation: Evaluation, rule: Rule, status: Status, style: Style): Finding {
  const { program } = evaluation;
  const known = (name: string): boolean => evaluation.known(name) !== undefined;
  const chosen = rule.shows?.find(({ actual, limit }) => known(actual) && known(limit)) ?? rule.shows?.[0];
  const sides = chosen
    ? describeSides(evaluation, chosen.actual, chosen.relation, { fact: chosen.limit }, style)
    : decidingSides(evaluation, rule, style);
  const title = titleOf(rule, style.language);
  const missing =
    status === 'unknown' ? Missing.among([evaluation.truth(rule.when), evaluation.truth(rule.require)]) : undefined;
  let message: string;
  if (missing) message = `${title}: ${whyUnknown(missing, program, style.language)}`;
  else if (status !== 'pass') message = fillMessage(chosen?.message ?? rule.message, evaluation, style);
  else if (typeof sides.actual === 'number' && sides.limit !== null) {
    message = `${title}: ${sides.shown.actual} ${sides.relation} ${sides.shown.limit}.`;
  } else message = `${title}: ${{ en: 'holds', es: 'se cumple' }[style.language]}.`;
  const { source, tags } = describeSource(program, rule.source, style.language);
  // Named one by one: a selection makes hundreds of findings, and spreading is several times slower.
  const { actual, relation, limit, unit, names, shown } = sides;
  const needs = missing ? [...missing.needs] : [];
  return { rule: rule.id, title, status, actual, relation, limit, unit, names, shown, message, source, tags, needs };
}

type Sides = Pick<Finding, 'actual' | 'relation' | 'limit' | 'unit' | 'names' | 'shown'>;

function decidingSides(evaluation: Evaluation, rule: Rule, style: Style): Sides {
  const { comparison, negated } = decidingComparison(evaluation, rule.require, false);
  const { relation } = OPERATORS[comparison.operator];
  const sides = describeSides(
    evaluation,
    comparison.fact,
    negated ? OPPOSITES[relation] : relation,
    comparison.value,
    style,
  );
  if (comparison.operator !== 'given') return sides;
  const actual = evaluation.known(comparison.fact) !== undefined;
  const shown = { ...sides.shown, actual: showValue(actual, definitionOf(evaluation.program, comparison.fact), style) };
  return { ...sides, actual, unit: null, shown };
}

function describeSides(
  evaluation: Evaluation,
  name: string,
  relation: Relation,
  value: Comparison['value'],
  style: Style,
): Sides {
  const left = definitionOf(evaluation.program, name);
  const limitName = comparedFact({ fact: name, operator: 'equal', value });
  const named = limitName && definitionOf(evaluation.program, limitName);
  const { percent, optionLabels } = left;
  const right: Manner = named
    ? { role: named.role, unit: named.unit, round: named.round, percent, optionLabels }
    : { role: left.role, unit: left.unit, round: 'exact', percent, optionLabels };
  const actual = evaluation.known(name);
  const limit = limitName ? evaluation.known(limitName) : (value as Scalar | Scalar[]);
  return {
    actual: (actual as Scalar | undefined) ?? null,
    relation,
    limit: (limit as Scalar | Scalar[] | undefined) ?? null,
    unit: left.valueType.type === 'number' ? (left.unit ?? '1') : null,
    names: { actual: name, limit: limitName ?? null },
    shown: {
      actual: showValue(actual, left, style),
      limit: Array.isArray(limit)
        ? limit.map((item: Known) => showValue(item, right, style)).join(', ')
        : showValue(limit, right, style),
    },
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
