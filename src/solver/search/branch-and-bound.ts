import type { SizedPart } from '../../catalog/catalog';
import * as statuses from '../../rules/interpret/status';
import type { Inputs } from '../../rulebook/inputs';
import { Adjustments, type InputRange } from './adjustments';
import { ConfigurationSpace } from './configuration-space';
import { KindBounds, RULED_OUT } from './kind-bounds';
import type { KindMachine } from './kind-machine';
import { leastFailing } from './least-failing';
import { type Group, GroupVerdicts, PartGroups, UNDECIDED } from './part-groups';

// An imported name is looked up at each use; a constant of this module is compiled in.
const { FAIL, PASS, UNKNOWN } = statuses;

/** Bounds a long search by runs of the rules, not by time, so that one request always gets one answer. */
export interface Budget {
  left: number;
}

/**
 * Finds a part's best configuration: the best verdict, then the fewest units, then the ratio nearest 1.
 * It is branch and bound: a range of counts and ratios, or a group of parts, is skipped only when interval arithmetic
 * over the rules shows what trying it would find. Only the rules that have been in the way are bounded at each step.
 * It assumes nothing of what the rules say.
 */
export class PartSearch {
  /** The configuration last found. */
  count = 0;
  ratio = 1;
  /** Charged for each configuration, or range of them, that is tried. */
  budget: Budget = { left: Infinity };
  /** Whether to judge groups of parts first, which pays when most parts of a size will be asked about. */
  byGroups = false;

  private verdict = FAIL;
  private rank = 0;
  private enough = -1;
  /** No part can do better. */
  private floor = PASS;
  /** Whether the last part passed in its first configuration, so that the next is likely to. */
  private wasEasy = true;
  /** Whether the obstacles have let through a configuration that they should have stopped, so every rule is bounded. */
  private isWary = false;
  private canBound = true;
  // Fields are set from the start, so that every search has one shape: the hot loop is slower over several.
  private sized?: SizedPart = undefined;
  private isLoaded = false;
  private readonly space: ConfigurationSpace;
  private readonly groups: PartGroups;
  /** By the worst verdict that is wanted. */
  private groupVerdicts: GroupVerdicts[] = [];
  private madeBounds?: KindBounds = undefined;
  private readonly adjustments: Adjustments | undefined;

  constructor(
    readonly machine: KindMachine,
    step: number,
  ) {
    this.space = new ConfigurationSpace(machine, step);
    this.groups = PartGroups.of(machine.rows);
    this.adjustments = machine.prelude && new Adjustments(machine, machine.prelude, this.bounds.intervals);
  }

  private get bounds(): KindBounds {
    return (this.madeBounds ??= new KindBounds(this.machine, this.space.given));
  }

  private get limitsVary(): boolean {
    return ((this.adjustments?.spanning ?? 0) & this.space.sources) !== 0;
  }

  /**
   * Returns the best verdict, or FAIL when it is worse than `worstWanted`. With `enough`, it stops at any configuration
   * whose verdict is that good. Adjustable inputs must each be at one value.
   */
  best(sized: SizedPart, worstWanted = UNKNOWN, enough = -1): number {
    if (this.floor > worstWanted) return FAIL;
    this.settle();
    const group = this.groupOf(sized);
    if (group) {
      const verdict = this.groupVerdictsFor(worstWanted).of(group);
      if (verdict !== UNDECIDED) {
        this.count = this.ratio = 1;
        return verdict;
      }
    }
    const { space } = this;
    space.measure(sized);
    this.sized = sized;
    this.isLoaded = this.isWary = false;
    this.verdict = worstWanted + 1;
    this.enough = enough;
    this.count = 0;
    const { maxCount, grid } = space;
    const last = grid.ratios.length - 1;
    let culprit = -1;
    if (this.wasEasy) {
      culprit = this.attempt(1, grid.preferred[0]);
      if (this.verdict === PASS || this.verdict <= enough) return this.verdict;
    }
    this.canBound = space.givesHold(sized);
    this.bounds.loadPart(sized);
    if (culprit >= 0) this.bounds.addObstacle(culprit);
    this.explore(1, maxCount, 0, last, 0);
    this.wasEasy = this.count === 1 && this.rank === 0;
    return this.count === 0 ? FAIL : this.verdict;
  }

