import type { SizedPart } from '../../catalog/catalog';
import type { Part } from '../../catalog/part';
import { Evaluation } from '../../rules/evaluation';
import type { Facts, Scalar } from '../../rules/expression';
import { matchKey } from '../../text/matching';
import { type Configuration, hasOwnScrews } from '../configuration';
import type { Context } from '../context';
import { factsOf } from '../facts';
import { type Inputs, numberIn } from '../inputs';
import type { Filter } from '../requests';
import { KindMachine } from './kind-machine';
import { PartRows } from './part-rows';
import { PartSearch } from './part-search';
import { type Plan, RATIO } from './plan';

/** The parts of one kind that an application has to consider. */
export interface Pool {
  plan: Plan;
  parts: readonly SizedPart[];
}

/** A part at a diameter, in the configuration that the search found for it. */
export interface Match {
  search: PartSearch;
  sized: SizedPart;
  verdict: number;
  count: number;
  ratio: number;
}

/** Inches are converted in floating point, so the ends of a range are taken a hair wide. */
const HAIR = 1e-9;

export function poolsFor(application: Inputs, filter: Filter, { rulebook, catalog }: Context): Pool[] {
  const diameter = numberIn(application, 'shaft.diameter');
  const bore = numberIn(application, 'shaft.bore') ?? 0;
  const min = (numberIn(application, 'shaft.minDiameter') ?? 0) - HAIR;
  const max = (numberIn(application, 'shaft.maxDiameter') ?? Infinity) + HAIR;
  const makers = namesAmong(filter?.makers, catalog.makers);
  const series = namesAmong(filter?.series, catalog.series);
  const wanted = ({ part, shaftDiameter }: SizedPart): boolean =>
    (makers?.has(part.maker) ?? true) && (series?.has(part.series) ?? true) && (diameter ?? shaftDiameter) > bore;

  return rulebook.plans.flatMap((plan) => {
    const { kind, considers } = plan;
    if (filter?.kinds?.length && !filter.kinds.includes(kind)) return [];
    if (new Evaluation(rulebook.program, factsOf(application, { kind })).evaluate(considers) === false) return [];
    const sized =
      diameter === undefined ? catalog.between(kind, min, max) : catalog.at(kind, diameter, rulebook.diameterTolerance);
    const parts = makers || series || bore > 0 ? sized.filter(wanted) : sized;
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

export function searchFor(plan: Plan, application: Inputs, { rulebook, catalog }: Context): PartSearch {
  return new PartSearch(new KindMachine(plan, PartRows.of(catalog, rulebook), application), rulebook.ratioStep);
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
): Configuration {
  const given = factsOf({ ...application, count }, part);
  const frame = { formula: '', locals: new Map([[RATIO, ratio]]) };
  const facts: Facts = (name) => {
    const formula = plan.sets.get(name);
    if (!formula) return given(name);
    const value = evaluation.evaluate(formula, frame);
    return typeof value === 'object' ? undefined : value;
  };
  const evaluation: Evaluation = new Evaluation(rulebook.program, facts);
  const settings: Record<string, Scalar | undefined> = {
    count,
    ...(hasOwnScrews(part, rulebook) && { tightening: 1 }),
  };
  for (const name of plan.sets.keys()) settings[name] = evaluation.known(name) as Scalar | undefined;
  // Screws that the tables cannot complete are not named at all.
  if (settings['screws.count'] === undefined) settings['screws.size'] = settings['screws.grade'] = undefined;
  return { part, settings };
}
