import { CONTRACT, declaredValue, HEADLINE_NAMES, type HeadlineName, isAsDeclared } from '../rulebook/contract';
import type { Evaluation } from '../rules/interpret/evaluation';
import { findingsOf, type Passes } from '../rules/explain/finding';
import { describeSource, fillMessage, showValue } from '../rules/explain/message';
import { oncePer } from '../rules/language/once-per';
import { definitionOf, type Program } from '../rules/language/program';
import { type Statuses, verdictOf } from '../rules/interpret/status';
import { type Slot, stepsOf } from '../rules/interpret/evaluation-steps';
import type { Style } from '../units/quantity-format';
import { isIdle } from './idle-rules';
import type { Outcome, Requirement } from './result-schemas';
import { moreDemanding, settingFigures } from './settable-torque';
import { NO_LOAD } from './verdict-coverage';

/** What the rules found for one configuration, in numbers and in words. */
export function outcomeOf(evaluation: Evaluation, statuses: Statuses, style: Style, passes?: Passes): Outcome {
  const { program } = evaluation;
  const applied = program.rules.filter((_, place) => statuses[place]);
  const findings = findingsOf(evaluation, statuses, style, passes).map((finding, place) =>
    finding.status === 'pass' && isIdle(evaluation, applied[place])
      ? { ...finding, idle: true, message: `${finding.title}: ${NO_LOAD[style.language].toLowerCase()}.` }
      : finding,
  );
  const values: Record<string, number | null> = { ...noValues(program) };
  const shown: Outcome['shown'] = {};
  for (const { name, slot, headline, definition } of valueSlots(program)) {
    const value = evaluation.valueIn(slot);
    if (typeof value !== 'number') continue;
    values[name] = value;
    if (headline) shown[headline] = showValue(value, definition, style);
  }
  const figures = settingFigures(evaluation, statuses, style);
  for (const [name, { text }] of Object.entries(figures)) shown[name as keyof typeof figures] = text;
  const demanding = moreDemanding(evaluation, figures);
  if (demanding !== evaluation && shown.hubMinDiameter)
    shown.hubMinDiameter = shownValue(demanding, 'hubMinDiameter', style) ?? '?';
  return {
    verdict: verdictOf(statuses),
    values,
    shown,
    wrenchSetting: figures.wrenchTorque?.value,
    findings,
    requirements: requirementsOf(evaluation, style, demanding),
    needs: [...new Set(findings.filter(({ needs }) => needs.length > 0).flatMap(({ needs }) => needs))],
  };
}

export function shownValue(evaluation: Evaluation, name: HeadlineName, style: Style): string | undefined {
  const value = declaredValue(evaluation, name);
  return value === undefined ? undefined : showValue(value, definitionOf(evaluation.program, name), style);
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

const valueSlots = oncePer((program: Program) =>
  valueNames(program).map((name) => ({
    name,
    slot: stepsOf(program).slot(name),
    headline: HEADLINE_NAMES.find(
      (each) => each === name && isAsDeclared(definitionOf(program, name), CONTRACT.values[each]),
    ),
    definition: definitionOf(program, name),
  })),
);

/** A copy of this keeps the engine's quick layout, which an object loses when it is given so many names one by one. */
const noValues = oncePer((program: Program) => Object.fromEntries(valueNames(program).map((name) => [name, null])));

/** A requirement that cannot be stated is left out; the rule that needs the same value is then unknown. */
export function statedRequirements(evaluation: Evaluation): Program['requirements'] {
  const slots = requirementSlots(evaluation.program);
  const isKnown = (slot: Slot): boolean => typeof evaluation.valueIn(slot) === 'number';
  return evaluation.program.requirements.filter((_, place) => {
    const { when, ends } = slots[place];
    return (!when || evaluation.valueIn(when) === true) && ends.every(isKnown);
  });
}

const requirementSlots = oncePer((program: Program) => {
  const steps = stepsOf(program);
  return program.requirements.map(({ when, min, max }) => ({
    when: when && steps.slotOfCondition(when),
    ends: [min, max].flatMap((name) => (name ? steps.slot(name) : [])),
  }));
});

export function requirementsOf(evaluation: Evaluation, style: Style, worded = evaluation): Requirement[] {
  const { program } = evaluation;
  const requirements: Requirement[] = [];
  for (const { id, field, message, source: given, min: minName, max: maxName } of statedRequirements(evaluation)) {
    const min = minName === undefined ? undefined : evaluation.number(minName);
    const max = maxName === undefined ? undefined : evaluation.number(maxName);
    const { source, tags } = describeSource(program, given, style.language);
    const unit = definitionOf(program, minName ?? maxName ?? '').unit ?? '1';
    const filled = fillMessage(message, worded, style);
    // Spelt out, as spreading is several times slower.
    if (max === undefined) requirements.push({ id, field, min, unit, message: filled, source, tags });
    else if (min === undefined) requirements.push({ id, field, max, unit, message: filled, source, tags });
    else requirements.push({ id, field, min, max, unit, message: filled, source, tags });
  }
  return requirements;
}
