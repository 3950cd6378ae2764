import type { SizedPart } from '../../catalog/catalog';
import { FAIL } from '../../rules/interpret/status';
import type { ConfigurationSpace } from './configuration-space';
import type { KindBounds } from './kind-bounds';
import type { KindMachine } from './kind-machine';

interface Failing {
  /** The indexes of the rules that fail. */
  rules: number[];
  count: number;
  ratio: number;
}

/** Of a part whose every configuration fails, the one that fails the fewest rules, and the most preferred of those. */
export function leastFailing(
  sized: SizedPart,
  machine: KindMachine,
  space: ConfigurationSpace,
  boundsOf: () => KindBounds,
): Failing {
  const { ruleRegisters, registers } = machine;
  space.measure(sized);
  machine.load(sized);
  const { maxCount, grid } = space;
  const failingAt = (count: number, index: number): Failing => {
    const ratio = grid.ratios[index];
    machine.configure(count, ratio);
    machine.verdict();
    const rules: number[] = [];
    for (let rule = 0; rule < ruleRegisters.length; rule++)
      if (registers[ruleRegisters[rule]] === FAIL) rules.push(rule);
    return { rules, count, ratio };
  };
  let least = failingAt(1, grid.preferred[0]);
  if (least.rules.length <= 1 || maxCount * grid.ratios.length === 1) return least;

  const bounds = boundsOf();
  const canBound = space.givesHold(sized);
  const folded = least.rules.filter((rule) => machine.specialisation.isFixed(ruleRegisters[rule])).length;
  bounds.loadPart(sized);
  const improve = (fewest: number, most: number): void => {
    bounds.configure(fewest, most, grid.ratios, 0, grid.ratios.length - 1);
    const unavoidable = Math.max(canBound ? folded + bounds.failing() : 0, 1);
    if (unavoidable >= least.rules.length) return;
    if (fewest < most) {
      const middle = (fewest + most) >> 1;
      improve(fewest, middle);
      improve(middle + 1, most);
      return;
    }
    for (const index of grid.preferred) {
      const failing = failingAt(most, index);
      if (failing.rules.length < least.rules.length) least = failing;
      if (least.rules.length <= unavoidable) return;
    }
  };
  improve(1, maxCount);
  return least;
}
