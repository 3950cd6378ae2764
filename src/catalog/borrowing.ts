import { InputError } from '../input/input-error';
import { BORROWABLE } from './part-fields';
import type { Localized } from '../text/language';
import { didYouMean, quoted, SEE_CATALOGUE } from '../text/matching';
import { LONGEST_BORROWING, type Part, type Point, POINT_RATINGS } from './part';

/** In mm. 50.01 − 50 is not quite 0.01 in floating point. */
const HAIR = 1e-9;

/** Where donors are looked up. */
export interface Donors {
  /** The rulebook's: the difference in mm within which two diameters are the same. */
  readonly tolerance: number;
  find(reference: string): Part | undefined;
  suggest(reference: string): string | undefined;
}

/** The part with what it lacks taken from the donor; `undefined` is a donor that was not found. */
export function withBorrowedRatings(part: Part, donor: Part | undefined, tolerance = 0): Part {
  if (donor === undefined) throw unknownDonor(part);
  checkDonor(part, donor, tolerance);

  // Not a spread: one that is added to gets a layout of its own, several times its size.
  const filled = Object.assign({}, part);
  const taken: string[] = BORROWABLE.filter((field) => part[field] === undefined && donor[field] !== undefined);
  for (const field of BORROWABLE) if (taken.includes(field)) Object.assign(filled, { [field]: donor[field] });
  const points = part.points?.map((point) => filledPoint(point, donor, tolerance));
  if (points?.some((point, index) => point !== part.points?.[index])) {
    filled.points = points;
    taken.push('points');
  }
  if (taken.length === 0) return part;

  filled.basis = part.basis === 'illustrative' || donor.basis === 'illustrative' ? 'illustrative' : 'equivalent';
  filled.borrowed = [...new Set([...(part.borrowed ?? []), ...taken])];
  const secondHand = taken.some((field) => donor.borrowed?.includes(field));
  const sources = new Set([donor.source, secondHand ? donor.borrowedSource : undefined].filter(Boolean));
  if (sources.size > 0) filled.borrowedSource = [...sources].join('; ');
  return filled;
}

/** Follows `ratedAs` from part to part, and borrows back along the way. */
export function resolveBorrowing(part: Part, donors: Donors): Part {
  if (part.ratedAs === undefined) return part;
  const chain = [part];
  for (let last = part; last.ratedAs !== undefined; chain.push(last)) {
    const donor = donors.find(last.ratedAs);
    if (donor === undefined) throw unknownDonor(last, donors.suggest(last.ratedAs));
    if (chain.includes(donor) || chain.length > LONGEST_BORROWING) throw endlessChain([...chain, donor]);
    last = donor;
  }
  return chain.reduceRight((donor, borrower) => withBorrowedRatings(borrower, donor, donors.tolerance));
}

function filledPoint(point: Point, donor: Part, tolerance: number): Point {
  const match = donor.points?.find((other) => sameSize(other.shaftDiameter, point.shaftDiameter, tolerance));
  let filled = point;
  for (const field of POINT_RATINGS) {
    if (point[field] === undefined && match?.[field] !== undefined) filled = { ...filled, [field]: match[field] };
  }
  return filled;
}

export function sameSize(one: number | undefined, other: number | undefined, tolerance: number): boolean {
  return one === undefined || other === undefined || Math.abs(one - other) <= tolerance + HAIR;
}

function checkDonor(part: Part, donor: Part, tolerance: number): void {
  if (donor === part) throw endlessChain([part, donor]);
  const differing =
    donor.kind !== part.kind
      ? 'kind'
      : (['innerDiameter', 'outerDiameter'] as const).find((field) => !sameSize(part[field], donor[field], tolerance));
  if (differing === undefined) return;
  const [own, other] = [quoted(part.reference), quoted(donor.reference)];
  const inSpanish = differing === 'kind' ? 'tipo' : differing;
  throw refused('unlike-donor', {
    en: `${own} cannot be rated as ${other}: its ${differing} is ${part[differing]}, and the other's is ${donor[differing]}. Name a part of the same kind and size.`,
    es: `${own} no puede tomar los valores de ${other}: su ${inSpanish} es ${part[differing]} y el de la otra es ${donor[differing]}. Indique una pieza del mismo tipo y tamaño.`,
  });
}

function unknownDonor(part: Part, suggestion?: string): InputError {
  const [own, other, hint] = [
    quoted(part.reference),
    quoted(part.ratedAs ?? ''),
    didYouMean(suggestion, SEE_CATALOGUE),
  ];
  const message = {
    en: `${own} is rated as ${other}, which is not in the catalogue. Add that part, or clear ratedAs.${hint.en}`,
    es: `${own} toma sus valores de ${other}, que no está en el catálogo. Añada esa pieza o borre ratedAs.${hint.es}`,
  };
  return refused('unknown-reference', message, suggestion);
}

function endlessChain(chain: readonly Part[]): InputError {
  const path = chain.map((part) => quoted(part.reference)).join(' → ');
  return refused('borrowing-cycle', {
    en: `Borrowing runs in a circle, or through more than ${LONGEST_BORROWING} parts: ${path}. Name the part that has the ratings.`,
    es: `Los valores se toman en círculo, o a través de más de ${LONGEST_BORROWING} piezas: ${path}. Indique la pieza que tiene los valores.`,
  });
}

function refused(code: string, message: Localized, suggestion?: string): InputError {
  return new InputError([{ field: 'ratedAs', code, message, ...(suggestion === undefined ? {} : { suggestion }) }]);
}
