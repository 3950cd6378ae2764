import type { Inputs } from '../inputs';
import type { Budget } from '../search/part-search';
import { changed, type Inquiry, isSolvable } from '../search/search';
import { leastSteps } from './least-steps';
import { type Slider, sliderAt, type Switch } from './levers';

export type Lever = Slider | Switch;

export interface Change {
  changes: Inputs;
  cost: number;
}

const isSlider = (lever: Lever): lever is Slider => 'steps' in lever;
const isSwitch = (lever: Lever): lever is Switch => 'options' in lever;

/** Any change of the design comes before one of the load. */
const COST_OF_LESS_LOAD = 100;

const fieldsOf = (lever: Lever): string[] =>
  Object.keys(isSlider(lever) ? lever.values : (lever.options[0]?.changes ?? {}));

function costOf(slider: Slider, step: number): number {
  if (step === 0) return 0;
  const [from, to] = [0, step].map((at) => Object.values(sliderAt(slider, at))[0]);
  return (from && to ? Math.abs(Math.log(to / from)) : 1) + (slider.lowersLoad ? COST_OF_LESS_LOAD : 0);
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

/** Searches for the least changes of one or more levers that let some part reach a goal. */
export class Combinations {
  constructor(
    private readonly inquiry: Inquiry,
    private readonly goal: number,
    private readonly budget: Budget,
  ) {}

  single(lever: Lever, besides: Inputs = {}): Change | undefined {
    if (isSlider(lever)) return this.slide([lever], besides);
    return lever.options.find(({ changes }) => this.works({ ...besides, ...changes }));
  }

  /** For each two levers that work together, their cheapest setting. */
  pairs(levers: readonly Lever[]): Change[] {
    return levers.flatMap((first, index) =>
      levers.slice(index + 1).flatMap((second) => {
        const overlap = fieldsOf(first).some((field) => fieldsOf(second).includes(field));
        return (overlap ? undefined : this.pair(first, second)) ?? [];
      }),
    );
  }

  /** When no two will do: everything that could help, then each change taken back that is not needed. */
  several(sliders: readonly Slider[], switches: readonly Switch[], besides: Inputs): Change | undefined {
    const usable = sliders.filter((slider, index) => {
      return !sliders
        .slice(0, index)
        .some((earlier) => fieldsOf(earlier).some((field) => fieldsOf(slider).includes(field)));
    });
    const bold = switches.map(({ boldest, options }) => boldest ?? options[0].changes);
    const merged = (): Inputs => Object.assign({}, besides, ...bold) as Inputs;
    const slid = this.slide(usable, merged(), 0);
    if (!slid) return undefined;
    switches.forEach((lever, index) => {
      bold[index] = {};
      const others = { ...merged(), ...slid.changes };
      if (!this.works(others)) bold[index] = this.single(lever, others)?.changes ?? {};
    });
    return together({ changes: merged(), cost: 0 }, slid);
  }

  private works(changes: Inputs): boolean {
    return this.budget.left > 0 && isSolvable(changed(this.inquiry, changes), this.goal, this.budget);
  }

  private slide(sliders: readonly Slider[], besides: Inputs, first = 1): Change | undefined {
    if (this.budget.left <= 0) return undefined;
    const steps = leastSteps(changed(this.inquiry, besides), sliders, this.goal, this.budget, first);
    if (!steps) return undefined;
    return together(
      ...sliders.map((slider, index) => ({
        changes: steps[index] ? sliderAt(slider, steps[index]) : {},
        cost: costOf(slider, steps[index]),
      })),
    );
  }

  private pair(first: Lever, second: Lever): Change | undefined {
    if (isSwitch(first)) return this.pairWithSwitch(first, second);
    if (isSwitch(second)) return this.pairWithSwitch(second, first);
    // Less of one change needs more of the other: take the cheaper end, but never buy anything with load.
    if (second.lowersLoad) return this.slide([second, first], {});
    const oneWay = this.slide([first, second], {});
    return oneWay && cheapest([oneWay, this.slide([second, first], {})]);
  }

  private pairWithSwitch({ options, boldest }: Switch, other: Lever): Change | undefined {
    const boldOther = isSwitch(other) && other.boldest ? { options: [{ changes: other.boldest, cost: 0 }] } : other;
    if (boldest && !this.single(boldOther, boldest)) return undefined;
    let best: Change | undefined;
    for (const option of options) {
      if (best && option.cost >= best.cost) continue;
      if (boldOther !== other && !this.single(boldOther, option.changes)) continue;
      const completion = this.single(other, option.changes);
      best = cheapest([best, completion && together(option, completion)]);
    }
    return best;
  }
}
