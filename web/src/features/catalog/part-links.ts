import type { Part } from '../../../../src/catalog/part';
import { isRatedByPoints, KIND_TRAITS } from '../../../../src/catalog/kinds';
import type { ShownAsk } from '../../../../src/modules/features/suppliers/suppliers.schemas';
import { queryString } from '../../ui/client/api';

export function checkLink(part: Part, shaftDiameter = usualShaft(part)): string {
  const { connection } = KIND_TRAITS[part.kind];
  return `/configure${queryString({ part: part.reference, 'shaft.diameter': shaftDiameter, connection })}`;
}

export function replacementsLink({ reference }: Part): string {
  return `/replacements${queryString({ reference })}`;
}

/** A shrink disc's own bore is the hollow shaft, not the solid one. */
function usualShaft({ kind, innerDiameter, points }: Part): number | undefined {
  return isRatedByPoints(kind) ? points?.at(-1)?.shaftDiameter : innerDiameter;
}

export function partLink(reference: string): string {
  return `/catalogue${queryString({ q: reference, part: reference })}`;
}

/** The form that changes a `part`, or adds one `like` it. */
export function editLink(how: 'part' | 'like', reference: string): string {
  return `/catalogue/edit${queryString({ [how]: reference })}`;
}

/** The workbench, on the inquiry that waits for a part's figures; or the part, if none does. */
export function askLink(reference: string, { inquiry, configuration }: ShownAsk): string {
  if (configuration?.usesPart) return `/configure${queryString({ edit: configuration.id })}`;
  if (!inquiry) return partLink(reference);
  return `/configure${queryString({ ...inquiry.application, ...inquiry.settings, part: reference })}`;
}
