import type { Inputs } from '../../../rulebook/inputs';
import type { Budget } from '../../search/branch-and-bound';
import {
  changed,
  factsChoosingKinds,
  hopefulParts,
  type Inquiry,
  isHopeful,
  isSolvable,
  type Shortlist,
} from '../../search/search';
import { gather, type Work } from '../../../slicing/interruptible-work';
import { leastSteps } from './least-steps';
import { type Slider, sliderAt, type Switch } from './levers';

export type Lever = Slider | Switch;

export interface Change {
  changes: Inputs;
  cost: number;
}

const isSlider = (lever: Lever): lever is Slider => 'steps' in lever;
const changesShaft = (lever: Lever): lever is Switch => !isSlider(lever) && !lever.keepsParts;
const isSwitch = (lever: Lever): lever is Switch => 'options' in lever;

/** After this many materials have failed, the parts that none could help are set aside. */
const TRIES_BEFORE_SHORTLIST = 2;

export const lowersLoad = (lever: Lever): boolean => isSlider(lever) && lever.lowersLoad === true;

export const fieldsOf = (lever: Lever): string[] =>
  Object.keys(isSlider(lever) ? lever.values : (lever.options[0]?.changes ?? {}));

function costOf(slider: Slider, step: number): number {
  if (step === 0) return 0;
  const [from, to] = [0, step].map((at) => Object.values(sliderAt(slider, at))[0]);
  return from && to ? Math.abs(Math.log(to / from)) : 1;
}

function together(...parts: Change[]): Change {
  return {
    changes: Object.assign({}, ...parts.map(({ changes }) => changes)) as Inputs,
    cost: parts.reduce((sum, { cost }) => sum + cost, 0),
  };
}

function cheapest(changes: (Change | undefined)[]): Change | undefined {
  return changes.filter((change) => change !== undefined).sort((a, b) => a.cost - b.cost)[0];
}

/** Each two levers that move different fields. */
export function pairsAmong(levers: readonly Lever[]): Lever[][] {
  const fields = levers.map(fieldsOf);
  return levers.flatMap((first, index) =>
    levers
      .filter((_, other) => other > index && !fields[index].some((field) => fields[other].includes(field)))
      .map((second) => [first, second]),
  );
}

/** Searches for the least changes of one or more levers that let some part reach a goal. */
export class Combinations {
  constructor(
    private readonly inquiry: Inquiry,
    private readonly goal: number,
    private readonly budget: Budget,
  ) {}

  *single(lever: Lever, besides: Inputs = {}): Work<Change | undefined> {
    if (isSlider(lever)) return yield* this.slide([lever], besides);
    let shortlist: Shortlist | undefined;
    for (const [index, option] of lever.options.entries()) {
      if (index === TRIES_BEFORE_SHORTLIST && lever.keepsParts)
        shortlist = yield* hopefulParts(changed(this.inquiry, besides), fieldsOf(lever), this.goal);
      if (yield* this.works({ ...besides, ...option.changes }, shortlist)) return option;
    }
    return undefined;
  }

  /** Each two levers that the bounds do not rule out. */
  *hopefulPairs(levers: readonly Lever[]): Work<Lever[][]> {
    const fields = [...new Set(levers.filter((lever) => !changesShaft(lever)).flatMap(fieldsOf))];
    // With the present shaft, and with each other one, some fields may have to change whatever else does.
    const neededHere = yield* this.indispensable(fields, {});
    const neededWith = new Map<Lever, string[][]>();
    for (const side of levers.filter(changesShaft))
      neededWith.set(side, yield* gather(side.options, ({ changes }) => this.indispensable(fields, changes)));
    return pairsAmong(levers).filter((pair) => {
      if (pair.every(changesShaft)) return true;
      const moved = pair.flatMap(fieldsOf);
      const byShaft = neededWith.get(pair[0]) ?? neededWith.get(pair[1]) ?? [neededHere];
      return byShaft.some((needed) => needed.every((field) => moved.includes(field)));
    });
  }

