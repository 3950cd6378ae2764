import { type Amount, compareAmounts, dividedBy, MOST_DECIMALS, roundTo } from '../../money/amount';
import { currenciesMeant } from '../../money/currency';
import type { PlacedTable } from '../../tables/read-tables';
import { amountFault } from '../../money/money-schemas';
import { cellProblem } from '../../tables/table-problems';
import type { Column, Row, Table, TableProblem } from '../../tables/table-reading';
import type { Localized } from '../../text/language';
import type { DecimalMark } from '../../units/number';
import { LONGEST_NAME, type PriceEntry, priceKey, validityFault } from './price';
import { headingStatements, UnitColumns } from './per-columns';
import type { PerQuestions, Statement } from './per-questions';
import { bareCount } from './per-words';
import { readWrittenPrice, type WrittenPrice } from './price-amounts';
import {
  isDiscontinued,
  isOnRequest,
  leadTimeUnitIn,
  readBreak,
  readLeadTime,
  readStock,
  saysNothing,
} from './price-cells';
import { currencyInHeading, priceColumnOf } from './price-terms';
import { type DateOrder, type Fault, readDay } from './read-day';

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
}

export interface RowSettings {
  /** Values for every row, as typed. */
  set: Partial<Record<string, string>>;
  dateOrder?: DateOrder;
  /** From the table's title. */
  currency?: string;
  questions: PerQuestions;
  /** What the text round the table says of its prices, by the row from which it holds. */
  stretches?: ReadonlyMap<number, Statement[]>;
  sectionRows?: ReadonlySet<number>;
}

const SCREW_SIZE = /\bM ?\d|screw|bolt|tornillo|schraube/i;

const FAULTS = {
  discontinued: {
    en: 'This is no longer sold, so its price becomes "on request".',
    es: 'Ya no se vende, así que su precio pasa a ser "a consultar".',
  },
  'no-reference': {
    en: `Give this price a reference, of up to ${LONGEST_NAME} printable characters.`,
    es: `Dé a este precio una referencia, de hasta ${LONGEST_NAME} caracteres imprimibles.`,
  },
  'no-price': {
    en: 'This row has no price, so it changes nothing. Write "on request" to take a price away.',
    es: 'Esta fila no tiene precio, así que no cambia nada. Escriba "a consultar" para quitar un precio.',
  },
  'zero-price': {
    en: 'A price of 0 is taken as "on request". If it is really free, enter it on the page of the list.',
    es: 'Un precio de 0 se toma como "a consultar". Si de verdad es gratis, introdúzcalo en la página de la tarifa.',
  },
  'price-rounded': {
    en: `The unit price is rounded half up to ${MOST_DECIMALS} decimals.`,
    es: `El precio unitario se redondea a ${MOST_DECIMALS} decimales.`,
  },
} satisfies Record<string, Localized>;

