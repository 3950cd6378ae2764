import { groupBy } from '../../../../catalog/grouping';
import { commonValidity, type Day, daysAfter, isValidOn } from '../../../../catalog/prices/day';
import { priceKey } from '../../../../catalog/prices/price';
import type { Offer } from '../../../../catalog/prices/price-book';
import { spelledIn } from '../../../../money/amount';
import type { HeldPrice, PriceOutlook } from '../staging/price-outlook.schemas';
import type { Books } from './price-books';
import { firstDayOf } from './price-placement';
import type { ListedPrice } from './price-proposal';

export interface Step {
  quantity: number;
  before?: Offer;
  after?: Offer;
  /** `after` is the row's own price. */
  wins: boolean;
}

/** Which offers win, from the day that a price takes effect, and from its break up to the file's next. */
export interface Contest {
  price: ListedPrice;
  periods: { from: Day; isWithin: boolean; steps: Step[] }[];
}

/** Far more than a real reference has. They keep the work in proportion to the file. */
const MOST = { periods: 24, steps: 24 };
const LAST_DAY = '9999-12-31';

/** One for each price, in their order. */
export function contestsOf(prices: readonly ListedPrice[], books: Books, today: Day): Contest[] {
  const contests = prices.map((price): Contest => ({ price, periods: [] }));
  for (const [key, group] of groupBy(contests, ({ price }) => priceKey(price.reference))) {
    const { currency } = group[0].price.list;
    const offers = [books.present, books.coming].flatMap((book) => book.offers(key, currency));
    const quantities = [...new Set(offers.map(({ entry }) => entry.minQuantity))].sort((one, other) => one - other);
    const days = [...new Set(offers.flatMap(turningDays))].sort();

    for (const [validFrom, together] of groupBy(group, ({ price }) => price.validFrom)) {
      const breaks = new Set(together.map(({ price }) => price.minQuantity));
      for (const { price, periods } of together) {
        const validity = commonValidity(price, price.list);
        const start = firstDayOf(validity, today);
        const greater = firstAfter(quantities, price.minQuantity, MOST.steps);
        const next = greater.findIndex((quantity) => breaks.has(quantity));
        const reached = [price.minQuantity, ...(next < 0 ? greater : greater.slice(0, next))];
        for (const from of [start, ...firstAfter(days, start, MOST.periods)]) {
          const steps = reached.map((quantity): Step => {
            const before = books.present.winner(key, quantity, from, currency);
            const after = books.coming.winner(key, quantity, from, currency);
            const isOwn = after?.list.id === books.listId && after.entry.validFrom === validFrom;
            return { quantity, before, after, wins: isOwn && after.entry.minQuantity === price.minQuantity };
          });
          periods.push({ from, isWithin: isValidOn(validity, from), steps });
        }
      }
    }
  }
  return contests;
}

/** Leaves out each step and period that only repeats the one before. */
export function outlookOf({ periods }: Contest): PriceOutlook {
  const wins = periods.flatMap(({ isWithin, steps }) => (isWithin ? steps.map((step) => step.wins) : []));
  const shown = periods.map(({ from, steps }) => ({
    from,
    steps: withoutRepeats(
      steps.map(({ quantity, before, after }) => ({ quantity, before: held(before), after: held(after) })),
      ({ before, after }) => [before, after],
    ),
  }));
  return {
    used: !wins.includes(true) ? 'never' : wins.includes(false) ? 'partly' : 'always',
    periods: withoutRepeats(shown, ({ steps }) => steps),
  };
}

function held(offer: Offer | undefined): HeldPrice {
  if (!offer) return null;
  const { unitPrice, minQuantity } = offer.entry;
  return { unitPrice: unitPrice && spelledIn(unitPrice, offer.list.currency), minQuantity, list: offer.list.name };
}

function turningDays({ entry, list }: Offer): Day[] {
  const { validFrom, validUntil } = commonValidity(entry, list);
  return [validFrom ?? [], validUntil && validUntil < LAST_DAY ? daysAfter(validUntil, 1) : []].flat();
}

function firstAfter<Value>(sorted: readonly Value[], value: Value, most: number): Value[] {
  const first = sorted.findIndex((other) => other > value);
  return first < 0 ? [] : sorted.slice(first, first + most);
}

function withoutRepeats<Item>(items: Item[], contentOf: (item: Item) => unknown): Item[] {
  if (items.length < 2) return items;
  const contents = items.map((item) => JSON.stringify(contentOf(item)));
  return items.filter((_, index) => contents[index] !== contents[index - 1]);
}
