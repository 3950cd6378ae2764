import type { Language, Localized } from '../../text/language';
import { matchKey, quoted } from '../../text/matching';
import { atMost, equalNumbers } from './arithmetic';
import { Mistake } from './diagnostic';
import type { TableEntry } from './rule-document';
import { LIMITS } from './size-limits';
import type { Scalar } from './scalar';
import { declaredType, unify, type ValueType } from './value-type';

/** One argument of a look-up: it equals a column, or lies in the range of two. A blank end of a range is open. */
export type TableKey = { type: ValueType } & ({ column: string } | { above: string; upTo: string });

/** Beside its cells, a row may say where its figures come from, as any entry's `source` does. */
export const ROW_SOURCE = 'source';

/** False for a table that has a column of that name, whose cells are then its data. */
export function hasRowSources({ columns }: Pick<TableEntry, 'columns'>): boolean {
  return !columns.some(({ name }) => name === ROW_SOURCE);
}

type KeyTest = (value: Scalar) => boolean;

export class Table {
  readonly name: string;
  readonly keys: TableKey[] = [];
  readonly columns = new Map<string, ValueType>();
  private readonly byTextKey = new Map<string, string>();
  private readonly allRows: number[];
  /** For each row and key, whether a value finds it. */
  private readonly rowTests: KeyTest[][];
  /** By their first key, where that is a text. */
  private readonly rowsByText = new Map<string, number[]>();

  constructor(readonly entry: TableEntry) {
    this.name = entry.name;
    this.readColumns();
    entry.rows.forEach((_, row) => this.checkRow(row));
    this.checkKeys();
    this.allRows = [...entry.rows.keys()];
    this.rowTests = this.allRows.map((row) => this.keys.map((key) => this.testOf(row, key)));
    const [first] = this.keys;
    for (const row of this.allRows) {
      const text = 'column' in first && this.cell(row, first.column);
      if (typeof text === 'string')
        this.rowsByText.set(keyOf(text), [...(this.rowsByText.get(keyOf(text)) ?? []), row]);
    }
  }

  get rowCount(): number {
    return this.entry.rows.length;
  }

  cell(row: number, column: string): Scalar | undefined {
    const cells = this.entry.rows[row];
    return Object.hasOwn(cells, column) ? ((cells[column] as Scalar | null) ?? undefined) : undefined;
  }

  /** Undefined for a row that the table's own source covers. */
  sourceOf(row: number): string | undefined {
    return hasRowSources(this.entry) ? (this.cell(row, ROW_SOURCE) as string | undefined) : undefined;
  }

  /** "M8 10.9", or the table's label for a row that no text finds. */
  nameOf(row: number, language: Language): string {
    const texts = this.keys.flatMap((key) => ('column' in key ? this.cell(row, key.column) : []));
    return texts.filter((cell) => typeof cell === 'string').join(' ') || (this.entry.label?.[language] ?? this.name);
  }

  /** The first row that the keys find, or -1. */
  find(values: readonly Scalar[]): number {
    const [first] = values;
    const rows = (typeof first === 'string' ? this.rowsByText.get(keyOf(first)) : this.allRows) ?? [];
    return rows.find((row) => this.rowTests[row].every((finds, index) => finds(values[index]))) ?? -1;
  }

  /** The first key as the table spells it, from that key or an alias in any spelling. */
  spelling(typed: string): string | undefined {
    return this.byTextKey.get(matchKey(typed));
  }

  aliases(row: number): readonly string[] {
    const column = this.entry.columns.find(({ role }) => role === 'aliases');
    return (column && (this.cell(row, column.name) as readonly string[] | undefined)) ?? [];
  }

  texts(column: string): string[] {
    const cells = this.entry.rows.map((_, row) => this.cell(row, column));
    return [...new Set(cells.filter((cell) => typeof cell === 'string'))];
  }

  private testOf(row: number, key: TableKey): KeyTest {
    if ('column' in key) {
      const cell = this.cell(row, key.column) as Scalar;
      return (value) => equalScalars(cell, value);
    }
    const [above, upTo = Infinity] = [this.cell(row, key.above), this.cell(row, key.upTo)] as (number | undefined)[];
    return (value) => atMost(value as number, upTo) && (above === undefined || !atMost(value as number, above));
  }

