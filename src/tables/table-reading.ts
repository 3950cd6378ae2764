import type { InputIssue } from '../input/input-error';
import type { Localized } from '../text/language';
import type { Unit } from '../units/conversions';
import type { DecimalMark } from '../units/number';
import type { Cell, RowPlace } from './grid';
import type { PrintedTable } from './printed-tables';

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'macintosh',
  'cp850',
  'windows-1251',
  'shift_jis',
  'gbk',
  'euc-kr',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** A field that a column may hold, and the headings that mean it. */
export interface Term {
  field: string;
  label: Localized;
  /** A quantity: its cells become numbers in this unit. */
  unit?: Unit;
  /** An amount: its cells become decimal text such as "1234.50", with any currency beside them in `Row.signs`. */
  exact?: boolean;
  /** Headings, whatever their case, accents and punctuation. The field and its labels need not be repeated. */
  names?: readonly string[];
  /** Words that may stand with its names and symbols and change nothing: "max", "transmissible". */
  qualifiers?: readonly string[];
  /** Headings whose case matters, as d and D. One that several terms share is asked about. */
  symbols?: readonly string[];
  /** A cell that `leads` may hold several values, each making a row; those that follow hold as many. */
  list?: 'leads' | 'follows';
  /** Several columns may hold it, so long as no row fills two. Its reader must refuse a row that does. */
  mayBeSplit?: boolean;
  /** A quantity of which the larger reading is the safe one. */
  isLoad?: boolean;
  /** Text that names a thing, and which a spreadsheet may have taken for a number or a date. */
  isReference?: boolean;
  /** Text that may hold numbers, so its column has a decimal mark. */
  holdsNumbers?: boolean;
  /** Text such as "50 x 80", so its column has a unit of length. */
  holdsLengths?: boolean;
}

/** What a person has said about a column. */
export interface ColumnChoice {
  /** null leaves the column out. */
  field?: string | null;
  /** Of the cells that name none, as typed: `kNm`, `in`. */
  unit?: string;
  decimalMark?: DecimalMark;
}

/** The answers that a file may need. It holds nothing of one file's rows, so it can be kept for a supplier. */
export interface Mapping {
  /** Every sheet with a table is read, unless one is named. */
  sheet?: string;
  /** Of a PDF, as in "7-8, 10". Every page with a table is read, unless some are named. */
  pages?: string;
  encoding?: Encoding;
  /** Settles a number such as "1,200" when its column does not, unless the file's other numbers speak against it. */
  decimalMark?: DecimalMark;
  /** `decimalMark` was stated of this very file, so it holds even then. */
  isDecimalMarkSure?: boolean;
  /** By `Column.key`. */
  columns?: Record<string, ColumnChoice>;
  /** Values for every row, by field, as typed. */
  set?: Record<string, string>;
  /** Of a PDF: values that take the place of those, by the series that a table's title names ('' for none). */
  bySeries?: Record<string, Record<string, string>>;
}

/** How a column was read. */
export interface Column {
  /** Its heading; a repeated one is numbered, as in "d (2)". */
  key: string;
  field: string | null;
  /** `asked`: it could be any of `candidates`, and is an error until one is chosen. */
  how: 'recognised' | 'chosen' | 'ignored' | 'asked';
  candidates?: string[];
  /** As written in the heading or the row of units; for an amount, its currency. */
  unit?: string;
  decimalMark?: DecimalMark;
  /** Where a number reads two ways, the mark that the rest of the file suggests: a question's default, not its answer. */
  likelyDecimalMark?: DecimalMark;
  /** Its first cells that are not blank. */
  samples: string[];
}

/** `field` is the place in words: "parts.csv, row 7, torque". */
export interface TableProblem extends InputIssue {
  severity: 'error' | 'warning';
  /** As the spreadsheet numbers it. None when the fault is the whole file's or a whole column's. */
  row?: number;
  /** Of a row in a PDF. */
  place?: RowPlace;
  /** In a table that is transposed or stands beside another, the sheet's own cell or cells: "F5", "F5:I5". */
  cell?: string;
  /** A `Column.key`. */
  column?: string;
  reference?: string;
}

export interface Row {
  /** As the spreadsheet numbers it. */
  number: number;
  /** The cells as they stood, one for each of the table's columns. */
  cells: readonly Cell[];
  /** By field. Blank cells, and those in `problems`, are left out. */
  values: Record<string, Cell>;
  /** By field, the currency written beside an amount: `€`, `EUR`. */
  signs?: Record<string, string>;
  problems?: TableProblem[];
}

/** A heading row and the rows under it. A sheet or a pasted text may hold several. */
export interface Table {
  /** The file, and the sheet of a workbook. */
  name: string;
  headerRow: number;
  /** The lines of text above it. */
  titles: string[];
  columns: Column[];
  /** Of a table in a PDF: where the row of this number is printed. */
  placeOf?: (row: number) => RowPlace | undefined;
  /** Of a table that is transposed or stands beside another: the sheet's name for a cell, or for a whole row's. */
  cellOf?: (row: number, key?: string) => string;
  /** Read as they are asked for, so that a long table is never held twice. */
  rows(): Iterable<Row>;
}

/** What any import shows before it is committed. */
export interface Reading {
  /** Of a workbook; none for text. */
  sheets: string[];
  /** Of a PDF: how many pages it has, and those whose tables were read. */
  pages?: { count: number; read: number[] };
  printed?: PrintedTable[];
  /** Of all its tables, each key once. */
  columns: Column[];
  problems: TableProblem[];
}
