import { groupBy } from '../../../../catalog/grouping';
import type { Day } from '../../../../catalog/prices/day';
import { type KeyedEntry, placeOf } from '../../../../catalog/prices/price-comparison';
import type { FilePrice } from '../../../../catalog/prices/price-rows';
import { cellProblem } from '../../../../tables/table-problems';
import type { TableProblem } from '../../../../tables/table-reading';

const NO_PRICE = {
  code: 'no-price-for-cost',
  message: {
    en: 'The list has no such price, so this cost is left out. Give the row a price, or check its reference and quantity.',
    es: 'La tarifa no tiene ese precio, así que este coste se omite. Dé un precio a la fila, o compruebe su referencia y cantidad.',
  },
};

/**
 * Gives each cost that came with no price to the list's prices of its reference: those of the break and start that it
 * names, or else all that have not ended. `priced` are the file's other rows, which speak for themselves.
 */
export function placeCosts(
  costs: readonly FilePrice[],
  { priced, stored, today }: { priced: readonly FilePrice[]; stored: readonly KeyedEntry[]; today: Day },
  problems: TableProblem[],
): FilePrice[] {
  if (costs.length === 0) return [];
  const taken = new Set(priced.map(({ key, entry }) => placeOf({ key, ...entry })));
  const byKey = groupBy(stored, ({ key }) => key);
  return costs.flatMap((source) => {
    const { table, row, field, entry, costAlone } = source;
    const found = (byKey.get(source.key) ?? []).filter(
      (price) =>
        !taken.has(placeOf(price)) &&
        (costAlone === 'every-break' || price.minQuantity === entry.minQuantity) &&
        (entry.validFrom ? price.validFrom === entry.validFrom : (price.validUntil ?? today) >= today),
    );
    if (found.length === 0)
      problems.push({ ...cellProblem(table, row, field, NO_PRICE, 'warning'), reference: entry.reference });
    return found.map(({ key, ...price }) => ({
      ...source,
      hasOwnStock: true,
      entry: {
        ...price,
        cost: entry.cost,
        leadTimeDays: entry.leadTimeDays ?? price.leadTimeDays,
        stock: entry.stock ?? price.stock,
      },
    }));
  });
}
