import { Catalog } from './catalog';
import { demoParts } from './import/shipped-parts';
import { findLoosely, looseKey } from './loose-reference';
import { searchParts } from './part-search';

test.each([
  ['BX 19.05x47', 'BX 19.5x47', false],
  ['BX 19,05x47', 'BX 19,5x47', false],
  ['BX 20x47.005', 'BX 20x47.05', false],
  ['BX 1.0625"', 'BX 1.625"', false],
  ['BX 100x145', 'BX 10x145', false],
  ['BX 19.05x47', 'bx 019,05 × 047', true],
  ['RfN 7012 50x80', 'RfN 7012.050.080', true],
  ['RfN 7012 50x80', 'RfN 7012.050x080', true],
  ['CAL 5/16', 'CAL-05-016', true],
])('%s and %s are one reference: %s', (one, other, same) => expect(looseKey(one) === looseKey(other)).toBe(same));

test('a look-up and a search tell 19.05 from 19.5', () => {
  const sized = (innerDiameter: number) => ({
    ...demoParts()[0],
    reference: `BX ${innerDiameter}x47`,
    series: 'BX',
    innerDiameter,
    outerDiameter: 47,
  });
  const both = new Catalog([sized(19.05), sized(19.5)]);
  for (const size of ['19.05', '19.5']) {
    expect(findLoosely(both, `bx ${size.replace('.', ',')} x 47`)?.reference).toBe(`BX ${size}x47`);
    expect(searchParts(both, { q: `bx ${size}` }).map(({ reference }) => reference)).toEqual([`BX ${size}x47`]);
  }
  expect(findLoosely(new Catalog([sized(19.5)]), 'BX 19.05x47')).toBeUndefined();
});
