import { stringify } from 'csv-stringify/sync';
import type { SheetData } from 'write-excel-file/node' with { 'resolution-mode': 'import' };
import { readsTwoWays } from '../units/number';
import { CSV_DIALECTS, type CsvDialect } from './csv-dialect';
import { guarded } from './formula-guard';
import type { Cell } from './grid';

/** `format` is a spreadsheet's, such as `0.00`. */
export type SheetCell = Cell | { value: number; format: string };

export interface Sheet {
  name: string;
  /** The first is the headings. */
  rows: Iterable<readonly SheetCell[]>;
}

const WIDEST_COLUMN = 60;
const LONGEST_SHEET_NAME = 31;
/** A signed number, or a dash for none, begins as a formula does and is none. */
const HARMLESS = /^(?:-|-\d[\d.,]*)$/;

/** A fourth decimal makes 1.375 read only one way. */
export function numberText(value: number): string {
  return readsTwoWays(String(value)) ? `${value}0` : String(value);
}

/** CSV in UTF-8, with the mark by which Excel knows that. */
export function* csvLines(
  rows: Iterable<readonly Cell[]>,
  { delimiter, decimalMark }: CsvDialect = CSV_DIALECTS.comma,
): Generator<string> {
  const written = (cell: Cell): string => {
    if (typeof cell === 'number') return numberText(cell).replace('.', decimalMark);
    return HARMLESS.test(cell) ? cell : guarded(cell);
  };
  // A spreadsheet may split at several separators at once, so text that holds any of them is quoted.
  const quoted_match = /[\r\n;\t|]|,(?!\d)/;
  let bom = true;
  for (const row of rows) {
    yield stringify([row.map(written)], { delimiter, record_delimiter: 'windows', quoted_match, bom });
    bom = false;
  }
}

/** Every cell is typed as a number or as text, so none is a formula. */
export async function xlsxBytes(sheets: readonly Sheet[]): Promise<Buffer> {
  const { default: writeWorkbook } = await import('write-excel-file/node');
  const taken = new Set<string>();
  const written = sheets.map(({ name, rows }) => {
    const widths: number[] = [];
    const data: SheetData = Array.from(rows, (row, index) =>
      row.map((cell, column) => {
        const shown = typeof cell === 'object' ? `${cell.value}${cell.format}` : String(cell);
        widths[column] = Math.max(widths[column] ?? 6, Math.min(WIDEST_COLUMN, shown.length + 2));
        if (cell === '') return null;
        if (typeof cell === 'object') return { ...cell, type: Number };
        return index === 0 ? { value: cell, fontWeight: 'bold' as const, backgroundColor: '#E8EDF2' } : cell;
      }),
    );
    const sheet = freeSheetName(name, taken);
    return { sheet, data, stickyRowsCount: 1, columns: widths.map((width) => ({ width })) };
  });
  return writeWorkbook(written).toBuffer();
}

/** Other formats allow names that Excel does not, and two of them may be the same once they are cut. */
export function freeSheetName(name: string, taken: Set<string>): string {
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? '' : ` (${count})`;
    const cut = name.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/[[\]:*?/\\]|^'|'$/g, ' ') + suffix;
    if (taken.has(cut.toLowerCase())) continue;
    taken.add(cut.toLowerCase());
    return cut;
  }
}
