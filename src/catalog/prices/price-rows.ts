import type { Amount } from '../../money/amount';
import { currenciesMeant } from '../../money/currency';
import type { PlacedTable } from '../../tables/read-tables';
import type { Column, Row, Table, TableProblem } from '../../tables/table-reading';
import { isCostOfOne } from './cost-cells';
import { LONGEST_NAME, type PriceEntry, priceKey } from './price';
import { headingStatements, UnitColumns } from './per-columns';
import type { Statement } from './per-questions';
import { bareCount } from './per-words';
import { readWrittenPrice, type WrittenPrice } from './price-amounts';
import { isDiscontinued, isFree, isOnRequest } from './price-cells';
import { RowReader, type RowSettings } from './price-row-reader';
import { currencyInHeading, type PriceColumn, priceColumnOf } from './price-terms';
import type { Fault } from './read-day';

/** A price as a file has it. What the file has no column for is left undefined. */
export interface FilePrice {
  table: Table;
  row: number;
  /** The field of the column that it stood in. */
  field: string;
  key: string;
  entry: Pick<PriceEntry, 'reference' | 'minQuantity' | 'unitPrice' | 'validFrom'> & Partial<PriceEntry>;
  /** Its currency, wherever and however it is written. */
  signs: string[];
  /** The supplier's, as a percentage. */
  discount?: Amount;
  /** The row has a cost or a discount and no price: it is for the list's prices of its break, or of all. */
  costAlone?: 'its-break' | 'every-break';
  /** A stock that is not given is unknown, and not that of the reference's other rows. */
  hasOwnStock?: boolean;
  /** The list's price that holds when this one starts. */
  follows?: PriceEntry;
}

const SCREW_SIZE = /\bM ?\d|screw|bolt|tornillo|schraube/i;

