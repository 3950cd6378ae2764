import { createHash } from 'node:crypto';
import type { TableEntry } from '../../rules/language/rule-document';
import { hasRowSources, ROW_SOURCE } from '../../rules/language/table';
import { type Cell, textCell } from '../../tables/grid';
import { canonicalJson } from '../../text/canonical-json';
import { inEachLanguage, LANGUAGES, type Localized } from '../../text/language';
import { unaccented } from '../../text/unaccented';

export type Column = TableEntry['columns'][number];
export type Row = TableEntry['rows'][number];
export type SheetColumn = Column & { heading: Localized };

/** Stands beside the headings, where it outlasts sorting and a save as CSV, and says what was exported. */
export interface Stamp {
  table: string;
  fingerprint: string;
}

const SOURCE: Column = { name: ROW_SOURCE, type: 'text', label: { en: 'source', es: 'fuente' } };

export const valueOf = (row: Row | undefined, name: string): Row[string] =>
  (row && Object.hasOwn(row, name) ? row[name] : null) ?? null;

export const findsRows = ({ role }: Column): boolean => role !== undefined && role !== 'aliases';

export const unitOf = ({ unit }: Column): string | undefined => (unit === '1' ? undefined : unit);

export function fingerprintOf({ columns, rows }: Pick<TableEntry, 'columns' | 'rows'>): string {
  return createHash('sha256').update(canonicalJson({ columns, rows })).digest('hex').slice(0, 16);
}

export function stampText(table: TableEntry): string {
  return `hubfit:${table.name}:${fingerprintOf(table)}`;
}

export function stampIn(cell: Cell): Stamp | undefined {
  const [, table, fingerprint] = /^hubfit:([a-z\d.]+):([\da-f]{16})$/i.exec(String(cell)) ?? [];
  return table === undefined ? undefined : { table, fingerprint };
}

/** On one line, and without the characters that a workbook cannot hold. */
export function sheetText(text: string): string {
  return textCell(text.replace(/[\p{Cc}\p{Noncharacter_Code_Point}]/gu, ' '));
}

export const headingKey = (text: string): string => unaccented(sheetText(text)).toLowerCase().replace(/[ _]/g, '');

/** A symbol such as "d" or "f" keeps its case. */
export const asTitle = (label: string): string =>
  label.replace(/^\p{Ll}(?=\p{Ll}{2})/u, (first) => first.toUpperCase());

export function namesOf({ name, label }: Column): string[] {
  return [name, ...Object.values(label ?? {})].map(headingKey);
}

/** The columns of a table's sheet. Those that share a label, in any language, are told apart by their names. */
export function sheetColumns(table: TableEntry): SheetColumn[] {
  const columns = [...table.columns, ...(hasRowSources(table) ? [SOURCE] : [])];
  return columns.map((column) => {
    const isShared = columns.some(
      (other) => other !== column && namesOf(other).some((name) => namesOf(column).includes(name)),
    );
    const unit = unitOf(column);
    const heading = inEachLanguage((language) => {
      const label = column.label ? asTitle(column.label[language]) : column.name;
      return sheetText(label + (isShared ? ` [${column.name}]` : '') + (unit ? ` (${unit})` : ''));
    });
    return { ...column, heading };
  });
}

/** The column that a heading names, and the unit that it states, if that is not as it was exported. */
export function columnUnder(
  cell: Cell,
  columns: readonly SheetColumn[],
): { column: SheetColumn; unit?: string } | undefined {
  const text = String(cell);
  const only = (suits: (column: SheetColumn) => boolean): SheetColumn | undefined => {
    const found = columns.filter(suits);
    return found.length === 1 ? found[0] : undefined;
  };
  const exported =
    only(({ heading }) => LANGUAGES.some((language) => heading[language] === text)) ??
    only(({ heading }) => LANGUAGES.some((language) => headingKey(heading[language]) === headingKey(text)));
  if (exported) return { column: exported };
  const named = (label: string): SheetColumn | undefined =>
    only(({ name }) => name === label || label.endsWith(` [${name}]`)) ??
    only((column) => namesOf(column).includes(headingKey(label)));
  const bare = named(text);
  if (bare) return { column: bare, unit: '' };
  const [, label, unit] = /^(.+?) ?[([]([^([]+)[)\]]$/.exec(text.slice(0, 500)) ?? [];
  const column = label === undefined ? undefined : named(label);
  return column && { column, unit: unit.trim() };
}
