import type { Part } from '../catalog/part';
import type { Program } from '../rules/language/program';
import { oncePer } from '../rules/language/once-per';
import { judge } from './judge';

/** The rulebook's, each left out if it has none. */
export interface LikenessLimits {
  length?: number;
  flangeDiameter?: number;
  screwWeight?: number;
}

export const BUILDS = ['same', 'unknown', 'other'] as const;
export type Build = (typeof BUILDS)[number];

/** How like one another two parts for the same seat are. */
export interface Likeness {
  /** The worst of `builds`. */
  build: Build;
  /** What each feature says. It is `unknown` for a missing length, and for a difference that has no limit. */
  builds: Record<'length' | 'flangeDiameter' | 'selfCentring', Build>;
  /** 0 for parts that are known to agree in everything. It only orders parts. */
  distance: number;
}

/** The gap of a figure that only one of the two has: that of one twice the other. */
const UNMATCHED = 1;

export const likenessLimits = oncePer((program: Program): LikenessLimits => {
  const judgement = judge({}, program);
  return {
    length: judgement.value('likeness.maxLengthDifference'),
    flangeDiameter: judgement.value('likeness.maxFlangeDifference'),
    screwWeight: judgement.value('likeness.screwWeight'),
  };
});

export function likeness(one: Part, other: Part, limits: LikenessLimits): Likeness {
  const length = gap(one.length, other.length);
  // Catalogues print a flange's diameter wherever there is one, so two blanks agree.
  const hasFlange = one.flangeDiameter !== undefined || other.flangeDiameter !== undefined;
  const flange = hasFlange ? gap(one.flangeDiameter, other.flangeDiameter) : 0;
  const screws =
    Math.min(gap(one.screwCount, other.screwCount) ?? UNMATCHED, UNMATCHED) +
    Math.min(threadGap(one, other) ?? UNMATCHED, UNMATCHED);
  const builds: Likeness['builds'] = {
    length: length === undefined ? 'unknown' : buildAt(length, limits.length),
    flangeDiameter: flange === undefined ? 'other' : buildAt(flange, limits.flangeDiameter),
    selfCentring: one.selfCentring !== undefined && other.selfCentring === !one.selfCentring ? 'other' : 'same',
  };
  const isAny = (build: Build): boolean =>
    builds.length === build || builds.flangeDiameter === build || builds.selfCentring === build;
  const distance = (length ?? UNMATCHED) + (flange ?? UNMATCHED) + (limits.screwWeight ?? 1) * screws;
  return {
    build: isAny('other') ? 'other' : isAny('unknown') ? 'unknown' : 'same',
    builds,
    distance: withoutDust(distance),
  };
}

/** Orders by the first key that differs. */
export function compareRanks(one: readonly number[], other: readonly number[]): number {
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return one[index] - other[index];
  return 0;
}

/** As a share of the smaller, so that it is the same both ways. */
function gap(one: number | undefined, other: number | undefined): number | undefined {
  if (one === undefined || other === undefined) return undefined;
  return withoutDust(Math.abs(one - other) / Math.min(one, other));
}

function buildAt(difference: number, limit: number | undefined): Build {
  if (difference <= (limit ?? 0)) return 'same';
  return limit === undefined ? 'unknown' : 'other';
}

/** M6x18 and M6 are one thread. Any other kind of size is only the same as itself. */
export function threadGap(one: Part, other: Part): number | undefined {
  if (one.screwSize === undefined || other.screwSize === undefined) return undefined;
  if (one.screwSize === other.screwSize) return 0;
  return gap(metricThread(one.screwSize), metricThread(other.screwSize)) ?? UNMATCHED;
}

function metricThread(size: string): number | undefined {
  return Number(/^M\s*(\d+(?:[.,]\d+)?)/i.exec(size)?.[1].replace(',', '.')) || undefined;
}

/** Floating point must neither break a tie nor cross a limit. */
function withoutDust(value: number): number {
  return Math.round(value * 1e9) / 1e9;
}
