import { ADVICE_TOPICS } from '../rules/document';
import type { Evaluation } from '../rules/evaluation';
import { findingsOf } from '../rules/finding';
import { describeSource, fillMessage, showValue } from '../rules/message';
import { oncePer } from '../rules/once-per';
import { definitionOf, type Program } from '../rules/program';
import { type Statuses, verdictOf } from '../rules/status';
import type { Style } from '../units/format';
import type { CheckResult, Outcome, Requirement } from './results';
import { HEADLINE_VALUES } from './rulebook';

/** What the rules found for one configuration, in numbers and in words. */
export function outcomeOf(evaluation: Evaluation, statuses: Statuses, style: Style): Outcome {
  const { program } = evaluation;
  const findings = findingsOf(evaluation, statuses, style);
  const values: Outcome['values'] = { ...noValues(program) };
  const shown: Outcome['shown'] = {};
  for (const name of valueNames(program)) {
    const value = evaluation.number(name);
    if (value === undefined) continue;
    values[name] = value;
    if (name in HEADLINE_VALUES) shown[name] = showValue(value, definitionOf(program, name), style);
  }
  return {
    verdict: verdictOf(statuses),
    values,
    shown,
    findings,
    requirements: requirementsOf(evaluation, style),
    needs: [...new Set(findings.flatMap(({ needs }) => needs))],
  };
}

/** The formulas that give one number. */
export const valueNames = oncePer(({ definitions }: Program): readonly string[] => {
  const names: string[] = [];
  for (const definition of definitions.values()) {
    const isValue = definition.role === 'formula' && definition.arguments.length === 0;
    if (isValue && definition.valueType.type === 'number') names.push(definition.name);
  }
  return names;
});

/** A copy of this keeps the engine's quick layout, which an object loses when it is given so many names one by one. */
const noValues = oncePer((program: Program) => Object.fromEntries(valueNames(program).map((name) => [name, null])));

/** A requirement that cannot be stated is left out; the rule that needs the same value is then unknown. */
export function requirementsOf(evaluation: Evaluation, style: Style): Requirement[] {
  const { program } = evaluation;
  const applying = program.requirements.filter(({ when }) => evaluation.truth(when) === true);
  return applying.flatMap(({ id, field, message, source, min: minName, max: maxName }) => {
    const [min, max] = [minName, maxName].map((name) => (name === undefined ? undefined : evaluation.number(name)));
    if ((minName && min === undefined) || (maxName && max === undefined)) return [];
    return {
      id,
      field,
      ...(min !== undefined && { min }),
      ...(max !== undefined && { max }),
      unit: definitionOf(program, minName ?? maxName ?? '').unit ?? '1',
      message: fillMessage(message, evaluation, style),
      ...describeSource(program, source, style.language),
    };
  });
}

export function notesOf(evaluation: Evaluation, style: Style): CheckResult['notes'] {
  const { program } = evaluation;
  return program.advice
    .filter(({ when }) => evaluation.truth(when) === true)
    .sort((a, b) => ADVICE_TOPICS.indexOf(a.topic) - ADVICE_TOPICS.indexOf(b.topic))
    .map(({ id, topic, message, source }) => ({
      id,
      topic,
      message: fillMessage(message, evaluation, style),
      ...describeSource(program, source, style.language),
    }));
}

export function assumptionsIn(notes: CheckResult['notes']): string[] {
  return notes.filter(({ topic }) => topic === 'assumption').map(({ message }) => message);
}
