import type { SizedPart } from '../../catalog/catalog';
import type { Plan } from '../../rulebook/search-plans';
import { FAIL, PASS } from '../../rules/interpret/status';
import { oncePer } from '../../rules/language/once-per';
import { ANYTHING, Bounds } from '../../rules/machine/bounds';
import type { Routine } from '../../rules/machine/specialisation';
import type { KindMachine, Reading } from './kind-machine';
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
export interface Check {
  routine: Routine;
  reading: Reading;
  readAt: number;
  usefulAt: number;
}

const wholeNodesOf = oncePer(({ graph }: Plan) => graph.wholeWith([graph.input('count')]));

/** Bounds the rules for a part or a group of parts over ranges of configurations, the likeliest obstacles alone if it can. */
export class KindBounds {
  readonly bounds: Bounds;
  /** Whether every rule is bounded, and none on the word of the plan's `gives`. */
  readonly coversEveryRule: boolean;

  private readonly checks = new Map<number, Check>();
  /** Those of the obstacles, the cheapest first. */
  private readonly suspects: Check[] = [];
  private allRules?: Check = undefined;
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
    this.bounds = new Bounds(machine.machine, wholeNodesOf(machine.plan));
    this.cells = machine.rows.cells;
    this.coversEveryRule =
      given.ratio.length + given.one.length === 0 &&
      machine.plan.boundedRules.length === machine.plan.graph.rules.length;
    if (machine.prelude) this.bounds.take(machine.specialisation.constantsOf(machine.prelude.code));
  }

  get hasSuspects(): boolean {
    return this.suspects.length > 0;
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
    const { bounds, machine, given } = this;
    const { lows, highs } = bounds;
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
    const { suspects } = this;
    for (let index = 0; index < suspects.length; index++) {
      if (cleared & (1 << index)) continue;
      const check = suspects[index];
      if (this.run(check, stopAt) >= stopAt) {
        check.usefulAt = this.loads;
        return RULED_OUT;
      }
      if (this.bounds.worstStatus === PASS) cleared |= 1 << index;
    }
    return cleared;
  }

  /** The best verdict by every rule that can be bounded. One as bad as `stopAt` becomes an obstacle. */
  bestVerdict(stopAt: number): number {
    const best = this.run(this.everyRule(), stopAt);
    if (best >= stopAt) this.suspect(this.bounds.culprit);
    return best;
  }

  /** The worst verdict by the same rules. */
  worstVerdict(): number {
    return this.run(this.everyRule(), FAIL) === FAIL ? FAIL : this.bounds.worstStatus;
  }

  /** How many rules fail everywhere, of those that folding has not decided. */
  failing(): number {
    this.run(this.everyRule(), FAIL + 1);
    return this.bounds.failing;
  }

  /** Takes a rule for an obstacle. False if that adds nothing: it was one, or cannot be bounded. */
  suspect(rule: number): boolean {
    const { suspects } = this;
    let check = this.checks.get(rule);
    if (!check) {
      if (!this.machine.plan.boundedRules.includes(rule)) return false;
      this.checks.set(rule, (check = this.checkOf([rule])));
    }
    check.usefulAt = this.loads;
    if (suspects.includes(check) || suspects.length === MOST_OBSTACLES) return false;
    suspects.push(check);
    this.isSorted = false;
    return true;
  }

  checkOf(nodes: readonly number[]): Check {
    const { specialisation } = this.machine;
    const routine = specialisation.routine(nodes, [...this.given.ratio, ...this.given.one]);
    return this.prepared(routine, nodes);
  }

  /** The best status among a check's rules. The ranges of its nodes are then in `bounds`. */
  run(check: Check, stopAt: number): number {
    if (check.readAt !== this.loads) {
      const { cells, lowStart, highStart } = this;
      const { lows, highs } = this.bounds;
      const { registers, columns } = check.reading;
      for (let at = 0; at < registers.length; at++) {
        lows[registers[at]] = cells[lowStart + columns[at]];
        highs[registers[at]] = cells[highStart + columns[at]];
      }
      check.readAt = this.loads;
    }
    return this.bounds.bestStatus(check.routine, stopAt);
  }

  private everyRule(): Check {
    const { machine } = this;
    return (this.allRules ??= this.coversEveryRule
      ? this.prepared(machine.verdictRoutine, [])
      : this.checkOf(machine.plan.boundedRules));
  }

  private prepared(routine: Routine, results: readonly number[]): Check {
    const { specialisation } = this.machine;
    this.bounds.take(specialisation.constantsOf(routine.code));
    this.bounds.take(
      results.filter((node) => specialisation.isFixed(node)).map((node) => specialisation.register(node)),
    );
    return { routine, reading: this.machine.readingOf(routine), readAt: -1, usefulAt: this.loads };
  }

  private begin(shaftDiameter: number): void {
    const { suspects, bounds, machine } = this;
    this.loads++;
    if (machine.diameterRegister >= 0) bounds.setRange(machine.diameterRegister, shaftDiameter, shaftDiameter);
    for (let index = suspects.length - 1; index >= 0; index--) {
      if (suspects[index].usefulAt + PATIENCE < this.loads) suspects.splice(index, 1);
    }
    if (!this.isSorted) suspects.sort((a, b) => a.routine.code.length - b.routine.code.length);
    this.isSorted = true;
  }
}