/** The prices of a table's good rows. A row gives one for each of its columns of prices. */
export function* pricesIn(table: PlacedTable, settings: RowSettings, problems: TableProblem[]): Generator<FilePrice> {
  const amounts = table.columns.flatMap((column, index) => {
    const fixed: PriceColumn | undefined = column.field === 'cost' ? {} : priceColumnOf(column.field);
    const sign = currencyInHeading(column.unit ?? '') ?? currencyInHeading(column.key) ?? settings.currency;
    if (!fixed) return [];
    const headed = headingStatements(table, index);
    return [{ ...fixed, index, field: column.field ?? '', sign, mark: column.decimalMark, headed }];
  });
  const columns = amounts.filter(({ field }) => field !== 'cost');
  const costColumn = amounts.find(({ field }) => field === 'cost');
  const reader = new RowReader(table, settings, amounts.find(({ mark }) => mark)?.mark);
  const unitColumns = new UnitColumns(table, settings.questions);
  const typedCount = bareCount(settings.set.per ?? '');
  let around: Statement[] = [];
  let hasBorrowed = false;
  let above: { reference: string; minQuantity: number } | undefined;

  for (const row of table.rows()) {
    if (settings.sectionRows?.has(row.number)) continue;
    around = settings.stretches?.get(row.number) ?? around;
    const written = columns.map((column) => writtenPrice(row, column, table.columns[column.index]));
    const writtenCost = costColumn && writtenPrice(row, costColumn, table.columns[costColumn.index]);
    const read = [...columns.filter((_, at) => written[at] !== undefined), writtenCost !== undefined && costColumn];
    const faults = reader.start(
      row,
      read.flatMap((column) => (column ? table.columns[column.index].key : [])),
    );
    const givenBreak = reader.count('minQuantity');
    const minQuantity = givenBreak ?? 1;
    // A reference is often written once for all its breaks.
    const continued = above && minQuantity > above.minQuantity ? above.reference : '';
    const reference = String(row.values.reference ?? continued);
    const details = reader.details();
    const setCount = settings.set.per === undefined ? undefined : (typedCount ?? reader.count('per'));
    const beside = writtenCost || written.some(Boolean) ? unitColumns.statementsIn(row, faults) : [];
    const wider = around.filter(({ isOfScrews }) => !isOfScrews || SCREW_SIZE.test(reference));
    let isAsked = false;
    type Amounts = (typeof amounts)[number];
    const statedOf = ({ index, headed }: Amounts, { per }: WrittenPrice): [own: Statement[], headed: Statement[]] => [
      per ? [{ ...per, text: `${row.cells[index]}`, column: table.columns[index].key }] : [],
      headed,
    ];
    const countOf = ([own, headed]: Statement[][], ofColumn?: number): number => {
      const counted = own.length + headed.length > 0 ? beside.filter(({ isOnlyUnit }) => !isOnlyUnit) : beside;
      const per = settings.questions.settle([...own, ...counted, ...headed, ...wider], row.number, setCount, ofColumn);
      isAsked ||= per === undefined;
      return per ?? 1;
    };

    let cost: Amount | undefined;
    if (writtenCost && 'code' in writtenCost) reader.report('cost', writtenCost);
    else if (writtenCost) {
      const stated = statedOf(costColumn, writtenCost);
      const at = written.findIndex((price) => price && 'amount' in price);
      // "Price per 100" speaks for a cost beside it that says nothing of its own.
      const borrows = stated.flat().length === 0 && !isCostOfOne(table.columns[costColumn.index].key);
      const lender = at >= 0 ? statedOf(columns[at], written[at] as WrittenPrice) : [[], columns.at(0)?.headed ?? []];
      const isBorrowed = borrows && lender.flat().some(({ count = 1 }) => count > 1);
      const per = isBorrowed ? countOf(lender, columns[Math.max(at, 0)].per) : countOf(stated);
      if (isBorrowed && per > 1 && !hasBorrowed) reader.report('cost', 'cost-per-as-price', 'warning');
      hasBorrowed ||= isBorrowed && per > 1;
      cost = reader.unitPrice('cost', writtenCost, per) ?? undefined;
    }
    const ownDiscount = reader.discount();
    const costSigns = writtenCost && 'amount' in writtenCost ? [writtenCost.sign, costColumn.sign] : [];
    const priceOf = (field: string, from: number, unitPrice: Amount | null, signs: unknown[]): FilePrice => ({
      table,
      row: row.number,
      field,
      key: priceKey(reference),
      // An object that begins with a spread and adds to it gets a layout of its own, several times its size.
      entry: { reference, minQuantity: from, unitPrice, cost, ...details },
      signs: [currencyIn(row), ...signs, ...costSigns].filter((one) => one !== undefined).map(String),
      discount: ownDiscount ?? settings.discount,
      hasOwnStock: reader.saysUnknown('stock'),
    });

    const prices = columns.flatMap((column, at): FilePrice | [] => {
      const [price, { field, index }] = [written[at], column];
      if (price === undefined) return [];
      if (price && 'code' in price) {
        reader.report(field, price);
        return [];
      }
      if (!price && isDiscontinued(`${row.cells[index]}`)) reader.report(field, 'discontinued', 'warning');
      const unitPrice = price && reader.unitPrice(field, price, countOf(statedOf(column, price), column.per));
      return priceOf(field, column.minQuantity ?? minQuantity, unitPrice, [price?.sign, column.sign]);
    });
    if (prices.length === 0 && (cost ?? ownDiscount)) {
      const costAlone = givenBreak === undefined ? 'every-break' : 'its-break';
      prices.push({ ...priceOf(cost ? 'cost' : 'supplierDiscount', minQuantity, null, []), costAlone });
    }
    const isNamed = reference !== '' && reference.length <= LONGEST_NAME && !/[\p{Cc}\p{Cs}]/u.test(reference);
    if (!isNamed && prices.length > 0) reader.report('reference', 'no-reference');
    if (isNamed && prices.length + faults.length === 0) reader.report(columns[0]?.field, 'no-price', 'warning');
    above = isNamed ? { reference, minQuantity } : undefined;
    problems.push(...faults.map((fault) => (isNamed ? { ...fault, reference } : fault)));
    if (!isAsked && faults.every(({ severity }) => severity === 'warning')) yield* prices;
  }
}

/** Null is "on request". Nothing comes of a blank cell, nor of one whose fault the row already has. */
function writtenPrice(
  { cells, values, signs, problems }: Row,
  { field, index }: { field: string; index: number },
  { key, decimalMark }: Column,
): WrittenPrice | Fault | null | undefined {
  const [cell, sign] = [`${cells[index] ?? ''}`, signs?.[field]];
  if (field in values) {
    const isPlain = sign === undefined || currenciesMeant(sign).length > 0;
    return isPlain ? { amount: String(values[field]), sign } : readWrittenPrice(cell, decimalMark);
  }
  if (isFree(cell)) return { amount: '0', isFree: true };
  if (isOnRequest(cell) || isDiscontinued(cell)) return null;
  const isUnread = problems?.some(({ column, code }) => column === key && code === 'not-a-number');
  return isUnread ? readWrittenPrice(cell, decimalMark) : undefined;
}

/** A column of currencies may hold "EUR/100". */
function currencyIn({ values: { currency } }: Row): string | undefined {
  return currency?.toString().replace(/(?<=\S) ?(?:\/ ?(?=[\p{L}\d])| (?:per|por|pro|je) ).*/iu, '');
}
