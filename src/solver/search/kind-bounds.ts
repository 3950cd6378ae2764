import type { SizedPart } from '../../catalog/catalog';
import type { Plan } from '../../rulebook/search-plans';
import { FAIL, PASS } from '../../rules/interpret/status';
import { oncePer } from '../../rules/language/once-per';
import { ANYTHING, Bounds } from '../../rules/machine/bounds';
import type { Routine } from '../../rules/machine/specialisation';
import type { KindMachine, PartColumns } from './kind-machine';
import type { Group } from './part-groups';

/**
 * An obstacle is a rule that has lately ruled something out: like parts mostly fall to the same few. It is forgotten when
 * it has ruled nothing out for this many parts and groups.
 */
const PATIENCE = 6;
/** Each has a bit in a small integer. */
const MOST_OBSTACLES = 30;

export const RULED_OUT = -1;

/** A routine as the bounds run it. The numbers count the parts and groups that have been loaded. */
export interface BoundedRoutine {
  routine: Routine;
  reading: PartColumns;
  readAt: number;
  usefulAt: number;
  /** False of a rule that only asks for a review. */
  canFail: boolean;
}

const wholeNodesOf = oncePer(({ graph }: Plan) => graph.wholeWith([graph.input('count')]));

/** Bounds the rules for a part or a group of parts over ranges of configurations, the likeliest obstacles alone if it can. */
export class KindBounds {
  readonly intervals: Bounds;
  /** Whether every rule is bounded, and none on the word of the plan's `gives`. */
  readonly coversEveryRule: boolean;

  private readonly byRule = new Map<number, BoundedRoutine>();
  /** The cheapest first. */
  private readonly obstacles: BoundedRoutine[] = [];
  private allRules?: BoundedRoutine = undefined;
  private isSorted = true;
  private loads = 0;
  /** Where the lowest and the highest values of what is loaded begin. */
  private cells: Float64Array;
  private lowStart = 0;
  private highStart = 0;

  /** `given` are the registers that the plan's `gives` supply. */
  constructor(
    private readonly machine: KindMachine,
    private readonly given: { ratio: readonly number[]; one: readonly number[] },
  ) {
    this.intervals = new Bounds(machine.machine, wholeNodesOf(machine.plan));
    this.cells = machine.rows.cells;
    this.coversEveryRule =
      given.ratio.length + given.one.length === 0 &&
      machine.plan.boundedRules.length === machine.plan.graph.rules.length;
  }

  get hasObstacles(): boolean {
    return this.obstacles.length > 0;
  }

  loadPart({ ordinal, shaftDiameter }: SizedPart): void {
    const { rows, plan } = this.machine;
    this.lowStart = this.highStart = rows.start(ordinal, plan);
    this.cells = rows.cells;
    this.begin(shaftDiameter);
  }

  loadGroup({ ranges, shaftDiameter }: Group): void {
    this.cells = ranges;
    this.lowStart = 0;
    this.highStart = ranges.length >> 1;
    this.begin(shaftDiameter);
  }

  /** Whether the rules read what tells the group from its parent. If not, the bounds would say much the same of both. */
  tellsApart({ splitBy }: Group): boolean {
    return splitBy < 0 || !this.allRules || this.allRules.reading.columns.includes(splitBy);
  }

  /** Whether only some parts of the group state a value that the rules read. Of that the bounds can tell little. */
  isMixed(): boolean {
    const { columns } = this.everyRule().reading;
    for (const column of columns) if (this.cells[this.highStart + column] === ANYTHING) return true;
    return false;
  }

  configure(fewest: number, most: number, ratios: readonly number[], low: number, high: number): void {
    const { intervals, machine, given } = this;
    const { lows, highs } = intervals;
    lows[machine.countRegister] = fewest;
    highs[machine.countRegister] = most;
    lows[machine.ratioRegister] = ratios[low];
    highs[machine.ratioRegister] = ratios[high];
    for (let at = 0; at < given.ratio.length; at++) {
      lows[given.ratio[at]] = ratios[low];
      highs[given.ratio[at]] = ratios[high];
    }
    for (let at = 0; at < given.one.length; at++) lows[given.one[at]] = highs[given.one[at]] = 1;
  }

