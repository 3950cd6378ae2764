import type { SizedPart } from '../../catalog/catalog';
import { MOST_UNITS } from '../../rulebook/configuration-fields';
import { FAIL } from '../../rules/interpret/status';
import { equalNumbers, flooring } from '../../rules/language/arithmetic';
import type { Routine } from '../../rules/machine/specialisation';
import type { BoundedRoutine, KindBounds } from './kind-bounds';
import type { KindMachine, PartColumns } from './kind-machine';
import { RatioGrid } from './ratio-grid';

const PLAIN_RATIO = [1];

/** The counts and ratios that a plan allows the part, or the group of parts, that was last measured. */
export class ConfigurationSpace {
  maxCount = 1;
  grid: RatioGrid;
  /** The registers that the plan's `gives` supply. */
  readonly given: { ratio: number[]; one: number[] };

  /** The prelude's bits for the adjustable inputs that the limits depend on. */
  readonly sources: number;

  private readonly grids: RatioGrid[] = [];
  private readonly limitNodes: number[];
  private readonly limits: Routine;
  private readonly limitReading: PartColumns;
  private readonly limitRegisters: number[];
  private boundedLimits?: BoundedRoutine = undefined;
  private gives?: { routine: Routine; reading: PartColumns } = undefined;

  constructor(
    private readonly machine: KindMachine,
    private readonly step: number,
  ) {
    const { plan, specialisation } = machine;
    const register = (node: number): number => specialisation.register(node);
    this.limitNodes = [plan.limits.maxCount, plan.limits.minRatio, plan.limits.maxRatio];
    this.limits = specialisation.routine(this.limitNodes);
    this.limitReading = machine.readingOf(this.limits);
    this.sources = machine.sourcesOf(this.limitNodes);
    this.limitRegisters = this.limitNodes.map(register);
    const computed = (nodes: number[]): number[] =>
      nodes.filter((node) => specialisation.isComputed(node)).map(register);
    this.given = { ratio: computed(plan.gives.ratio), one: computed(plan.gives.one) };
    this.grid = this.gridFor(1, 1);
  }

  get hasGives(): boolean {
    return this.given.ratio.length + this.given.one.length > 0;
  }

  measure(sized: SizedPart): void {
    const { machine } = this;
    machine.read(sized, this.limitReading);
    machine.configure(1, 1);
    machine.machine.run(this.limits.code);
    this.takeLimits(machine.registers);
  }

  /** For the group that is loaded. False unless its parts share one grid, and their greatest count is known. */
  measureGroup(kindBounds: KindBounds): boolean {
    kindBounds.configure(1, 1, PLAIN_RATIO, 0, 0);
    kindBounds.run((this.boundedLimits ??= kindBounds.routineOf(this.limitNodes)), FAIL);
    const { lows, highs } = kindBounds.intervals;
    const { limitRegisters } = this;
    const count = limitRegisters[0];
    const min = limitRegisters[1];
    const max = limitRegisters[2];
    if (highs[count] === Infinity || !Object.is(lows[min], highs[min]) || !Object.is(lows[max], highs[max]))
      return false;
    if (Number.isNaN(lows[count]) && !Number.isNaN(highs[count])) return false;
    this.takeLimits(highs);
    return true;
  }

  /** An admin's change to a formula can make the plan's `gives` untrue, and then the part must not be bounded. */
  givesHold(sized: SizedPart): boolean {
    if (!this.hasGives) return true;
    const { givesHold } = this.machine.rows;
    const known = givesHold[sized.ordinal];
    if (known !== 0 && this.machine.plan.gives.byPartAlone) return known > 0;
    this.measure(sized);
    const { ratios } = this.grid;
    const hold = this.givesAt(sized, this.maxCount, ratios[0]) && this.givesAt(sized, 1, ratios[ratios.length - 1]);
    givesHold[sized.ordinal] = hold ? 1 : -1;
    return hold;
  }

  private givesAt(sized: SizedPart, count: number, ratio: number): boolean {
    const { machine, given } = this;
    if (!this.gives) {
      const routine = machine.specialisation.routine([...given.ratio, ...given.one]);
      this.gives = { routine, reading: machine.readingOf(routine) };
    }
    machine.read(sized, this.gives.reading);
    machine.configure(count, ratio);
    machine.machine.run(this.gives.routine.code);
    for (const register of given.ratio) if (!equalNumbers(machine.registers[register], ratio)) return false;
    for (const register of given.one) if (!equalNumbers(machine.registers[register], 1)) return false;
    return true;
  }

  /** A limit that is missing leaves only the plain configuration. */
  private takeLimits(values: Float64Array): void {
    const { limitRegisters } = this;
    const maxCount = flooring(values[limitRegisters[0]]);
    const min = values[limitRegisters[1]];
    const max = values[limitRegisters[2]];
    this.maxCount = maxCount > 1 ? Math.min(maxCount, MOST_UNITS) | 0 : 1;
    if (min !== this.grid.min || max !== this.grid.max)
      this.grid = this.gridFor(Number.isNaN(min) ? 1 : min, Number.isNaN(max) ? 1 : max);
  }

  private gridFor(min: number, max: number): RatioGrid {
    for (const grid of this.grids) if (grid.min === min && grid.max === max) return grid;
    const grid = new RatioGrid(min, max, this.step);
    this.grids.push(grid);
    return grid;
  }
}
