import { type Amount, roundMoney, sortableMultiple, spelledIn, times } from '../../money/amount';
import type { Currency } from '../../money/currency';
import { oncePer } from '../../rules/language/once-per';
import { compareText } from '../ordering';
import type { Part } from '../part';
import { commonValidity, type Day, isValidOn } from './day';
import { type ListTerms, type PriceEntry, priceKey, type ValidPrice } from './price';
import { unitCostOf } from './unit-cost';
import { mapSlowly, type Work } from '../../slicing/interruptible-work';

export interface BookList extends ListTerms {
  id: string;
  /** Rises with each list that is added. */
  ordinal: number;
}

export interface BookEntry extends Omit<PriceEntry, 'reference'> {
  listId: string;
  /** The `priceKey` of its reference. */
  key: string;
}

export interface Offer {
  entry: BookEntry;
  list: BookList;
}

/** The prices of one day in one currency. */
export interface Prices {
  /** None where no valid list has the reference at that quantity, or the one that wins says "on request". */
  of(reference: string, quantity: number): ValidPrice | undefined;
  /** The unit cost of the offer that holds. It is no part of `of`, whose answer anyone signed in may see. */
  costOf(reference: string, quantity: number): Amount | undefined;
  /** The price at each quantity where it changes; null where it is on request. */
  breaks(reference: string): { minQuantity: number; price: ValidPrice | null }[];
  /** Whether any list in this currency gives it an amount, for whatever day and quantity. */
  everPriced(reference: string): boolean;
  /** The price of `count` units, for ranking alone. */
  sortable(part: Part, count: number): number | undefined;
}

interface Shelf {
  list: BookList;
  /** By key, the greatest break first, and then the latest start. */
  entries: Map<string, readonly BookEntry[]>;
}

const keyOf = oncePer((part: Part) => priceKey(part.reference));

/**
 * Every list in use. Each valid list offers its greatest break that the quantity reaches. The offer that started last
 * wins, and of those that started together, the one of the list added last.
 */
export class PriceBook {
  /** The last added first. */
  private shelves: Shelf[] = [];

  get listIds(): string[] {
    return this.shelves.map(({ list }) => list.id);
  }

  /** A book that can be changed while this one is still read. */
  *copy(): Work<PriceBook> {
    const book = new PriceBook();
    book.shelves = yield* mapSlowly(this.shelves, ({ list, entries }) => ({ list, entries: new Map(entries) }));
    return book;
  }

  /** A list that stays keeps its entries. */
  setLists(lists: readonly BookList[]): this {
    const kept = new Map(this.shelves.map(({ list, entries }) => [list.id, entries]));
    this.shelves = lists
      .toSorted((one, other) => other.ordinal - one.ordinal)
      .map((list) => ({ list, entries: kept.get(list.id) ?? new Map() }));
    return this;
  }

  /** Each entry takes the place of the one with its list, key, break and start. A retired one leaves it empty. */
  put(changes: Iterable<BookEntry & { retired?: boolean }>): this {
    const byList = new Map(this.shelves.map(({ list, entries }) => [list.id, entries]));
    for (const entry of changes) {
      const entries = byList.get(entry.listId);
      const others = entries?.get(entry.key)?.filter((other) => precedence(entry, other) !== 0) ?? [];
      entries?.set(entry.key, entry.retired ? others : others.concat(entry).sort(precedence));
    }
    return this;
  }

  /** Every price of a key in a currency, whatever its days. */
  offers(key: string, currency: Currency): Offer[] {
    return this.shelves.flatMap(({ list, entries }) =>
      list.currency === currency ? (entries.get(key) ?? []).map((entry) => ({ entry, list })) : [],
    );
  }

  /** The offer that holds, even if it is "on request". */
  winner(key: string, quantity: number, day: Day, currency: Currency): Offer | undefined {
    const shelves = this.shelves.filter(({ list }) => list.currency === currency && isValidOn(list, day));
    return winnerAmong(shelves, key, quantity, day);
  }

  on(day: Day, currency: Currency): Prices {
    const inCurrency = this.shelves.filter(({ list }) => list.currency === currency);
    const shelves = inCurrency.filter(({ list }) => isValidOn(list, day));
    const winner = (key: string, quantity: number): Offer | undefined => winnerAmong(shelves, key, quantity, day);
    return {
      of(reference, quantity) {
        const found = shelves.length > 0 ? winner(priceKey(reference), quantity) : undefined;
        return found && validPrice(found.entry, found.list, quantity);
      },
      costOf(reference, quantity) {
        const found = winner(priceKey(reference), quantity);
        return found && unitCostOf(found.entry, found.list);
      },
      breaks(reference) {
        const key = priceKey(reference);
        return shelves
          .flatMap(({ list, entries }) => (entries.get(key) ?? []).map((entry) => ({ list, entry })))
          .filter(({ entry }) => winner(key, entry.minQuantity)?.entry === entry)
          .map(({ list, entry }) => ({
            minQuantity: entry.minQuantity,
            price: validPrice(entry, list, entry.minQuantity) ?? null,
          }))
          .sort((one, other) => one.minQuantity - other.minQuantity);
      },
      everPriced: (reference) =>
        inCurrency.some(({ entries }) => entries.get(priceKey(reference))?.some(({ unitPrice }) => unitPrice !== null)),
      sortable(part, count) {
        const unitPrice = shelves.length > 0 && winner(keyOf(part), count)?.entry.unitPrice;
        return unitPrice ? sortableMultiple(unitPrice, count) : undefined;
      },
    };
  }
}

function winnerAmong(shelves: readonly Shelf[], key: string, quantity: number, day: Day): Offer | undefined {
  let best: Offer | undefined;
  for (const { list, entries } of shelves) {
    const entry = entries.get(key)?.find((each) => each.minQuantity <= quantity && isValidOn(each, day));
    if (entry && (!best || startOf(entry, list) > startOf(best.entry, best.list))) best = { entry, list };
  }
  return best;
}

function startOf(entry: BookEntry, list: BookList): Day {
  return commonValidity(entry, list).validFrom ?? '';
}

function precedence(one: BookEntry, other: BookEntry): number {
  return other.minQuantity - one.minQuantity || compareText(other.validFrom ?? '', one.validFrom ?? '');
}

function validPrice(entry: BookEntry, list: BookList, quantity: number): ValidPrice | undefined {
  const { unitPrice, minQuantity, leadTimeDays, stock } = entry;
  const { id, name, currency } = list;
  if (unitPrice === null) return undefined;
  const { validUntil } = commonValidity(entry, list);
  return {
    quantity,
    currency,
    unitPrice: spelledIn(unitPrice, currency),
    total: roundMoney(times(unitPrice, quantity), currency),
    minQuantity,
    leadTimeDays,
    stock,
    validUntil,
    list: { id, name },
  };
}

/** A book of one list with no dates, for where there is no database and no calendar. */
export function standingPrices(list: ListTerms, entries: readonly PriceEntry[]): (currency?: Currency) => Prices {
  const id = list.name;
  const book = new PriceBook()
    .setLists([{ ...list, id, ordinal: 0 }])
    .put(entries.map((entry) => ({ ...entry, listId: id, key: priceKey(entry.reference) })));
  return (currency = list.currency) => book.on('', currency);
}
