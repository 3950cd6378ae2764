import { quoted } from '../text/matching';
import { type Reading, type Refusal, refusal } from './read-or-refused';

export type DecimalMark = '.' | ',';

export const LONGEST_NUMBER_TEXT = 64;
/** Follows a number that reads two ways, as in "1,200?", when no locale may settle it. */
export const UNSETTLED = '?';

const FRACTION = /^(?:(\d+)(?: ?- ?| ))?(\d+) ?\/ ?(\d+)$/;
const SCIENTIFIC = /^(\d+[.,]?\d*|[.,]\d+)e([+-]?\d+)$/i;
/** As in "1.2 × 10³". */
const TIMES_POWER = /(?<=\d) ?[x×·⋅*] ?10(\^-?\d{1,2}|⁻?[⁰¹²³⁴-⁹]{1,2})/;
const UNGROUPED = /^(?=[.,]?\d)(\d*)(?:([.,])(\d*))?$/;
const GROUPED = /^([1-9]\d{0,2}([ '.,])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d*))?$/;
const TWO_WAYS = /^[1-9]\d{0,2}([.,])\d{3}$/;
/** A unit starts at a letter or a sign such as %, but not at the e of 1e3; `1/min` starts with a digit. */
const UNIT_START = /(?: 1 ?)?\/ ?\p{L}|(?!e[+-]?\d)[\p{L}%‰°º℃℉"]|''/iu;

/** Splits a typed quantity into its number, in plain characters, and whatever follows it. */
export function splitQuantity(text: string): { number: string; unit: string } {
  if (/^[\d.,]*$/.test(text)) return { number: text, unit: '' };
  const plain = text
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(/[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[⁄∕]/g, '/')
    .replace(/[−\u2010-\u2013]/g, '-')
    .replace(TIMES_POWER, (_, power: string) => `e${power.normalize('NFKC').replace('−', '-').replace('^', '')}`)
    .replace(/[’‘´′]/g, "'")
    .replace(/[″”“]/g, '"')
    .replace(/^\s*[Øø⌀∅Φφ]/, '')
    .replace(/\s+/g, ' ');
  const start = UNIT_START.exec(plain)?.index ?? plain.length;
  return { number: plain.slice(0, start).trim(), unit: plain.slice(start).trim() };
}

/** Reads a number as people type it. `decimalMark` settles only what reads two ways, such as "1,200". */
export function parseNumber(text: string, decimalMark?: DecimalMark): Reading {
  const typed = text.trim();
  if (typed === '') return refusal('blank', 'This is blank. Give a number.', 'Está en blanco. Indique un número.');
  if (typed.length > LONGEST_NUMBER_TEXT) return tooLong();
  const { number, unit } = splitQuantity(typed);
  const digits = withoutSign(number);
  if (unit !== '') return notANumber(typed);
  if (decimalMark === undefined && TWO_WAYS.test(digits)) return ambiguous(number);
  if (digits.endsWith(UNSETTLED) && TWO_WAYS.test(digits.slice(0, -1))) return ambiguous(number.slice(0, -1));
  const size = magnitudeOf(digits, decimalMark);
  if (size === undefined) return notANumber(typed);
  return finite(number.startsWith('-') ? -size : size);
}

/** The same reading as decimal text, such as "1234.50", for amounts that no float may touch. */
export function parseDecimal(text: string, decimalMark?: DecimalMark): { ok: true; value: string } | Refusal {
  const reading = parseNumber(text, decimalMark);
  if (!reading.ok) return reading;
  const { number } = splitQuantity(text);
  const value = decimalOf(withoutSign(number), decimalMark);
  return value === undefined ? notANumber(text) : { ok: true, value: (reading.value < 0 ? '-' : '') + value };
}

/** Whether a text reads two ways, as "1,200" does. */
export function readsTwoWays(number: string): boolean {
  return TWO_WAYS.test(withoutSign(number));
}

/** A decimal that no locale can take for thousands: 1.375 gains a fourth decimal. */
export function oneWay(decimal: string): string {
  return readsTwoWays(decimal) ? `${decimal}0` : decimal;
}

/** The decimal mark of a locale such as `es-MX`; none for a locale that is not known. */
export function decimalMarkOf(locale: string | undefined): DecimalMark | undefined {
  if (!locale) return undefined;
  try {
    // POSIX spells it es_ES.UTF-8.
    const [known] = Intl.NumberFormat.supportedLocalesOf(locale.replace(/[.@].*$/, '').replaceAll('_', '-'));
    if (known === undefined) return undefined;
    return new Intl.NumberFormat(known, { numberingSystem: 'latn' }).format(1.5).includes(',') ? ',' : '.';
  } catch {
    return undefined;
  }
}

export function finite(value: number): Reading {
  // Adding 0 turns -0 into 0.
  if (Number.isFinite(value)) return { ok: true, value: value + 0 };
  return refusal('not-finite', 'Give a finite number.', 'Indique un número finito.');
}

export function notANumber(typed: string): Refusal {
  return refusal(
    'not-a-number',
    `${quoted(typed)} is not a number. Write one such as 1200, 12.5 or 1 1/2.`,
    `${quoted(typed)} no es un número. Escriba uno como 1200, 12,5 o 1 1/2.`,
  );
}

export function tooLong(): Refusal {
  return refusal(
    'too-long',
    `This is too long for a number. Use at most ${LONGEST_NUMBER_TEXT} characters.`,
    `Es demasiado largo para un número. Use como máximo ${LONGEST_NUMBER_TEXT} caracteres.`,
  );
}

function withoutSign(number: string): string {
  return number.replace(/^[+-] ?/, '');
}

function magnitudeOf(digits: string, decimalMark: DecimalMark | undefined): number | undefined {
  const fraction = FRACTION.exec(digits);
  if (fraction) {
    const [whole, above, below] = fraction.slice(1).map((part) => Number(part ?? 0));
    // "11/2" is more likely 1 1/2 with its space lost than five and a half.
    return above < below ? whole + above / below : undefined;
  }
  const scientific = SCIENTIFIC.exec(digits);
  if (scientific) return Number(`${scientific[1].replace(',', '.')}e${scientific[2]}`);

  const decimal = decimalOf(digits, decimalMark);
  return decimal === undefined ? undefined : Number(decimal);
}

function decimalOf(digits: string, decimalMark: DecimalMark | undefined): string | undefined {
  const twoWays = TWO_WAYS.exec(digits);
  const ungrouped = twoWays && twoWays[1] !== decimalMark ? null : UNGROUPED.exec(digits);
  const grouped = ungrouped ? null : GROUPED.exec(digits);
  if (!ungrouped && !grouped) return undefined;
  const [whole, decimals] = ungrouped ? [ungrouped[1], ungrouped[3]] : [grouped?.[1].replace(/\D/g, ''), grouped?.[4]];
  return `${whole || 0}${decimals ? `.${decimals}` : ''}`;
}

/** The decimal mark that a number shows; none when it has none, or reads two ways. */
export function markShownBy(number: string): DecimalMark | undefined {
  const digits = withoutSign(number);
  if (digits.length > LONGEST_NUMBER_TEXT || TWO_WAYS.test(digits)) return undefined;
  const grouped = GROUPED.exec(digits);
  const mark = grouped ? grouped[3] : UNGROUPED.exec(digits)?.[2];
  if (mark === '.' || mark === ',') return mark;
  if (grouped?.[2] === '.') return ',';
  return grouped?.[2] === ',' ? '.' : undefined;
}

function ambiguous(number: string): Refusal {
  const whole = number.replace(/[.,]/, '');
  const decimal = oneWay(number.replace(/[.,]?0*$/, ''));
  return refusal(
    'ambiguous-number',
    `${quoted(number)} reads two ways. Write ${whole} or ${decimal.replace(',', '.')}.`,
    `${quoted(number)} se puede leer de dos maneras. Escriba ${whole} o ${decimal.replace('.', ',')}.`,
  );
}
