import { cellProblem } from '../../tables/table-problems';
import type { TableProblem } from '../../tables/table-reading';
import { inEachLanguage } from '../../text/language';
import { quoted } from '../../text/matching';
import type { Catalog } from '../catalog';
import { groupBy } from '../grouping';
import { findLoosely } from '../loose-reference';
import { isInchPart, partSizeWords } from '../size-words';
import { inchSizeIn } from '../typed-size';
import { isKnown, type Listing } from './known-references';
import { priceKey } from './price';
import type { FilePrice } from './price-rows';

/**
 * A list may call an inch part by its series and size, in any spelling. Such a price takes the part's own reference,
 * with a warning that says so. The whole catalogue is loaded only if some row may be one.
 */
export async function withInchReferences(
  prices: readonly FilePrice[],
  listing: Listing,
  load: () => Promise<Catalog>,
  problems: TableProblem[],
): Promise<readonly FilePrice[]> {
  const strangers = prices.filter(
    ({ key, entry }) => !isKnown(listing, key) && (/\d[.,]\d/.test(entry.reference) || inchSizeIn(entry.reference)),
  );
  if (strangers.length === 0) return prices;
  const catalog = await load();
  const references = new Map<string, string>();
  for (const [typed, [{ table, row }]] of groupBy(strangers, ({ entry }) => entry.reference)) {
    const part = findLoosely(catalog, typed);
    if (!part || !isInchPart(part)) continue;
    const { reference } = part;
    references.set(typed, reference);
    const size = inEachLanguage((language) => partSizeWords(part, { language }));
    const message = {
      en: `${quoted(typed)} is taken as ${quoted(reference)}, which measures ${size.en}.`,
      es: `${quoted(typed)} se toma como ${quoted(reference)}, que mide ${size.es}.`,
    };
    problems.push({
      ...cellProblem(table, row, 'reference', { code: 'matched-by-size', message }, 'warning'),
      reference,
    });
  }
  return prices.map((price) => {
    const reference = references.get(price.entry.reference);
    return reference ? { ...price, key: priceKey(reference), entry: { ...price.entry, reference } } : price;
  });
}