  /**
   * `RULED_OUT` if an obstacle is everywhere as bad as `stopAt`. Otherwise a bit for each one that is nowhere worse than a
   * pass, which is the `cleared` for any range within this one.
   */
  screen(stopAt: number, cleared: number): number {
    const { obstacles } = this;
    for (let index = 0; index < obstacles.length; index++) {
      const bounded = obstacles[index];
      if (cleared & (1 << index) || (stopAt === FAIL && !bounded.canFail)) continue;
      if (this.run(bounded, stopAt) >= stopAt) {
        bounded.usefulAt = this.loads;
        return RULED_OUT;
      }
      if (this.intervals.worstStatus === PASS) cleared |= 1 << index;
    }
    return cleared;
  }

  /** The best verdict by every rule that can be bounded. One as bad as `stopAt` becomes an obstacle. */
  bestVerdict(stopAt: number): number {
    const best = this.run(this.everyRule(), stopAt);
    if (best >= stopAt) this.addObstacle(this.intervals.culprit);
    return best;
  }

  /** The worst verdict by the same rules. */
  worstVerdict(): number {
    return this.run(this.everyRule(), FAIL) === FAIL ? FAIL : this.intervals.worstStatus;
  }

  /** How many rules fail everywhere, of those that folding has not decided. */
  failing(): number {
    this.run(this.everyRule(), FAIL + 1);
    return this.intervals.failing;
  }

  /** Takes a rule for an obstacle. False if that adds nothing: it was one, or cannot be bounded. */
  addObstacle(rule: number): boolean {
    const { obstacles } = this;
    let bounded = this.byRule.get(rule);
    if (!bounded) {
      const { boundedRules, graph } = this.machine.plan;
      if (!boundedRules.includes(rule)) return false;
      this.byRule.set(rule, (bounded = this.routineOf([rule])));
      bounded.canFail = graph.program.rules[graph.rules.indexOf(rule)].severity === 'fail';
    }
    bounded.usefulAt = this.loads;
    if (obstacles.includes(bounded) || obstacles.length === MOST_OBSTACLES) return false;
    obstacles.push(bounded);
    this.isSorted = false;
    return true;
  }

  routineOf(nodes: readonly number[]): BoundedRoutine {
    const { specialisation } = this.machine;
    const routine = specialisation.routine(nodes, [...this.given.ratio, ...this.given.one]);
    return this.prepared(routine, nodes);
  }

  /** The best status among a routine's rules. The ranges of its nodes are then in `intervals`. */
  run(bounded: BoundedRoutine, stopAt: number): number {
    if (bounded.readAt !== this.loads) {
      const { cells, lowStart, highStart } = this;
      const { lows, highs } = this.intervals;
      const { registers, columns } = bounded.reading;
      for (let at = 0; at < registers.length; at++) {
        lows[registers[at]] = cells[lowStart + columns[at]];
        highs[registers[at]] = cells[highStart + columns[at]];
      }
      bounded.readAt = this.loads;
    }
    return this.intervals.bestStatus(bounded.routine, stopAt);
  }

  private everyRule(): BoundedRoutine {
    const { machine } = this;
    return (this.allRules ??= this.coversEveryRule
      ? this.prepared(machine.verdictRoutine, [])
      : this.routineOf(machine.plan.boundedRules));
  }

  private prepared(routine: Routine, results: readonly number[]): BoundedRoutine {
    const { specialisation } = this.machine;
    this.intervals.take(specialisation.constantsOf(routine.code));
    this.intervals.take(
      results.filter((node) => specialisation.isFixed(node)).map((node) => specialisation.register(node)),
    );
    return { routine, reading: this.machine.readingOf(routine), readAt: -1, usefulAt: this.loads, canFail: true };
  }

  private begin(shaftDiameter: number): void {
    const { obstacles, intervals, machine } = this;
    this.loads++;
    if (machine.diameterRegister >= 0) intervals.setRange(machine.diameterRegister, shaftDiameter, shaftDiameter);
    for (let index = obstacles.length - 1; index >= 0; index--) {
      if (obstacles[index].usefulAt + PATIENCE < this.loads) obstacles.splice(index, 1);
    }
    if (!this.isSorted) obstacles.sort((a, b) => a.routine.code.length - b.routine.code.length);
    this.isSorted = true;
  }
}