  /** When no two will do: everything that could help, then each change taken back that is not needed. */
  *several(sliders: readonly Slider[], switches: readonly Switch[], besides: Inputs): Work<Change | undefined> {
    const usable = sliders.filter((slider, index) => {
      return !sliders
        .slice(0, index)
        .some((earlier) => fieldsOf(earlier).some((field) => fieldsOf(slider).includes(field)));
    });
    const bold = switches.map(({ boldest, options }) => boldest ?? options[0].changes);
    const merged = (): Inputs => Object.assign({}, besides, ...bold) as Inputs;
    const slid = yield* this.slide(usable, merged(), 0);
    if (!slid) return undefined;
    for (const [index, lever] of switches.entries()) {
      bold[index] = {};
      const others = { ...merged(), ...slid.changes };
      if (!(yield* this.works(others))) bold[index] = (yield* this.single(lever, others))?.changes ?? {};
    }
    return together({ changes: merged(), cost: 0 }, slid);
  }

  /** Those of the fields without which no part can reach the goal, whatever the others become. */
  private *indispensable(fields: readonly string[], besides: Inputs): Work<string[]> {
    const inquiry = changed(this.inquiry, besides);
    if (factsChoosingKinds(inquiry).some((fact) => fields.includes(fact))) return [];
    // Halves that can stay as they are together are cleared by one search.
    const { goal } = this;
    function* among(kept: readonly string[]): Work<string[]> {
      if (
        yield* isHopeful(
          inquiry,
          fields.filter((field) => !kept.includes(field)),
          goal,
        )
      )
        return [];
      if (kept.length <= 1) return [...kept];
      const middle = kept.length >> 1;
      return [...(yield* among(kept.slice(0, middle))), ...(yield* among(kept.slice(middle)))];
    }
    const middle = fields.length >> 1;
    return [...(yield* among(fields.slice(0, middle))), ...(yield* among(fields.slice(middle)))];
  }

  private *works(changes: Inputs, shortlist?: Shortlist): Work<boolean> {
    return (
      this.budget.left > 0 && (yield* isSolvable(changed(this.inquiry, changes), this.goal, this.budget, shortlist))
    );
  }

  private *slide(sliders: readonly Slider[], besides: Inputs, first = 1): Work<Change | undefined> {
    if (this.budget.left <= 0) return undefined;
    const steps = yield* leastSteps(changed(this.inquiry, besides), sliders, this.goal, this.budget, first);
    if (!steps) return undefined;
    return together(
      ...sliders.map((slider, index) => ({
        changes: steps[index] ? sliderAt(slider, steps[index]) : {},
        cost: costOf(slider, steps[index]),
      })),
    );
  }

  /** The cheapest setting at which two levers work together. */
  *pair(first: Lever, second: Lever): Work<Change | undefined> {
    if (isSwitch(first)) return yield* this.pairWithSwitch(first, second);
    if (isSwitch(second)) return yield* this.pairWithSwitch(second, first);
    // Less of one change needs more of the other: take the cheaper end, but never buy anything with load.
    if (second.lowersLoad) return yield* this.slide([second, first], {});
    const oneWay = yield* this.slide([first, second], {});
    return oneWay && cheapest([oneWay, yield* this.slide([second, first], {})]);
  }

  private *pairWithSwitch({ options, boldest }: Switch, other: Lever): Work<Change | undefined> {
    const boldOther = isSwitch(other) && other.boldest ? { options: [{ changes: other.boldest, cost: 0 }] } : other;
    if (boldest && !(yield* this.single(boldOther, boldest))) return undefined;
    let best: Change | undefined;
    for (const option of options) {
      if (best && option.cost >= best.cost) continue;
      if (boldOther !== other && !(yield* this.single(boldOther, option.changes))) continue;
      const completion = yield* this.single(other, option.changes);
      best = cheapest([best, completion && together(option, completion)]);
    }
    return best;
  }
}
