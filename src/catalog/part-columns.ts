import { InputError, type InputIssue } from '../text/input-error';
import { didYouMean, matchKey, nearest, quoted } from '../text/matching';
import type { Unit } from '../units/quantity';
import { MOST_ISSUES } from '../units/schema-issues';
import type { Cell, Grid } from '../tables/grid';
import { DRAWING_PREFIX } from './part';
import { CUSTOM_PREFIX } from './part-custom';
import { PART_FIELDS } from './part-fields';

export interface Column {
  /** A field of the part, `shaftDiameter`, `drawing.` and a letter, or `custom.` and a name. */
  name: string;
  unit?: Unit;
  /** It may hold quantities, in a unit that only a rulebook knows. */
  custom?: boolean;
}

export interface Header {
  /** Its index in the grid. */
  row: number;
  /** Nothing for a column without a heading. */
  columns: (Column | undefined)[];
}

const COLUMNS: readonly Column[] = [...PART_FIELDS, { name: 'shaftDiameter', unit: 'mm' }, { name: 'unitFactors' }];
const BY_KEY = new Map(COLUMNS.map((column) => [matchKey(column.name), column]));
const REQUIRED = PART_FIELDS.filter((field) => field.required).map((field) => field.name);

/** "parts.csv, row 7, torque" for the row at index 6. */
export function placeOf(grid: Grid, row: number, column?: string): string {
  return `${grid.name}, row ${row + 1}${column ? `, ${column}` : ''}`;
}

/** The first row that names two of our columns; the rows above it are titles. */
export function findHeader(grid: Grid): Header | undefined {
  const row = grid.rows.findIndex((cells) => cells.filter(columnOf).length >= 2);
  if (row < 0) return undefined;
  const columns = grid.rows[row].map(columnOf);
  const names = columns.map((column) => column?.name);
  const field = placeOf(grid, row);
  const issues: InputIssue[] = [];

  grid.rows[row].forEach((cell, index) => {
    const heading = quoted(String(cell));
    if (cell !== '' && names[index] === undefined) {
      const suggestion = nearest(
        String(cell),
        COLUMNS.map((column) => column.name),
      );
      const hint = didYouMean(suggestion);
      const message = {
        en: `${heading} is not a column of a catalogue. Rename or remove it.${hint.en}`,
        es: `${heading} no es una columna de un catálogo. Cámbiele el nombre o quítela.${hint.es}`,
      };
      issues.push({ field, code: 'unknown-column', message, suggestion });
    } else if (cell !== '' && names.indexOf(names[index]) < index) {
      const message = {
        en: `The column ${heading} appears twice. Keep one.`,
        es: `La columna ${heading} aparece dos veces. Deje solo una.`,
      };
      issues.push({ field, code: 'duplicate-column', message });
    }
  });
  for (const name of REQUIRED.filter((required) => !names.includes(required))) {
    const message = {
      en: `Add the column "${name}": it is required.`,
      es: `Añada la columna "${name}": es obligatoria.`,
    };
    issues.push({ field, code: 'missing-column', message });
  }
  if (issues.length > 0) throw new InputError(issues.slice(0, MOST_ISSUES));
  return { row, columns };
}

function columnOf(cell: Cell): Column | undefined {
  const heading = String(cell);
  const prefix = [DRAWING_PREFIX, CUSTOM_PREFIX].find((start) => heading.toLowerCase().startsWith(start));
  if (prefix === undefined) return BY_KEY.get(matchKey(heading).replaceAll('_', ''));
  const name = prefix + quoted(heading.slice(prefix.length)).slice(1, -1);
  return prefix === DRAWING_PREFIX ? { name, unit: 'mm' } : { name, custom: true };
}
