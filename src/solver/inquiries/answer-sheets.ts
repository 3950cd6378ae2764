import type { CsvDialect } from '../../tables/csv-dialect';
import type { Grid } from '../../tables/grid';
import type { Column, Table, TableProblem } from '../../tables/table-reading';
import { inEachLanguage, listed, type Localized } from '../../text/language';
import { quoted } from '../../text/matching';
import type { Sheet } from './inquiry-row';

/** With how its text was written, where the file tells. */
export interface SentSheet extends Sheet, Partial<CsvDialect> {
  /** The texts such as "1.2 kNm" that number formats made. Their point is ours, and not the author's. */
  figures?: string[];
}

const MOST_NAMED = 10;
const FIGURE = /^\D*\d+\.\d+(?![.\d])/;
const DUTY_CODES = ['duty-read', 'unclear-duty'];

/** A column of duty words has no field of its own, and yet gives rows their service factor. */
export function isRead({ key, field }: Column, remarks: readonly Pick<TableProblem, 'code' | 'column'>[]): boolean {
  return field !== null || remarks.some(({ code, column }) => column === key && DUTY_CODES.includes(code));
}

/**
 * The sheets as they go back, one for each grid, and the warnings with one of what they lack. The answered file shows every cell,
 * so it must not hold what its author hid. A hidden column that is read stays: without it a second answer would differ.
 */
export function sentBack(
  given: readonly Sheet[],
  grids: readonly Grid[],
  tablesIn: (sheet: number) => readonly Table[],
  warnings: readonly TableProblem[],
): { sheets: SentSheet[]; warnings: TableProblem[] } {
  const leftOut: Localized[] = [];
  const sheets = grids.map(
    ({ sheet = '', unread, hiddenRows, hiddenColumns = [], delimiter, formatted = [] }, index): SentSheet => {
      const own = tablesIn(index);
      const dropped = new Set(
        hiddenColumns.filter(
          (column) => !own.some(({ columns }) => columns[column] && isRead(columns[column], warnings)),
        ),
      );
      const title = quoted(sheet);
      if (unread === 'hidden') leftOut.push({ en: `the hidden sheet ${title}`, es: `la hoja oculta ${title}` });
      else if (unread) leftOut.push({ en: `the sheet ${title}`, es: `la hoja ${title}` });
      if (hiddenRows?.size) leftOut.push({ en: `the hidden rows of ${title}`, es: `las filas ocultas de ${title}` });
      if (dropped.size > 0)
        leftOut.push({ en: `the hidden columns of ${title}`, es: `las columnas ocultas de ${title}` });

      const marks = new Set(own.flatMap(({ columns }) => columns.flatMap(({ decimalMark }) => decimalMark ?? [])));
      const { rows } = given[index];
      const figures = [...formatted].filter((text) => FIGURE.test(text) && /[^\d.-]/.test(text));
      return {
        ...given[index],
        delimiter,
        ...(figures.length > 0 && { figures }),
        decimalMark: marks.size === 1 ? [...marks][0] : undefined,
        rows:
          dropped.size === 0
            ? rows
            : rows.map((cells) => (cells.length === 0 ? cells : cells.filter((_, column) => !dropped.has(column)))),
      };
    },
  );
  return { sheets, warnings: [...warnings, ...(leftOut.length > 0 ? [leftOutWarning(leftOut)] : [])] };
}

function leftOutWarning(leftOut: readonly Localized[]): TableProblem {
  const more = leftOut.length - MOST_NAMED;
  const named = [...leftOut.slice(0, MOST_NAMED), ...(more > 0 ? [{ en: `${more} more`, es: `${more} más` }] : [])];
  const opening = { en: 'The answered file leaves out', es: 'El archivo con las respuestas omite' };
  const message = inEachLanguage((language) => {
    const things = named.map((thing) => thing[language]);
    return `${opening[language]} ${listed(things, language, 'and')}.`;
  });
  return { field: '', code: 'left-out-of-answers', severity: 'warning', message };
}
