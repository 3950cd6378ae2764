import { groupBy } from '../../../../catalog/grouping';
import { commonValidity, type Day, daysAfter, isValidOn, type Validity } from '../../../../catalog/prices/day';
import type { KeyedEntry } from '../../../../catalog/prices/price-comparison';
import type { FilePrice } from '../../../../catalog/prices/price-rows';

export interface Placement {
  /** Those of the file's dates that bound its own prices. */
  bounds: Validity;
  /** The list's prices as they stand. */
  stored: readonly KeyedEntry[];
  /** Today, or the list's first day if that is later. */
  firstDay: Day;
  /** The file's price also goes to each greater break that the list has and the file lacks. */
  replacesBreaks: boolean;
}

/** What a file's dates add to those of the list that it goes into. */
export function boundsWithin(list: Validity, { validFrom = null, validUntil = null }: Partial<Validity>): Validity {
  if (validUntil !== null && validUntil !== list.validUntil) return { validFrom, validUntil };
  return { validFrom: validFrom === list.validFrom ? null : validFrom, validUntil: null };
}

/** The first day, from today on, that is not before a start. */
export function firstDayOf({ validFrom }: Partial<Validity>, today: Day): Day {
  return validFrom && validFrom > today ? validFrom : today;
}

/**
 * Dates each price of a file for a list that exists. An offer stands beside the ordinary price, which returns after
 * it; an undated price replaces the ordinary one, whenever that started.
 */
export function placePrices(prices: readonly FilePrice[], placement: Placement): FilePrice[] {
  const storedByKey = groupBy(placement.stored, ({ key }) => key);
  return [...groupBy(prices, ({ key }) => key)].flatMap(([key, group]) => {
    const latestFirst = (storedByKey.get(key) ?? []).toSorted((one, other) =>
      (other.validFrom ?? '').localeCompare(one.validFrom ?? ''),
    );
    const stored = groupBy(latestFirst, ({ minQuantity }) => minQuantity);
    const given = placement.replacesBreaks ? group.concat(atOtherBreaks(group, stored, placement.firstDay)) : group;
    return [...groupBy(given, ({ entry }) => entry.minQuantity)].flatMap(([quantity, rivals]) =>
      rivals.flatMap((price) => place(price, stored.get(quantity) ?? [], rivals, placement)),
    );
  });
}

function atOtherBreaks(group: FilePrice[], stored: Map<number, KeyedEntry[]>, day: Day): FilePrice[] {
  const given = groupBy(group, ({ entry }) => entry.minQuantity);
  let below: FilePrice[] = [];
  return [...new Set([...given.keys(), ...stored.keys()])]
    .sort((one, other) => one - other)
    .flatMap((minQuantity) => {
      below = given.get(minQuantity) ?? below;
      const isLeft = stored.get(minQuantity)?.some(({ validUntil }) => validUntil === null || validUntil >= day);
      if (given.has(minQuantity) || !isLeft) return [];
      return below.map((price) => ({ ...price, entry: { ...price.entry, minQuantity } }));
    });
}

/** `stored` and `rivals` are the list's and the file's prices of this reference and break. */
function place(price: FilePrice, stored: KeyedEntry[], rivals: FilePrice[], placement: Placement): FilePrice[] {
  const { bounds, firstDay } = placement;
  const { entry } = price;
  const dates = commonValidity({ validFrom: entry.validFrom, validUntil: entry.validUntil ?? null }, bounds);
  const { validUntil } = dates;
  // A row wholly outside the file's dates keeps its own.
  if (dates.validFrom && validUntil && dates.validFrom > validUntil) return [price];

  const startOfUndated = (): Day | null => {
    const isOffer = bounds.validUntil !== null && validUntil !== null;
    const start = isOffer && validUntil < firstDay ? validUntil : firstDay;
    const started = stored.filter(({ validFrom }) => (validFrom ?? '') <= start);
    const same = started.find((other) => other.validUntil === validUntil);
    const found = same ?? (isOffer ? undefined : started.find((other) => other.validUntil === null));
    const day = found ? found.validFrom : isOffer ? start : null;
    return rivals.some((rival) => rival.entry.validFrom === day) ? null : day;
  };
  const validFrom = dates.validFrom ?? startOfUndated();
  const standing = stored.find((other) => isValidOn(other, firstDayOf({ validFrom }, firstDay)));
  const displaced = stored.find((other) => other.validFrom === validFrom);
  const { leadTimeDays = (displaced ?? standing)?.leadTimeDays, stock = (displaced ?? standing)?.stock } = entry;
  const placed = {
    ...price,
    follows: standing,
    entry: { ...entry, leadTimeDays, stock, validFrom, ...(validUntil && { validUntil }) },
  };
  if (!bounds.validUntil || !validUntil || displaced?.validUntil !== null) return [placed];

  // The ordinary price started on the offer's own first day, and so must start again after it.
  const { key: _key, ...ordinary } = { ...displaced, validFrom: daysAfter(validUntil, 1) };
  const isTaken = [...stored, ...rivals.map((rival) => rival.entry)].some(
    (other) => other.validFrom === ordinary.validFrom,
  );
  return isTaken ? [placed] : [placed, { ...price, discount: undefined, entry: ordinary }];
}
