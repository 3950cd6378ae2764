import { currenciesMeant, CURRENCY_WORDS } from '../../money/currency';
import type { Draft } from '../../tables/columns';
import type { SubjectKnowledge } from '../../tables/read-tables';
import type { Term } from '../../tables/table-reading';
import { besideCost, speaksOfCost } from './cost-cells';
import { bareCount, persIn } from './per-words';
import { leadTimeUnitIn, plainWords, readBreak } from './price-cells';
import { topicOf, WITHOUT_TAX } from './price-conditions';

/** A column of prices may fix their quantity break, or how many units each is for. */
export interface PriceColumn {
  minQuantity?: number;
  per?: number;
}

const term = (field: string, en: string, es: string, names: string, more: Partial<Term> = {}): Term => ({
  field,
  label: { en, es },
  names: names ? names.split(', ') : [],
  ...more,
});
const COUNT = { holdsNumbers: true };
/** May head the quantity breaks or the stock. */
const QUANTITY = 'quantity, qty, cantidad, cant, unidades, Menge, Anzahl';

// prettier-ignore
export const PRICE_TERMS: readonly Term[] = [
  term('reference', 'reference', 'referencia', 'ref, Referenz, part, part number, part no, designation, designación, Bezeichnung, model, modelo, type, tipo, Typ, item, article, artículo, Artikel, product, producto, item number, item no, item code, article number, article no, Artikelnummer, Artikel Nr, Art Nr, Bestellnummer, Bestell Nr, order code, product code, code, código, SKU, référence, codice, articolo', { isReference: true }),
  term('unitPrice', 'unit price', 'precio unitario', 'price, list price, net price, sales price, price each, price per unit, price per piece, precio, precio unidad, precio ud, precio neto, precio venta, precio tarifa, PVP, tarifa, Preis, Stückpreis, Einzelpreis, Listenpreis, Nettopreis, Verkaufspreis, Preis netto, Preis pro Stück, Preis je Stück, prix, prix unitaire, prezzo, prezzo unitario', { exact: true }),
  term('cost', 'cost', 'coste', 'unit cost, cost price, purchase price, costo, precio de compra, precio de coste, EK, Einkaufspreis', { exact: true }),
  term('supplierDiscount', "supplier's discount", 'descuento del proveedor', 'supplier discount, purchase discount, descuento proveedor, dto proveedor, descuento de compra, dto compra, Lieferantenrabatt, Einkaufsrabatt, EK Rabatt', COUNT),
  term('minQuantity', 'from quantity', 'desde cantidad', `quantity break, qty break, break, price break, minimum quantity, min qty, from qty, MOQ, cantidad mínima, cant mín, tramo, escalado, ab Menge, ab Stück, Staffel, Staffelmenge, Mindestmenge, ${QUANTITY}`, COUNT),
  term('per', 'units that a price is for', 'unidades por precio', 'price unit, price per, priced per, unidad de precio, precio por, Preiseinheit, PE, Preis pro, Preis je', COUNT),
  term('currency', 'currency', 'moneda', 'curr, ccy, divisa, Währung'),
  term('leadTimeDays', 'lead time in days', 'plazo en días', 'lead time, delivery, delivery time, plazo, plazo de entrega, entrega, Lieferzeit, Lieferfrist', COUNT),
  term('leadTimeWeeks', 'lead time in weeks', 'plazo en semanas', '', COUNT),
  term('stock', 'stock', 'existencias', `in stock, on hand, stock qty, stock quantity, available, inventory, disponible, en almacén, Bestand, Lager, Lagerbestand, verfügbar, ${QUANTITY}`, COUNT),
  term('validFrom', 'valid from', 'válido desde', 'start date, effective date, effective from, from date, válida desde, vigente desde, fecha de inicio, gültig ab, gültig von'),
  term('validUntil', 'valid until', 'válido hasta', 'valid to, valid till, valid through, until, end date, expires, expiry, expiry date, validity, válida hasta, vigente hasta, fecha de fin, validez, caducidad, gültig bis'),
  term('listName', 'name of the list', 'nombre de la tarifa', ''),
  term('datesApplyTo', 'the dates apply to', 'las fechas se aplican a', ''),
  term('otherBreaks', 'quantity breaks that the file lacks', 'tramos que el archivo no trae', ''),
  term('perDoubt', 'an unclear "per 100"', 'un "por 100" dudoso', ''),
  term('perConflict', 'where price units disagree', 'si las unidades por precio discrepan', ''),
  term('perCodes', 'price units from 0 to 3', 'unidades por precio de 0 a 3', ''),
  term('dateOrder', 'order of day and month', 'orden de día y mes', ''),
];

