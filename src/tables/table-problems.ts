import { InputError, type InputIssue } from '../input/input-error';
import { MOST_ISSUES } from '../input/input-issues';
import type { Row, Table, TableProblem } from './table-reading';

type Issue = Omit<InputIssue, 'field'>;
type Place = Pick<Table, 'name' | 'columns' | 'placeOf' | 'cellOf'>;

/** A fault of one cell, or of a whole row when no field is named. */
export function cellProblem(
  table: Place,
  row: Pick<Row, 'number'> | number,
  field: string | undefined,
  { code, message, suggestion }: Issue,
  severity: TableProblem['severity'] = 'error',
): TableProblem {
  const number = typeof row === 'number' ? row : row.number;
  const column = field === undefined ? undefined : table.columns.find((one) => one.field === field)?.key;
  const named = column ?? field;
  const place = table.placeOf?.(number);
  const cell = table.cellOf?.(number, column);
  const line = cell === undefined ? `row ${number}` : cellWords(cell);
  return {
    field: `${table.name}, ${line}${place ? ` (page ${place.page})` : ''}${named ? `, ${named}` : ''}`,
    code,
    message,
    severity,
    row: number,
    ...(place && { place }),
    ...(cell && { cell }),
    ...(column === undefined ? {} : { column }),
    ...(suggestion === undefined ? {} : { suggestion }),
  };
}

const cellWords = (cell: string): string => `${cell.includes(':') ? 'cells' : 'cell'} ${cell}`;

/** A fault of the cell under a heading. */
export function columnProblem(
  { name, placeOf, cellOf }: Omit<Place, 'columns'>,
  row: number,
  column: string,
  issue: Issue,
): TableProblem {
  return {
    ...cellProblem({ name, placeOf, columns: [], cellOf: cellOf && (() => cellOf(row, column)) }, row, column, issue),
    column,
  };
}

/** A fault of a whole table, or of one of its columns. Leaving rows out does not mend it. */
export function tableProblem(
  table: Pick<Table, 'name' | 'headerRow' | 'cellOf'>,
  column: string | undefined,
  issue: Issue,
  severity: TableProblem['severity'] = 'error',
): TableProblem {
  const cell = table.cellOf?.(table.headerRow, column);
  const field = `${table.name}, ${cell === undefined ? `row ${table.headerRow}` : cellWords(cell)}${column ? `, ${column}` : ''}`;
  return { ...issue, field, severity, ...(column === undefined ? {} : { column }) };
}

/** A problem that was placed by its table's row of headings, placed by the sheet's own cell instead. */
export function inItsCell(table: Table, problem: TableProblem): TableProblem {
  return table.cellOf ? tableProblem(table, problem.column, problem, problem.severity) : problem;
}

export function refuseErrors(problems: readonly TableProblem[]): void {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(errors.slice(0, MOST_ISSUES));
}
