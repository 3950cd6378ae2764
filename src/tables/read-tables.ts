import { listed, type Localized } from '../text/language';
import { quoted } from '../text/matching';
import type { Refusal } from '../units/read-or-refused';
import { type Block, findBlocks, guessBlock } from './table-blocks';
import { formatFault, isBlank, isReference, readCell } from './cells';
import { choiceFor, type Refine } from './columns';
import { settleDecimalMarks } from './decimal-marks';
import { type Cell, type Grid, isNumeric } from './grid';
import { hiddenRows, hiddenSheets, readShownColumns } from './hidden-cells';
import { spread } from './listed-cells';
import { pdfBlocks, UNALIGNED_ROW } from './pdf-table-blocks';
import { dropPrintedMarks } from './printed-marks';
import { cellName, type LaidGrid } from './sheet-layout';
import { tablesBeside } from './side-by-side';
import { hasUprightTable, turnedProblems, turnedTables } from './transposed-tables';
import { printedTables } from './printed-tables';
import { cellProblem, columnProblem, inItsCell, tableProblem } from './table-problems';
import type { Column, Mapping, Reading, Row, Table, TableProblem, Term } from './table-reading';
import { spacedGrid, UNSPLIT } from './spaced-text';
import { Vocabulary } from './column-vocabulary';
import { isUnitText } from './heading-units';

export interface SubjectKnowledge {
  /** The term for a heading or a field that no list can hold, such as `drawing.A` or "10+". */
  termOf?: (name: string) => Term | undefined;
  refine?: Refine;
  /** Its tables are copied from catalogues, with their footnotes and fits. */
  isPrinted?: boolean;
}

/** A table with its place in its grid, for a reader that must see the text round it. */
export interface PlacedTable extends Table {
  grid: LaidGrid;
  block: Block;
}

const FAULTS = {
  'extra-cell': {
    en: 'This row has a cell with no heading above it. Name its column, or put quotation marks round any value that holds the separator.',
    es: 'Esta fila tiene una celda sin encabezado. Dé nombre a su columna o ponga entre comillas los valores que contengan el separador.',
  },
  'unclear-row': {
    en: 'This line has more or fewer values than there are headings, so it is not clear which is which. Write a dash for a missing value, and numbers without spaces.',
    es: 'Esta línea tiene más o menos valores que encabezados, y no está claro cuál es cuál. Escriba un guion donde falte un valor, y los números sin espacios.',
  },
  'unaligned-row': UNALIGNED_ROW,
  'uneven-list': {
    en: 'This row lists several sizes, and this cell does not have one value for each. Give each size a row of its own.',
    es: 'Esta fila enumera varios tamaños y esta celda no tiene un valor para cada uno. Dé a cada tamaño su propia fila.',
  },
  'skipped-row': {
    en: 'This line has only one cell, so it was taken for a remark and left out.',
    es: 'Esta línea tiene una sola celda, por lo que se ha tomado por un comentario y se ha omitido.',
  },
} satisfies Record<string, Localized>;

