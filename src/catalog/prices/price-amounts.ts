import { currenciesMeant } from '../../money/currency';
import { quoted } from '../../text/matching';
import { type DecimalMark, parseDecimal } from '../../units/number';
import { bareCount, PACK, type Per, persIn } from './per-words';
import { plainWords } from './price-cells';
import type { Fault } from './read-day';

/** A price with what its cell says beside it. */
export interface WrittenPrice {
  amount: string;
  sign?: string;
  per?: Per;
  isFree?: boolean;
}

const PARTS =
  /^([^\d+−-]{0,8}?) ?([-+−]?[.,]?\d(?:[\d.,'’‘´]| (?=\d{3}(?:[.,][\d–—-]| \d| ?$| ?\p{Sc}| [A-Z]{3}\/)))*)(?<=\d)(?:[.,] ?[-–—=]+)? ?(.*)$/u;
const LEADING_SIGN = /^(?:[A-Z]{0,2}\p{Sc}|\p{L}{2,5}\.?)/u;
const TRAILING_SIGN = / ?(?:[A-Z]{0,2}\p{Sc}|\b[A-Z]{3})$/u;
const BY_THE_PACK = new RegExp(`^(?:/|per|por|pro|je|la|el) ?(?:${PACK})\\.?$`);

const isSign = (text: string | undefined): text is string => text !== undefined && currenciesMeant(text).length > 0;

/** Reads "CHF 1’310.–", "18,50 €/100 St." or "24.00 /C". A cell with no amount in it gives nothing. */
export function readWrittenPrice(cell: string, mark?: DecimalMark): WrittenPrice | Fault | undefined {
  // Accountants write a negative amount in brackets.
  const [, before, number, after] =
    PARTS.exec(cell.slice(0, 100).replace(/^\((.*)\)$/, (_, inner: string) => inner.replace(/\d/, '-$&'))) ?? [];
  if (number === undefined) return undefined;
  const [leading, trailing] = [LEADING_SIGN.exec(after)?.[0], TRAILING_SIGN.exec(after)?.[0]];
  const behind = [leading, trailing].find(isSign);
  const rest = (behind ? after.replace(behind, '') : after).trim().replace(/^(?:net|neto|netto)\b\.? ?/i, '');
  const per = rest === '' ? undefined : perBeside(rest, before !== '' || behind !== undefined);
  const isRead = (before === '' || (isSign(before) && !behind)) && (rest === '' || per);
  if (!isRead) return notAPrice(cell);
  const reading = parseDecimal(number, mark);
  return reading.ok ? { amount: reading.value, sign: (before || behind)?.trim(), per } : reading;
}

function perBeside(words: string, hasCurrency: boolean): Per | undefined {
  if (BY_THE_PACK.test(plainWords(words))) return { isDoubtful: true };
  // "1.2 M" may be millions, "35 c" cents, and "12 50" a slip.
  if (/^(?:\p{L}|[\d.,]+)$/u.test(words) && !/^u$/i.test(words)) return undefined;
  // A footnote's mark is no count.
  if (/\p{No}|^\(\d\)$/u.test(words)) return undefined;
  const count = bareCount(words);
  // With no currency, "30 %" may be a discount in the wrong column, and "2 mil" two thousand.
  if (count !== undefined) return { count, isDoubtful: !hasCurrency && /^(?:%|mil|tsd\.?|thousand)$/i.test(words) };
  const { pers, rest } = persIn(`price ${words}`);
  return pers.length === 1 && !/[\p{L}\d]/u.test(rest.replace('price', '')) ? pers[0] : undefined;
}

function notAPrice(cell: string): Fault {
  const message = {
    en: `${quoted(cell)} has something beside its number that is neither a currency nor a number of units. Write the price in full, as 0.35, 1200 EUR or 18.50 per 100.`,
    es: `${quoted(cell)} lleva junto al número algo que no es una moneda ni un número de unidades. Escriba el precio completo, como 0,35, 1200 EUR o 18,50 por 100.`,
  };
  return { code: 'not-a-price', message };
}
