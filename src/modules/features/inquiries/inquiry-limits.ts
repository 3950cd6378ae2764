import { MEGABYTE } from '../../../tables/grid';

export const INQUIRY_LIMITS = {
  bytes: 4 * MEGABYTE,
  rows: 5000,
  /** Of the cells as they are stored, and of the inquiries. A workbook can repeat a long text at no cost in bytes. */
  characters: 24 * MEGABYTE,
  /** Those with a value, of all the sheets, since every one goes back to its sender. */
  cells: 500_000,
  /** As many as a quote has lines. */
  quotedRows: 200,
  runsForEachUser: 200,
} as const;