  private readColumns(): void {
    const { columns } = this.entry;
    for (const { name, type, unit, role } of columns) {
      if (role === 'aliases') continue;
      const valueType = declaredType(type, unit, type === 'text' ? this.texts(name) : undefined);
      this.columns.set(name, valueType);
      if (role === 'key') this.keys.push({ column: name, type: valueType });
    }
    const [above, upTo] = ['above', 'upTo'].map((end) => columns.filter(({ role }) => role === end));
    if (above.length === 1 && upTo.length === 1 && above[0].type === 'number') {
      const [low, high] = [above[0], upTo[0]].map(({ type, unit }) => declaredType(type, unit));
      this.keys.push({ above: above[0].name, upTo: upTo[0].name, type: unify(low, high, { within: 'columns' }) });
    } else if (above.length + upTo.length > 0) {
      throw badTable('columns', {
        en: 'A range needs one number column with the role "above" and one with "upTo".',
        es: 'Un intervalo necesita una columna numérica con el papel "above" y otra con "upTo".',
      });
    }
    const distinct = new Set(columns.map(({ name }) => name)).size === columns.length;
    if (distinct && this.keys.length >= 1 && this.keys.length <= LIMITS.tableKeys) return;
    throw badTable('columns', {
      en: `Give each column its own name, and the table 1 to ${LIMITS.tableKeys} keys to find a row by.`,
      es: `Dé a cada columna un nombre propio y a la tabla de 1 a ${LIMITS.tableKeys} claves para encontrar una fila.`,
    });
  }

  private checkRow(row: number): void {
    const cells = this.entry.rows[row];
    const stray = Object.keys(cells).find(
      (name) => name !== ROW_SOURCE && !this.entry.columns.some((column) => column.name === name),
    );
    if (stray !== undefined) {
      throw badTable(`rows.${row}`, {
        en: `The table has no column ${quoted(stray)}. Add the column, or remove the cell.`,
        es: `La tabla no tiene la columna ${quoted(stray)}. Añada la columna o quite la celda.`,
      });
    }
    if (typeof (this.sourceOf(row) ?? '') !== 'string') throw badTable(`rows.${row}.${ROW_SOURCE}`, CELL_WANTED.text);
    for (const { name, type, role } of this.entry.columns) {
      const cell = this.cell(row, name);
      if (cell === undefined && role !== 'key') continue;
      if (role === 'aliases' ? Array.isArray(cell) : typeof cell === (type === 'text' ? 'string' : type)) continue;
      throw badTable(`rows.${row}.${name}`, CELL_WANTED[role === 'aliases' ? role : type]);
    }
  }

  private checkKeys(): void {
    const exact = this.keys.flatMap((key) => ('column' in key ? [key.column] : []));
    const seen = new Set<string>();
    this.entry.rows.forEach((_, row) => {
      const [first = '', second = ''] = exact.map((column) => String(this.cell(row, column)));
      const spell = (text: string, index: number): string =>
        this.keys[index]?.type.type === 'text' ? matchKey(text) : text;
      for (const name of [first, ...this.aliases(row)]) {
        const key = JSON.stringify([name, second].map(spell));
        if (seen.has(key) && exact.length === this.keys.length) {
          throw new Mistake(
            'duplicate',
            {
              en: `${quoted(name)} is in the table twice. Keep one.`,
              es: `${quoted(name)} está dos veces en la tabla. Deje solo uno.`,
            },
            { within: `rows.${row}` },
          );
        }
        seen.add(key);
        this.byTextKey.set(matchKey(name), first);
      }
    });
  }
}

const CELL_WANTED = {
  number: { en: 'Enter a number in this cell.', es: 'Escriba un número en esta celda.' },
  text: { en: 'Enter a text in this cell.', es: 'Escriba un texto en esta celda.' },
  boolean: { en: 'Enter true or false in this cell.', es: 'Escriba true o false en esta celda.' },
  aliases: { en: 'Enter a list of names in this cell.', es: 'Escriba una lista de nombres en esta celda.' },
};

function badTable(within: string, wording: Localized): Mistake {
  return new Mistake('bad-table', wording, { within });
}

export function equalScalars(a: Scalar, b: Scalar): boolean {
  if (a === b) return true;
  if (typeof a === 'number' && typeof b === 'number') return equalNumbers(a, b);
  return typeof a === 'string' && typeof b === 'string' && keyOf(a) === keyOf(b);
}

/** Rules compare the same few texts over and over. The store is emptied when full, so it cannot grow without end. */
const recentKeys = new Map<string, string>();
const MOST_RECENT_KEYS = 10_000;

function keyOf(text: string): string {
  let key = recentKeys.get(text);
  if (key === undefined) {
    if (recentKeys.size >= MOST_RECENT_KEYS) recentKeys.clear();
    recentKeys.set(text, (key = matchKey(text)));
  }
  return key;
}
