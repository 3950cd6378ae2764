import { Catalog } from './catalog';
import { findLoosely } from './loose-reference';
import type { Part } from './part';
import { searchParts } from './part-search';
import { demoParts, starterParts } from './import/shipped-parts';
import { sourceInWords } from './source-words';
import { sizeIn } from './typed-size';

const part = (reference: string, series: string, innerDiameter: number, outerDiameter: number): Part => ({
  reference,
  maker: 'Acme',
  series,
  kind: 'locking-assembly',
  innerDiameter,
  outerDiameter,
});
const shipped = [...starterParts(), ...demoParts()];
const catalog = new Catalog([...shipped, part('B401115', 'B400', 49.213, 80), part('B400 15x16', 'B400', 15, 16)]);

test.each([
  ['Ringfeder 7012 50x80', 'RfN 7012 50x80'],
  ['50 x 80 mm RINGFEDER rfn7012', 'RfN 7012 50x80'],
  ['7012 ringfeder Ø50×80', 'RfN 7012 50x80'],
  ['sitasa calpa 50x80', 'CAL-PA 50/80'],
  ['Sungil 50/80 SAPL D4', 'SAPL-D4-50x80'],
  ['KTR Clampex 603 14x38', 'KTR 603 14x38'],
  ['Ringfeder 7012 1.969', 'RfN 7012 50x80'],
  ['B400 1-15/16', 'B401115'],
  ['acme 1 15/16" B400', 'B401115'],
])('%s names %s, and a search finds it', (typed, reference) => {
  expect(findLoosely(catalog, typed)?.reference).toBe(reference);
  expect(searchParts(catalog, { q: typed }).map((found) => found.reference)).toEqual([reference]);
});

test.each(['Ringfeder 7015 50x80', 'Ringfeder 50x80', 'KTR 7012 50x80', 'Ringfeder 7012 50x85', 'CAL 50x80', '50x80'])(
  '%s is not taken for a part that it may not be',
  (typed) => expect(findLoosely(catalog, typed)).toBeUndefined(),
);

test.each([
  ['B400 1-15/16', 49.2125, undefined],
  ['B400 1¹⁵⁄₁₆', 49.2125, undefined],
  ['B400 15/16', 23.8125, undefined],
  ['B112 1½ x 2-5/8', 38.1, 66.675],
  ['B400 2" x 80', 50.8, 80],
  ['CAL-PC 28/32', 28, 32],
  ['TLK 25/32', 25, 32],
  ['RCK 40-20/47', 20, 47],
])('%s is %d × %s mm', (text, innerDiameter, outerDiameter) =>
  expect(sizeIn(text)).toEqual({ innerDiameter, outerDiameter }),
);

test('only a near reference is suggested', () => {
  expect(['zzz', 'B500 1-15/16', 'RfN 7021 50x80'].map((typed) => catalog.suggest(typed))).toEqual([
    undefined,
    undefined,
    'RfN 7012 50x80',
  ]);
});

test('every shipped source has its Spanish, alone or joined to a supplier’s', () => {
  const sources = [...new Set(shipped.flatMap(({ source }) => source ?? []))];
  expect(sources.filter((source) => sourceInWords(source, 'es') === source)).toEqual([]);
  expect(sources.filter((source) => sourceInWords(source, 'en') !== source)).toEqual([]);
  expect(sourceInWords('Our page 2; a.pdf, pages 7-8', 'es')).toBe('Our page 2; a.pdf, páginas 7-8');
  expect(sourceInWords('SITASA catalogue, Bujes de fijación; torque, hubPressure: mail of 3 May', 'es')).toBe(
    'Catálogo de SITASA, Bujes de fijación; par nominal, presión sobre el cubo: mail of 3 May',
  );
});
