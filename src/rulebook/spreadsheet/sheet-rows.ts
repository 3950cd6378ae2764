import { InputError, type InputIssue } from '../../input/input-error';
import { MOST_ISSUES } from '../../input/input-issues';
import type { TableEntry } from '../../rules/language/rule-document';
import type { Cell } from '../../tables/grid';
import { inEachLanguage, type Localized } from '../../text/language';
import { didYouMean, knownAre, matchKey, nearest, quoted } from '../../text/matching';
import { type DecimalMark, markShownBy } from '../../units/number';
import { type Refusal, refusal } from '../../units/read-or-refused';
import {
  columnUnder,
  findsRows,
  type Row,
  type SheetColumn,
  sheetColumns,
  stampIn,
  unitOf,
  valueOf,
} from './sheet-headings';
import { isUnitOf, isUntouched, plainText, readValue, ungrouped, wrongUnit } from './sheet-values';
import { cellAddress, type SheetRow, type TableSheet } from './table-sheet';

type PlacedColumn = SheetColumn & { index: number };

export interface SheetRows {
  /** One for each of the sheet's. */
  rows: Row[];
  /** The file and cell of a row's column, or of its first key. */
  placeOf(row: number, column?: string): string;
}

/** Fewer than a spreadsheet keeps, so that a long number finds its row however it was rounded. */
const KEY_DIGITS = 10;

const DATE = refusal(
  'made-a-date',
  'The spreadsheet has made a date or a time of this cell. Give it the format Text or General, and type the value again.',
  'La hoja de cálculo ha convertido esta celda en fecha u hora. Dele el formato Texto o General y escriba de nuevo el valor.',
);
const NO_KEY = refusal(
  'missing-key',
  'A row is found by this cell, which is blank. Fill it in, or delete the row.',
  'La fila se busca por esta celda, que está en blanco. Rellénela o elimine la fila.',
);
const STRUCK = refusal(
  'struck-through',
  'This row has text that is struck through. Delete the row, or take the line off.',
  'Esta fila tiene texto tachado. Elimine la fila o quite el tachado.',
);
const HIDDEN_KEY = refusal(
  'hidden-column',
  'Rows are found by this column, which is hidden. Show it, and save the file again.',
  'Las filas se buscan por esta columna, que está oculta. Muéstrela y guarde de nuevo el archivo.',
);
const NO_HEADING = refusal(
  'no-heading',
  'This cell has no heading of the table above it. Move it into a column, or clear it.',
  'Esta celda no tiene encima un encabezado de la tabla. Muévala a una columna o bórrela.',
);

class Faults {
  private readonly issues: InputIssue[] = [];

  constructor(private readonly sheet: TableSheet) {}

  place(column: number, { number }: SheetRow): string {
    return `${this.sheet.name}, ${cellAddress(column, number)}`;
  }

  add(column: number, row: SheetRow, { code, message }: Omit<InputIssue, 'field'>): void {
    this.issues.push({ field: this.place(column, row), code, message });
  }

  refuse(): void {
    if (this.issues.length > 0) throw new InputError(this.issues.slice(0, MOST_ISSUES));
  }
}

function unknownColumn(heading: string, absent: readonly SheetColumn[]): Localized {
  const hint = inEachLanguage((language) => {
    const headings = absent.map((column) => column.heading[language]);
    return didYouMean(nearest(heading, headings), knownAre(headings))[language];
  });
  return {
    en: `The table has no column ${quoted(heading)}.${hint.en || ' Delete it, or first add it to the table in Hubfit.'}`,
    es: `La tabla no tiene la columna ${quoted(heading)}.${hint.es || ' Elimínela, o añádala antes a la tabla en Hubfit.'}`,
  };
}

function placedColumns(
  { headings, rows, hiddenColumns }: TableSheet,
  table: TableEntry,
  faults: Faults,
): PlacedColumn[] {
  const columns = sheetColumns(table);
  const matches = headings.cells.map((cell) => (cell === '' ? undefined : columnUnder(cell, columns)));
  const absent = columns.filter((column) => !matches.some((match) => match?.column === column));
  const placed: PlacedColumn[] = [];
  const width = Math.max(...[headings, ...rows].map(({ cells }) => cells.length));
  for (let index = 0; index < width; index++) {
    const [heading = '', match] = [headings.cells[index], matches[index]];
    if (heading === '' || stampIn(heading)) {
      const stray = rows.find(({ cells }) => (cells[index] ?? '') !== '');
      if (stray) faults.add(index, stray, NO_HEADING);
    } else if (!match) {
      faults.add(index, headings, { code: 'unknown-column', message: unknownColumn(String(heading), absent) });
    } else {
      const { column, unit } = match;
      const fault = headingFault(
        column,
        unit,
        placed.some(({ name }) => name === column.name),
      );
      if (fault) faults.add(index, headings, fault);
      if (findsRows(column) && hiddenColumns.includes(index)) faults.add(index, headings, HIDDEN_KEY);
      placed.push({ ...column, index });
    }
  }
  // Without the column of sources, each row keeps its own.
  for (const { heading } of absent.filter(({ name }) => table.columns.some((column) => column.name === name))) {
    const message = {
      en: `The column ${quoted(heading.en)} is missing. Put it back, or export the table again.`,
      es: `Falta la columna ${quoted(heading.es)}. Repóngala o exporte de nuevo la tabla.`,
    };
    faults.add(width, headings, { code: 'missing-column', message });
  }
  faults.refuse();
  return placed;
}

