import type { Catalog } from '../catalog/catalog';
import { sameSize } from '../catalog/borrowing';
import { groupByWork } from '../catalog/grouping';
import { isRatedByPoints } from '../catalog/kinds';
import { compareText, firstReaching } from '../catalog/ordering';
import type { Part } from '../catalog/part';
import { isRated } from '../catalog/part-search';
import { matchKey } from '../text/matching';
import { compareRanks, likeness, type Likeness, likenessLimits } from './part-likeness';
import type { Context } from './solver-context';
import { builtOncePer } from '../slicing/built-once-per';
import { mapAll, type Work } from '../slicing/interruptible-work';

export const OBSTACLES = [
  'length',
  'flangeDiameter',
  'selfCentring',
  'unknown-length',
  'no-limits',
  'corrosionResistant',
  'no-common-shaft',
] as const;
export type Obstacle = (typeof OBSTACLES)[number];

/** Another maker's rated part of the same kind and diameters. It is proposed if it has no `obstacles`. */
export interface DonorCandidate {
  donor: Part;
  obstacles: Obstacle[];
}

interface Lender {
  donor: Part;
  maker: string;
}

/** The parts whose torque is their own, by kind and inner diameter, and within those in order of outer diameter. */
const lendersOf = builtOncePer(function* ({ parts }: Catalog) {
  const donors = parts.filter(
    (part) => isRated(part) && part.outerDiameter !== undefined && !part.borrowed && part.basis !== 'equivalent',
  );
  yield;
  donors.sort((one, other) => Number(one.outerDiameter) - Number(other.outerDiameter));
  const lenders = yield* mapAll(donors, (donor): Lender => ({ donor, maker: matchKey(donor.maker ?? '') }));
  return yield* groupByWork(lenders, ({ donor }) => `${donor.kind} ${Math.round(donor.innerDiameter)}`);
});

/** Builds, with pauses, the index that the first `donorCandidates` would otherwise build in one go. */
export function* prepareDonors(catalog: Catalog): Work<void> {
  yield* lendersOf.ahead(catalog);
}

/** Those that are proposed come first, the likest leading, and of two as like the one with the lower torque. */
export function donorCandidates(part: Part, { catalog, rulebook }: Context): DonorCandidate[] {
  const limits = likenessLimits(rulebook.program);
  const tolerance = rulebook.diameterTolerance;
  const maker = matchKey(part.maker ?? '');
  return lendersOfSize(part, catalog, tolerance)
    .filter((lender) => lender.maker !== maker && mayLend(lender.donor, part, catalog))
    .map(({ donor }) => {
      const like = likeness(part, donor, limits);
      const torques = lentTorques(part, donor, tolerance);
      const obstacles = obstaclesOf(part, donor, like);
      if (torques.length === 0) obstacles.push('no-common-shaft');
      const torque = torques.reduce((sum, each) => sum + each, 0);
      const rank = [Number(obstacles.length > 0), like.distance, -torques.length, torque, Number(!!donor.discontinued)];
      return { donor, obstacles, rank };
    })
    .sort(
      (one, other) => compareRanks(one.rank, other.rank) || compareText(one.donor.reference, other.donor.reference),
    );
}

export function isProposed({ obstacles }: DonorCandidate): boolean {
  return obstacles.length === 0;
}

function lendersOfSize({ kind, innerDiameter, outerDiameter }: Part, catalog: Catalog, tolerance: number): Lender[] {
  if (outerDiameter === undefined) return [];
  const found: Lender[] = [];
  for (let whole = Math.floor(innerDiameter - tolerance); whole <= Math.ceil(innerDiameter + tolerance); whole++) {
    const lenders = lendersOf(catalog).get(`${kind} ${whole}`) ?? [];
    const fits = ({ donor }: Lender): boolean => sameSize(donor.outerDiameter, outerDiameter, tolerance);
    let index = firstReaching(lenders, (lender) => fits(lender) || Number(lender.donor.outerDiameter) > outerDiameter);
    for (; index < lenders.length && fits(lenders[index]); index++)
      if (sameSize(lenders[index].donor.innerDiameter, innerDiameter, tolerance)) found.push(lenders[index]);
  }
  return found;
}

/** Made-up ratings go only to a made-up part, and borrowing must not run in a circle. */
function mayLend(donor: Part, part: Part, catalog: Catalog): boolean {
  if (donor.basis !== 'published' && part.basis !== 'illustrative') return false;
  for (let last: Part | undefined = donor; last?.ratedAs !== undefined;) {
    last = catalog.find(last.ratedAs);
    if (last === part) return false;
  }
  return true;
}

/** A shrink disc takes a torque only for those of its own shafts that the donor lists too. */
function lentTorques(part: Part, donor: Part, tolerance: number): number[] {
  if (!isRatedByPoints(part.kind)) return donor.torque === undefined ? [] : [donor.torque];
  return (part.points ?? []).flatMap(
    (own) => donor.points?.find((point) => sameSize(point.shaftDiameter, own.shaftDiameter, tolerance))?.torque ?? [],
  );
}

function obstaclesOf(part: Part, donor: Part, { builds }: Likeness): Obstacle[] {
  const obstacles: Obstacle[] = [];
  for (const feature of ['length', 'flangeDiameter', 'selfCentring'] as const)
    if (builds[feature] === 'other') obstacles.push(feature);
  if (part.length === undefined || donor.length === undefined) obstacles.push('unknown-length');
  else if (builds.length === 'unknown' || builds.flangeDiameter === 'unknown') obstacles.push('no-limits');
  // A stainless part carries less than a steel one of its size.
  if (part.corrosionResistant && !donor.corrosionResistant) obstacles.push('corrosionResistant');
  return obstacles;
}