const COLUMN_FIELD = /^price(From|Per)\.([1-9]\d{0,8})$/;
const PRICE_WORDS =
  /\b(?:(?:unit|list|net|sales) )?prices?\b|\bprecios?(?: (?:unitario|neto))?|\bpvp\b|\btarifa\b|\bprix\b|\bprezzo\b|\p{L}*preis(?: netto)?/u;
const LEAD_TIME = /^(?:lead ?time|delivery|plazo|entrega|liefer(?:zeit|frist))/;
const USUAL_BREAKS = [1, 2, 5, 10, 20, 25, 50, 100, 250, 500, 1000];

const breakTerm = (from: number): Term =>
  term(`priceFrom.${from}`, `unit price from ${from}`, `precio unitario desde ${from}`, '', { exact: true });
const perTerm = (per: number): Term =>
  term(`pricePer.${per}`, `price per ${per}`, `precio por ${per}`, '', { exact: true });
const named = (field: string): Term | undefined => PRICE_TERMS.find((known) => known.field === field);

/** What a person is offered for a column. Any other break may be named too, as `priceFrom.30`. */
export const OFFERED_TERMS: readonly Term[] = [
  ...PRICE_TERMS,
  ...USUAL_BREAKS.map(breakTerm),
  ...[100, 1000].map(perTerm),
];

export const PRICE_KNOWLEDGE: SubjectKnowledge = { termOf, refine };

export function priceColumnOf(field: string | null): PriceColumn | undefined {
  if (field === 'unitPrice') return {};
  const [, kind, count] = COLUMN_FIELD.exec(field ?? '') ?? [];
  if (!kind) return undefined;
  return kind === 'From' ? { minQuantity: Number(count) } : { per: Number(count) };
}

/** A column of prices or of costs. */
export function holdsAmounts(field: string | null): boolean {
  return field === 'cost' || priceColumnOf(field) !== undefined;
}

/** The sign or code of a currency among the words of a heading. */
export function currencyInHeading(heading: string): string | undefined {
  const words = heading.match(/[A-Z]{0,2}\p{Sc}|\b[A-Za-z]{3,5}\b/gu);
  return words?.find((word) =>
    /[a-z]/.test(word) ? CURRENCY_WORDS.has(word.toLowerCase()) : currenciesMeant(word).length > 0,
  );
}

function termOf(heading: string): Term | undefined {
  const column = priceColumnOf(heading);
  if (column?.minQuantity) return breakTerm(column.minQuantity);
  if (column?.per) return perTerm(column.per);

  const currency = currencyInHeading(heading);
  const written = heading.replace(currency ?? '', '').replace(/[[\](){}_:]/g, ' ');
  const words = plainWords(written).replace(WITHOUT_TAX, '').trim();
  if (speaksOfCost(heading)) {
    const said = besideCost(written).replace(WITHOUT_TAX, '').trim();
    return said === '' || perOfHeading(said) ? named('cost') : undefined;
  }
  if (LEAD_TIME.test(words)) {
    const unit = leadTimeUnitIn(words);
    return unit && named(unit === 'weeks' ? 'leadTimeWeeks' : 'leadTimeDays');
  }
  const rest = words
    .replace(PRICE_WORDS, '')
    .replace(/\b(?:in|en)\b/, '')
    .trim();
  const isPrice = PRICE_WORDS.test(words) || (currency !== undefined && rest !== '');
  if (isPrice && rest === '' && words !== plainWords(written)) return named('unitPrice');
  const per = isPrice ? perOfHeading(written) : undefined;
  if (per) return per > 1 ? perTerm(per) : named('unitPrice');
  // "Price 2027" names a year, and "Price 100" could be a break or a price per 100.
  if (/^\d*$/.test(rest)) return isPrice && /^20(?!00)\d\d$/.test(rest) ? named('unitPrice') : undefined;
  const isBreak = /^[^\d]*\d[\d., ]*(?:\+|-|\.\.| (?:to|a|bis) )|^(?:[≥>]|ab |from |desde |a partir )/.test(rest);
  const from = isBreak ? readBreak(rest.replace(/(?<=\d)[.,](?=\d{3}\b)/g, '')) : undefined;
  return typeof from === 'number' ? breakTerm(from) : undefined;
}

