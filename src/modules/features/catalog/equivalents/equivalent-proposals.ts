import { withBorrowedRatings, sameSize } from '../../../../catalog/borrowing';
import type { Catalog } from '../../../../catalog/catalog';
import type { Part } from '../../../../catalog/part';
import { isRated, searchParts } from '../../../../catalog/part-search';
import { InputError } from '../../../../input/input-error';
import { donorCandidates, isProposed, prepareDonors } from '../../../../solver/donor-candidates';
import { likenessLimits, threadGap } from '../../../../solver/part-likeness';
import { partNeeds } from '../../../../solver/part-needs';
import type { Context } from '../../../../solver/solver-context';
import { didYouMean, matchKey, quoted, SEE_CATALOGUE } from '../../../../text/matching';
import { pageOfList } from '../../../platform/database/paging';
import {
  COMPARED_FIELDS,
  type Donor,
  type Equivalent,
  type EquivalentSeries,
  type EquivalentsQuery,
  MOST_DONORS,
} from './equivalents.schemas';
import { type Deferred, deferEach } from '../../../../slicing/deferred';
import type { Work } from '../../../../slicing/interruptible-work';

const MOST_OTHERS = 3;

/** Those still offered, by maker, series and size. */
export function unratedParts(catalog: Catalog, { maker, series, kind, exact }: Partial<EquivalentsQuery>): Part[] {
  return searchParts(catalog, { maker, series, kind, rated: false }).filter(
    (part) => !part.discontinued && !(exact && ((!maker && part.maker) || (!series && part.series))),
  );
}

/** Each is worked out as it is written, since the whole list may hold every part. */
export function* equivalents(query: EquivalentsQuery, context: Context): Work<Deferred<Equivalent>[]> {
  const { reference, page, pageSize, detail = false } = query;
  const { catalog } = context;
  const parts = reference
    ? [namedPart(reference, catalog)].filter((part) => !isRated(part))
    : unratedParts(catalog, query);
  const shown = (page ?? pageSize) ? pageOfList(parts, { page, pageSize }).items : parts;
  yield* prepareDonors(catalog);
  return deferEach(shown, (part) => equivalentOf(part, context, detail));
}

export function* equivalentSeries(context: Context): Work<EquivalentSeries> {
  yield* prepareDonors(context.catalog);
  const rows = new Map<string, EquivalentSeries['series'][number]>();
  for (const part of unratedParts(context.catalog, {})) {
    const { maker = null, series = null } = part;
    // Grouped as loosely as the filters match.
    const key = JSON.stringify([maker, series].map((name) => name && matchKey(name)));
    const row = rows.get(key) ?? { maker, series, unrated: 0, proposed: 0 };
    rows.set(key, row);
    row.unrated++;
    if (donorCandidates(part, context).some(isProposed)) row.proposed++;
    yield;
  }
  const { length = null, flangeDiameter = null } = likenessLimits(context.rulebook.program);
  return { limits: { length, flangeDiameter }, series: [...rows.values()] };
}

function namedPart(reference: string, catalog: Catalog): Part {
  const part = catalog.find(reference);
  if (part) return part;
  const suggestion = catalog.suggest(reference);
  const hint = didYouMean(suggestion, SEE_CATALOGUE);
  const message = {
    en: `${quoted(reference)} is not in the catalogue.${hint.en}`,
    es: `${quoted(reference)} no está en el catálogo.${hint.es}`,
  };
  throw new InputError([{ field: 'reference', code: 'unknown-reference', message, suggestion }]);
}

function equivalentOf(part: Part, context: Context, detail: boolean): Equivalent {
  const { reference, maker = null, series = null, innerDiameter, outerDiameter, length, flangeDiameter } = part;
  const { program, diameterTolerance: tolerance } = context.rulebook;
  const candidates = donorCandidates(part, context);
  const proposed = candidates.filter(isProposed);
  const missingWith = (donor: Part): string[] =>
    partNeeds(withBorrowedRatings(part, donor, tolerance), program)
      .missing.filter(({ always, shafts }) => always && !shafts)
      .map(({ fact }) => fact);
  const donors = proposed.slice(0, MOST_DONORS).map(({ donor }) => {
    const shown = shownDonor(part, donor, tolerance);
    return detail ? { ...shown, missing: missingWith(donor) } : shown;
  });
  const others = detail
    ? candidates
        .slice(proposed.length, proposed.length + MOST_OTHERS)
        .map(({ donor, obstacles }) => ({ ...shownDonor(part, donor, tolerance), obstacles }))
    : undefined;
  const sizes = { innerDiameter, outerDiameter, length, flangeDiameter };
  return { reference, maker, series, ...sizes, donors, donorsTotal: proposed.length, others };
}

function shownDonor(part: Part, donor: Part, tolerance: number): Donor {
  const differences: Donor['differences'] = [];
  const unknown: Donor['unknown'] = [];
  for (const field of COMPARED_FIELDS) {
    const [own = null, other = null] = [part[field], donor[field]];
    if (field !== 'flangeDiameter' && (own === null || other === null)) {
      // A loaded length is lent, so it is no loss that the borrower has none.
      if (field !== 'loadLength') unknown.push(field);
    } else if (field === 'screwSize' ? threadGap(part, donor) !== 0 : own !== other)
      differences.push({ field, own, donor: other });
  }
  const points = part.points?.map(({ shaftDiameter }) => ({
    ...donor.points?.find((point) => sameSize(point.shaftDiameter, shaftDiameter, tolerance)),
    shaftDiameter,
  }));
  return {
    reference: donor.reference,
    maker: donor.maker ?? null,
    series: donor.series ?? null,
    discontinued: donor.discontinued ?? false,
    torque: donor.torque,
    axialForce: donor.axialForce,
    shaftPressure: donor.shaftPressure,
    hubPressure: donor.hubPressure,
    loadLength: donor.loadLength,
    points,
    differences,
    unknown,
  };
}
