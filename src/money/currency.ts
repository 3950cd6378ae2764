import { data } from 'currency-codes';

/** An ISO 4217 code, such as EUR. */
export type Currency = string;

/** Metals, units of account and test codes: ISO 4217 gives them no minor unit, and nothing is sold in them. */
const NOT_MONEY = /^X(?!AF|CD|CG|OF|PF)/;

const MINOR_UNITS = new Map(data.filter(({ code }) => !NOT_MONEY.test(code)).map(({ code, digits }) => [code, digits]));

export const CURRENCIES: readonly Currency[] = [...MINOR_UNITS.keys()].sort();

const DOLLARS = ['USD', 'CAD', 'AUD', 'NZD', 'SGD', 'HKD', 'TWD', 'MXN', 'ARS', 'CLP', 'COP', 'UYU', 'DOP', 'BRL'];
const SIGNS = new Map(
  Object.entries({
    '€': ['EUR'],
    EURO: ['EUR'],
    EUROS: ['EUR'],
    '£': ['GBP'],
    $: DOLLARS,
    US$: ['USD'],
    C$: ['CAD'],
    CA$: ['CAD'],
    A$: ['AUD'],
    MX$: ['MXN'],
    R$: ['BRL'],
    '¥': ['JPY', 'CNY'],
    RMB: ['CNY'],
    '₹': ['INR'],
    '₩': ['KRW'],
    '₺': ['TRY'],
    ZŁ: ['PLN'],
    KČ: ['CZK'],
    FR: ['CHF'],
    SFR: ['CHF'],
    KR: ['SEK', 'NOK', 'DKK', 'ISK'],
  }),
);

export function minorUnits(currency: Currency): number {
  const digits = MINOR_UNITS.get(currency);
  if (digits === undefined) throw new Error(`${currency} is no currency`);
  return digits;
}

/** The currencies that a code or a sign may mean: one for `€` or `eur`, several for `$`, none for other text. */
export function currenciesMeant(written: string): readonly Currency[] {
  const sign = written.normalize('NFKC').replace(/[\s.]/g, '').toUpperCase();
  return MINOR_UNITS.has(sign) ? [sign] : (SIGNS.get(sign) ?? []);
}
