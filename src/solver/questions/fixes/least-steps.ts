import type { SizedPart } from '../../../catalog/catalog';
import { FAIL } from '../../../rules/interpret/status';
import type { InputRange } from '../../search/adjustments';
import type { Budget, PartSearch } from '../../search/branch-and-bound';
import { type Inquiry, poolSearchFor, poolsFor } from '../../search/search';
import { anyOf, indexWhere, type Work } from '../../../slicing/interruptible-work';
import type { Slider } from './levers';

/** The steps of one slider that are still in question, and the ranges that they put in each search. */
interface Span {
  near: number;
  far: number;
  inputs: { range: InputRange; valueAt: (step: number) => number }[];
}

/** The parts of one kind, and the inputs that the sliders set in their search. */
interface SlidingPool {
  search: PartSearch;
  parts: readonly SizedPart[];
  ranges: InputRange[];
}

/** A part, by its pool and its index there. */
interface Place {
  pool: number;
  index: number;
}

/** How many ranges of steps one part may try in a row. Where bounds tell little, the other parts then get their turn. */
const MOST_PROBES = 48;

/**
 * The least steps of the sliders, the first before the next, at which some part reaches the goal.
 * A range of steps is skipped only when bounds rule it out, so this holds for a rule with a window as for a plain limit.
 */
export function* leastSteps(
  inquiry: Inquiry,
  sliders: readonly Slider[],
  goal: number,
  budget: Budget,
  first = 1,
): Work<number[] | undefined> {
  const fields = sliders.flatMap(({ values }) => Object.keys(values));
  const spans = sliders.map((): Span => ({ near: 0, far: 0, inputs: [] }));
  const pools: SlidingPool[] = [];
  for (const { plan, parts } of poolsFor(inquiry)) {
    const search = poolSearchFor(plan, inquiry, fields);
    search.budget = budget;
    const inputs = sliders.map(({ values }) =>
      Object.entries(values).flatMap(([field, valueAt]) => {
        const register = plan.graph.inputs.get(field);
        return register === undefined ? [] : { range: { register, low: 0, high: 0 }, valueAt };
      }),
    );
    // A change that no rule reads cannot be one of the least.
    const { machine } = search;
    const read = machine.sourcesOf(plan.graph.rules);
    if (first > 0 && !inputs.every((own) => read & machine.sourcesOf(own.map(({ range }) => range.register)))) continue;
    inputs.forEach((own, index) => spans[index].inputs.push(...own));
    pools.push({ search, parts, ranges: inputs.flat().map(({ range }) => range) });
  }

  function setSpan(span: Span, near: number, far: number): void {
    span.near = near;
    span.far = far;
    for (const { range, valueAt } of span.inputs) {
      range.low = Math.min(valueAt(near), valueAt(far));
      range.high = Math.max(valueAt(near), valueAt(far));
    }
    for (const { search, ranges } of pools) search.adjust(ranges);
  }

  /** Bounds over wide ranges are too hopeful, so the sliders from `level` on are taken down to single steps. */
  function isPossible(search: PartSearch, sized: SizedPart, level: number): boolean {
    if (budget.left <= 0 || !search.couldReach(sized, goal)) return false;
    budget.left--;
    const span = spans.find(({ near, far }, index) => index >= level && near < far);
    if (!span) return true;
    const { near, far } = span;
    const middle = (near + far) >> 1;
    setSpan(span, middle + 1, far);
    const found = isPossible(search, sized, level) || (setSpan(span, near, middle), isPossible(search, sized, level));
    setSpan(span, near, far);
    return found;
  }

  /** The first step of a slider's span that the bounds have not ruled out for a part, or the one after its last. */
  function firstOpen(search: PartSearch, sized: SizedPart, level: number): number {
    const span = spans[level];
    const { near, far } = span;
    let probes = 0;
    /** The sliders from `divided` on are taken down to single steps. */
    const within = (low: number, high: number, divided: number): number => {
      if (low > high || probes++ >= MOST_PROBES) return low;
      setSpan(span, low, high);
      if (!isPossible(search, sized, divided)) return high + 1;
      return low === high ? low : halves(low, high, divided);
    };
    const halves = (low: number, high: number, divided: number): number => {
      const middle = (low + high) >> 1;
      const found = within(low, middle, divided);
      return found <= middle ? found : within(middle + 1, high, divided);
    };
    let found = near === far ? near : halves(near, far, spans.length);
    // That left the later sliders whole, which is quick and mostly as good.
    if (level + 1 < spans.length && found <= far) {
      probes = 0;
      if (within(found, found, level + 1) > found) found = within(found + 1, far, level + 1);
    }
    setSpan(span, near, far);
    return found;
  }

  /**
   * The least step of a slider's span that the bounds leave open, and the first part that it is open to. It takes one
   * pass: each part is asked only whether it could do with fewer steps than the best so far.
   */
  function* leastOpen(level: number, from: Place): Work<{ step: number; place: Place } | undefined> {
    const span = spans[level];
    let least: { step: number; place: Place } | undefined;
    for (let pool = from.pool; pool < pools.length; pool++) {
      const { search, parts } = pools[pool];
      // The span only narrows, so a group that is ruled out stays so.
      const mayReach = search.groupScreen(goal);
      const test = (sized: SizedPart): boolean =>
        budget.left > 0 && mayReach(sized) && isPossible(search, sized, level + 1);
      let index = pool === from.pool ? from.index : 0;
      for (; (index = yield* indexWhere(parts, test, index)) >= 0; index++, yield) {
        const step = firstOpen(search, parts[index], level);
        if (step > span.far) continue;
        least = { step, place: { pool, index } };
        if (step === span.near) return least;
        setSpan(span, span.near, step - 1);
      }
    }
    return least;
  }

  /** Whether a part reaches the goal, now that every slider is at one step. */
  function* isReached(from: Place): Work<boolean> {
    for (let pool = from.pool; pool < pools.length; pool++) {
      const { search, parts } = pools[pool];
      const reaches = (sized: SizedPart): boolean => budget.left > 0 && search.best(sized, goal, goal) !== FAIL;
      if (yield* anyOf(parts, reaches, pool === from.pool ? from.index : 0)) return true;
    }
    return false;
  }

  /** Settles the sliders from `level` on. Parts before `from` have been ruled out for these spans. */
  function* settle(level: number, from: Place): Work<boolean> {
    if (level === spans.length) return yield* isReached(from);
    const span = spans[level];
    const { near, far } = span;
    for (let next = near; next <= far; yield) {
      setSpan(span, next, far);
      const open = yield* leastOpen(level, from);
      if (!open) break;
      setSpan(span, open.step, open.step);
      if (yield* settle(level + 1, open.place)) return true;
      next = open.step + 1;
    }
    setSpan(span, near, far);
    return false;
  }

  sliders.forEach(({ steps }, index) => setSpan(spans[index], first, steps));
  return (yield* settle(0, { pool: 0, index: 0 })) && budget.left > 0 ? spans.map(({ near }) => near) : undefined;
}
