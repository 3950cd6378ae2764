import type { Cell } from '../../tables/grid';
import type { TableProblem } from '../../tables/table-reading';
import type { Localized } from '../../text/language';

/** How many connections a row asks for, or why that cannot be told. */
export interface RowQuantity {
  value?: number;
  problem?: Localized;
}

/** One row of a file of inquiries. */
export interface Inquiry {
  /** Its place among `Inquiries.sheets`. */
  sheet: number;
  /** As the spreadsheet numbers it. */
  row: number;
  /** What its own unread columns call it. */
  name: string;
  /** Runs of release 0.1.0 have none. */
  quantity?: RowQuantity;
  /** As `select` takes it. */
  request: object;
  /** The heading of each field, for an error to name. */
  headings: Record<string, string>;
  /** The headings of its cells that are filled in and were not read. */
  unused: string[];
  /** With any of these it is not answered. */
  problems: TableProblem[];
}

/** A sheet as it goes back to its sender. */
export interface Sheet {
  name?: string;
  rows: (readonly Cell[])[];
  headerRows: number[];
}
