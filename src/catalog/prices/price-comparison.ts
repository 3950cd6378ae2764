import { type Amount, compareAmounts, spelledIn, times } from '../../money/amount';
import type { Currency } from '../../money/currency';
import { formatMoney } from '../../money/money-format';
import { cellProblem } from '../../tables/table-problems';
import type { TableProblem } from '../../tables/table-reading';
import { inEachLanguage, type Localized } from '../../text/language';
import { didYouMean, quoted, SEE_CATALOGUE } from '../../text/matching';
import { groupBy } from '../grouping';
import { costDoubts, costFrom } from './cost-comparison';
import { commonValidity, type Day, spelledDay } from './day';
import { isKnown, type Listing } from './known-references';
import { type ListTerms, type PriceEntry, validityFault } from './price';
import type { FilePrice } from './price-rows';

export type KeyedEntry = PriceEntry & { key: string };

export interface ComparedPrice {
  row: number;
  source: FilePrice;
  before?: PriceEntry;
  after: PriceEntry;
}

export interface Setting {
  list: ListTerms;
  /** The list's prices as they stand. */
  stored: readonly KeyedEntry[];
  catalog: Listing;
  today: Day;
}

/** A change this great is more often a slipped decimal mark, or a price per 100, than a new price. */
const SUSPECT_FACTOR = 5;
/** Finding a near reference is slow, and a file with more unknown ones than this is not suffering from slips. */
const MOST_SUGGESTIONS = 50;
/** A distributor's whole list may hold far more than Hubfit's parts. The rest are only counted. */
const MOST_NAMED = 1000;

export function placeOf({
  key,
  minQuantity,
  validFrom,
}: Pick<KeyedEntry, 'key' | 'minQuantity' | 'validFrom'>): string {
  return `${key} ${minQuantity} ${validFrom}`;
}

/** What each price of a file would do to a list. What the file has no column for stays as it is. */
export function comparePrices(
  prices: readonly FilePrice[],
  setting: Setting,
  problems: TableProblem[],
): ComparedPrice[] {
  const { list, catalog, today } = setting;
  const storedByKey = groupBy(setting.stored, ({ key }) => key);
  let unknown = 0;

  const rows = [...groupBy(prices, ({ key }) => key)].flatMap(([key, group]) => {
    const report = (
      { table, row, entry }: FilePrice,
      field: string,
      code: string,
      message: Localized,
      isError = false,
    ): void => {
      const problem = cellProblem(table, row, field, { code, message }, isError ? 'error' : 'warning');
      problems.push({ ...problem, reference: entry.reference });
    };
    const stored = new Map(storedByKey.get(key)?.map(({ key, ...entry }) => [placeOf({ key, ...entry }), entry]));
    const { reference } = group[0].entry;
    if (!isKnown(catalog, key) && ++unknown <= MOST_NAMED) {
      const hint = didYouMean(unknown <= MOST_SUGGESTIONS ? catalog.suggest(reference) : undefined, SEE_CATALOGUE);
      report(group[0], 'reference', 'unknown-reference', {
        en: `${quoted(reference)} is not in the catalogue. Its price is kept all the same.${hint.en}`,
        es: `${quoted(reference)} no está en el catálogo. Su precio se guarda igualmente.${hint.es}`,
      });
    }
    // The stock is the reference's, and is often written on its first row alone.
    const stock = group.find(({ entry }) => typeof entry.stock === 'number')?.entry.stock;
    let smaller: PriceEntry | undefined;

    const compared = withoutRepeats(group, report).map((price): ComparedPrice => {
      const { entry, row, field } = price;
      const before = stored.get(placeOf({ key, ...entry }));
      stored.delete(placeOf({ key, ...entry }));
      const kept = <Field extends keyof PriceEntry>(name: Field): PriceEntry[Field] | null =>
        entry[name] === undefined ? (before?.[name] ?? null) : (entry[name] as PriceEntry[Field]);
      const former = before ?? price.follows;
      const after: PriceEntry = {
        reference: before?.reference ?? reference,
        minQuantity: entry.minQuantity,
        unitPrice: entry.unitPrice && spelledIn(entry.unitPrice, list.currency),
        cost: costFrom(price, former, list),
        leadTimeDays: kept('leadTimeDays'),
        stock: entry.stock ?? (price.hasOwnStock ? null : stock) ?? kept('stock'),
        validFrom: entry.validFrom,
        validUntil: kept('validUntil'),
      };
      for (const [code, message] of doubtsAbout(after, before, smaller, list, today))
        report(price, field, code, message);
      for (const [code, message] of costDoubts(price, after, former, list)) report(price, field, code, message);
      smaller = after;
      return { row, source: price, before, after };
    });
    if (compared.some(({ source }) => !source.costAlone)) {
      // Whether a greater break still wins depends on the other lists too, and is told with the price that holds.
      const least = compared.reduce((low, { after }) => Math.min(low, after.minQuantity), Infinity);
      const left = [...stored.values()].filter((one) => one.minQuantity < least && (one.validUntil ?? today) >= today);
      for (const minQuantity of new Set(left.map((one) => one.minQuantity))) {
        report(group[0], 'reference', 'price-stays', {
          en: `The list has another price of this reference, from a quantity of ${minQuantity}, which stays. Retire it if it no longer holds.`,
          es: `La tarifa tiene otro precio de esta referencia, desde una cantidad de ${minQuantity}, que se mantiene. Retírelo si ya no vale.`,
        });
      }
    }
    return compared;
  });
  if (unknown > MOST_NAMED) {
    const message = {
      en: `${unknown} references are not in the catalogue, and the first ${MOST_NAMED} are listed. Their prices are kept all the same.`,
      es: `${unknown} referencias no están en el catálogo, y se enumeran las ${MOST_NAMED} primeras. Sus precios se guardan igualmente.`,
    };
    problems.push({ field: 'reference', code: 'unknown-reference', message, severity: 'warning' });
  }
  return rows;
}

