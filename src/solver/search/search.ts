import type { SizedPart } from '../../catalog/catalog';
import type { Part } from '../../catalog/part';
import { Evaluation, type Family } from '../../rules/interpret/evaluation';
import type { Facts } from '../../rules/language/expression';
import type { Scalar } from '../../rules/language/scalar';
import { FAIL, PASS } from '../../rules/interpret/status';
import { matchKey } from '../../text/matching';
import { type Configuration, hasOwnScrews } from '../application/read-configuration';
import type { Context } from '../solver-context';
import { factsOf } from '../../rulebook/facts';
import { type Inputs, numberIn } from '../../rulebook/inputs';
import type { Filter } from '../application/request-schemas';
import { anyOf, eachOf, inOneStep, type Work } from '../../slicing/interruptible-work';
import { type Considered, type Match, Matches } from './matches';
import { inputsFor } from './kind-machine';
import { oncePer } from '../../rules/language/once-per';
import { ANYTHING } from '../../rules/machine/bounds';
import { onceForLikeFacts } from './once-for-like-facts';
import type { Budget, PartSearch } from './branch-and-bound';
import { searchFor, type Trials } from './trial-searches';
import { type Plan, RATIO } from '../../rulebook/search-plans';

export type { Considered, Match };

/** The parts of one kind that an application has to consider. */
export interface Pool {
  plan: Plan;
  parts: readonly SizedPart[];
}

/** What is asked, of which parts, under which rules. */
export interface Inquiry {
  application: Inputs;
  filter?: Filter;
  context: Context;
  /** Shared by the searches of inquiries that differ only in their application. It bears on their speed alone. */
  trials?: Trials;
}

export type Shortlist = Map<Plan, readonly SizedPart[]>;

/** Inches are converted in floating point, so the ends of a range are taken a hair wide. */
const HAIR = 1e-9;

const considerationOf = oncePer(({ considers, graph }: Plan) =>
  onceForLikeFacts((facts) => new Evaluation(graph.program, facts).evaluate(considers) !== false),
);

/** The kinds of part that the inquiry is open to. */
export function plansFor({ application, filter, context: { rulebook } }: Inquiry): Plan[] {
  return rulebook.plans.filter((plan) => {
    if (filter?.kinds?.length && !filter.kinds.includes(plan.kind)) return false;
    return considerationOf(plan)(factsOf(application, { kind: plan.kind })).passed;
  });
}

/** The facts that decide which kinds those are. */
export function factsChoosingKinds({ application, context: { rulebook } }: Inquiry): string[] {
  return rulebook.plans.flatMap((plan) =>
    considerationOf(plan)(factsOf(application, { kind: plan.kind })).read.map(([name]) => name),
  );
}

export function poolsFor(inquiry: Inquiry, plans = plansFor(inquiry)): Pool[] {
  const { application, filter } = inquiry;
  const { rulebook, catalog } = inquiry.context;
  const diameter = numberIn(application, 'shaft.diameter');
  const bore = numberIn(application, 'shaft.bore') ?? 0;
  const min = (numberIn(application, 'shaft.minDiameter') ?? 0) - HAIR;
  const max = (numberIn(application, 'shaft.maxDiameter') ?? Infinity) + HAIR;
  const makers = namesAmong(filter?.makers, catalog.makers);
  const series = namesAmong(filter?.series, catalog.series);
  const wanted = ({ part, shaftDiameter }: SizedPart): boolean =>
    (makers?.has(part.maker) ?? true) && (series?.has(part.series) ?? true) && (diameter ?? shaftDiameter) > bore;

  return plans.flatMap((plan) => {
    const { kind } = plan;
    const sized =
      diameter === undefined ? catalog.between(kind, min, max) : catalog.at(kind, diameter, rulebook.diameterTolerance);
    const parts = makers || series || (diameter ?? sized[0]?.shaftDiameter) <= bore ? sized.filter(wanted) : sized;
    return parts.length > 0 ? [{ plan, parts }] : [];
  });
}

/** The catalogue's own spellings of the typed names; undefined for no restriction. */
function namesAmong(
  typed: readonly string[] | null | undefined,
  known: readonly string[],
): Set<string | undefined> | undefined {
  if (!typed?.length) return undefined;
  const keys = new Set(typed.map(matchKey));
  return new Set(known.filter((name) => keys.has(matchKey(name))));
}

/** A search that will be asked about a whole pool of the inquiry. */
export function poolSearchFor(plan: Plan, inquiry: Inquiry, adjustable?: readonly string[]): PartSearch {
  const { application, filter, context, trials } = inquiry;
  const search = trials?.searchFor(plan, application, adjustable) ?? searchFor(plan, application, context, adjustable);
  // Groups are made of all the parts of a size, of which a filter may leave very few.
  search.byGroups = !filter?.makers?.length && !filter?.series?.length;
  return search;
}

/** Every part considered, in its best configuration or as a failure. */
export function* searchAll(inquiry: Inquiry): Work<{ matches: Matches; failures: Matches }> {
  const pools = poolsFor(inquiry);
  const considered = pools.reduce((sum, { parts }) => sum + parts.length, 0);
  const [matches, failures] = [new Matches(considered), new Matches(considered)];
  for (const { plan, parts } of pools) {
    // The first search under a rulebook folds it, and the first parts of a size are grouped: each is a step of its own.
    const search = yield* inOneStep(() => poolSearchFor(plan, inquiry));
    yield;
    yield* eachOf(parts, (sized) => {
      const verdict = search.best(sized);
      (verdict === FAIL ? failures : matches).add(search, sized, verdict);
    });
  }
  return { matches, failures };
}

