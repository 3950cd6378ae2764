import type { EntityManager } from 'typeorm';
import { PriceBook } from '../../../catalog/prices/price-book';
import type { Snapshot } from '../../snapshot/snapshot';
import { type Draft, type Today, workOutAll } from './draft';
import type { Effects } from './quote-impact';
import { QuoteEntity } from './quote.entity';
import type { QuoteLine } from './quotes.schemas';
import { standingSignOff } from './sign-off';
import { costRose, isLowMargin } from './costs';

/** Small, so that other requests get their turn between batches. */
const BATCH = 50;
const NO_PRICES: Today['prices'] = (currency) => new PriceBook().on('', currency);

interface Context {
  manager: EntityManager;
  snapshot(): Promise<Snapshot>;
  demo: boolean;
}

/**
 * The lines of drafts whose list price would change, and the sign-offs that would lapse with it. An issued quote keeps
 * its prices. `pricesOf` gives the prices of some references as they are, and as they would be.
 */
export async function priceEffects(
  { manager, snapshot, demo }: Context,
  pricesOf: (references: string[]) => Promise<[Today['prices'], Today['prices']]>,
): Promise<Effects> {
  const lines: Effects['lines'] = [];
  for (let skip = 0; ; skip += BATCH) {
    const quotes = await manager.find(QuoteEntity, {
      where: { status: 'draft' },
      order: { id: 'ASC' },
      skip,
      take: BATCH,
    });
    if (quotes.length === 0) return { revisions: [], lines };
    const under = async (prices: Today['prices']): Promise<Draft[]> =>
      workOutAll(manager, quotes, { snapshot: await snapshot(), prices, demo });
    const sold = (await under(NO_PRICES)).flatMap(({ content, subjects }) => [
      ...content.lines.flatMap(({ items }) => items),
      ...subjects.flatMap(({ named }) => named ?? []),
    ]);
    const [present, coming] = await pricesOf([...new Set(sold.map(({ reference }) => reference))]);
    const [before, after] = [await under(present), await under(coming)];

    for (const [index, quote] of quotes.entries()) {
      const [was, is] = [before[index], after[index]];
      const isSigned = (draft: Draft): boolean => standingSignOff(quote, draft)?.state === 'given';
      const lapses = isSigned(was) && !isSigned(is);
      for (const [place, line] of was.content.lines.entries()) {
        const next = is.content.lines[place];
        const at = { quoteId: quote.id, position: line.position };
        if (casesIn(was, place) !== casesIn(is, place)) lines.push({ ...at, effect: 'policy' });
        if (pricesIn(line) === pricesIn(next)) {
          if (lapses && costRose(next, was.costs.lines[place], is.costs.lines[place], is.minMargin))
            lines.push({ ...at, effect: 'sign-off' });
          continue;
        }
        const { currency } = was.content;
        const { named } = was.subjects[place];
        const listed = (prices: Today['prices'], { listPrice, quantity }: QuoteLine): QuoteLine['listPrice'] =>
          named ? (prices(currency).of(named.reference, quantity)?.unitPrice ?? null) : listPrice;
        const listPrice = { before: listed(present, line), after: listed(coming, next), currency };
        lines.push({ ...at, effect: 'price', listPrice });
        if (lapses) lines.push({ ...at, effect: 'sign-off' });
      }
    }
  }
}

/** What prices decide of the policy's cases, beyond the discount. */
function casesIn({ content, subjects, costs, minMargin }: Draft, place: number): string {
  const cost = costs.lines[place];
  const isUnknown = minMargin > 0 && cost.cost === null;
  return String([Boolean(subjects[place].listedIn), isLowMargin(content.lines[place], cost, minMargin), isUnknown]);
}

function pricesIn({ listPrice, effectiveDiscountPercent }: QuoteLine): string {
  return `${listPrice} ${effectiveDiscountPercent}`;
}
