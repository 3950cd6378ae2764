import { firstRelease } from '../../test/support/first-release';
import { starter } from '../../test/support/solver';
import { Catalog } from '../catalog/catalog';
import type { Part } from '../catalog/part';
import { donorCandidates } from './donor-candidates';
import { replacements } from './questions/replacements';

const size = { kind: 'locking-assembly', innerDiameter: 49.498, outerDiameter: 81, length: 40 } as const;
const part: Part = { ...size, reference: 'Plain', maker: 'Acme' };
const donor = (reference: string, more: Partial<Part> = {}): Part => ({
  ...size,
  ...{ reference, maker: 'Apex', torque: 1000, basis: 'published', source: 'Made up' },
  ...more,
});
const contextOf = (parts: Part[], { rulebook } = starter) => ({
  rulebook,
  catalog: new Catalog(parts, rulebook.diameterTolerance),
});
const found = (own: Part, donors: Part[], base = starter) =>
  donorCandidates(own, contextOf([own, ...donors], base)).map((each) => [each.donor.reference, ...each.obstacles]);

test('a rulebook with no limits proposes equal sizes alone, and still puts the nearest replacement first', () => {
  const donors = [donor('Long', { length: 60 }), donor('Near', { length: 41, torque: 900 }), donor('Twin')];
  expect(found(part, donors, firstRelease)).toEqual([['Twin'], ['Near', 'no-limits'], ['Long', 'no-limits']]);
  expect(replacements({ reference: 'Twin' }, contextOf(donors, firstRelease)).replacements).toMatchObject([
    { reference: 'Near', build: 'unknown' },
    { reference: 'Long', build: 'unknown' },
  ]);
});

test('diameters agree within the tolerance, on either side of a half millimetre', () => {
  const donors = [donor('In', { innerDiameter: 49.505, outerDiameter: 80.99 }), donor('Out', { innerDiameter: 49.52 })];
  expect(found(part, donors)).toEqual([['In']]);
});

test('centring and corrosion resistance count where they are known', () => {
  const donors = [
    donor('Loose', { selfCentring: false, corrosionResistant: true }),
    donor('Stainless', { corrosionResistant: true }),
    donor('Steel'),
  ];
  expect(found({ ...part, selfCentring: true, corrosionResistant: true }, donors)).toEqual([
    ['Stainless'],
    ['Loose', 'selfCentring'],
    ['Steel', 'corrosionResistant'],
  ]);
});

test('made-up ratings go to a made-up part alone, and none come from a part that names the borrower', () => {
  const donors = [donor('Invented', { basis: 'illustrative' }), donor('Circle', { ratedAs: 'Plain' })];
  expect(found(part, donors)).toEqual([]);
  expect(found({ ...part, basis: 'illustrative' }, donors)).toEqual([['Invented']]);
});