/** The prices of a table's good rows. A row gives one for each of its columns of prices. */
export function* pricesIn(table: PlacedTable, settings: RowSettings, problems: TableProblem[]): Generator<FilePrice> {
  const columns = table.columns.flatMap((column, index) => {
    const fixed = priceColumnOf(column.field);
    const sign = currencyInHeading(column.unit ?? '') ?? currencyInHeading(column.key) ?? settings.currency;
    if (!fixed) return [];
    const headed = headingStatements(table, index);
    return [{ ...fixed, index, field: column.field ?? '', sign, mark: column.decimalMark, headed }];
  });
  const reader = new RowReader(table, settings, columns.find(({ mark }) => mark)?.mark);
  const unitColumns = new UnitColumns(table, settings.questions);
  const typedCount = bareCount(settings.set.per ?? '');
  let around: Statement[] = [];
  let above: { reference: string; minQuantity: number } | undefined;

  for (const row of table.rows()) {
    if (settings.sectionRows?.has(row.number)) continue;
    around = settings.stretches?.get(row.number) ?? around;
    const written = columns.map((column) => writtenPrice(row, column, table.columns[column.index]));
    const faults = reader.start(
      row,
      columns.filter((_, at) => written[at] !== undefined).map(({ index }) => table.columns[index].key),
    );
    const minQuantity = reader.count('minQuantity') ?? 1;
    // A reference is often written once for all its breaks.
    const continued = above && minQuantity > above.minQuantity ? above.reference : '';
    const reference = String(row.values.reference ?? continued);
    const details = reader.details();
    const setCount = settings.set.per === undefined ? undefined : (typedCount ?? reader.count('per'));
    const beside = written.some(Boolean) ? unitColumns.statementsIn(row, faults) : [];
    const wider = around.filter(({ isOfScrews }) => !isOfScrews || SCREW_SIZE.test(reference));
    let isAsked = false;
    const prices = columns.flatMap(({ field, sign, index, headed, ...fixed }, at): FilePrice | [] => {
      const [price, cell] = [written[at], `${row.cells[index]}`];
      if (price === undefined) return [];
      let unitPrice: Amount | null = null;
      if (price === null) {
        if (isDiscontinued(cell)) reader.report(field, 'discontinued', 'warning');
      } else if ('code' in price) {
        reader.report(field, price);
        return [];
      } else {
        const own = price.per ? [{ ...price.per, text: cell, column: table.columns[index].key }] : [];
        const counted = own.length + headed.length > 0 ? beside.filter(({ isOnlyUnit }) => !isOnlyUnit) : beside;
        const per = settings.questions.settle(
          [...own, ...counted, ...headed, ...wider],
          row.number,
          setCount,
          fixed.per,
        );
        isAsked ||= per === undefined;
        unitPrice = reader.unitPrice(field, price.amount, per ?? 1);
      }
      return {
        table,
        row: row.number,
        field,
        key: priceKey(reference),
        // An object that begins with a spread and adds to it gets a layout of its own, several times its size.
        entry: { reference, minQuantity: fixed.minQuantity ?? minQuantity, unitPrice, ...details },
        signs: [currencyIn(row), price?.sign, sign].filter((one) => one !== undefined).map(String),
      };
    });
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
  if (isOnRequest(cell) || isDiscontinued(cell)) return null;
  const isUnread = problems?.some(({ column, code }) => column === key && code === 'not-a-number');
  return isUnread ? readWrittenPrice(cell, decimalMark) : undefined;
}

/** A column of currencies may hold "EUR/100". */
function currencyIn({ values: { currency } }: Row): string | undefined {
  return currency?.toString().replace(/(?<=\S) ?(?:\/ ?(?=[\p{L}\d])| (?:per|por|pro|je) ).*/iu, '');
}

/** Reads the cells of one row after another, and gathers each one's faults. */
class RowReader {
  private row!: Row;
  private faults: TableProblem[] = [];
  private readonly leadTimeField: string;
  private readonly leadTimeUnit;

  constructor(
    private readonly table: Table,
    private readonly settings: RowSettings,
    /** That of the prices, for a column of whole numbers that shows none. */
    private readonly mark?: DecimalMark,
  ) {
    const inWeeks = !settings.set.leadTimeDays && this.has('leadTimeWeeks');
    this.leadTimeField = inWeeks ? 'leadTimeWeeks' : 'leadTimeDays';
    const headed = settings.set.leadTimeDays ? undefined : leadTimeUnitIn(this.column('leadTimeDays')?.key ?? '');
    this.leadTimeUnit = inWeeks ? ('weeks' as const) : headed === 'weeks' ? ('days' as const) : (headed ?? 'days');
  }

  /** The row's faults, which grow as it is read. `excused` are columns whose cells need not be numbers. */
  start(row: Row, excused: readonly string[]): TableProblem[] {
    this.row = row;
    return (this.faults = row.problems?.filter(({ column = '' }) => !excused.includes(column)) ?? []);
  }

  report(field: string | undefined, fault: Fault | keyof typeof FAULTS, severity?: 'warning'): void {
    const issue = typeof fault === 'string' ? { code: fault, message: FAULTS[fault] } : fault;
    this.faults.push(cellProblem(this.table, this.row, field, issue, severity));
  }

  count(field: string): number | undefined {
    return this.read(field, this.typed(field), readBreak) ?? undefined;
  }

  /** A lead time or a stock that cannot be read is unknown, and does not cost the row its price. */
  details(): Pick<PriceEntry, 'validFrom'> & Partial<PriceEntry> {
    const optional = (field: string, read: typeof readStock): number | null | undefined => {
      const typed = this.typed(field);
      if (!this.has(field)) return undefined;
      return typed && isOnRequest(typed) ? null : this.read(field, typed, read, 'warning');
    };
    const [validFrom, validUntil] = ['validFrom', 'validUntil'].map((field) =>
      this.read(field, this.row.values[field]?.toString(), (typed) => readDay(typed, this.settings.dateOrder)),
    );
    const reversed = validityFault({ validFrom, validUntil });
    if (reversed) this.report('validUntil', reversed);
    return {
      validFrom,
      validUntil: this.column('validUntil') && validUntil,
      leadTimeDays: optional(this.leadTimeField, (typed, mark) => readLeadTime(typed, this.leadTimeUnit, mark)),
      stock: optional('stock', readStock),
    };
  }

  unitPrice(field: string, amount: Amount, per: number): Amount | null {
    const exact = dividedBy(amount, per);
    const rounded = roundTo(exact, MOST_DECIMALS);
    const fault = amountFault(rounded);
    const isZero = compareAmounts(rounded, 0) === 0;
    if (fault) this.report(field, fault);
    else if (isZero) this.report(field, 'zero-price', 'warning');
    // A spreadsheet's own formulas leave dust beyond the tenth decimal, which is not worth a warning.
    else if (compareAmounts(rounded, roundTo(exact, 10)) !== 0) this.report(field, 'price-rounded', 'warning');
    return isZero ? null : rounded;
  }

  private read<Value extends string | number>(
    field: string,
    typed: string | undefined,
    read: (typed: string, mark?: DecimalMark) => Value | Fault,
    severity?: 'warning',
  ): Value | null {
    if (typed === undefined || saysNothing(typed)) return null;
    const value = read(typed, this.column(field)?.decimalMark ?? this.mark);
    if (typeof value !== 'object') return value;
    this.report(field, value, severity);
    return null;
  }

  private typed(field: string): string | undefined {
    return this.settings.set[field] ?? this.row.values[field]?.toString();
  }

  private has(field: string): boolean {
    return this.settings.set[field] !== undefined || this.column(field) !== undefined;
  }

  private column(field: string): Table['columns'][number] | undefined {
    return this.table.columns.find((column) => column.field === field);
  }
}
