import type { Vocabulary } from './column-vocabulary';
import { isUnitText } from './heading-units';
import { BLANK_ROW, type Cell, FILE_LIMITS, type Grid, isNumeric } from './grid';
import { columnLetters, filledIn, isOneText, type LaidGrid } from './sheet-layout';
import { findBlocks } from './table-blocks';
import type { TableProblem } from './table-reading';

type IsHeading = (cell: string) => boolean;

const MOST_ROWS = 2000;
/** A group, a name and a symbol may stand before the unit. */
const LABEL_COLUMNS = 3;

/**
 * An upright grid for each table whose headings run down the side; nothing for any other sheet. One column of values
 * is a table only in a file that has no other, since a cover sheet looks the same.
 */
export function turnedTables(
  grid: Grid,
  vocabulary: Vocabulary,
  isHeading: IsHeading,
  isAlone: () => boolean,
): LaidGrid[] | undefined {
  if (grid.rows.length > MOST_ROWS) return undefined;
  const lines = grid.rows.flatMap((cells, row) => (isLine(cells, isHeading) ? row : []));
  const left = Math.min(...lines.map((row) => grid.rows[row].findIndex((cell) => cell !== '')));
  const namesIn = (column: number): number[] =>
    lines.filter((row) => (grid.rows[row][column] ?? '') !== '' && isHeading(`${grid.rows[row][column]}`));
  if (lines.length < 2) return undefined;
  const [{ column, named }] = Array.from({ length: LABEL_COLUMNS }, (_, at) => left + at)
    .map((at) => ({ column: at, named: namesIn(at) }))
    .sort((one, other) => other.named.length - one.named.length);
  const labelOf = (row: number): string => String(grid.rows[row][column] ?? '');
  if (new Set(named.map(labelOf)).size < 2 || named.length * 3 < lines.length) return undefined;

  const counts = named
    .filter((row) => vocabulary.meaning(labelOf(row)).terms.some(({ unit, exact }) => unit ?? exact))
    .map((row) => grid.rows[row].slice(column + 1).filter(isNumeric).length);
  const records = Math.max(0, ...counts);
  if (records === 0 || hasUprightTable(grid, isHeading) || (records === 1 && !isAlone())) return undefined;

  // "Maker: Acme" above a wide table is a title.
  const start = lines.findIndex((row) => records < 3 || new Set(filledIn(grid.rows[row])).size > 2 || named[1] === row);
  const bands = bandsOf(lines.slice(start), (row) =>
    grid.rows[row].filter((cell, at) => at === column || (at <= column + 2 && isUnitText(`${cell}`))).join(' '),
  );
  if (bands.some(([first, last]) => last - first >= FILE_LIMITS.columns)) return undefined;
  const textIn = (from: number, to?: number): string[] =>
    grid.rows.slice(from, to).flatMap((cells) => [...new Set(filledIn(cells))].join(' ') || []);
  const notes = textIn(lines[lines.length - 1] + 1);
  return bands.map(([first, last], index) => {
    const own = textIn(index === 0 ? 0 : bands[index - 1][1] + 1, first);
    return turned(grid, first, last, own.length > 0 ? own : textIn(0, bands[0][0]), notes);
  });
}

/** A heading and its values, which may all be the same; not a title that is merged across the sheet. */
function isLine(cells: readonly Cell[], isHeading: IsHeading): boolean {
  const filled = filledIn(cells);
  return filled.length > 1 && (!isOneText(cells) || isHeading(`${filled[0]}`));
}

/** "Torque | M | Nm | 280" names two columns too, but has figures among them. */
export function hasUprightTable({ name, rows }: Grid, isHeading: IsHeading): boolean {
  return findBlocks({ name, rows: rows.slice(0, MOST_ROWS) }, isHeading).some(({ main, data }) => {
    const cells = filledIn(rows[main]);
    const known = cells.filter((cell) => isHeading(`${cell}`));
    const hasFigures = cells.some((cell) => isNumeric(cell) && !known.includes(cell));
    const startsWithName = (row: number): boolean => {
      const first = String(filledIn(rows[row])[0]);
      // A quantity break such as "10+" is as often a value as a heading.
      return isHeading(first) && !/(?<!\p{L})\d/u.test(first);
    };
    return data.length > 0 && !hasFigures && data.filter(startsWithName).length * 2 < data.length;
  });
}

