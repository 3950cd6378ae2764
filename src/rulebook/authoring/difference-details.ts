import type { TableEntry } from '../../rules/language/rule-document';
import { titleOf } from '../../rules/explain/finding';
import { describeSource, labelOf, showValue } from '../../rules/explain/message';
import type { Program } from '../../rules/language/program';
import { hasRowSources, ROW_SOURCE } from '../../rules/language/table';
import { canonicalJson } from '../../text/canonical-json';
import type { Language } from '../../text/language';
import { formatQuantity, type Style } from '../../units/quantity-format';
import { choiceInWords, placeInWords } from '../plain-words';
import { POLICY_TABLE, QUOTE_CASE_WORDS } from '../quote-cases';
import { choiceLabel, fieldLabel } from './difference-labels';

export interface Detail {
  label: string;
  before: string | null;
  after: string | null;
  /** Its sides are formulas, or names as formulas write them. */
  code?: true;
}

/** One thing that an entry states. It has changed when its `value` has, whatever its `text`. */
export interface Statement {
  key: string;
  label: string;
  value: unknown;
  text: string;
  code?: boolean;
  /** What it is a piece of. While that exists on one side only, the whole stands for its pieces. */
  pieceOf?: string;
}

export function detailsBetween(before: readonly Statement[], after: readonly Statement[]): Detail[] {
  const [was, is] = [before, after].map((statements) => new Map(statements.map((one) => [one.key, one])));
  return [...new Map([...is, ...was])].flatMap(([key, { pieceOf }]) => {
    const [old, now] = [was.get(key), is.get(key)];
    if (pieceOf !== undefined && !(was.has(pieceOf) && is.has(pieceOf))) return [];
    if (old && now && canonicalJson(old.value) === canonicalJson(now.value)) return [];
    // Words can hide a change, as rounding does; then the values speak for themselves.
    const text = (one?: Statement): string | null =>
      !one ? null : old?.text === now?.text ? canonicalJson(one.value ?? null) : one.text;
    const code = (now ?? old)?.code === true || old?.text === now?.text;
    return { label: (now ?? old)?.label ?? key, before: text(old), after: text(now), ...(code && { code }) };
  });
}

/** By key, in order. A repeated key is told apart by its count, so that no entry hides another. */
export function keyed<Entry>(entries: readonly Entry[], keyOf: (entry: Entry) => string): Map<string, Entry> {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    const base = keyOf(entry);
    let key = base;
    for (let count = 2; byKey.has(key); count++) key = `${base} (${count})`;
    byKey.set(key, entry);
  }
  return byKey;
}

/** The stretch in which the keys that both sides have stand in another order. */
export function reordering(
  label: string,
  before: Iterable<string>,
  after: Iterable<string>,
  nameOf = (key: string): string => key,
): Detail[] {
  const [was, is] = [new Set(before), new Set(after)];
  const [old, now] = [[...was].filter((key) => is.has(key)), [...is].filter((key) => was.has(key))];
  const moved = (key: string, index: number): boolean => key !== now[index];
  const [first, last] = [old.findIndex(moved), old.findLastIndex(moved)];
  if (first < 0) return [];
  const stretch = (keys: string[]): string =>
    keys
      .slice(first, last + 1)
      .map(nameOf)
      .join(', ');
  return [{ label, before: stretch(old), after: stretch(now) }];
}

const CHOSEN = new Set(['round', 'of', 'type', 'role', 'topic', 'stage', 'verdict', 'notPassing']);

function plainText(value: unknown, language: Language, chosen = false): string {
  if (Array.isArray(value)) return value.map((item) => plainText(item, language)).join('; ') || '—';
  if (typeof value === 'number') return language === 'es' ? String(value).replace('.', ',') : String(value);
  if (typeof value === 'boolean') return choiceLabel(String(value), language);
  if (typeof value === 'string') return chosen ? choiceLabel(value, language) : value;
  return value === null || canonicalJson(value) === '{}' ? '—' : canonicalJson(value);
}

/** The fields that hold formulas, or names as formulas write them. An entry with no fields is a formula. */
const WRITTEN_AS_CODE = new Set(
  'formula arguments score maxCount minRatio maxRatio sets gives size margin assembly price actual limit'.split(' '),
);

