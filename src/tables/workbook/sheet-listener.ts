/** Counted from 0, with both ends inside. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Text that a number format made of a number. */
export interface Formatted {
  text: string;
}
/** A bare number whose decimals are shown with zeros after them, as 4711.10. */
export interface Padded {
  value: number;
  places: number;
}
export type Seen = string | number | Formatted | Padded;

/** Is told what a sheet holds, in any order. Rows and columns are counted from 0. */
export interface SheetListener {
  cell(row: number, column: number, seen: Seen, isStruck?: boolean): void;
  hideRows(first: number, last: number): void;
  hideColumns(first: number, last: number): void;
  merge(range: Range): void;
}

/** Offers a sheet. `read` is called only if its cells are wanted. */
export type OfferSheet = (name: string, isHidden: boolean, read: (sheet: SheetListener) => void) => void;

/** A sheet or an archive that is past a limit. */
export class TooLarge extends Error {
  constructor(readonly what: 'cells' | 'unpacked') {
    super(`Too large: ${what}.`);
  }
}

/** A workbook that is sound, and that cannot be read all the same. */
export class Unreadable extends Error {
  constructor(readonly format: 'password' | 'old-excel') {
    super(`Unreadable: ${format}.`);
  }
}

/** What stands in a cell whose formula was never calculated. */
export const NO_VALUE = '#NO_VALUE!';
/** What stands in a cell whose format hides its value, or shows another. */
export const MISLEADING_FORMAT = '#FORMAT!';
