import { InputError, type InputIssue } from '../input/input-error';

/**
 * Text is trimmed, and a blank cell is ''. A number is one that the workbook holds and shows as a bare number: one
 * whose format adds something is text, as if typed ("12 kNm", "004711", "2027-01-01"), and so is an error ("#N/A").
 */
export type Cell = string | number;

/** A table's cells, with no meaning given to them yet. Blank rows are kept, so that row 1 is `rows[0]`. */
export interface Grid {
  /** The file, and the sheet of a workbook. */
  name: string;
  /** A row may be shorter than others. A workbook's blank rows are all `BLANK_ROW`. */
  rows: Cell[][];
  sheet?: string;
  /** A sheet that is hidden, or could not be read and is not the one chosen. It has no rows. */
  unread?: 'hidden' | 'not-chosen';
  /** By index, the cells of the hidden rows. In `rows` they are blank. */
  hiddenRows?: ReadonlyMap<number, readonly Cell[]>;
  /** The indexes of hidden columns. Their cells stay in `rows`, since a person may have to be asked about them. */
  hiddenColumns?: readonly number[];
  /** The indexes of the rows that have struck-through text. */
  struckRows?: readonly number[];
  /** The texts that number formats made. Nobody typed their decimal point, so it says nothing of other cells. */
  formatted?: ReadonlySet<string>;
  /** By column and then by row, the decimal places of the numbers that are shown with zeros at their end. */
  places?: ReadonlyMap<number, ReadonlyMap<number, number>>;
  /** Between the cells of delimited text. */
  delimiter?: string;
  /** What the rows were split from. Text out of a PDF has only spaces between its cells, and is split again. */
  text?: string;
  /** Of a table in a PDF, where each has a grid of its own. */
  pdf?: PdfTable;
}

/** Where a row is printed. */
export interface RowPlace {
  /** Counted from 1, as a viewer does, whatever number is printed on it. */
  page: number;
  /** Left, top, width and height in points, from the top left corner of the page as a viewer shows it. */
  box: [number, number, number, number];
}

export interface PdfTable {
  /** How many pages the whole file has. */
  pageCount: number;
  /** One for each of the grid's rows. */
  places: RowPlace[];
  /** How many of the first rows are headings. None, if its names run down its first column. */
  headingRows?: number;
  title?: string;
  /** On the first table: what was not read of the whole file, or is in doubt. */
  notes?: InputIssue[];
  /** As its title names it. */
  series?: string;
  /** "3071 Standard-Range", where `series` is "3071". */
  seriesWithRange?: string;
  /** The indexes of the rows whose text could not be given to the columns with certainty. */
  unaligned: ReadonlySet<number>;
}

export const BLANK_ROW = Object.freeze<Cell[]>([]) as Cell[];

/** A number, with or without a unit, rather than words. */
export function isNumeric(cell: Cell): boolean {
  return typeof cell === 'number' || /^[-+−Øø⌀€$£]? ?[.,]?\d/.test(cell);
}

export const MEGABYTE = 1024 * 1024;
export const FILE_LIMITS = {
  bytes: 64 * MEGABYTE,
  unpackedBytes: 128 * MEGABYTE,
  rows: 500_000,
  columns: 256,
  cells: 20_000_000,
  /** Of all the tables in a sheet. */
  headings: 10_000,
} as const;

/** A spreadsheet's line breaks and odd spaces become plain spaces. */
export function textCell(text: string): string {
  return text
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
    .normalize();
}

export function fileError(name: string, code: string, en: string, es: string): InputError {
  return new InputError([{ field: name, code, message: { en, es } }]);
}

export function checkGridSize(name: string, rows: number, columns: number): void {
  const most = FILE_LIMITS;
  if (rows <= most.rows && columns <= most.columns && rows * columns <= most.cells) return;
  throw tooLargeTable(name);
}

export function tooLargeTable(name: string): InputError {
  const most = FILE_LIMITS;
  return fileError(
    name,
    'too-large',
    `A table may have ${most.rows} rows, ${most.columns} columns and ${most.cells} cells. Delete the unused ones, or split it.`,
    `Una tabla puede tener ${most.rows} filas, ${most.columns} columnas y ${most.cells} celdas. Elimine las que no use, o divídala.`,
  );
}
