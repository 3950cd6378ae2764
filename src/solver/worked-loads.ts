import { declaredValue, type NumberName } from '../rulebook/contract';
import { traceOf, type TraceStep } from '../rules/explain/trace';
import type { Evaluation } from '../rules/interpret/evaluation';
import type { Localized } from '../text/language';
import type { Style } from '../units/quantity-format';

export const LOADS_TITLE: Localized = { en: 'Loads on the joint', es: 'Cargas sobre la unión' };

const LOADS: readonly NumberName[] = [
  'nominalTorque',
  'designTorque',
  'radialForce',
  'axialForce',
  'bendingMoment',
  'shaftBendingMoment',
];

/** The loads that follow from an application, each after the forces and moments that it is made of. */
export function loadsOf(evaluation: Evaluation, style: Style): TraceStep[] {
  const acting = LOADS.filter((name) => declaredValue(evaluation, name));
  return traceOf(evaluation, acting, style).filter(({ value, unit }) => value && (unit === 'N·m' || unit === 'kN'));
}

/** Whether there is more to them than one figure, as it was typed. */
export function isWorkedOut(loads: readonly TraceStep[]): boolean {
  return new Set(loads.map(({ value }) => value)).size > 1;
}

/** For a short list: a step that only hands on another's figure takes that one's formula, and its place. */
export function abridged<Step extends Pick<TraceStep, 'name' | 'label' | 'symbol' | 'value' | 'uses'>>(
  loads: readonly Step[],
): Step[] {
  const kept = new Map<string, Step>();
  for (const step of loads) {
    const [only, ...others] = step.uses.flatMap((name) => kept.get(name) ?? []);
    const isHandedOn =
      only?.value === step.value &&
      others.length === 0 &&
      !LOADS.some((name) => name === only.name) &&
      loads.every((other) => other === step || !other.uses.includes(only.name));
    if (isHandedOn) kept.delete(only.name);
    kept.set(step.name, isHandedOn ? { ...only, name: step.name, label: step.label, symbol: step.symbol } : step);
  }
  return [...kept.values()];
}
