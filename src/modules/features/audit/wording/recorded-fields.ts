import { spelledDay } from '../../../../catalog/prices/day';
import { leadTimeInWords } from '../../../../catalog/prices/price-words';
import { formatMoney } from '../../../../money/money-format';
import type { Verdict } from '../../../../rules/interpret/status';
import { VERDICT_LABELS } from '../../../../rules/explain/verdict-labels';
import { listed } from '../../../../text/language';
import { writtenDigits } from '../../../../units/quantity-format';
import { type Change, changesBetween, inQuotes, type Reading, say, type Shown, type State } from './entry-reading';

type Writer = (value: unknown, reading: Reading, state: State) => string;

/** For each recorded field that people need: its name in English and Spanish, and how its value is written. */
export type Fields = Record<string, [en: string, es: string, write?: Writer]>;

export const plain: Writer = (value) => String(value);
export const digits: Writer = (value, { language }) => writtenDigits(String(value), language);
export const yesOrNo: Writer = (value, reading) => (value ? say(reading, 'yes', 'sí') : 'no');
export const percent: Writer = (...given) => `${digits(...given)}\u00a0%`;
export const day: Writer = (value, { language }) => spelledDay(String(value).slice(0, 10), language);
export const leadTime: Writer = (value, { language }) => leadTimeInWords(Number(value), language);
export const verdict: Writer = (value, { language }) => VERDICT_LABELS[value as Verdict][language].toLowerCase();

export const money: Writer = (value, reading, state) => {
  const currency = (state.currency as string | undefined) ?? reading.currency;
  return currency ? formatMoney(String(value), currency, reading.language) : digits(value, reading, state);
};

export const named: Writer = (id, reading) => {
  const name = reading.nameOf(id);
  return name === undefined ? say(reading, 'one that is gone', 'uno que ya no existe') : inQuotes(reading, name);
};

const timeZone: Writer = (value) => String(value).replaceAll('_', ' ');
const percents: Writer = (values, reading, state) =>
  listed(
    (values as unknown[]).map((each) => percent(each, reading, state)),
    reading.language,
  );

const byMaker: Writer = (values, reading, state) =>
  (values as State[])
    .map((each) => `${String(each.maker)} ${percent(each.discountPercent, reading, state)}`)
    .join(', ');

const oneOf =
  (words: Record<string, [en: string, es: string]>): Writer =>
  (value, reading) =>
    [value]
      .flat()
      .map((each) => say(reading, ...words[String(each)]))
      .join(', ');

const language = oneOf({ en: ['English', 'inglés'], es: ['Spanish', 'español'] });
const roles = oneOf({
  sales: ['sales', 'ventas'],
  engineer: ['engineer', 'ingeniería'],
  admin: ['admin', 'administración'],
});

const CONTACT: Fields = {
  name: ['name', 'nombre'],
  email: ['email', 'correo', plain],
  phone: ['phone', 'teléfono', plain],
  address: ['address', 'dirección'],
  taxId: ['tax number', 'NIF', plain],
  erpCode: ['ERP code', 'código ERP', plain],
};
const VALIDITY: Fields = {
  validFrom: ['first valid day', 'primer día de validez', day],
  validUntil: ['last valid day', 'último día de validez', day],
};
const CURRENCY: Fields = { currency: ['currency', 'moneda', plain] };
const TAX: Fields = { taxPercent: ['tax rate', 'tipo impositivo', percent] };
const NOTES: Fields = { notes: ['notes', 'notas'] };

