import fc from 'fast-check';
import { Catalog } from './catalog';
import type { Part } from './part';

const ring = (reference: string, innerDiameter = 50): Part => ({ reference, kind: 'ring-pair', innerDiameter });
const disc = (reference: string, shafts: number[]): Part => ({
  reference,
  kind: 'shrink-disc',
  innerDiameter: 99,
  points: shafts.map((shaftDiameter) => ({ shaftDiameter })),
});

it('orders parts and makers by code unit', () => {
  const catalog = new Catalog([
    { ...ring('a'), maker: 'Z' },
    { ...ring('B'), maker: 'A' },
    { ...ring('C'), maker: 'Z' },
    ring('1'),
  ]);
  expect(catalog.parts.map((part) => part.reference)).toEqual(['1', 'B', 'C', 'a']);
  expect([catalog.makers, catalog.series]).toEqual([['A', 'Z'], []]);
});

it('refuses a reference used twice', () => expect(() => new Catalog([ring('A'), ring('A')])).toThrow(/called "A"/));

it('finds a reference loosely only when that leaves one part', () => {
  const catalog = new Catalog([ring('A-1'), ring('A 1'), ring('RfN 50x80')]);
  expect(['A 1', 'a1', 'rfn-50X80', 'zz'].map((typed) => catalog.find(typed)?.reference)).toEqual([
    'A 1',
    undefined,
    'RfN 50x80',
    undefined,
  ]);
});

it('suggests a reference mistyped at either end', () => {
  const catalog = new Catalog(Array.from({ length: 5000 }, (_, index) => ring(`RLK ${index}x${index + 30}`)));
  expect(['RLK 3000x303', 'XLK 3000x3030'].map((typed) => catalog.suggest(typed))).toEqual([
    'RLK 3000x3030',
    'RLK 3000x3030',
  ]);
  expect(new Catalog([]).suggest('A')).toBeUndefined();
});

it('includes the tolerance itself', () => {
  const catalog = new Catalog([ring('A', 50.01), ring('B', 49.99), ring('C', 50.011)]);
  expect(catalog.at('ring-pair', 50, 0.01).map(({ part }) => part.reference)).toEqual(['A', 'B']);
});

it('lists a shrink disc at each of its points', () => {
  const catalog = new Catalog([disc('A', [38, 40, 42]), disc('B', [36, 39]), ring('C', 40)]);
  const listed = catalog.between('shrink-disc', 38, 40).map(({ ordinal, shaftDiameter }) => [ordinal, shaftDiameter]);
  expect(listed).toEqual([
    [0, 38],
    [1, 39],
    [0, 40],
  ]);
  expect(catalog.diameters('shrink-disc')).toEqual([36, 38, 39, 40, 42]);
});

it('finds the same shrink discs as a scan does', () => {
  const shaft = fc.integer({ min: 1, max: 40 });
  fc.assert(
    fc.property(
      fc.array(fc.uniqueArray(shaft, { maxLength: 3 }), { maxLength: 60, size: 'max' }),
      shaft,
      (tables, shaftDiameter) => {
        const catalog = new Catalog(
          tables.map((shafts, index) =>
            disc(
              `D${index}`,
              shafts.toSorted((a, b) => a - b),
            ),
          ),
        );
        const scanned = catalog.parts
          .map((part, ordinal) => ({ ordinal, part, shaftDiameter }))
          .filter(
            ({ part: { points = [] } }) =>
              points.some((p) => p.shaftDiameter <= shaftDiameter) &&
              points.some((p) => p.shaftDiameter >= shaftDiameter),
          );
        expect(catalog.at('shrink-disc', shaftDiameter, 0.01)).toEqual(scanned);
      },
    ),
    { seed: 1 },
  );
});
