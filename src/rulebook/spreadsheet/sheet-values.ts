import { cellError } from '../../tables/cell-errors';
import { unguarded } from '../../tables/formula-guard';
import type { Cell } from '../../tables/grid';
import type { Language } from '../../text/language';
import { quoted } from '../../text/matching';
import { spellingKey } from '../../units/conversions';
import { type DecimalMark, parseNumber, readsTwoWays, splitQuantity } from '../../units/number';
import { convert, isUnit } from '../../units/quantity';
import { type Refusal, refusal } from '../../units/read-or-refused';
import { type Column, headingKey, type Row, sheetText, unitOf } from './sheet-headings';

type Value = Row[string];

/** All that a spreadsheet keeps of a number. */
export const SHEET_DIGITS = 15;

const YES = ['yes', 'si', 'true', 'verdadero', '1'];
const NO = ['no', 'false', 'falso', '0'];

export function writtenText(value: string | boolean | string[], language: Language): string {
  if (typeof value === 'boolean') return value ? { en: 'yes', es: 'sí' }[language] : 'no';
  return sheetText(Array.isArray(value) ? value.map((name) => name.replaceAll(';', '\\;')).join('; ') : value);
}

/** What is left of a text in any format: the reader of CSV takes off the guards against formulas. */
export function plainText(text: string): string {
  return unguarded(sheetText(text)).replace(/^="([^"]*)"$/, '$1');
}

/** The number that a cell holds if no mark in it groups thousands, as none does in an export. */
export function ungrouped(cell: Cell): number {
  return typeof cell === 'number' ? cell : cell === '' ? NaN : Number(cell.replace(',', '.'));
}

/**
 * Whether a cell is a stored value as it comes back from a spreadsheet, which drops digits and spaces. The stored value
 * then stands, so that what nobody touched cannot change.
 */
export function isUntouched(cell: Cell, stored: Value, mark?: DecimalMark): boolean {
  if (stored === null) return cell === '';
  if (typeof stored === 'boolean') return false;
  if (typeof stored !== 'number') {
    const written = writtenText(stored, 'en');
    return String(cell) === written || String(cell) === plainText(written);
  }
  if (typeof cell === 'string' && mark && readsTwoWays(cell) && !cell.includes(mark)) return false;
  const isLong = Number(stored.toPrecision(SHEET_DIGITS)) !== stored;
  return Math.abs(ungrouped(cell) - stored) <= (isLong ? Math.abs(stored) * 10 ** (1 - SHEET_DIGITS) : 0);
}

export function isUnitOf(column: Column, typed: string): boolean {
  const { unit = '1' } = column;
  if (spellingKey(typed) === spellingKey(unit)) return true;
  const reading = isUnit(unit) && convert(1, typed, unit);
  return reading && reading.ok && reading.value === 1;
}

export function wrongUnit(column: Column, typed: string): Refusal {
  const unit = unitOf(column);
  return unit
    ? refusal(
        'wrong-unit',
        `This column is in ${unit}, not ${quoted(typed)}. Give its figures in ${unit}.`,
        `Esta columna va en ${unit}, no en ${quoted(typed)}. Indique sus cifras en ${unit}.`,
      )
    : refusal(
        'wrong-unit',
        `This column has no unit. Give its values without ${quoted(typed)}.`,
        `Esta columna no tiene unidad. Indique sus valores sin ${quoted(typed)}.`,
      );
}

/** `mark` is the decimal mark that the file's other numbers show. */
export function readValue(cell: Cell, column: Column, mark?: DecimalMark): { ok: true; value: Value } | Refusal {
  if (cell === '') return { ok: true, value: null };
  const fault = cellError(cell);
  if (fault) return fault;
  const text = String(cell).trim();
  if (column.role === 'aliases') {
    const names = text.split(/(?<!\\);/).map((name) => name.replaceAll('\\;', ';').trim());
    return { ok: true, value: names.filter(Boolean) };
  }
  if (column.type === 'text') return { ok: true, value: text };
  if (column.type === 'boolean') {
    const word = headingKey(text);
    if (YES.includes(word) || NO.includes(word)) return { ok: true, value: YES.includes(word) };
    return refusal(
      'not-a-flag',
      `${quoted(text)} is neither yes nor no. Write one of them.`,
      `${quoted(text)} no es ni sí ni no. Escriba una de las dos.`,
    );
  }
  if (typeof cell === 'number') return { ok: true, value: cell };
  const { number, unit } = splitQuantity(cell);
  if (!/\d/.test(number)) return parseNumber(cell);
  if (unit !== '' && !isUnitOf(column, unit)) return wrongUnit(column, unit);
  // Other numbers can show that a mark is the decimal one, but not that it groups thousands.
  return parseNumber(number, mark && number.includes(mark) ? mark : undefined);
}