/** A wide table goes on underneath itself, from its first heading. Each band is its first and its last row. */
function bandsOf(lines: readonly number[], labelOf: (row: number) => string): [number, number][] {
  const bands: [number, number][] = [];
  lines.forEach((row, index) => {
    const open = bands.at(-1);
    const isApart = row > lines[index - 1] + 1 || labelOf(lines[index + 1] ?? row) === labelOf(lines[1]);
    if (!open || (index > 1 && isApart && labelOf(row) === labelOf(lines[0]))) bands.push([row, row]);
    else open[1] = row;
  });
  return bands;
}

function turned(grid: Grid, first: number, last: number, titles: string[], notes: readonly string[]): LaidGrid {
  const lines = grid.rows.slice(first, last + 1).map((cells, at) => grid.hiddenRows?.get(first + at) ?? cells);
  const columns = Math.max(...lines.map((cells) => cells.length));
  const rows = Array.from({ length: columns }, (_, column) => lines.map((cells) => cells[column] ?? ''));
  const hiddenRows = new Map(grid.hiddenColumns?.flatMap((column) => (rows[column] ? [[column, rows[column]]] : [])));
  for (const column of hiddenRows.keys()) rows[column] = BLANK_ROW;
  const places = new Map<number, Map<number, number>>();
  for (const [column, byRow] of grid.places ?? []) {
    for (const [row, count] of byRow)
      places.set(row - first, (places.get(row - first) ?? new Map()).set(column, count));
  }
  // The titles go underneath, so that each row has the number of its column.
  const texts = [...titles, ...notes];
  if (texts.length > 0) rows.push(BLANK_ROW, ...texts.map((text) => [text]));
  const isWithin = (row: number): boolean => row >= first && row <= last;
  const { pdf } = grid;
  return {
    ...grid,
    rows,
    text: undefined,
    places,
    hiddenRows,
    hiddenColumns: [...(grid.hiddenRows?.keys() ?? [])].filter(isWithin).map((row) => row - first),
    pdf: pdf && {
      ...pdf,
      places: rows.map(() => pdf.places[first]),
      unaligned: new Set([...pdf.unaligned].some(isWithin) ? rows.keys() : []),
    },
    turned: { firstRow: first, columns, titles },
  };
}

/** What a person must know of a table that was turned. */
export function turnedProblems({ name, rows, sheet, turned: layout, hiddenRows }: LaidGrid): TableProblem[] {
  if (!layout) return [];
  const hidden = [...(hiddenRows?.keys() ?? [])].map(columnLetters).join(', ');
  const message = {
    en: `The headings run down the side, so each column is read as a row: row 3 here is column C of the sheet.${hidden && ` Hidden columns are left out: ${hidden}.`}`,
    es: `Los encabezados están en un lateral, así que cada columna se lee como una fila: la fila 3 es aquí la columna C de la hoja.${hidden && ` Se omiten las columnas ocultas: ${hidden}.`}`,
  };
  const problems: TableProblem[] = [{ field: name, code: 'transposed', message, severity: 'warning' }];
  // In a text file a stray separator shifts every later value of its line to the next size.
  const end = rows[layout.columns - 1];
  if (sheet === undefined && end.length > 2 && end[0] === '' && filledIn(end).length === 1) {
    problems.push({
      field: `${name}, row ${layout.firstRow + end.findIndex((cell) => cell !== '') + 1}`,
      code: 'extra-cell',
      message: {
        en: 'This row has more values than the others. Put quotation marks round any value that holds the separator.',
        es: 'Esta fila tiene más valores que las demás. Ponga entre comillas los valores que contengan el separador.',
      },
      severity: 'error',
    });
  }
  return problems;
}