/** In order of start and break. Two different prices for one place cancel each other. */
function withoutRepeats(
  group: readonly FilePrice[],
  report: (price: FilePrice, field: string, code: string, message: Localized, isError: boolean) => void,
): FilePrice[] {
  const places = groupBy(group, ({ entry }) => placeOf({ key: '', ...entry }));
  return [...places.values()]
    .flatMap(([first, ...repeats]) => {
      const isSame = ({ entry, discount }: FilePrice): boolean =>
        entry.cost === first.entry.cost &&
        discount === first.discount &&
        entry.unitPrice === first.entry.unitPrice &&
        entry.validUntil === first.entry.validUntil;
      for (const price of repeats) {
        const message = isSame(price)
          ? { en: `This repeats row ${first.row}.`, es: `Repite la fila ${first.row}.` }
          : {
              en: `Row ${first.row} prices this reference otherwise, for the same quantity and start. Keep one of them; until then neither is taken.`,
              es: `La fila ${first.row} da otro precio a esta referencia, para la misma cantidad y el mismo inicio. Deje una sola; mientras tanto no se toma ninguna.`,
            };
        report(price, price.field, 'duplicate-price', message, !isSame(price));
      }
      return repeats.every(isSame) ? [first] : [];
    })
    .sort(
      ({ entry: one }, { entry: other }) =>
        (one.validFrom ?? '').localeCompare(other.validFrom ?? '') || one.minQuantity - other.minQuantity,
    );
}

function* doubtsAbout(
  price: PriceEntry,
  before: PriceEntry | undefined,
  smaller: PriceEntry | undefined,
  list: ListTerms,
  today: Day,
): Generator<[code: string, message: Localized]> {
  const { unitPrice, validUntil } = price;
  const shown = (amount: Amount): Localized =>
    inEachLanguage((language) => formatMoney(amount, list.currency, language));
  const lower = smaller?.validFrom === price.validFrom && smaller.unitPrice;
  const jump = priceJump(before?.unitPrice, unitPrice, list.currency);
  if (jump) yield ['price-jump', jump];
  if (unitPrice && lower && compareAmounts(unitPrice, lower) > 0) {
    yield [
      'dearer-break',
      {
        en: `More units cost more each than the ${shown(lower).en} of fewer. Check that this is the price of one unit.`,
        es: `Más unidades cuestan más cada una que los ${shown(lower).es} de menos. Compruebe que es el precio de una unidad.`,
      },
    ];
  }
  if (validUntil && validUntil < today) yield ['expired', expiredOn(validUntil)];
  else if (validityFault(commonValidity(price, list))) {
    yield [
      'never-valid',
      {
        en: "Its dates lie outside the list's, so it never holds.",
        es: 'Sus fechas quedan fuera de las de la tarifa, así que nunca se aplica.',
      },
    ];
  }
}

export function priceJump(
  was: Amount | null | undefined,
  is: Amount | null,
  currency: Currency,
): Localized | undefined {
  if (!is || !was || was === is || !(dwarfs(is, was) || dwarfs(was, is))) return undefined;
  const [from, to] = [was, is].map((amount) => inEachLanguage((language) => formatMoney(amount, currency, language)));
  return {
    en: `The unit price goes from ${from.en} to ${to.en}. Check its decimal mark, and whether it is per 100.`,
    es: `El precio unitario pasa de ${from.es} a ${to.es}. Compruebe el separador decimal, y si es por 100.`,
  };
}

export function expiredOn(day: Day): Localized {
  return {
    en: `This ended on ${spelledDay(day, 'en')}, so it will not be used.`,
    es: `Terminó el ${spelledDay(day, 'es')}, así que no se usará.`,
  };
}

function dwarfs(one: Amount, other: Amount): boolean {
  return compareAmounts(one, times(other, SUSPECT_FACTOR)) >= 0;
}
