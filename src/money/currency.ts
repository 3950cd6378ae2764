import { data } from 'currency-codes';

/** An ISO 4217 code, such as EUR. */
export type Currency = string;

/** What ISO 4217 has gained since the package's list of June 2024, up to its amendment 180. */
const ADDED = [{ code: 'XCG', digits: 2 }];

/** No longer offered. They are still read, whatever the package lists, because stored prices and quotes may be in them. */
const WITHDRAWN = [
  { code: 'ANG', digits: 2 },
  { code: 'BGN', digits: 2 },
  { code: 'CUC', digits: 2 },
];

/** Metals, units of account such as XAD, and test codes: nothing is sold in them. */
const NOT_MONEY = /^X(?!AF|CD|CG|OF|PF)/;

const MINOR_UNITS = new Map(
  [...data, ...ADDED, ...WITHDRAWN]
    .filter(({ code }) => !NOT_MONEY.test(code))
    .map(({ code, digits }) => [code, digits]),
);

export const CURRENCIES: readonly Currency[] = [...MINOR_UNITS.keys()].sort();

/** Those to choose from: the ones in use today, and the one that a record already has. */
export function currencyChoices(chosen?: Currency): Currency[] {
  return CURRENCIES.filter((currency) => currency === chosen || !WITHDRAWN.some(({ code }) => code === currency));
}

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

/** Codes that are also words or abbreviations of a price list, such as "all", "kgs" or the Italian "cad". */
const ALSO_WORDS =
  `all ang ars bam bob cad che cop cou cup dop gel kgs mad mdl mop mur pen ron rub scr shp sos stn top try ved ves wst`.split(
    ' ',
  );

/** What names a currency wherever it stands, even in lower case. */
export const CURRENCY_WORDS: ReadonlySet<string> = new Set(
  [...CURRENCIES, ...SIGNS.keys()]
    .map((name) => name.toLowerCase())
    .filter((word) => /^\p{L}+$/u.test(word) && !ALSO_WORDS.includes(word)),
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
