import type { SelectSummary } from '../../../../../src/solver/summary-schemas';
import { symbolsIn } from '../../../ui/result/Formula';

/** A step of the loads' working, without its numbers and source. */
export type Load = SelectSummary['loads'][number];

const DRAWN = ['designTorque', 'radialForce', 'axialForce', 'bendingMoment', 'shaftBendingMoment'] as const;

export type LoadName = (typeof DRAWN)[number];

export interface ActingLoad extends Load {
  /** The forces and moments that its formula is the first to name, other than those that are drawn. */
  terms: Load[];
}

/** The loads that get an arrow. The shaft's moment has none while it only repeats the joint's. */
export function actingLoads(steps: readonly Load[]): ActingLoad[] {
  const jointMoment = steps.find(({ name }) => name === 'bendingMoment')?.value;
  const loads = DRAWN.flatMap((drawn) => steps.filter(({ name }) => name === drawn)).filter(
    ({ name, value }) => name !== 'shaftBendingMoment' || value !== jointMoment,
  );
  const firstUser = ({ name }: Load): Load | undefined => loads.find(({ uses }) => uses.includes(name));
  return loads.map((load) => ({
    ...load,
    terms: steps.filter((step) => !loads.includes(step) && firstUser(step) === load),
  }));
}

/** A factor, or a term that is 0, has no step to make its symbol known. */
export function loadSymbols(loads: readonly Load[]): ReadonlySet<string> {
  return new Set([...symbolsIn(loads), ...loads.flatMap(({ formula }) => formula.match(/\b[FMf]\w\b/g) ?? [])]);
}