/** How many parts reach the goal, and the first few: by verdict, and then in the catalogue's order. */
export function* reaching(inquiry: Inquiry, goal: number, few: number): Work<{ total: number; first: Reached[] }> {
  const first: Reached[] = [];
  let total = 0;
  for (const { plan, parts } of poolsFor(inquiry)) {
    const search = poolSearchFor(plan, inquiry);
    yield* eachOf(parts, (sized) => {
      // Of a part that not even a pass would place among the first, it is enough to know that it reaches the goal.
      const mayBePlaced = first.length < few || precedes(PASS, sized, first[few - 1]);
      const verdict = search.best(sized, goal, mayBePlaced ? PASS : goal);
      if (verdict === FAIL) return;
      total++;
      if (!mayBePlaced) return;
      first.splice(first.findLastIndex((other) => !precedes(verdict, sized, other)) + 1, 0, { sized, verdict });
      if (first.length > few) first.pop();
    });
  }
  return { total, first };
}

type Reached = Pick<Match, 'sized' | 'verdict'>;

function precedes(verdict: number, sized: SizedPart, other: Reached): boolean {
  return (verdict - other.verdict || inCatalogueOrder(sized, other.sized)) < 0;
}

/** A test of whether a part could reach the goal if some fields were anything at all, or left out. */
function hopeFor(plan: Plan, inquiry: Inquiry, free: readonly string[], goal: number): (sized: SizedPart) => boolean {
  const search = poolSearchFor(plan, inquiry, free);
  search.adjust(inputsFor(plan, free).map((register) => ({ register, low: NaN, high: ANYTHING })));
  const mayReach = search.groupScreen(goal);
  return (sized) => mayReach(sized) && search.couldReach(sized, goal);
}

/** By plan, the parts that pass that test. */
export function* hopefulParts(inquiry: Inquiry, free: readonly string[], goal: number): Work<Shortlist> {
  const shortlist: Shortlist = new Map();
  for (const { plan, parts } of poolsFor(inquiry)) {
    const hasHope = hopeFor(plan, inquiry, free, goal);
    const hopeful: SizedPart[] = [];
    yield* eachOf(parts, (sized) => hasHope(sized) && hopeful.push(sized));
    shortlist.set(plan, hopeful);
  }
  return shortlist;
}

/** Whether any part does. */
export function* isHopeful(inquiry: Inquiry, free: readonly string[], goal: number): Work<boolean> {
  for (const { plan, parts } of poolsFor(inquiry)) {
    if (yield* anyOf(parts, hopeFor(plan, inquiry, free, goal))) return true;
  }
  return false;
}

/** Whether any part reaches the goal. Of a plan with a shortlist, only those parts are tried. */
export function* isSolvable(
  inquiry: Inquiry,
  goal: number,
  budget: Budget = { left: Infinity },
  shortlist?: Shortlist,
): Work<boolean> {
  for (const { plan, parts: all } of poolsFor(inquiry)) {
    const parts = shortlist?.get(plan) ?? all;
    if (parts.length === 0) continue;
    const search = poolSearchFor(plan, inquiry);
    search.budget = budget;
    let start = 0;
    for (let skipped; (skipped = search.ruledOutFrom(parts, start, goal)) > 0; yield) start += skipped;
    if (yield* anyOf(parts, (sized) => budget.left > 0 && search.best(sized, goal, goal) !== FAIL, start)) return true;
  }
  return false;
}

export function changed(inquiry: Inquiry, changes: Inputs): Inquiry {
  return { ...inquiry, application: { ...inquiry.application, ...changes } };
}

export function inCatalogueOrder(a: SizedPart, b: SizedPart): number {
  return a.ordinal - b.ordinal || a.shaftDiameter - b.shaftDiameter;
}

/** The application with the shaft that a part was considered for. */
export function applicationAt(application: Inputs, { shaftDiameter }: SizedPart): Inputs {
  return application['shaft.diameter'] === undefined
    ? { ...application, 'shaft.diameter': shaftDiameter }
    : application;
}

/** The configuration that a count and a ratio stand for. */
export function configurationAt(
  plan: Plan,
  application: Inputs,
  part: Part,
  count: number,
  ratio: number,
  { rulebook }: Context,
  family?: Family,
): Configuration {
  const given = factsOf(application, part, { count });
  const frame = { formula: '', locals: new Map([[RATIO, ratio]]) };
  const facts: Facts = (name) => {
    const formula = plan.sets.get(name);
    if (!formula) return given(name);
    const value = evaluation.evaluate(formula, frame);
    return typeof value === 'object' ? undefined : value;
  };
  const evaluation: Evaluation = new Evaluation(rulebook.program, facts, family);
  const settings: Record<string, Scalar | undefined> = {
    count,
    ...(hasOwnScrews(part, rulebook) && { tightening: 1 }),
  };
  for (const name of plan.sets.keys()) settings[name] = evaluation.known(name) as Scalar | undefined;
  // Screws that the tables cannot complete are not named at all.
  if (settings['screws.count'] === undefined) settings['screws.size'] = settings['screws.grade'] = undefined;
  return { part, settings };
}
