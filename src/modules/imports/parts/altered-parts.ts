import { resolveBorrowing } from '../../../catalog/borrowing';
import type { Part } from '../../../catalog/part';
import { canonicalJson } from '../../../text/canonical-json';
import type { Snapshot } from '../../selection/snapshot';
import { Prospect } from './prospect';

/** Those of the references that the changes alter, themselves or through a part that they are rated as, and what they become. */
export function alteredParts(
  references: string[],
  changes: Map<string, Part>,
  { catalog, storedParts }: Snapshot,
): Map<string, Part> {
  const prospect = new Prospect(storedParts, changes);
  const altered = new Map<string, Part>();
  for (const reference of references) {
    const stored = prospect.find(reference);
    const part = stored && resolveBorrowing(stored, prospect);
    if (part && canonicalJson(part) !== canonicalJson(catalog.find(reference))) altered.set(reference, part);
  }
  return altered;
}
