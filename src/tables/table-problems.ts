import { InputError, type InputIssue } from '../input/input-error';
import { MOST_ISSUES } from '../input/input-issues';
import type { Row, Table, TableProblem } from './table-reading';

type Issue = Omit<InputIssue, 'field'>;
type Place = Pick<Table, 'name' | 'columns' | 'placeOf'>;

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
  return {
    field: `${table.name}, row ${number}${place ? ` (page ${place.page})` : ''}${named ? `, ${named}` : ''}`,
    code,
    message,
    severity,
    row: number,
    ...(place && { place }),
    ...(column === undefined ? {} : { column }),
    ...(suggestion === undefined ? {} : { suggestion }),
  };
}

/** A fault of the cell under a heading. */
export function columnProblem(
  { name, placeOf }: Omit<Place, 'columns'>,
  row: number,
  column: string,
  issue: Issue,
): TableProblem {
  return { ...cellProblem({ name, placeOf, columns: [] }, row, column, issue), column };
}

/** A fault of a whole table, or of one of its columns. Leaving rows out does not mend it. */
export function tableProblem(
  table: Pick<Table, 'name' | 'headerRow'>,
  column: string | undefined,
  issue: Issue,
  severity: TableProblem['severity'] = 'error',
): TableProblem {
  const field = `${table.name}, row ${table.headerRow}${column ? `, ${column}` : ''}`;
  return { ...issue, field, severity, ...(column === undefined ? {} : { column }) };
}

export function refuseErrors(problems: readonly TableProblem[]): void {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(errors.slice(0, MOST_ISSUES));
}