/** A statement for every plain value, and every list of them, however deep. */
export function statementsIn(
  value: unknown,
  program: Program,
  language: Language,
  path: readonly string[] = [],
): Statement[] {
  if (value === undefined) return [];
  const isGroup = (item: unknown): item is object => typeof item === 'object' && item !== null;
  if (isGroup(value) && (Array.isArray(value) ? value.some(isGroup) : Object.keys(value).length > 0)) {
    return Object.entries(value).flatMap(([key, item]) =>
      statementsIn(item, program, language, [...path, Array.isArray(value) ? String(Number(key) + 1) : key]),
    );
  }
  const [first = 'formula', ...rest] = path;
  const key = JSON.stringify(path);
  const labelled = (inner: string): string => fieldLabel(first, language) + (inner && ` (${inner})`);
  if (first === 'request') return [{ key, value, ...requestStatement(rest, value, program, language, labelled) }];
  const stepLabel = (step: string, index: number): string => {
    const holder = path[index];
    const rule = holder === 'notPassing' && program.rules.find(({ id }) => id === step);
    if (rule) return titleOf(rule, language);
    return ['values', 'printed', 'sets'].includes(holder)
      ? labelOf(program, step, language)
      : fieldLabel(step, language);
  };
  const text =
    first === 'source' && typeof value === 'string'
      ? describeSource(program, value, language).source
      : plainText(
          value,
          language,
          path.some((step) => CHOSEN.has(step)),
        );
  const code = WRITTEN_AS_CODE.has(first) || (first === 'shows' && WRITTEN_AS_CODE.has(rest[1]));
  return [{ key, label: labelled(rest.map(stepLabel).join(', ')), value, text, code }];
}

/** One field of a scenario's inquiry, by the label of the fact that it gives. */
function requestStatement(
  path: readonly string[],
  value: unknown,
  program: Program,
  language: Language,
  labelled: (inner: string) => string,
): Pick<Statement, 'label' | 'text'> {
  const fact = program.definitions.get(path.slice(1).join('.'));
  const inner = fact?.label?.[language] ?? placeInWords(path.join('.'), language).toLowerCase();
  const isChoice = fact !== undefined && typeof value === 'string';
  return {
    label: labelled(inner || path.slice(1).join(' ')),
    text: isChoice ? showValue(value, fact, { language }) : plainText(value, language),
  };
}

/** With its unit, and with every digit that it has. */
export function quantityText(value: number, unit: string, style: Style): string {
  if (Number(value.toPrecision(6)) === value) return formatQuantity(value, unit, 'exact', style);
  return plainText(value, style.language) + (unit === '1' || unit === '%' ? '' : ` ${unit}`);
}

type Row = TableEntry['rows'][number];

function cellText(row: Row, { name, unit = '1' }: TableEntry['columns'][number], style: Style): string | undefined {
  const cell = Object.hasOwn(row, name) ? row[name] : null;
  if (cell === null) return undefined;
  if (typeof cell === 'number') return quantityText(cell, unit, style);
  return choiceInWords(plainText(cell, style.language), style.language);
}

/** Rows go by what finds them: "Ck 45", "M8, 10.9", "22 kN – 37 kN". */
export function rowsOf({ name, rows, columns }: TableEntry, style: Style): Map<string, Row> {
  return keyed(rows, (row) => {
    const words = name === POLICY_TABLE && Object.entries(QUOTE_CASE_WORDS).find(([known]) => known === row.case);
    if (words) return words[1][style.language];
    const cells = (role: string): string[] =>
      columns.filter((column) => column.role === role).map((column) => cellText(row, column, style) ?? '…');
    return [...cells('key'), ...cells('above').map((low) => `${low} – ${cells('upTo')[0]}`)].join(', ');
  });
}

const SOURCE_COLUMN: TableEntry['columns'][number] = {
  name: ROW_SOURCE,
  type: 'text',
  label: { en: 'source', es: 'fuente' },
};

export function tableStatements(table: TableEntry, program: Program, style: Style): Statement[] {
  const { language } = style;
  const heading = ({ name, label }: TableEntry['columns'][number]): string => label?.[language] ?? name;
  const columns = table.columns.flatMap((column) => {
    const key = `column ${column.name}`;
    const label = `${fieldLabel('column', language)} ${heading(column)}`;
    const pieces = statementsIn({ ...column, name: undefined }, program, language);
    return [
      { key, label, value: true, text: pieces.map((piece) => `${piece.label}: ${piece.text}`).join('; ') },
      ...pieces.map((piece) => ({ ...piece, key: key + piece.key, label: `${label}: ${piece.label}`, pieceOf: key })),
    ];
  });
  const rows = [...rowsOf(table, style)].flatMap(([name, row]) => {
    const key = `row ${name}`;
    const cells = [...table.columns, ...(hasRowSources(table) ? [SOURCE_COLUMN] : [])].flatMap((column) => {
      const text = cellText(row, column, style);
      if (text === undefined) return [];
      return { column, text: column === SOURCE_COLUMN ? describeSource(program, text, language).source : text };
    });
    // The label already gives a row's name.
    const told = cells.length > 1 ? cells.filter(({ text, column }) => column.role !== 'key' || text !== name) : cells;
    return [
      {
        key,
        label: `${fieldLabel('row', language)} ${name}`,
        value: true,
        text: told.map(({ column, text }) => `${heading(column)}: ${text}`).join('; '),
      },
      ...cells.map(({ column, text }) => ({
        key: JSON.stringify([name, column.name]),
        label: `${name}: ${heading(column)}`,
        value: row[column.name],
        text,
        pieceOf: key,
      })),
    ];
  });
  return [...columns, ...rows];
}
