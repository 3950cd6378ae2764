import { type Amount, compareAmounts } from '../../money/amount';
import type { Cell } from '../../tables/grid';
import type { Language } from '../../text/language';
import { persInRemark } from './per-words';
import type { ListTerms } from './price';
import type { KeyedEntry } from './price-comparison';
import { PRICE_TERMS } from './price-terms';
import { unitPriceInWords } from './price-words';

export interface PriceExport {
  list: ListTerms;
  entries: readonly KeyedEntry[];
  language: Language;
  withCost: boolean;
}

const WORDS = {
  en: { free: 'Free', unknown: 'n/a', validFrom: 'Valid from', validUntil: 'Valid until' },
  es: { free: 'Gratis', unknown: 'n/d', validFrom: 'Válida desde', validUntil: 'Válida hasta' },
};

/** A list as a table that an import reads back unchanged. The list's own dates stand in a title. */
export function* priceRows({ list, entries, language, withCost }: PriceExport): Generator<Cell[]> {
  const words = WORDS[language];
  // An amount has at most 15 digits, which a number holds exactly. A file's 0 would mean that there is none.
  const amount = (value: Amount): Cell => (compareAmounts(value, 0) === 0 ? words.free : Number(value));
  const stocked = new Set(entries.filter(({ stock }) => stock !== null).map(({ key }) => key));
  const { supplierDiscount, currency } = list;
  const columns: Record<string, (entry: KeyedEntry) => Cell> = {
    reference: ({ reference }) => reference,
    minQuantity: ({ minQuantity }) => minQuantity,
    unitPrice: ({ unitPrice }) => (unitPrice === null ? unitPriceInWords(null, currency, language) : amount(unitPrice)),
    // A reference that says "per 100" must not divide its price unasked.
    ...(entries.some(({ reference }) => persInRemark(reference).length > 0) && { per: () => 1 }),
    ...(withCost && { cost: ({ cost }) => (cost ? amount(cost) : '') }),
    ...(withCost && supplierDiscount && { supplierDiscount: ({ cost }) => (cost ? '' : Number(supplierDiscount)) }),
    currency: () => currency,
    leadTimeDays: ({ leadTimeDays }) => leadTimeDays ?? '',
    // A blank would take the stock of the reference's other rows.
    stock: ({ stock, key }) => stock ?? (stocked.has(key) ? words.unknown : ''),
    validFrom: ({ validFrom }) => validFrom ?? '',
    validUntil: ({ validUntil }) => validUntil ?? '',
  };
  const dates = (['validFrom', 'validUntil'] as const).flatMap((end) =>
    list[end] ? `${words[end]} ${list[end]}` : [],
  );
  const fields = Object.keys(columns);
  if (dates.length > 0) yield fields.map((_, index) => (index === 0 ? dates.join(' · ') : ''));
  yield fields.map((field) => {
    const label = PRICE_TERMS.find((term) => term.field === field)?.label?.[language] ?? field;
    return label[0].toUpperCase() + label.slice(1);
  });
  for (const entry of entries) yield fields.map((field) => columns[field](entry));
}
