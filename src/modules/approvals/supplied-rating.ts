import { type Part, partSchema, POINT_RATINGS } from '../../catalog/part';
import { InputError } from '../../text/input-error';
import { parseInput } from '../../units/schema';
import type { Rating } from './approvals.schemas';

/** The part with a supplier's values in it. Its source says which they are; what is still borrowed stays marked so. */
export function withSuppliedRating(
  part: Part,
  shaftDiameter: number,
  { values, source }: Pick<Rating, 'values' | 'source'>,
): Part {
  const fields = Object.keys(values);
  if (fields.length === 0) {
    const message = { en: 'Enter at least one value.', es: 'Introduzca al menos un valor.' };
    throw new InputError([{ field: 'values', code: 'missing', message }]);
  }
  const rated: Record<string, unknown> = { ...part, ...values };
  const replaced = new Set(fields);
  if (part.kind === 'shrink-disc' && POINT_RATINGS.some((field) => field in values)) {
    // The supplier speaks of this shaft alone, so nothing is left to interpolate with.
    const kept = part.borrowed?.includes('points')
      ? undefined
      : part.points?.find((point) => point.shaftDiameter === shaftDiameter);
    rated.points = [
      { shaftDiameter, torque: values.torque ?? kept?.torque, axialForce: values.axialForce ?? kept?.axialForce },
    ];
    for (const field of POINT_RATINGS) rated[field] = undefined;
    replaced.add('points');
  }
  const borrowed = part.borrowed?.filter((field) => !replaced.has(field)) ?? [];
  const allReplaced = part.borrowed !== undefined && borrowed.length === 0;
  const basis = part.basis === undefined || (allReplaced && part.basis === 'equivalent') ? 'published' : part.basis;
  const lenders =
    borrowed.length > 0 ? { borrowed } : { borrowed: undefined, borrowedSource: undefined, ratedAs: undefined };
  const sources = [part.source, `${fields.join(', ')}: ${source}`].filter(Boolean).join('; ');
  return parseInput(partSchema, { ...rated, ...lenders, basis, source: sources }, { at: 'values' });
}
