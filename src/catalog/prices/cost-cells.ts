import { type Amount, compareAmounts, decimalsOf, MOST_DECIMALS, roundTo, times } from '../../money/amount';
import { readAmount } from '../../money/money-schemas';
import type { Cell } from '../../tables/grid';
import { quoted } from '../../text/matching';
import type { DecimalMark } from '../../units/number';
import { plainWords } from './price-cells';
import type { Fault } from './read-day';

const COST =
  /\b(?:costs?|costes?|costos?|couts?|u?ek|ekp|hek|purchase|purchasing|buy|buying|compra|achat|acquisto)\b|einkauf|einstand|kosten|\bekpreis/;
/** What else the heading of a cost may say. "Shipping cost" is not one. */
const BESIDE_COST =
  /\b(?:our|unit|unitario|unitaire|unidad|net|neto|netto|price|precio|prix|prezzo|de|di|d|in|en|20\d\d)\b|\b(?:s?preis|stuck)\b/g;
const OF_ONE = /\b(?:unit|unitario|unitaire|unidad|each)\b|stuckkosten/;

const wordsOf = (heading: string): string => plainWords(heading.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' '));

/** A column under such a heading is never taken for the selling price. */
export function speaksOfCost(heading: string): boolean {
  return COST.test(wordsOf(heading));
}

/** What a heading says beyond naming the cost, such as "/100". */
export function besideCost(heading: string): string {
  return wordsOf(heading)
    .replace(/\b(?:per|por|pro|je) (?:unit|unidad|stuck)\b/, ' ')
    .replace(new RegExp(COST, 'g'), ' ')
    .replace(BESIDE_COST, ' ')
    .replace(/[[\](){}:'’.-](?!\d)|\((?=\d)/g, ' ')
    .trim();
}

export function isCostOfOne(heading: string): boolean {
  return OF_ONE.test(wordsOf(heading));
}

export function readDiscount(cell: Cell, mark?: DecimalMark): Amount | Fault {
  const percent = typeof cell === 'number' ? times(String(cell)) : readAmount(cell.replace(/\s*%$/, '').trim(), mark);
  if (typeof percent === 'string' && compareAmounts(percent, 0) >= 0 && compareAmounts(percent, 100) <= 0)
    return decimalsOf(percent) > MOST_DECIMALS ? roundTo(percent, MOST_DECIMALS) : percent;
  const message = {
    en: `${quoted(String(cell))} is not a discount. Write one percentage from 0 to 100, such as 35.`,
    es: `${quoted(String(cell))} no es un descuento. Escriba un solo porcentaje de 0 a 100, como 35.`,
  };
  return { code: 'not-a-discount', message };
}
