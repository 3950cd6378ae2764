import { KIND_LABELS } from '../../catalog/part-fields';
import type { Scalar } from '../../rules/language/scalar';
import type { Cell, Grid } from '../../tables/grid';
import { columnProblem, tableProblem } from '../../tables/table-problems';
import { type PlacedTable, readTables } from '../../tables/read-tables';
import type { Mapping, Reading, Row, Table, TableProblem } from '../../tables/table-reading';
import type { Localized } from '../../text/language';
import { matchKey } from '../../text/matching';
import { inchText, isRoundedInches } from '../../units/rounded-inches';
import type { InputField } from '../../rulebook/application-fields';
import type { CustomInput } from '../../rulebook/added-inputs';
import { SIZE_FIELDS } from '../application/inch-sizes';
import { nested } from '../../rulebook/inputs';
import { withoutEarlierAnswers } from './answer-columns';
import { sentBack } from './answer-sheets';
import { isDoubtful, namesRemarks } from './doubtful-columns';
import type { Duty } from './duty-words';
import { readDuties } from './row-duties';
import { holdsQuantity, quantityIn } from './row-quantity';
import { settleInquiryColumns } from './inquiry-columns';
import { machineNamed } from './machine-words';
import type { Inquiry, Sheet } from './inquiry-row';
import { inquiryFields, inquiryTerms } from './inquiry-terms';

/** Nothing may be answered while `problems` has any. */
export interface Inquiries extends Omit<Reading, 'sheets'> {
  sheetNames: string[];
  sheets: Sheet[];
  inquiries: Inquiry[];
  /** What was left out or assumed. They stop nothing. */
  warnings: TableProblem[];
}

const DOUBT = {
  en: 'This column is not understood, and may hold something that changes a verdict. Say what it holds, or leave it out.',
  es: 'Esta columna no se entiende y puede contener algo que cambie un dictamen. Indique qué contiene, u omítala.',
};
const NO_ROWS = {
  en: 'There is no inquiry under the headings. Write one application in each row.',
  es: 'No hay ninguna consulta bajo los encabezados. Escriba una aplicación en cada fila.',
};
const GIVEN_TWICE = {
  code: 'given-twice',
  message: {
    en: 'Another column of this row gives the same quantity. Fill in only one of them.',
    es: 'Otra columna de esta fila da la misma magnitud. Rellene solo una de ellas.',
  },
};
const LONGEST_NAME = 120;
const MACHINE_HEADING = /machine|m[aá]quina|maschine/i;

export function readInquiries(
  given: readonly Grid[],
  inputs: readonly CustomInput[],
  mapping: Mapping,
  duties: readonly Duty[] = [],
): Inquiries {
  const sent = given.map(withoutEarlierAnswers);
  const reading = readTables(sent, inquiryTerms(inputs), mapping, { refine: settleInquiryColumns });
  // Answers stand to the right of their rows, so each table goes back upright, and with none beside it.
  const grids = sent.flatMap((grid) => {
    const own = new Set(reading.tables.filter(({ name }) => name === grid.name).map((table) => table.grid));
    return [...own].some(({ beside, turned }) => beside ?? turned) ? [...own] : grid;
  });
  const sheetOf = ({ grid }: PlacedTable): number =>
    grids.includes(grid) ? grids.indexOf(grid) : grids.findIndex(({ name }) => name === grid.name);
  const fields = new Map(inquiryFields(inputs).map((field) => [field.name, field]));
  const sheets = grids.map(({ sheet, rows }): Sheet => ({ name: sheet, rows: [...rows], headerRows: [] }));
  const problems = reading.problems.filter(({ row, severity }) => row === undefined && severity === 'error');
  const warnings = reading.problems.filter(({ code, severity }) => severity === 'warning' && code !== 'skipped-row');
  const doubted = new Set<string>();

  const inquiries = reading.tables.flatMap((table) => {
    const sheet = sheetOf(table);
    const rows = [...table.rows()];
    keepCells(sheets[sheet], table, rows);
    const dutiesRead = readDuties(table, rows, duties);
    warnings.push(...dutiesRead.warnings);
    table.columns.forEach((column, index) => {
      if (dutiesRead.columns.has(index) || holdsQuantity(column)) return;
      const cells = rows.map((row) => row.cells[index] ?? '');
      if (column.how !== 'ignored' || doubted.has(column.key) || !isDoubtful(column, cells)) return;
      doubted.add(column.key);
      problems.push(tableProblem(table, column.key, { code: 'unused-column', message: DOUBT }));
    });
    const { hiddenColumns = [] } = grids[sheet];
    return rows.map((row) => ({ sheet, ...inquiryIn(row, table, fields, hiddenColumns, dutiesRead.used.get(row)) }));
  });

  // A line that the reader took for a remark may have been meant as an inquiry, so it is told why it has no answer.
  for (const problem of reading.problems) {
    if (problem.code !== 'skipped-row' || problem.row === undefined) continue;
    const { row, cell, field } = problem;
    const table = reading.tables.find((one) => field.startsWith(`${one.name}, `) && one.cellOf?.(row) === cell);
    if (!table) continue;
    const sheet = sheetOf(table);
    const name = nameFrom(sheets[sheet].rows[problem.row - 1] ?? []);
    inquiries.push({ sheet, row: problem.row, name, request: {}, headings: {}, unused: [], problems: [problem] });
  }
  if (inquiries.length === 0 && problems.length === 0)
    problems.push({ field: grids[0]?.name ?? '', code: 'no-rows', message: NO_ROWS, severity: 'error' });

  const known = new Set(reading.columns.map(({ key }) => key));
  const unlisted = reading.tables
    .flatMap(({ columns }) => columns)
    .filter(({ key }) => doubted.has(key) && !known.has(key));
  return {
    sheetNames: reading.sheets,
    columns: [...reading.columns, ...unlisted].map((column) =>
      doubted.has(column.key) ? { ...column, how: 'asked' } : column,
    ),
    problems,
    ...sentBack(sheets, grids, (sheet) => reading.tables.filter((table) => sheetOf(table) === sheet), warnings),
    inquiries: inquiries.sort((one, other) => one.sheet - other.sheet || one.row - other.row),
  };
}

