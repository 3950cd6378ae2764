import fc from 'fast-check';
import { parseInput } from '../input/input-schemas';
import { roundMoney, sortableMultiple, spelledIn, times } from './amount';
import { currencyChoices, minorUnits } from './currency';
import { formatMoney } from './money-format';
import { amountSchema, currencySchema } from './money-schemas';

test.each([
  ['1.005', 'EUR', '1.01'],
  ['1.004999', 'EUR', '1.00'],
  ['-1.005', 'EUR', '-1.01'],
  ['-0.001', 'EUR', '0.00'],
  ['12.5', 'JPY', '13'],
  ['1.0005', 'KWD', '1.001'],
  ['999999998999999999.995', 'COP', '999999999000000000.00'],
])('%s %s rounds half up to %s', (amount, currency, rounded) => {
  expect(roundMoney(amount, currency)).toBe(rounded);
});

test('a product rounds as whole numbers do', () => {
  const decimal = (whole: bigint, places: number) =>
    String(whole)
      .padStart(places + 1, '0')
      .replace(new RegExp(`(?=\\d{${places}}$)`), '.');
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 15n), fc.integer({ min: 1, max: 1e9 }), (millionths, count) => {
      const cents = (millionths * BigInt(count) + 5000n) / 10_000n;
      expect(roundMoney(times(decimal(millionths, 6), count), 'EUR')).toBe(decimal(cents, 2));
    }),
    { seed: 1 },
  );
});

test('equal amounts are spelled alike, and tie in a ranking', () => {
  expect(['12.5', '12.500000', '0.125'].map((amount) => spelledIn(amount, 'EUR'))).toEqual(['12.50', '12.50', '0.125']);
  expect(sortableMultiple('0.1', 3)).toBe(sortableMultiple('0.3', 1));
});

test.each([
  ['1234.5', 'EUR', '€1234.50', '1234,50 €'],
  ['-0.185', 'GBP', '-£0.185', '-0,185 £'],
  ['9007199254740993.01', 'USD', 'USD 9 007 199 254 740 993.01', '9 007 199 254 740 993,01 USD'],
  ['1200', 'JPY', 'JPY 1200', '1200 JPY'],
])('%s %s is written %s and %s', (amount, currency, en, es) => {
  const written = (['en', 'es'] as const).map((language) => formatMoney(amount, currency, language));
  expect(written.map((text) => text.replaceAll('\u00a0', ' '))).toEqual([en, es]);
});

test.each([
  ['33.335', undefined, '33.335'],
  [33.335, ',', '33.335'],
  ['13,75', undefined, '13.75'],
  ['1.234,56', undefined, '1234.56'],
  ['1.200', ',', '1200'],
  ['12.50', ',', '12.50'],
] as const)('%j with the mark %s is the amount %s', (typed, decimalMark, amount) => {
  expect(parseInput(amountSchema, typed, { decimalMark })).toBe(amount);
});

test.each([
  ['1,200', 'two ways'],
  ['-1', 'from 0'],
  ['0.1000000000000000001', 'at most 6 decimals'],
  ['1/2', 'not a number'],
])('%s is refused', (typed, why) => {
  expect(() => parseInput(amountSchema, typed)).toThrow(why);
});

test('a currency is a code, or a sign that means one alone', () => {
  expect(['eur', '€', 'US$'].map((typed) => parseInput(currencySchema, typed))).toEqual(['EUR', 'EUR', 'USD']);
  for (const typed of ['$', 'XXX', 'ABC']) expect(() => parseInput(currencySchema, typed)).toThrow('ISO 4217');
});

test('new currencies are offered, and withdrawn ones are still read', () => {
  for (const code of ['XCG', 'ZWG', 'ANG', 'BGN', 'CUC']) {
    expect([parseInput(currencySchema, code), minorUnits(code)]).toEqual([code, 2]);
    expect(currencyChoices('EUR').includes(code)).toBe(['XCG', 'ZWG'].includes(code));
    expect(currencyChoices(code)).toContain(code);
  }
  for (const unit of ['XAD', 'XDR', 'XAU']) expect(() => parseInput(currencySchema, unit)).toThrow('ISO 4217');
});