  /** Begins on an application that differs from the machine's only in adjustable fields. */
  restart(application: Inputs): void {
    this.budget = { left: Infinity };
    this.adjustments?.take(application);
  }

  /** Sets some of the adjustable inputs. */
  adjust(ranges: readonly InputRange[]): void {
    for (const { register, low, high } of ranges) this.adjustments?.set(register, low, high);
  }

  private settle(): void {
    if (this.adjustments?.settle() && this.groupVerdicts.length > 0) this.groupVerdicts = [];
  }

  /** How many parts from `start` on make up a whole tree of groups that is worse than wanted; or 0. */
  ruledOutFrom(parts: readonly SizedPart[], start: number, worstWanted: number): number {
    // With `gives`, a group does not speak for all its parts.
    if (start >= parts.length || this.space.hasGives) return 0;
    this.settle();
    const root = this.groupOf(parts[start])?.tree[0];
    if (!root) return 0;
    const { treeParts } = root;
    const isWhole = parts[start] === treeParts[0] && parts[start + treeParts.length - 1] === treeParts.at(-1);
    return isWhole && this.groupVerdictsFor(worstWanted).of(root) === FAIL ? treeParts.length : 0;
  }

  /** False only if no configuration reaches the goal for any values of the adjustable inputs. */
  couldReach(sized: SizedPart, goal: number): boolean {
    const { space } = this;
    this.settle();
    if (this.limitsVary || !space.givesHold(sized)) return true;
    space.measure(sized);
    this.bounds.loadPart(sized);
    return this.reaches(goal, 1, space.maxCount, 0, space.grid.ratios.length - 1, 0, true);
  }

  /** A test that a part fails if a group that it is in could not reach the goal, with the inputs as adjusted when first asked. */
  groupScreen(goal: number): (sized: SizedPart) => boolean {
    const groupVerdicts = new GroupVerdicts((group) => (this.couldAnyReach(group, goal) ? UNDECIDED : FAIL));
    return (sized) => {
      this.settle();
      return groupVerdicts.of(this.groupOf(sized)) !== FAIL;
    };
  }

  private couldAnyReach(group: Group, goal: number): boolean {
    const { space, bounds } = this;
    if (this.limitsVary || !bounds.tellsApart(group)) return true;
    bounds.loadGroup(group);
    if (!space.measureGroup(bounds)) return true;
    return this.reaches(goal, 1, space.maxCount, 0, space.grid.ratios.length - 1, 0, !bounds.isMixed());
  }

  /** The smallest group whose bounds speak for the part. */
  private groupOf(sized: SizedPart): Group | undefined {
    const group = this.byGroups ? this.groups.smallestWith(sized, this.machine.plan) : undefined;
    return group && this.space.givesHold(sized) ? group : undefined;
  }

  /** Finds the configuration that fails the fewest rules, and returns their indexes. */
  leastFailing(sized: SizedPart): number[] {
    this.settle();
    const { rules, count, ratio } = leastFailing(sized, this.machine, this.space, () => this.bounds);
    this.count = count;
    this.ratio = ratio;
    return rules;
  }

  private groupVerdictsFor(worstWanted: number): GroupVerdicts {
    return (this.groupVerdicts[worstWanted] ??= this.newGroupVerdicts(worstWanted));
  }

  /** Apart, so that asking about a part makes no closure. */
  private newGroupVerdicts(worstWanted: number): GroupVerdicts {
    return new GroupVerdicts((group) => this.boundGroup(group, worstWanted));
  }

  /** FAIL if every part of the group is worse than wanted, or the verdict that all have at best, with one unit at ratio 1. */
  private boundGroup(group: Group, worstWanted: number): number {
    const { space, bounds } = this;
    if (!bounds.tellsApart(group)) return UNDECIDED;
    bounds.loadGroup(group);
    if (!space.measureGroup(bounds)) return UNDECIDED;
    const { maxCount, grid } = space;
    const { ratios, preferred } = grid;
    const last = ratios.length - 1;
    if (bounds.hasObstacles && !this.reaches(worstWanted, 1, maxCount, 0, last, 0, false)) return FAIL;
    if (bounds.isMixed()) return UNDECIDED;
    let plain = FAIL;
    if (bounds.coversEveryRule && ratios[preferred[0]] === 1) {
      bounds.configure(1, 1, ratios, preferred[0], preferred[0]);
      plain = bounds.worstVerdict();
      if (plain === PASS) return PASS;
    }
    bounds.configure(1, maxCount, ratios, 0, last);
    const best = bounds.bestVerdict(worstWanted + 1);
    return best > worstWanted ? FAIL : best === plain ? plain : UNDECIDED;
  }

