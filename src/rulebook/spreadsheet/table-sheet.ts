import type { TableEntry } from '../../rules/language/rule-document';
import { LIMITS } from '../../rules/language/size-limits';
import { type Cell, fileError, type Grid, MEGABYTE } from '../../tables/grid';
import { readGrids } from '../../tables/read-grids';
import { inEachLanguage } from '../../text/language';
import { quoted } from '../../text/matching';
import { columnUnder, sheetColumns, type Stamp, stampIn } from './sheet-headings';

export const LARGEST_TABLE_FILE = 8 * MEGABYTE;
const MOST_CHARACTERS = 8_000_000;
const ROWS_TO_HEADINGS = 30;

export interface SheetRow {
  /** As the spreadsheet counts, from 1. */
  number: number;
  cells: readonly Cell[];
  isHidden: boolean;
  isStruck: boolean;
}

/** The part of a file that holds one table of the rulebook, with no meaning given to its cells yet. */
export interface TableSheet {
  name: string;
  stamp?: Stamp;
  headings: SheetRow;
  /** Without the blank ones. */
  rows: SheetRow[];
  hiddenColumns: readonly number[];
  /** The texts that a spreadsheet made of dates and times. */
  dates: string[];
}

function filledRows({ rows, hiddenRows, struckRows }: Grid): SheetRow[] {
  const struck = new Set(struckRows);
  return rows.flatMap((shown, index) => {
    const cells = hiddenRows?.get(index) ?? shown;
    if (cells.every((cell) => cell === '')) return [];
    return { number: index + 1, cells, isHidden: cells !== shown, isStruck: struck.has(index) };
  });
}

/** Finds the table by its stamp, or else by its headings. `tables` are the rulebook's, to name a file of another. */
export async function readTableSheet(
  bytes: Buffer,
  fileName: string,
  table: TableEntry,
  tables: readonly Pick<TableEntry, 'name' | 'label'>[],
): Promise<TableSheet> {
  const columns = sheetColumns(table);
  const known = ({ cells }: SheetRow): number =>
    cells.filter((cell) => cell !== '' && columnUnder(cell, columns)).length;
  const stampOf = ({ cells }: SheetRow): Stamp | undefined => cells.map(stampIn).find(Boolean);
  const sheets = (await readGrids(bytes, fileName)).flatMap((grid) => {
    const rows = filledRows(grid);
    const top = rows.slice(0, ROWS_TO_HEADINGS);
    const headings =
      top.find(stampOf) ?? top.find((row) => known(row) > columns.length / 2) ?? top.find((row) => known(row) > 1);
    return headings ? { grid, headings, stamp: stampOf(headings), rows: rows.slice(rows.indexOf(headings) + 1) } : [];
  });
  const stamped = sheets.filter(({ stamp }) => stamp?.table === table.name);
  const [found, second] = stamped.length > 0 ? stamped : sheets.filter(({ stamp }) => !stamp);
  const titleOf = (name: string) =>
    inEachLanguage((language) => quoted(tables.find((one) => one.name === name)?.label?.[language] ?? name));
  const wanted = titleOf(table.name);
  if (!found && sheets[0]?.stamp) {
    const other = titleOf(sheets[0].stamp.table);
    throw fileError(
      sheets[0].grid.name,
      'other-table',
      `This file holds the table ${other.en}, not ${wanted.en}. Import it there, or choose another file.`,
      `Este archivo contiene la tabla ${other.es}, no ${wanted.es}. Impórtelo en esa tabla o elija otro archivo.`,
    );
  }
  if (!found) {
    throw fileError(
      fileName,
      'no-headings',
      `No sheet has the headings of the table ${wanted.en}. Export the table, and make your changes in that file.`,
      `Ninguna hoja tiene los encabezados de la tabla ${wanted.es}. Exporte la tabla y haga los cambios en ese archivo.`,
    );
  }
  if (second) {
    const [one, other] = [found, second].map(({ grid }) => quoted(grid.sheet ?? grid.name));
    throw fileError(
      fileName,
      'several-sheets',
      `The sheets ${one} and ${other} both hold this table. Delete or hide the one that is not meant.`,
      `Las hojas ${one} y ${other} contienen esta tabla. Elimine u oculte la que sobre.`,
    );
  }
  const { grid, ...sheet } = found;
  const characters = (): number => sheet.rows.reduce((sum, { cells }) => sum + cells.join('').length, 0);
  if (sheet.rows.length > LIMITS.tableRows || characters() > MOST_CHARACTERS) {
    throw fileError(
      grid.name,
      'too-large',
      `A table of the rulebook may have ${LIMITS.tableRows} rows of short texts. Delete what is not needed.`,
      `Una tabla del reglamento puede tener ${LIMITS.tableRows} filas de textos breves. Elimine lo que no haga falta.`,
    );
  }
  const dates = [...(grid.formatted ?? [])].filter((text) => /^(?:\d{4}-\d\d-\d\d|\d+:\d\d:\d\d)$/.test(text));
  return { ...sheet, name: grid.name, hiddenColumns: grid.hiddenColumns ?? [], dates };
}

/** "C7", as the spreadsheet calls it in any language. */
export function cellAddress(column: number, row: number): string {
  const letters = (index: number): string =>
    index < 0 ? '' : letters(Math.floor(index / 26) - 1) + String.fromCharCode(65 + (index % 26));
  return `${letters(column)}${row}`;
}
