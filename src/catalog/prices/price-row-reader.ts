import { type Amount, compareAmounts, dividedBy, MOST_DECIMALS, roundTo } from '../../money/amount';
import { amountFault } from '../../money/money-schemas';
import { cellProblem } from '../../tables/table-problems';
import type { Row, Table, TableProblem } from '../../tables/table-reading';
import type { Localized } from '../../text/language';
import type { DecimalMark } from '../../units/number';
import { readDiscount } from './cost-cells';
import type { PerQuestions, Statement } from './per-questions';
import { LONGEST_NAME, type PriceEntry, validityFault } from './price';
import type { WrittenPrice } from './price-amounts';
import { isOnRequest, leadTimeUnitIn, readBreak, readLeadTime, readStock, saysNothing } from './price-cells';
import { type DateOrder, type Fault, readDay } from './read-day';

export interface RowSettings {
  /** Values for every row, as typed. */
  set: Partial<Record<string, string>>;
  dateOrder?: DateOrder;
  /** The supplier's, for each row that has neither a cost nor a discount. */
  discount?: Amount;
  /** From the table's title. */
  currency?: string;
  questions: PerQuestions;
  /** What the text round the table says of its prices, by the row from which it holds. */
  stretches?: ReadonlyMap<number, Statement[]>;
  sectionRows?: ReadonlySet<number>;
}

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
  'zero-cost': {
    en: 'A cost of 0 is taken as not given. If it really costs nothing, write "free".',
    es: 'Un coste de 0 se toma como no indicado. Si de verdad no cuesta nada, escriba "gratis".',
  },
  'cost-per-as-price': {
    en: 'This cost does not say how many units it is for, so it is divided as its price is. If it is for one, head its column "Unit cost".',
    es: 'Este coste no indica por cuántas unidades es, así que se divide como su precio. Si es por una, titule su columna "Coste unitario".',
  },
  'small-discount': {
    en: 'This discount is read as less than 1 %. For 35 %, write 35.',
    es: 'Este descuento se lee como menos del 1 %. Para un 35 %, escriba 35.',
  },
  'price-rounded': {
    en: `The unit price is rounded half up to ${MOST_DECIMALS} decimals.`,
    es: `El precio unitario se redondea a ${MOST_DECIMALS} decimales.`,
  },
} satisfies Record<string, Localized>;

/** Reads the cells of one row after another, and gathers each one's faults. */
export class RowReader {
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

  discount(): Amount | undefined {
    const [field, cell] = ['supplierDiscount', this.cell('supplierDiscount')];
    if (cell === '' || saysNothing(`${cell}`)) return undefined;
    const percent = readDiscount(cell, this.column(field)?.decimalMark ?? this.mark);
    if (typeof percent !== 'string') return void this.report(field, percent);
    const mayBeFraction = Number(percent) > 0 && Number(percent) < 1 && !`${cell}`.includes('%');
    if (mayBeFraction) this.report(field, 'small-discount', 'warning');
    return percent;
  }

  /** "n/a", as against a blank or a dash. */
  saysUnknown(field: string): boolean {
    return /^n\/[ad]$/i.test(`${this.cell(field)}`);
  }

  unitPrice(field: string, { amount, isFree }: WrittenPrice, per: number): Amount | null {
    if (isFree) return amount;
    const exact = dividedBy(amount, per);
    const rounded = roundTo(exact, MOST_DECIMALS);
    const fault = amountFault(rounded);
    const isZero = compareAmounts(rounded, 0) === 0;
    if (fault) this.report(field, fault);
    else if (isZero) this.report(field, field === 'cost' ? 'zero-cost' : 'zero-price', 'warning');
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

  private cell(field: string): Row['cells'][number] {
    return this.row.cells[this.table.columns.findIndex((column) => column.field === field)] ?? '';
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
