import { quoted } from '../../text/matching';
import { type DecimalMark, parseNumber } from '../../units/number';
import { GREATEST_QUANTITY, LONGEST_LEAD_TIME } from './price';
import type { Fault } from './read-day';

export const PIECES = 'pcs?|pieces?|units?|ea|each|uds?|u|unidad(?:es)?|piezas?|pzas?|st|stk|stck|stuck';

const LEAD_TIME_UNITS = {
  workingDays: [/working|business|habiles|laborables|werktag|arbeitstag|\b(?:at|wt)$/, 7 / 5],
  weeks: [/\b(?:weeks?|wks?|w|semanas?|sem|wochen?|wo)\b/, 7],
  months: [/\b(?:months?|mes(?:es)?|monate?)\b/, 30],
  hours: [/\b(?:hours?|hrs?|h|horas?|stunden?|std)\b/, 1 / 24],
  days: [/\b(?:days?|d|dias?|(?:kalender)?tagen?|tage?)\b/, 1],
} as const;
export type LeadTimeUnit = keyof typeof LEAD_TIME_UNITS;

const NUMBER = "\\d(?:[\\d.,' ]*\\d)?(?:e[+-]\\d+)?";
const TO = ' ?(?:-|\\.\\.+|to|a|bis) ?';
const BREAK = new RegExp(
  `^(>=|≥|>|ab|from|desde|a partir de|min\\.?)? ?(${NUMBER})(?: ?\\+|${TO}${NUMBER}| (?:or|and|o|y) (?:more|up|mas))? ?(?:${PIECES})?\\.?$`,
);
const STOCK = new RegExp(`^(?:>=?|≥)? ?(${NUMBER}) ?\\+? ?(?:${PIECES})?\\.?$`);
const LEAD_TIME = new RegExp(`^(?:ca\\.?|approx\\.?|aprox\\.?|~)? ?(?:\\d+(?:${TO}|/))?(${NUMBER}) ?(\\D*)$`);
const ASKING = [
  '(?:(?:up)?on|by) (?:req(?:uest)?|application|demand|enquiry|inquiry)|(?:please )?(?:call|ask|enquire|inquire|contact)(?: us)?(?: for(?: a)?)?|request(?: a)?|quote',
  '(?:a |por )?consult(?:ar|e|enos)?|(?:bajo|sobre|a|segun|previa) (?:consulta|pedido|peticion|demanda|oferta|presupuesto)|s/ ?(?:consulta|pedido|demanda)|(?:pedir|solicitar)(?: oferta)?',
  '(?:auf |a\\. ?|nach )?anfr(?:age)?|(?:bitte )?anfragen|tagespreis',
  'sur (?:demande|devis)|nous consulter|(?:su|a) richiesta',
  'p\\.? ?o\\.? ?[ar]|o\\.? ?r|a\\.? ?a|p\\.? ?a\\.? ?a|rfq|t\\.?b\\.?[acd]',
].join('|');
const A_PRICE = '(?:prices?|pricing|quote|precios?|preise?|prix|prezzo)';
const ON_REQUEST = new RegExp(`^(?:${A_PRICE} )?(?:${ASKING})(?: ${A_PRICE})?\\.?$`);
const DISCONTINUED =
  /^(?:discontinued|obsolete|withdrawn|no longer available|descatalogad[oa]|obsolet[oa]|entfallt|entfallen|ausgelaufen|nicht mehr lieferbar)\.?$/;
const AT_ONCE = /^(?:(?:in|ex|from|en) )?stock$|^(?:immediate(?:ly)?|inmediat[oa]|sofort|ab lager|lagernd)$/;
const NONE_IN_STOCK = /^(?:no|none|out of stock|sold out|agotado|sin (?:stock|existencias)|nein|ausverkauft)$/;
const NOTHING = /^(?:-+|n\/a|n\.a\.?|n\/d|k\. ?a\.?|null)$/;

/** In lower case, with no accents, and plain dashes and spaces. */
export function plainWords(text: string, longest = 200): string {
  const short = text.slice(0, longest);
  if (/^\d+$/.test(short)) return short;
  return short
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[–—−]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

export function isOnRequest(cell: string): boolean {
  return ON_REQUEST.test(plainWords(cell).replace(/^[(*]+|[)*!]+$/g, ''));
}

export function isDiscontinued(cell: string): boolean {
  return DISCONTINUED.test(plainWords(cell));
}

/** An amount of 0 that is meant, where a bare 0 is a missing one. */
export function isFree(cell: string): boolean {
  return /^(?:free(?: of charge)?|gratis|sin cargo|kostenlos)$/.test(plainWords(cell));
}

export function saysNothing(cell: string): boolean {
  return NOTHING.test(plainWords(cell));
}

export function leadTimeUnitIn(text: string): LeadTimeUnit | undefined {
  const words = plainWords(text.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' '));
  return (Object.keys(LEAD_TIME_UNITS) as LeadTimeUnit[]).find((unit) => LEAD_TIME_UNITS[unit][0].test(words));
}

/** The least quantity of "10", "10+", "10–49", "ab 10 Stk." or "> 9". */
export function readBreak(cell: string, mark?: DecimalMark): number | Fault {
  const [, sign, number] = BREAK.exec(plainWords(cell)) ?? [];
  const count = readCount(cell, number, mark);
  return typeof count === 'number' ? Math.max(1, count + (sign === '>' ? 1 : 0)) : count;
}

/** ">100" is taken as 100, the least that it promises. */
export function readStock(cell: string, mark?: DecimalMark): number | Fault {
  const words = plainWords(cell);
  return NONE_IN_STOCK.test(words) ? 0 : readCount(cell, STOCK.exec(words)?.[1], mark);
}

/** In calendar days, rounded up. Of a range, the longer end. */
export function readLeadTime(cell: string, unit: LeadTimeUnit, mark?: DecimalMark): number | Fault {
  const words = plainWords(cell);
  if (AT_ONCE.test(words)) return 0;
  const [, number = '', written] = LEAD_TIME.exec(words) ?? [];
  const [reading, meant] = [parseNumber(number, mark), written ? leadTimeUnitIn(written) : unit];
  const days = reading.ok && meant ? Math.ceil(reading.value * LEAD_TIME_UNITS[meant][1] - 1e-9) + 0 : Infinity;
  if (days <= LONGEST_LEAD_TIME) return days;
  const message = {
    en: `${quoted(cell)} is not a lead time. Write one such as 5 days or 3 weeks.`,
    es: `${quoted(cell)} no es un plazo. Escriba uno como 5 días o 3 semanas.`,
  };
  return { code: 'not-a-lead-time', message };
}

function readCount(cell: string, number: string | undefined, mark?: DecimalMark): number | Fault {
  const reading = parseNumber(number ?? '', mark);
  if (reading.ok && Number.isInteger(reading.value) && reading.value < GREATEST_QUANTITY) return reading.value;
  if (!reading.ok && reading.code === 'ambiguous-number') return reading;
  const message = {
    en: `${quoted(cell)} is not a number of units. Write a whole number, such as 10.`,
    es: `${quoted(cell)} no es un número de unidades. Escriba un número entero, como 10.`,
  };
  return { code: 'not-a-count', message };
}