  /** The worst verdict with which a configuration would still replace the best so far, plus one. */
  private toBeat(count: number, rank: number): number {
    const preferred = count < this.count || (count === this.count && rank < this.rank);
    return preferred ? this.verdict + 1 : this.verdict;
  }

  /** Tries one configuration, and returns the rule that kept it from a pass, or -1. */
  private attempt(count: number, index: number): number {
    const { machine } = this;
    const { ratios, ranks } = this.space.grid;
    const toBeat = this.toBeat(count, ranks[index]);
    if (!this.isLoaded) machine.load(this.sized as SizedPart);
    this.isLoaded = true;
    this.floor = machine.verdictRoutine.floor;
    this.budget.left--;
    machine.configure(count, ratios[index]);
    const verdict = machine.verdict(toBeat);
    if (verdict < toBeat) {
      this.verdict = verdict;
      this.count = count;
      this.rank = ranks[index];
      this.ratio = ratios[index];
    }
    return verdict > this.floor ? machine.machine.culprit : -1;
  }

  private explore(fewest: number, most: number, low: number, high: number, cleared: number): void {
    const { grid } = this.space;
    const toBeat = this.toBeat(fewest, grid.bestRank(low, high));
    if (toBeat <= this.floor || this.verdict <= this.enough) return;
    const isOne = fewest === most && low === high;
    const { bounds } = this;
    if (this.canBound) {
      bounds.configure(fewest, most, grid.ratios, low, high);
      cleared = bounds.screen(toBeat, cleared);
      if (cleared === RULED_OUT || (this.isWary && !isOne && bounds.bestVerdict(toBeat) >= toBeat)) {
        this.budget.left--;
        return;
      }
    }
    if (isOne) {
      const culprit = this.attempt(fewest, low);
      if (culprit >= 0 && !bounds.addObstacle(culprit) && this.verdict === toBeat) this.isWary = true;
    } else if (fewest < most) {
      const middle = (fewest + most) >> 1;
      this.explore(fewest, middle, low, high, cleared);
      this.explore(middle + 1, most, low, high, cleared);
    } else {
      const middle = (low + high) >> 1;
      const lowerFirst = grid.preferred[0] <= middle;
      this.explore(fewest, most, lowerFirst ? low : middle + 1, lowerFirst ? middle : high, cleared);
      this.explore(fewest, most, lowerFirst ? middle + 1 : low, lowerFirst ? high : middle, cleared);
    }
  }

  /** Whether some one configuration gets past the obstacles, and with `byEveryRule` past the other rules too. */
  private reaches(
    goal: number,
    fewest: number,
    most: number,
    low: number,
    high: number,
    cleared: number,
    byEveryRule: boolean,
  ): boolean {
    const { bounds } = this;
    if (this.floor > goal) return false;
    bounds.configure(fewest, most, this.space.grid.ratios, low, high);
    cleared = bounds.screen(goal + 1, cleared);
    if (cleared === RULED_OUT) {
      this.budget.left--;
      return false;
    }
    if (fewest < most) {
      const middle = (fewest + most) >> 1;
      return (
        this.reaches(goal, fewest, middle, low, high, cleared, byEveryRule) ||
        this.reaches(goal, middle + 1, most, low, high, cleared, byEveryRule)
      );
    }
    if (low < high) {
      const middle = (low + high) >> 1;
      return (
        this.reaches(goal, most, most, middle + 1, high, cleared, byEveryRule) ||
        this.reaches(goal, most, most, low, middle, cleared, byEveryRule)
      );
    }
    if (!byEveryRule) return true;
    this.budget.left--;
    this.floor = this.machine.verdictRoutine.floor;
    return bounds.bestVerdict(goal + 1) <= goal;
  }
}
