import type { Inputs } from '../../rulebook/inputs';
import type { Plan } from '../../rulebook/search-plans';
import type { Context } from '../solver-context';
import { PartSearch } from './branch-and-bound';
import { KindMachine } from './kind-machine';
import { PartRows } from './part-rows';

export function searchFor(
  plan: Plan,
  application: Inputs,
  { rulebook, catalog }: Context,
  adjustable?: readonly string[],
): PartSearch {
  const machine = new KindMachine(plan, PartRows.of(catalog, rulebook), application, adjustable);
  return new PartSearch(machine, rulebook.ratioStep);
}

/**
 * Searches for applications that differ from one only in some fields. Each kind's search is set up once with all of those
 * adjustable, and keeps the obstacles that it has met. So asking for it ends the trial that it was last used for.
 */
export class Trials {
  private readonly searches = new Map<Plan, PartSearch>();
  private readonly fields: ReadonlySet<string>;
  private lastCovered?: Inputs = undefined;

  constructor(
    private readonly application: Inputs,
    fields: readonly string[],
    private readonly context: Context,
  ) {
    this.fields = new Set(fields);
  }

  /** A trial that strays beyond the fields gets a search of its own. */
  searchFor(plan: Plan, trial: Inputs, adjustable: readonly string[] = []): PartSearch {
    const { application, fields, context } = this;
    const isCovered =
      (trial === this.lastCovered || this.covers(trial)) && adjustable.every((field) => fields.has(field));
    if (!isCovered) return searchFor(plan, trial, context, adjustable);
    this.lastCovered = trial;
    let search = this.searches.get(plan);
    if (!search) this.searches.set(plan, (search = searchFor(plan, application, context, [...fields])));
    search.restart(trial);
    return search;
  }

  private covers(trial: Inputs): boolean {
    const { application, fields } = this;
    for (const field in trial) if (trial[field] !== application[field] && !fields.has(field)) return false;
    for (const field in application) if (trial[field] !== application[field] && !fields.has(field)) return false;
    const isOpen = (inputs: Inputs): boolean => inputs['shaft.diameter'] === undefined;
    return isOpen(trial) === isOpen(application);
  }
}
