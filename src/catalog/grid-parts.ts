import { InputError, type InputIssue } from '../text/input-error';
import { quoted } from '../text/matching';
import { columnDecimalMark, type DecimalMark } from '../units/number';
import { parseQuantity } from '../units/quantity';
import { parseInput } from '../units/schema';
import { MOST_ISSUES } from '../units/schema-issues';
import { type Cell, fileError, type Grid } from '../tables/grid';
import { type Part, partSchema, POINT_RATINGS } from './part';
import { type Column, findHeader, type Header, placeOf } from './part-columns';
import { settled } from './part-custom';

/** A row's cells that are not blank, by column, with quantities read. */
interface Row {
  index: number;
  values: Record<string, Cell>;
}

type Report = (row: number, column: string | undefined, issue: Omit<InputIssue, 'field'>) => void;

const POINT_COLUMNS: readonly string[] = ['shaftDiameter', ...POINT_RATINGS];

/**
 * The parts in tables with our own column names. A sheet without them is passed over.
 * `decimalMark` settles a number such as "1,200" when the rest of its column does not.
 */
export function partsOfGrids(grids: readonly Grid[], fileName: string, decimalMark?: DecimalMark): Part[] {
  const tables = grids.flatMap((grid) => {
    const header = findHeader(grid);
    return header ? [partsOfTable(grid, header, decimalMark)] : [];
  });
  if (tables.length > 0) return tables.flat();
  throw fileError(
    fileName,
    'no-header',
    'No row names the columns. Add one with at least reference, kind and innerDiameter.',
    'Ninguna fila nombra las columnas. Añada una con al menos reference, kind e innerDiameter.',
  );
}

function partsOfTable(grid: Grid, header: Header, decimalMark?: DecimalMark): Part[] {
  const issues: InputIssue[] = [];
  const report: Report = (row, column, issue) => {
    if (issues.push({ ...issue, field: placeOf(grid, row, column) }) >= MOST_ISSUES) throw new InputError(issues);
  };
  const marks = header.columns.map(
    (column, index) => markOf(column, grid.rows.slice(header.row + 1), index) ?? decimalMark,
  );
  const factorsMark = marks[header.columns.findIndex((column) => column?.name === 'unitFactors')];

  const byReference = new Map<Cell, Row[]>();
  for (const row of readRows(grid, header, marks, report)) {
    // A row without a reference stands alone, to be refused for that.
    const key = row.values.reference === undefined ? row.index : String(row.values.reference);
    if (!byReference.get(key)?.push(row)) byReference.set(key, [row]);
  }
  const parts = [...byReference.values()].flatMap((rows) => partOfRows(rows, factorsMark, report) ?? []);
  if (issues.length > 0) throw new InputError(issues);
  return parts;
}

function markOf(column: Column | undefined, rows: readonly Cell[][], index: number): DecimalMark | undefined {
  const isList = column?.name === 'unitFactors';
  if (!isList && !column?.custom && column?.unit === undefined) return undefined;
  const texts = rows.map((cells) => cells[index]).filter((cell) => typeof cell === 'string');
  return columnDecimalMark(isList ? texts.flatMap((text) => text.split(' ')) : texts);
}

/** The rows below the header that can be read; the others are reported. */
function* readRows(grid: Grid, header: Header, marks: (DecimalMark | undefined)[], report: Report): Generator<Row> {
  const headings = grid.rows[header.row];
  const isData = (cells: Cell[], index: number): boolean =>
    index > header.row && cells.some((cell) => cell !== '') && cells.some((cell, column) => cell !== headings[column]);
  // A separator at the end of every row is harmless. On some rows only, it may be a decimal comma that shifted them.
  const width = Math.max(
    headings.length,
    grid.rows.filter(isData).reduce((narrowest, cells) => Math.min(narrowest, cells.length), Infinity),
  );

  for (const [index, cells] of grid.rows.entries()) {
    if (!isData(cells, index)) continue;
    if (cells.length > width || cells.some((cell, column) => cell !== '' && !header.columns[column])) {
      const message = {
        en: 'This row has a cell with no heading above it. Name its column, or put quotation marks round any value that holds the separator.',
        es: 'Esta fila tiene una celda sin encabezado. Dé nombre a su columna o ponga entre comillas los valores que contengan el separador.',
      };
      report(index, undefined, { code: 'extra-cell', message });
      continue;
    }
    const values: Row['values'] = {};
    let readable = true;
    cells.forEach((cell, position) => {
      const column = header.columns[position];
      if (cell === '' || column === undefined) return;
      const reading = column.unit && parseQuantity(cell, column.unit, marks[position]);
      if (reading?.ok === false) {
        readable = false;
        report(index, column.name, { code: reading.code, message: reading.message });
      } else if (column.custom) values[column.name] = settled(cell, marks[position]);
      else values[column.name] = reading?.value ?? (typeof cell === 'number' ? String(cell) : cell);
    });
    if (readable) yield { index, values };
  }
}

/** One row makes a part, or several do when each holds a point of a shrink disc. */
function partOfRows(rows: readonly Row[], decimalMark: DecimalMark | undefined, report: Report): Part | undefined {
  const hasPoints = rows.every((row) => row.values.shaftDiameter !== undefined);
  if (!hasPoints && rows.length > 1) {
    const [reference, first] = [quoted(String(rows[0].values.reference)), rows[0].index + 1];
    const message = {
      en: `${reference} is already on row ${first}. Give each part its own reference, or each row of a shrink disc its shaftDiameter.`,
      es: `${reference} ya está en la fila ${first}. Dé a cada pieza su propia referencia, o a cada fila de un disco de contracción su shaftDiameter.`,
    };
    report(rows[1].index, 'reference', { code: 'duplicate-reference', message });
    return undefined;
  }
  try {
    return parseInput(partSchema, hasPoints ? withPoints(rows, report) : rows[0].values, { decimalMark });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const issue of error.issues) {
      const point = /^points(?:\.(\d+)\.(\w+))?$/.exec(issue.field);
      if (point) report(rows[Number(point[1] ?? 0)].index, point[2] ?? 'shaftDiameter', issue);
      else report((rows.find((row) => issue.field in row.values) ?? rows[0]).index, issue.field, issue);
    }
    return undefined;
  }
}

/** What is not a point's own may be repeated on each row or given once, but may not differ. */
function withPoints(rows: readonly Row[], report: Report): Record<string, unknown> {
  const shared: Row['values'] = {};
  const points = rows.map(({ index, values }) => {
    const point: Row['values'] = {};
    for (const [name, value] of Object.entries(values)) {
      if (POINT_COLUMNS.includes(name)) point[name] = value;
      else if ((shared[name] ??= value) !== value) {
        const [here, before] = [quoted(String(value)), quoted(String(shared[name]))];
        const message = {
          en: `This is ${here}, but an earlier row of the same part has ${before}. Make them agree, or give this row its own reference.`,
          es: `Aquí pone ${here}, pero una fila anterior de la misma pieza tiene ${before}. Hágalas coincidir o dé a esta fila su propia referencia.`,
        };
        report(index, name, { code: 'conflicting-rows', message });
      }
    }
    return point;
  });
  return { ...shared, points };
}