const DITTO = /^(?:[-–—]? ?(?:["〃”“„″]|''|,,) ?[-–—]?|[ií]dem|[ií]d\.|dto\.?|dit+o|do\.)$/i;

/** Finds the tables in a file's grids, and what their columns mean. Values for the whole file are the caller's to set. */
export function readTables(
  grids: readonly Grid[],
  terms: readonly Term[],
  mapping: Mapping = {},
  { termOf, refine, isPrinted }: SubjectKnowledge = {},
): Reading & { tables: PlacedTable[] } {
  const vocabulary = new Vocabulary(terms, termOf);
  const sheets = grids.flatMap(({ sheet }) => sheet ?? []);
  const wanted = grids.filter(({ sheet }) => sheet === undefined || (mapping.sheet ?? sheet) === sheet);
  const isHeading = (cell: string): boolean =>
    Boolean(choiceFor(mapping, cell).field) || vocabulary.meaning(cell).terms.length > 0;

  const laidOut = (grid: Grid): LaidGrid[] => {
    if (grid.pdf?.headingRows) return [grid];
    const isAlone = (): boolean => wanted.every((other) => other === grid || !hasUprightTable(other, isHeading));
    return turnedTables(grid, vocabulary, isHeading, isAlone) ?? tablesBeside(grid, vocabulary, isHeading) ?? [grid];
  };
  const laid = wanted.flatMap(laidOut);
  let found = laid.flatMap((grid) => blocksOf(grid, vocabulary, isHeading));
  const problems = [...(mapping.sheet === undefined ? hiddenSheets(grids) : []), ...wanted.flatMap(hiddenRows)];
  problems.push(...laid.flatMap(turnedProblems));
  if (found.length === 0) {
    problems.push(wanted.length > 0 ? noHeader(grids[0].name, terms) : noSheet(mapping.sheet ?? '', sheets));
    found = wanted.flatMap((grid) => [guessBlock(grid) ?? []].flat().map((block) => ({ grid, block }))).slice(0, 1);
  }
  const columns = new Map<string, Column>();
  const tables = found.map(({ grid, block }) => {
    const read = readShownColumns(grid, block, vocabulary, mapping, refine);
    const place = { name: grid.name, headerRow: block.main + 1 };
    const rows = isPrinted ? block.data.map((row) => grid.rows[row]) : [];
    read.columns.forEach((column, index) => {
      const term = column.field === null ? undefined : vocabulary.term(column.field);
      if (term?.unit) read.problems.push(...dropPrintedMarks(place, rows, index, column, term));
      if (term && isReference(term)) keepShownZeros(grid, block, index);
    });
    const table = tableOf(grid, block, read.columns, vocabulary, mapping);
    problems.push(
      ...read.problems.map((problem) => inItsCell(table, problem)),
      ...unreadUnits(grid, block, table, vocabulary),
    );
    for (const row of block.strays.slice(0, 100))
      problems.push(fault(table, row + 1, 'skipped-row', undefined, 'warning'));
    for (const column of table.columns) {
      const isUnused = /^\(\d+\)$/.test(column.key) && column.samples.length === 0;
      if (!isUnused && (!columns.has(column.key) || column.how === 'asked')) columns.set(column.key, column);
    }
    return Object.assign(table, { grid, block });
  });
  return { sheets, ...pagesRead(tables), ...printedTables(tables), columns: [...columns.values()], problems, tables };
}

function pagesRead(tables: readonly PlacedTable[]): Pick<Reading, 'pages'> {
  const count = tables[0]?.grid.pdf?.pageCount;
  const pages = tables.flatMap(({ grid, block }) => block.data.flatMap((row) => grid.pdf?.places[row]?.page ?? []));
  return count === undefined ? {} : { pages: { count, read: [...new Set(pages)].sort((one, other) => one - other) } };
}

/** As references, 4711.10 and 4711.1 are two. */
function keepShownZeros({ rows, places }: Grid, { data }: Block, column: number): void {
  const byRow = places?.get(column);
  if (!byRow) return;
  for (const row of data) {
    const cell = rows[row][column];
    if (typeof cell === 'number' && byRow.has(row)) rows[row][column] = cell.toFixed(byRow.get(row));
  }
}

function blocksOf(
  grid: LaidGrid,
  vocabulary: Vocabulary,
  isHeading: (cell: string) => boolean,
): { grid: Grid; block: Block }[] {
  const blocks = pdfBlocks(grid, isHeading) ?? findBlocks(grid, isHeading);
  const { turned } = grid;
  if (turned) {
    for (const block of blocks) {
      block.titles = turned.titles;
      block.data = block.data.filter((row) => row < turned.columns);
    }
  }
  if (blocks.some(({ data }) => data.length > 0) || grid.text === undefined)
    return blocks.map((block) => ({ grid, block }));
  const spaced = spacedGrid(grid.text, grid.name, vocabulary);
  const inSpaced = findBlocks(spaced, isHeading).map((block) => ({ grid: spaced, block }));
  return inSpaced.length > 0 && (blocks.length === 0 || inSpaced[0].block.data.length > 0)
    ? inSpaced
    : blocks.map((block) => ({ grid, block }));
}

type Misread = (cell: Cell, term: Term, column: Column) => Refusal | undefined;

function tableOf(grid: LaidGrid, block: Block, columns: Column[], vocabulary: Vocabulary, mapping: Mapping): Table {
  const terms = columns.map(({ field }) => (field === null ? undefined : vocabulary.term(field)));
  const leader = terms.findIndex((term) => term?.list === 'leads');
  const rowsAt = (row: number): Cell[][] | number =>
    leader < 0 ? [grid.rows[row]] : spread(grid.rows[row], terms, leader);
  function* cellsIn(column: number): Generator<Cell> {
    for (const row of block.data) {
      const rows = terms[column]?.list ? rowsAt(row) : [grid.rows[row]];
      if (typeof rows !== 'number') for (const cells of rows) yield cells[column];
    }
  }
  settleDecimalMarks(columns, terms, cellsIn, mapping, grid);

  const isHeaded = columns.map(
    ({ how }, column) => how === 'chosen' || block.header.some((row) => (grid.rows[row][column] ?? '') !== ''),
  );
  const lastHeaded = isHeaded.lastIndexOf(true);
  // A separator at the end of every row is harmless. On some rows only, it may be a decimal comma that shifted them.
  const width = block.data.reduce((narrowest, row) => Math.min(narrowest, grid.rows[row].length), Infinity);
  const hasExtra = (cells: readonly Cell[]): boolean =>
    grid.sheet === undefined &&
    (cells.length > Math.max(width, columns.length) ||
      cells.some((cell, column) => column > lastHeaded && cell !== ''));

  const misread: Misread = (cell, term, column) =>
    typeof cell === 'string' && grid.formatted?.has(cell)
      ? formatFault(cell, term, choiceFor(mapping, column.key).unit === undefined ? column.unit : undefined)
      : undefined;

  const cellOf = (row: number, key?: string): string => {
    const column = columns.findIndex((one) => one.key === key);
    return column < 0 ? cellName(grid, row, isHeaded.indexOf(true), lastHeaded) : cellName(grid, row, column);
  };

  const table: Table = {
    name: grid.name,
    headerRow: block.main + 1,
    titles: block.titles,
    columns,
    ...(grid.pdf && { placeOf: (row: number) => grid.pdf?.places[row - 1] }),
    ...((grid.beside ?? grid.turned) && { cellOf }),
    *rows() {
      let above: readonly Cell[] = [];
      for (const index of block.data) {
        const [number, cells] = [index + 1, grid.rows[index]];
        const refused = (code: keyof typeof FAULTS, field?: string): Row => ({
          number,
          cells: cells.filter((cell) => cell !== UNSPLIT),
          values: {},
          problems: [fault(table, number, code, field)],
        });
        cells.forEach((cell, column) => {
          if (typeof cell === 'string' && cell.length < 6 && DITTO.test(cell)) cells[column] = above[column] ?? cell;
        });
        above = cells;
        const rows = rowsAt(index);
        if (cells[0] === UNSPLIT) yield refused('unclear-row');
        else if (grid.pdf?.unaligned.has(index)) yield refused('unaligned-row');
        else if (hasExtra(cells)) yield refused('extra-cell');
        else if (typeof rows === 'number') yield refused('uneven-list', terms[rows]?.field);
        else for (const one of rows) yield readRow(table, terms, number, one, misread);
      }
    },
  };
  return table;
}

/** Units that were not read make every figure under them wrong, so leaving their row out is no mend. */
function unreadUnits({ rows }: Grid, { data }: Block, table: Table, vocabulary: Vocabulary): TableProblem[] {
  const measured = table.columns.map(({ field }) => field !== null && (vocabulary.term(field)?.unit ?? '1') !== '1');
  const row = data.find((index) => {
    const cells = rows[index];
    if (cells[0] === UNSPLIT) return !`${cells[1]}`.split(' ').some(isNumeric);
    return (
      !cells.some(isNumeric) && cells.some((cell, at) => measured[at] && `${cell}`.length > 1 && isUnitText(`${cell}`))
    );
  });
  if (row === undefined) return [];
  const message = {
    en: `Row ${row + 1} holds units that cannot be given to the columns. Put one under each heading, or a dash; where they change, repeat the headings.`,
    es: `La fila ${row + 1} contiene unidades que no se pueden asignar a las columnas. Ponga una bajo cada encabezado, o un guion; donde cambien, repita los encabezados.`,
  };
  return [tableProblem(table, undefined, { code: 'unclear-units', message })];
}

function readRow(
  table: Table,
  terms: readonly (Term | undefined)[],
  number: number,
  cells: readonly Cell[],
  misread: Misread,
): Row {
  const row: Row = { number, cells, values: {} };
  terms.forEach((term, column) => {
    if (term === undefined || isBlank(cells[column] ?? '', term)) return;
    const reading =
      misread(cells[column], term, table.columns[column]) ?? readCell(cells[column], term, table.columns[column]);
    if (!reading.ok) (row.problems ??= []).push(columnProblem(table, number, table.columns[column].key, reading));
    else {
      row.values[term.field] = reading.value;
      if (reading.sign) (row.signs ??= {})[term.field] = reading.sign;
    }
  });
  return row;
}

function fault(
  table: Table,
  row: number,
  code: keyof typeof FAULTS,
  field?: string,
  severity?: 'warning',
): TableProblem {
  return cellProblem(table, row, field, { code, message: FAULTS[code] }, severity);
}

function noHeader(name: string, terms: readonly Term[]): TableProblem {
  const examples = terms
    .slice(0, 3)
    .map(({ field }) => field)
    .join(', ');
  const message = {
    en: `No row names the columns. Add one above the values (${examples}…), or say what each column holds.`,
    es: `Ninguna fila nombra las columnas. Añada una sobre los valores (${examples}…) o indique qué contiene cada columna.`,
  };
  return { field: name, code: 'no-header', message, severity: 'error' };
}

function noSheet(sheet: string, sheets: readonly string[]): TableProblem {
  const names = sheets.slice(0, 20).map(quoted);
  const message = {
    en: `The workbook has no sheet ${quoted(sheet)}. Choose ${listed(names, 'en', 'or')}.`,
    es: `El libro no tiene la hoja ${quoted(sheet)}. Elija ${listed(names, 'es', 'or')}.`,
  };
  return { field: 'sheet', code: 'unknown-sheet', message, severity: 'error' };
}
