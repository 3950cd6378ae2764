import { stringify } from 'csv-stringify/sync';
import type { SheetData } from 'write-excel-file/node' with { 'resolution-mode': 'import' };
import { readsTwoWays } from '../units/number';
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

/** A fourth decimal makes 1.375 read only one way. */
export function numberText(value: number): string {
  return readsTwoWays(String(value)) ? `${value}0` : String(value);
}

/** CSV in UTF-8, with the mark by which Excel knows that. `continued` leaves the mark out. */
export function* csvLines(rows: Iterable<readonly Cell[]>, { continued = false } = {}): Generator<string> {
  let bom = !continued;
  for (const row of rows) {
    const cells = row.map((cell) => (typeof cell === 'number' ? numberText(cell) : guarded(cell)));
    yield stringify([cells], { record_delimiter: 'windows', quoted_match: /[\r\n;\t|]/, bom });
    bom = false;
  }
}

/** Every cell is typed as a number or as text, so none is a formula. */
export async function xlsxBytes(sheets: readonly Sheet[]): Promise<Buffer> {
  const { default: writeWorkbook } = await import('write-excel-file/node');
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
    const sheet = name.replace(/[[\]:*?/\\]/g, ' ').slice(0, 31);
    return { sheet, data, stickyRowsCount: 1, columns: widths.map((width) => ({ width })) };
  });
  return writeWorkbook(written).toBuffer();
}
