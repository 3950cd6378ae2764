import { decimalMarkOf, parseNumber } from './number';

describe('parseNumber', () => {
  it.each([
    ['13,75', 13.75],
    ['0,017', 0.017],
    ['1234,567', 1234.567],
    ['1 041', 1041],
    ['1\u00a0041,5', 1041.5],
    ['1\u2009234.567', 1234.567],
    ['1.234,56', 1234.56],
    ['1,234.56', 1234.56],
    ['1.234.567', 1234567],
    ["1'200", 1200],
    ['1’200.5', 1200.5],
    ['1e3', 1000],
    ['1,200E+03', 1200],
    ['.5', 0.5],
    ['5.', 5],
    ['−5', -5],
    ['+5', 5],
    ['-0', 0],
    ['1½', 1.5],
    ['-1 1/2', -1.5],
    ['５０', 50],
  ])('reads %s under any decimal mark', (text, value) => {
    for (const mark of [undefined, '.', ','] as const) expect(parseNumber(text, mark)).toEqual({ ok: true, value });
  });

  it.each([
    'abc',
    '1,2,3',
    '12 34',
    '1.2.3',
    '1,234,56',
    '1/0',
    '11/2',
    '10-20',
    '0x10',
    '10²',
    '.',
    '--5',
    'NaN',
    '5 mm',
  ])('refuses %s', (text) => expect(parseNumber(text)).toMatchObject({ ok: false, code: 'not-a-number' }));

  it('settles what reads two ways only by a decimal mark', () => {
    expect(parseNumber('1,200')).toMatchObject({
      code: 'ambiguous-number',
      message: { en: expect.stringContaining('1200 or 1.2.') },
    });
    expect(parseNumber('1.375')).toMatchObject({ message: { es: expect.stringContaining('1375 o 1,3750') } });
    expect(parseNumber('10.000')).toMatchObject({ message: { en: expect.stringContaining('10000 or 10.') } });
    expect(parseNumber('1,200?', ',')).toEqual(parseNumber('1,200'));
    expect(parseNumber('1,200', ',')).toEqual({ ok: true, value: 1.2 });
    expect(parseNumber('1,200', '.')).toEqual({ ok: true, value: 1200 });
    expect(parseNumber('1.200', ',')).toEqual({ ok: true, value: 1200 });
  });
});

it.each([
  ['en', '.'],
  ['es', ','],
  ['es-MX', '.'],
  ['de_DE.UTF-8', ','],
  ['de-CH', '.'],
  ['zz', undefined],
  ['C', undefined],
  ['*', undefined],
])('the decimal mark of %s is %s', (locale, mark) => expect(decimalMarkOf(locale)).toBe(mark));
