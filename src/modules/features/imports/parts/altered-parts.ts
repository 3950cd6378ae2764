import { resolveBorrowing } from '../../../../catalog/borrowing';
import type { Part } from '../../../../catalog/part';
import { canonicalJson } from '../../../../text/canonical-json';
import type { Snapshot } from '../../../snapshot/snapshot';
import { type Changes, Prospect } from '../../catalog/catalog-after-change';

/** What a part becomes; null if it is removed. */
export interface PartChange {
  reference: string;
  after: Part | null;
}

const uncodedJson = (part: Part | undefined): string => canonicalJson(part && { ...part, erpCode: undefined });

/** Those of the references that the changes alter, themselves or through a part that they are rated as, and what they become. */
export function alteredParts(references: string[], changes: Changes, { catalog, storedParts }: Snapshot): Changes {
  const prospect = new Prospect(storedParts, changes, catalog.tolerance);
  const altered = new Map<string, Part | null>();
  for (const reference of references) {
    const stored = prospect.find(reference);
    const part = stored && resolveBorrowing(stored, prospect);
    if (part && uncodedJson(part) !== uncodedJson(catalog.find(reference))) altered.set(reference, part);
    if (!stored && changes.get(catalog.find(reference)?.reference ?? '') === null) altered.set(reference, null);
  }
  return altered;
}
