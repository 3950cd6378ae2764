import type { Catalog } from '../../src/catalog/catalog';
import type { Part } from '../../src/catalog/part';
import { DEMO_LIST } from '../../src/catalog/prices/demo-prices';
import { standingPrices } from '../../src/catalog/prices/price-book';

export const PLAIN_ENTRY = { minQuantity: 1, leadTimeDays: null, stock: null, validFrom: null, validUntil: null };

/** A context's `prices`, with one price for each part that is given one. */
export function pricedBy({ parts }: Catalog, unitPrice: (part: Part) => number | undefined) {
  return standingPrices(
    DEMO_LIST,
    parts.map((part) => ({
      ...PLAIN_ENTRY,
      reference: part.reference,
      unitPrice: unitPrice(part)?.toFixed(2) ?? null,
    })),
  );
}