export const CONFIGURATION: Fields = {
  name: CONTACT.name,
  customerId: ['customer', 'cliente', named],
  ...NOTES,
  archived: ['archived', 'archivada', yesOrNo],
  copyOf: ['copy of', 'copia de', named],
};
export const CUSTOMER: Fields = {
  ...CONTACT,
  contact: ['contact', 'contacto'],
  language: ['language', 'idioma', language],
  discountPercent: ['discount', 'descuento', percent],
  makerDiscounts: ['discounts by maker', 'descuentos por fabricante', byMaker],
  ...NOTES,
  archived: ['archived', 'archivado', yesOrNo],
};
export const USER: Fields = {
  ...CONTACT,
  roles: ['roles', 'roles', roles],
  disabled: ['disabled', 'desactivada', yesOrNo],
};
export const SIGN_IN: Fields = { address: ['network address', 'dirección de red', plain] };
export const TOKEN: Fields = { expiresAt: ['expiry', 'caducidad', day] };
export const COMPANY: Fields = {
  ...CONTACT,
  website: ['website', 'sitio web', plain],
  bankDetails: ['bank details', 'datos bancarios'],
  timeZone: ['time zone', 'zona horaria', timeZone],
  ...CURRENCY,
  ...TAX,
  validityDays: ['days that a quote is valid', 'días de validez de una oferta', digits],
  quotePrefix: ['prefix of quote numbers', 'prefijo del número de oferta'],
  everyoneSeesCost: ['costs shown to sales and engineers', 'costes visibles para ventas e ingeniería', yesOrNo],
  termsInEnglish: ['terms in English', 'condiciones en inglés'],
  termsInSpanish: ['terms in Spanish', 'condiciones en español'],
};
export const PRICE_LIST: Fields = {
  name: CONTACT.name,
  ...CURRENCY,
  ...VALIDITY,
  supplierDiscountSet: ["supplier's discount set", 'descuento del proveedor fijado', yesOrNo],
  retired: ['retired', 'retirada', yesOrNo],
};
export const PRICE: Fields = {
  reference: ['part', 'pieza', plain],
  unitPrice: ['unit price', 'precio unitario', money],
  costSet: ['cost set', 'coste fijado', yesOrNo],
  minQuantity: ['least quantity', 'cantidad mínima', digits],
  leadTimeDays: ['lead time', 'plazo', leadTime],
  stock: ['stock', 'existencias', digits],
  ...VALIDITY,
  retired: ['retired', 'retirado', yesOrNo],
};
export const QUOTE: Fields = {
  customerId: CONFIGURATION.customerId,
  title: ['title', 'título'],
  ...CURRENCY,
  ...TAX,
  language: CUSTOMER.language,
  validUntil: VALIDITY.validUntil,
  terms: ['terms', 'condiciones'],
  ...NOTES,
};
export const REASON: Fields = { reason: ['reason', 'motivo'] };
export const COMMENT: Fields = { reason: ['comment', 'comentario'], text: ['comment', 'comentario'] };
export const QUOTE_SUMS: Fields = {
  net: ['net', 'base imponible', money],
  tax: ['tax', 'impuesto', money],
  total: ['total', 'total', money],
  validUntil: VALIDITY.validUntil,
  discounts: ['discounts by line', 'descuentos por línea', percents],
  ...REASON,
};
const orderedLines: Writer = (lines, reading) =>
  listed(
    (lines as [number, number][]).map(([line, quantity]) =>
      say(reading, `${quantity} of line ${line}`, `${quantity} de la línea ${line}`),
    ),
    reading.language,
  );
export const ORDER: Fields = {
  orderNumber: ['order number', 'número de pedido'],
  deliveryDate: ['delivery date', 'fecha de entrega', day],
  ordered: ['quantities', 'cantidades', orderedLines],
  heldLines: [
    'lines ordered although rejected or revoked',
    'líneas pedidas pese a estar rechazadas o revocadas',
    plain,
  ],
  ...QUOTE_SUMS,
};
export const IMPORT: Fields = {
  supplier: ['supplier', 'proveedor'],
  new: ['new rows', 'filas nuevas', digits],
  changed: ['changed rows', 'filas modificadas', digits],
  unchanged: ['unchanged rows', 'filas sin cambios', digits],
  spared: ['own values kept', 'valores propios que se mantienen', digits],
  errors: ['errors', 'errores', digits],
};
export const SEALED_COUNTS: Fields = {
  part: ['parts', 'piezas', digits],
  rulebook: ['rulebooks', 'reglamentos', digits],
  user: ['accounts', 'cuentas', digits],
  revision: ['revisions', 'revisiones', digits],
  review: ['steps of reviews', 'pasos de revisión', digits],
  quote: ['quotes', 'ofertas', digits],
  logo: ['logos', 'logotipos', digits],
};

export function shownFields(fields: Fields, state: State, reading: Reading): Shown[] {
  return Object.entries(fields).flatMap(([key, [en, es, write]]) => {
    const value = state[key];
    if (value == null || value === '') return [];
    const text = write ? write(value, reading, state) : inQuotes(reading, value);
    return text ? { key, label: say(reading, en, es), text, value } : [];
  });
}

/** The listed fields that an entry changed or set, but for those that its sentence has `told` already. */
export function changesIn(fields: Fields, ...told: string[]): (reading: Reading) => Change[] {
  const untold = Object.fromEntries(Object.entries(fields).filter(([key]) => !told.includes(key)));
  return (reading) =>
    changesBetween(shownFields(untold, reading.before, reading), shownFields(untold, reading.after, reading));
}