/** The count of a heading that says no more than "price per 100". */
function perOfHeading(heading: string): number | undefined {
  const { pers, rest } = persIn(`price ${heading}`);
  const left = rest
    .replace(WITHOUT_TAX, '')
    .replace(new RegExp(PRICE_WORDS, 'gu'), '')
    .replace(/\b(?:in|en|net|neto|netto|20\d\d)\b/g, '');
  // "Price 100 pcs" could be a break.
  const isPlain = /[/%‰]|\b(?:p[aeo]r|pro|je|cada|x|each|ciento|millar|docena)(?![a-z])/i.test(heading);
  return pers.length === 1 && isPlain && !pers[0].isDoubtful && !/[\p{L}\d]/u.test(left) ? pers[0].count : undefined;
}

function refine(drafts: Draft[]): void {
  const holdsPrices = ({ terms }: Draft): boolean => terms.some(({ field }) => priceColumnOf(field));
  for (const draft of drafts.filter(({ chosen, key }) => !chosen && speaksOfCost(key))) {
    if (holdsPrices(draft)) draft.terms = [termOf(draft.key) ?? []].flat();
    // "Shipping cost" is left out with a warning, and does not hold up the prices with a question.
    if (draft.terms.length === 0) draft.alternatives = [];
  }
  // Without its small words, "precio por" is "precio".
  for (const draft of drafts)
    if (draft.terms.map(({ field }) => field).join() === 'unitPrice,per' && !/\bpor\b/i.test(draft.key))
      draft.terms = draft.terms.slice(0, 1);
  const holding = (field: string): Draft | undefined =>
    drafts.find(({ terms }) => terms.length === 1 && terms[0].field === field);
  const references = holding('reference')?.cells ?? [];
  const repeats = references.includes('') || new Set(references).size < references.length;
  const unheaded = drafts.filter(
    ({ key, terms, chosen }) => !chosen && terms.length === 0 && /^[1-9]\d{0,5}$/.test(key),
  );
  // Columns headed 1, 10 and 100 are breaks only when nothing else holds the prices.
  if (unheaded[0]?.key === '1' && !drafts.some(holdsPrices))
    for (const draft of unheaded) draft.terms = [breakTerm(Number(draft.key))];
  const isCount = (cell: unknown): boolean => (bareCount(String(cell)) ?? 1) > 1;
  const ofUnits = drafts.filter((draft) => !draft.chosen && draft.terms.length === 0 && topicOf(draft) === 'unit');
  const counting = ofUnits.find(({ cells }) => cells.some(isCount));
  const perTerms = PRICE_TERMS.filter(({ field }) => field === 'per');
  if (counting && !holding('per')) counting.terms = perTerms;
  for (const draft of drafts) {
    if (draft.terms.map(({ field }) => field).join() !== 'minQuantity,stock') continue;
    const hasBreaks = holding('minQuantity') || drafts.some(({ terms }) => terms[0]?.field.startsWith('priceFrom'));
    if (hasBreaks) draft.terms = draft.terms.slice(1);
    else if (repeats || holding('stock')) draft.terms = draft.terms.slice(0, 1);
    else if (!holding('per') && draft.cells.some(isCount)) draft.terms = [...draft.terms, ...perTerms];
  }
}
