import { unroundedInches } from '../units/inch-fractions';
import { Catalog } from './catalog';
import { sizedName } from './import/series-names';
import { findLoosely } from './loose-reference';
import type { Part } from './part';
import { searchParts } from './part-search';
import { metricAside, partSizeWords, sizeInReference } from './size-words';

const part = (reference: string, series: string, inner: number, outer: number): Part => ({
  reference,
  maker: 'Demo',
  series,
  kind: 'locking-assembly',
  innerDiameter: inner * 25.4,
  outerDiameter: outer * 25.4,
});
const catalog = new Catalog([
  part('D900107', 'DX90', 1.4375, 2.52),
  part('DY 1/2', 'DY', 0.5, 1.25),
  part('DY 11/16', 'DY', 0.6875, 1.5),
  part('DY 1-1/16', 'DY', 1.0625, 2.25),
  part('DY 1-1/2', 'DY', 1.5, 2.75),
  part('DZ 1-11/16x2 in', 'DZ', 1.6875, 2),
]);
const searched = (q: string) => searchParts(catalog, { q }).map(({ reference }) => reference);

test.each([
  [36.5125, 64.008, '1 7/16 × 2.520 in'],
  [36.51, 64, '1 7/16 × 2.520 in'],
  [19.05, 38.1, '3/4 × 1 1/2 in'],
  [25.4, 50, '1 × 1.969 in'],
  [25.4, 1.969 * 25.4, '1 × 1.969 in'],
  [63.5, 3.937 * 25.4, '2 1/2 × 3.937 in'],
  [127, 177.8, '5 × 7 in'],
  [127, 180, '127 × 180 mm'],
  [36.5, 64, '36.5 × 64 mm'],
  [19, 47, '19 × 47 mm'],
])('%d × %d mm reads %s', (innerDiameter, outerDiameter, words) =>
  expect(partSizeWords({ innerDiameter, outerDiameter }, { language: 'en' })).toBe(words),
);

test('millimetres stand beside it for a metric reader alone', () => {
  expect(metricAside(catalog.parts[0], { language: 'es' })).toBe('36,51 × 64,01 mm');
  expect(metricAside(catalog.parts[0], { language: 'en', system: 'inch' })).toBeUndefined();
});

test.each(['1-7/16', '1 7/16', '1.7/16', '1 7/16"', '1⁷⁄₁₆', '1.4375 in', '1.4375', '1.438', '36.51', '36,51 mm'])(
  '%s finds the part, with its series or not',
  (size) => {
    for (const typed of [size, `DX90 ${size}`, `${size} demo dx90`]) {
      expect([typed, searched(typed)]).toEqual([typed, ['D900107']]);
      expect([typed, findLoosely(catalog, typed, 0.01)?.reference]).toEqual([typed, 'D900107']);
    }
    expect(findLoosely(catalog, `DY ${size}`)).toBeUndefined();
  },
);

test.each([
  ['DY 1 1/2', 'DY 1-1/2'],
  ['DY 11/2', undefined],
  ['DZ 11/2', undefined],
  ['dy 1/2', 'DY 1/2'],
  ['DY 1.2', undefined],
  ['dy 1 1/16', 'DY 1-1/16'],
  ['dy 11/16', 'DY 11/16'],
  ['DZ 11/16', undefined],
])('%s is %s and no other', (typed, reference) => {
  expect(findLoosely(catalog, typed)?.reference).toBe(reference);
  expect(searched(typed)).toEqual(reference ? [reference] : []);
});

test('a reference made from a size is read back as that size', () => {
  const reference = `DX90 ${sizeInReference(catalog.parts[0])}`;
  expect(reference).toBe('DX90 1-7/16x2.520 in');
  expect(sizedName(reference)).toEqual({ stem: 'dx90', innerDiameter: 36.5125, outerDiameter: 64.008, suffix: '' });
});

test('a bore printed to three decimals of an inch is its fraction, and no other bore changes', () => {
  expect([1.438 * 25.4, 1.437 * 25.4].map(unroundedInches)).toEqual([36.5125, 36.5125]);
  const others = [36.51, 36.5, 50, 1.969 * 25.4, 38.1];
  expect(others.map(unroundedInches)).toEqual(others);
});
