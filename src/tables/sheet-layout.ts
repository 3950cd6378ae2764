import type { Cell, Grid } from './grid';

/** A grid that holds some of a sheet's cells, laid out as one ordinary table. */
export interface LaidGrid extends Grid {
  /** Of a table that stands beside others. Its rows keep their numbers. */
  beside?: { firstColumn: number; title?: string };
  /** Of a table whose headings run down the side. Its row 3 is the sheet's column C. */
  turned?: { firstRow: number; columns: number; titles: string[] };
}

export const filledIn = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => cell !== '');

/** A line of text, which a merged cell repeats. */
export const isOneText = (cells: readonly Cell[]): boolean => new Set(filledIn(cells)).size === 1;

export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** The sheet's own name for a cell of a laid grid, or for the cells of a whole row: "F5", "F5:I5". */
export function cellName({ beside, turned }: LaidGrid, row: number, first: number, last = first): string {
  const nameOf = (column: number): string =>
    turned
      ? `${columnLetters(row - 1)}${turned.firstRow + column + 1}`
      : `${columnLetters((beside?.firstColumn ?? 0) + column)}${row}`;
  return first === last ? nameOf(first) : `${nameOf(first)}:${nameOf(last)}`;
}