function headingFault(column: SheetColumn, unit: string | undefined, isRepeated: boolean): Refusal | undefined {
  const { heading } = column;
  if (isRepeated) {
    return refusal(
      'duplicate-column',
      `The column ${quoted(heading.en)} is here twice. Keep one.`,
      `La columna ${quoted(heading.es)} está dos veces. Deje solo una.`,
    );
  }
  if (unit === '' && unitOf(column)) {
    return refusal(
      'missing-unit',
      `This heading has lost its unit. Check that the figures are in ${column.unit}, and write ${quoted(heading.en)}.`,
      `A este encabezado le falta su unidad. Compruebe que las cifras van en ${column.unit} y escriba ${quoted(heading.es)}.`,
    );
  }
  return unit && !isUnitOf(column, unit) ? wrongUnit(column, unit) : undefined;
}

/** The decimal mark of the numbers that are written as text, where they all show the same. */
function markOf({ rows }: TableSheet, columns: readonly PlacedColumn[]): DecimalMark | undefined {
  const cells = columns.flatMap(({ type, index }) => (type === 'number' ? rows.map(({ cells }) => cells[index]) : []));
  const marks = new Set(cells.flatMap((cell) => (typeof cell === 'string' && markShownBy(cell)) || []));
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** Alike for a stored key and for its cell. */
function likeness(value: Cell | Row[string], column: SheetColumn): string {
  if (value === null || value === '') return '';
  if (column.type === 'number') return ungrouped(value as Cell).toPrecision(KEY_DIGITS);
  if (column.type === 'text') return matchKey(plainText(String(value))).replaceAll("'", '');
  const reading = readValue(String(value), column);
  return String(reading.ok && reading.value);
}

/** A spreadsheet that takes the grade 10.9 for a number writes it as 10,9 in a Spanish CSV. It is the same key. */
function withKeysAsStored({ rows }: TableSheet, table: TableEntry, keys: readonly PlacedColumn[]): SheetRow[] {
  const stored = new Map(keys.map(({ name, index }) => [index, new Set(table.rows.map((row) => valueOf(row, name)))]));
  const asStored = (cell: Cell, index: number): Cell => {
    const known = stored.get(index);
    if (!known || known.has(cell) || !/^\d+,\d+$/.test(String(cell))) return cell;
    const pointed = String(cell).replace(',', '.');
    return known.has(pointed) ? pointed : cell;
  };
  return rows.map((row) => ({ ...row, cells: row.cells.map(asStored) }));
}

/** The rows that a sheet gives to the table that it was exported from. Refuses it with every fault of its cells. */
export function sheetRows(sheet: TableSheet, table: TableEntry): SheetRows {
  const faults = new Faults(sheet);
  const columns = placedColumns(sheet, table, faults);
  const keys = columns.filter(findsRows);
  const mark = markOf(sheet, columns);
  const dates = new Set<Cell>(sheet.dates);
  const unmet = new Map<string, Row[]>();
  for (const row of table.rows) {
    const key = keys.map((column) => likeness(valueOf(row, column.name), column)).join('|');
    unmet.set(key, [...(unmet.get(key) ?? []), row]);
  }
  const takeStored = ({ cells }: SheetRow): Row | undefined => {
    const alike = unmet.get(keys.map((column) => likeness(cells[column.index] ?? '', column)).join('|')) ?? [];
    const isExact = (row: Row): boolean =>
      keys.every(({ name, index }) => isUntouched(cells[index] ?? '', valueOf(row, name), mark));
    return alike.splice(Math.max(0, alike.findIndex(isExact)), 1)[0];
  };

  const firsts = new Map<string, { line: SheetRow; isStored: boolean }>();
  const rows = withKeysAsStored(sheet, table, keys).map((line) => {
    const stored = takeStored(line);
    const row = { ...stored };
    let isKeyRead = true;
    if (line.isStruck) faults.add(keys[0].index, line, STRUCK);
    for (const column of columns) {
      const cell = line.cells[column.index] ?? '';
      const isKeyless = cell === '' && column.role === 'key';
      if (!isKeyless && isUntouched(cell, valueOf(stored, column.name), mark)) continue;
      const reading = isKeyless ? NO_KEY : dates.has(cell) ? DATE : readValue(cell, column, mark);
      if (!reading.ok) {
        faults.add(column.index, line, reading);
        isKeyRead &&= !findsRows(column);
      } else if (reading.value === null) delete row[column.name];
      else row[column.name] = reading.value;
    }
    const values = keys.map(({ name }) => valueOf(row, name));
    const key = JSON.stringify(values.map((value) => (typeof value === 'string' ? matchKey(value) : value)));
    const first = isKeyRead ? firsts.get(key) : undefined;
    // A stored table of ranges may repeat one.
    if (first && !(first.isStored && stored)) faults.add(keys[0].index, line, repeated(first.line));
    else if (isKeyRead) firsts.set(key, { line, isStored: stored !== undefined });
    return row;
  });
  faults.refuse();
  return {
    rows,
    placeOf: (row, name) =>
      faults.place((columns.find((column) => column.name === name) ?? keys[0]).index, sheet.rows[row]),
  };
}

function repeated({ number }: SheetRow): Refusal {
  return refusal(
    'duplicate',
    `Row ${number} has the same key. Keep one of the two, or change this one.`,
    `La fila ${number} tiene la misma clave. Deje una de las dos o cambie esta.`,
  );
}