/** Text out of a PDF has cells only once the reader has split it. */
function keepCells(sheet: Sheet, { headerRow, columns }: Table, rows: readonly Row[]): void {
  sheet.headerRows.push(headerRow);
  if ((sheet.rows[headerRow - 1] ?? []).length < 2) sheet.rows[headerRow - 1] = columns.map(({ key }) => key);
  for (const { number, cells } of rows) if (cells.length > 0) sheet.rows[number - 1] = cells;
}

function inquiryIn(
  { number, cells, values, problems = [] }: Row,
  table: Table,
  fields: ReadonlyMap<string, InputField>,
  hiddenColumns: readonly number[],
  dutyColumns: readonly number[] = [],
): Omit<Inquiry, 'sheet'> {
  const { columns } = table;
  const { places, twice } = placesOf(cells, table);
  const unread = cells.flatMap((cell, index) =>
    cell === '' || columns[index]?.field || hiddenColumns.includes(index)
      ? []
      : { cell, index, key: columns[index]?.key ?? `(${index + 1})` },
  );
  const application = Object.entries(values).flatMap(([name, cell]) => {
    const field = fields.get(name);
    if (!field) return [];
    // A size goes on in its inches, for the search to tell which it stands for.
    const index = SIZE_FIELDS.has(name) ? (places.get(name) ?? -1) : -1;
    const rounded =
      index >= 0 && typeof cell === 'number' && isRoundedInches(String(cells[index]), cell, columns[index].unit);
    return [[name, rounded ? inchText(cell) : valueOf(cell, field)] as const];
  });
  // Among labels such as "Mixer", a "conveyor drum" still pulls on its shaft, so its row must give its figures or loads.
  const machine = cells.flatMap((cell, index) =>
    columns[index]?.how === 'ignored' && MACHINE_HEADING.test(columns[index].key)
      ? (machineNamed(String(cell)) ?? [])
      : [],
  );
  const statesPull = ['machine.type', 'load.radialForce', 'load.bendingMoment'].some((name) => name in values);
  if (machine.length > 0 && !statesPull) application.push(['machine.type', machine[0]]);
  const listIn = (field: string): string[] | undefined =>
    values[field]
      ?.toString()
      .split(/ ?[,;] ?/)
      .filter(Boolean);
  const filter = {
    makers: listIn('filter.makers'),
    series: listIn('filter.series'),
    kinds: listIn('filter.kinds')?.map((kind) => optionNamed(kind, KIND_LABELS)),
  };
  // The name is printed on the customer's quote, so a remark serves only where nothing else does.
  const naming = unread.filter(({ index }) => !holdsQuantity(columns[index]));
  const name = nameFrom(naming.flatMap(({ key, cell }) => (namesRemarks(key) ? [] : cell)));
  return {
    row: number,
    name: name || nameFrom(naming.map(({ cell }) => cell)),
    quantity: quantityIn(cells, columns),
    headings: Object.fromEntries([...places].map(([field, index]) => [field, columns[index].key])),
    request: { application: nested(Object.fromEntries(application)), filter, rankBy: values.rankBy },
    unused: unread.flatMap(({ key, index }) => (dutyColumns.includes(index) ? [] : key)),
    problems: [...problems, ...twice.map((key) => columnProblem(table, number, key, GIVEN_TWICE))],
  };
}

/** Each field's column. Of several it is the one that the row fills, and `twice` has any other that it fills. */
function placesOf(cells: readonly Cell[], { columns }: Table): { places: Map<string, number>; twice: string[] } {
  const [places, twice] = [new Map<string, number>(), [] as string[]];
  const isFilled = (index: number): boolean => /\d/.test(String(cells[index] ?? ''));
  columns.forEach(({ field, key }, index) => {
    if (field === null) return;
    const earlier = places.get(field);
    if (earlier === undefined || !isFilled(earlier)) places.set(field, index);
    else if (isFilled(index)) twice.push(key);
  });
  return { places, twice };
}

function nameFrom(cells: readonly Cell[]): string {
  return cells
    .filter((cell) => cell !== '')
    .slice(0, 2)
    .join(' · ')
    .slice(0, LONGEST_NAME);
}

function valueOf(cell: Cell, { name, type, optionLabels = {} }: InputField): Scalar {
  if (typeof cell === 'number') return cell;
  if (name === 'machine.type') return machineNamed(cell) ?? cell;
  return type === 'boolean' && /^[x✓✔]$/i.test(cell) ? true : optionNamed(cell, optionLabels);
}

/** People write an option as the page shows it. What is no label goes on as it is, for the request to judge. */
function optionNamed(typed: string, labels: Partial<Record<string, Localized>>): string {
  const isIt = (label: string): boolean => matchKey(label) === matchKey(typed);
  return Object.entries(labels).find(([, label = {}]) => Object.values<string>(label).some(isIt))?.[0] ?? typed;
}
