import type { Validity } from '../../../../catalog/prices/day';
import type { ListTerms, PriceEntry } from '../../../../catalog/prices/price';
import type { Localized } from '../../../../text/language';

export type ListedPrice = PriceEntry & { list: ListTerms };

/** Something that a commit does to a whole list, or to many of its prices. */
export interface PriceNotice {
  code: string;
  severity: 'note' | 'warning';
  message: Localized;
  /** Whole-file values, for the mapping's `set`, that make the commit do otherwise. */
  mend?: { label: Localized; set: Record<string, string> };
}

/** The list that a file goes into. `existing` is that list as it stood, unless the import makes it. */
export type PriceImportDetails = {
  list: ListTerms;
  existing: (Validity & { id: string }) | null;
  /** An import of release 0.1.0 has neither of these. */
  notices?: PriceNotice[];
  unknownReferences?: number;
};

export function haveSameDates(one: Validity, other: Validity): boolean {
  return one.validFrom === other.validFrom && one.validUntil === other.validUntil;
}
