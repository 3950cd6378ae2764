// A quantity is kept as text that means the same to every reader: a bare number is metric, and where a number reads
// two ways ("1.375"), its point is a decimal point. The server does the parsing.
import { displayQuantity, type UnitSystem } from '../../../../src/units/format';
import { decimalMarkOf, parseNumber, splitQuantity } from '../../../../src/units/number';

export interface Reader {
  locale: string;
  units: UnitSystem;
}

/** The unit that this reader means by a bare number; empty for a plain number. */
export function impliedUnit(unit: string, { units }: Reader): string {
  return displayQuantity(1, unit, 'exact', { language: 'en', system: units }).unit;
}

export function isBare(text: string): boolean {
  return splitQuantity(text).unit === '';
}

export function keptText(typed: string, unit: string, reader: Reader): string {
  const text = rewritten(typed.trim(), (number) => valueOf(number, decimalMarkOf(reader.locale) ?? '.'));
  const implied = impliedUnit(unit, reader);
  return text !== '' && isBare(text) && needsNaming(unit, implied) ? `${text} ${implied}` : text;
}

/** What the reader would type to mean the kept text. */
export function shownText(kept: string, unit: string, reader: Reader): string {
  const implied = impliedUnit(unit, reader);
  const mark = decimalMarkOf(reader.locale) ?? '.';
  const local = (text: string): string =>
    rewritten(text, (number) => valueOf(number, '.')).replace(/^(\d+)\.(?=\d+(?: |$))/, `$1${mark}`);
  if (unit === '%' && kept !== '' && Number.isFinite(Number(kept))) return local(shortened(Number(kept) * 100));
  // The solver's own figures, such as a screw torque, are kept unrounded.
  const text = local(/^\d+\.\d{10,}$/.test(kept) ? shortened(Number(kept)) : kept);
  if (text === '' || !needsNaming(unit, implied)) return text;
  if (isBare(text)) return `${text} ${unit}`;
  return text.endsWith(` ${implied}`) ? text.slice(0, -implied.length - 1) : text;
}

/** The kept text, written so that the request's locale cannot change it: a fourth decimal reads only one way. */
export function sentText(kept: string): string {
  return rewritten(kept, (number) => (number.includes('.') ? `${number}0` : valueOf(number, '.')));
}

function needsNaming(unit: string, implied: string): boolean {
  return implied === '%' || (implied !== '' && implied !== unit);
}

function shortened(value: number): string {
  return String(Number(value.toPrecision(6)));
}

function valueOf(number: string, mark: '.' | ','): string {
  const reading = parseNumber(number, mark);
  return reading.ok ? String(reading.value) : number;
}

/** Rewrites the number only if it reads two ways. */
function rewritten(text: string, write: (number: string) => string): string {
  const { number, unit } = splitQuantity(text);
  return valueOf(number, '.') === valueOf(number, ',') ? text : `${write(number)} ${unit}`.trim();
}
