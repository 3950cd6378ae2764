import type { Cell as WrittenCell, SheetData } from 'write-excel-file/node' with { 'resolution-mode': 'import' };
import type { TableEntry } from '../../rules/language/rule-document';
import { freeSheetName } from '../../tables/write-table';
import type { Language } from '../../text/language';
import { readsTwoWays } from '../../units/number';
import {
  asTitle,
  type Column,
  findsRows,
  type Row,
  sheetColumns,
  sheetText,
  stampText,
  valueOf,
} from './sheet-headings';
import { SHEET_DIGITS, writtenText } from './sheet-values';

/** Blank rows whose cells are formatted as text, so that a grade typed under the table stays as it is typed. */
const SPARE_ROWS = 100;
/** Excel's General format rounds a longer number, and saves it so in CSV. */
const LONGEST_GENERAL = 10;
const WIDTHS = { least: 12, heading: 22, most: 60, stamp: 40, notes: 120 };
const HEADING = { fontWeight: 'bold', backgroundColor: '#E8EDF2', wrap: true, alignVertical: 'center' } as const;

const ADVICE = {
  en: [
    'Change cells, add rows or delete rows on the first sheet. Then import the file under Rules › Tables, where you see the changes before they are applied.',
    'Keep the headings, their units, and the grey cell beside them, by which Hubfit knows what has changed since this export.',
    'You may sort, filter or hide rows, and move columns. A hidden row stays in the table; a deleted one leaves it.',
    'Separate other names with semicolons. Write yes or no where a column asks for it. A blank cell has no value.',
    "A row with a blank source has the table's. If you add a row or change its figures and give no new source, it is credited to your firm.",
  ],
  es: [
    'Cambie celdas, añada filas o elimínelas en la primera hoja. Después importe el archivo en Reglas › Tablas, donde verá los cambios antes de aplicarlos.',
    'Conserve los encabezados, sus unidades y la celda gris que hay junto a ellos: por ella sabe Hubfit qué ha cambiado desde esta exportación.',
    'Puede ordenar, filtrar u ocultar filas, y mover columnas. Una fila oculta sigue en la tabla; una eliminada sale de ella.',
    'Separe los otros nombres con punto y coma. Escriba sí o no donde la columna lo pida. Una celda en blanco no tiene valor.',
    'Una fila con la fuente en blanco tiene la de la tabla. Si añade una fila o cambia sus cifras sin indicar otra fuente, se atribuye a su empresa.',
  ],
};

/** XLSX reads `_x0041_` as a character, unless its first sign is itself written so. */
const textual = (text: string) => ({
  value: text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'),
  type: String,
  format: '@',
});

const holdsNumbers = ({ type, role }: Column): boolean => type === 'number' && role !== 'aliases';

function numberCell(value: number): WrittenCell {
  const kept = String(Number(value.toPrecision(SHEET_DIGITS)));
  if (kept.includes('e') || Math.abs(value) >= 10 ** SHEET_DIGITS) return { ...textual(String(value)), align: 'right' };
  const places = kept.split('.')[1]?.length ?? 0;
  // A fourth decimal makes 1.375 read only one way in CSV.
  if (readsTwoWays(kept)) return { value, type: Number, format: '0.0000' };
  if (kept.length <= LONGEST_GENERAL) return value;
  return { value, type: Number, format: places > 0 ? `0.${'0'.repeat(places)}` : '0' };
}

/** One table as a workbook that `readTableSheet` reads back: the table, and a sheet of advice. */
export async function tableWorkbook(table: TableEntry, language: Language): Promise<Buffer> {
  const { default: writeWorkbook } = await import('write-excel-file/node');
  const columns = sheetColumns(table);
  const textOf = (value: Row[string]): string =>
    value === null || typeof value === 'number' ? String(value ?? '') : writtenText(value, language);
  const cellsOf = (row?: Row): WrittenCell[] =>
    columns.map((column) => {
      const value = valueOf(row, column.name);
      if (typeof value === 'number') return numberCell(value);
      return holdsNumbers(column) ? null : textual(textOf(value));
    });
  const widths = columns.map(({ name, heading }) => {
    const lengths = table.rows.map((row) => textOf(valueOf(row, name)).length);
    const longest = Math.max(WIDTHS.least, Math.min(WIDTHS.heading, heading[language].length), ...lengths);
    return Math.min(WIDTHS.most, longest + 3);
  });
  const headings: WrittenCell[] = columns.map((column) => ({
    ...textual(column.heading[language]),
    ...HEADING,
    height: 36,
    align: holdsNumbers(column) ? 'right' : 'left',
  }));
  const stamp: WrittenCell = {
    ...textual(stampText(table)),
    textColor: '#868E96',
    fontSize: 8,
    alignVertical: 'center',
  };
  const title = sheetText(table.label ? asTitle(table.label[language]) : table.name);
  const notes: SheetData = [
    [{ ...textual(title), fontWeight: 'bold', fontSize: 14 }],
    ...[...(table.note ? [table.note[language]] : []), ...ADVICE[language]].map((text) => [
      {
        value: sheetText(text),
        wrap: true,
        alignVertical: 'top' as const,
        height: 8 + 16 * Math.ceil(text.length / WIDTHS.notes),
      },
    ]),
  ];
  const taken = new Set<string>();
  return writeWorkbook([
    {
      sheet: freeSheetName(title || table.name, taken),
      data: [[...headings, stamp], ...[...table.rows, ...Array<undefined>(SPARE_ROWS)].map(cellsOf)],
      columns: [...widths, WIDTHS.stamp].map((width) => ({ width })),
      stickyRowsCount: 1,
      stickyColumnsCount: findsRows(columns[0]) ? 1 : 0,
      orientation: 'landscape',
    },
    {
      sheet: freeSheetName({ en: 'How to edit', es: 'Cómo editar' }[language], taken),
      data: notes,
      columns: [{ width: WIDTHS.notes }],
      showGridLines: false,
    },
  ]).toBuffer();
}
