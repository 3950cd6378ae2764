import { starter } from '../../test/support/solver';
import { Catalog } from '../catalog/catalog';
import { readPartTable } from '../catalog/import/part-table';
import { demoParts, starterParts } from '../catalog/import/shipped-parts';
import { storedPartsOf } from '../catalog/import/stored-parts';
import { KIND_TRAITS } from '../catalog/kinds';
import type { Part } from '../catalog/part';
import { compileRulebook } from '../rulebook/rulebook';
import { judge } from './judge';
import { importConsequences } from './import-consequences';
import { partNeeds } from './part-needs';

const { rulebook } = starter;
const { program } = rulebook;
const shipped = (reference) => starter.catalog.find(reference) as Part;

it('names every figure that a part lacks, even one that another hides', () => {
  const { missing } = partNeeds({ reference: 'A', kind: 'locking-assembly', innerDiameter: 50 }, program);
  expect(Object.fromEntries(missing.map(({ fact, always }) => [fact, always]))).toEqual({
    'part.torque': true,
    'part.hubPressure': true,
    'part.loadLength': true,
    'part.outerDiameter': true,
  });
  // With no hub, only the shaft's check reads it, to estimate the pressure.
  expect(partNeeds({ reference: 'A', kind: 'rigid-coupling', innerDiameter: 50, torque: 9 }, program).missing).toEqual([
    { fact: 'part.loadLength', always: false },
  ]);
});

it('names the shafts of a shrink disc that lack a torque', () => {
  const disc = shipped('KTR 603 14x38');
  const points = disc.points?.map((point) => (point.shaftDiameter === 11 ? { shaftDiameter: 11 } : point));
  expect(partNeeds({ ...disc, points }, program).missing).toEqual([
    { fact: 'part.points.torque', always: true, shafts: [11] },
  ]);
});

it('agrees with the verdict on every shipped part', () => {
  for (const part of new Catalog([...starterParts(), ...demoParts()], 0.01).parts) {
    const { missing, objections } = partNeeds(part, program);
    const verdicts = (part.points ?? [{ shaftDiameter: part.innerDiameter }]).map(({ shaftDiameter }) => {
      const application = {
        connection: KIND_TRAITS[part.kind].connection,
        'shaft.diameter': shaftDiameter,
        'shaft.yieldStrength': 900,
        'hub.yieldStrength': 900,
        'load.torque': 0.5,
      };
      return judge({ application, part }, program).verdict;
    });
    const expected = missing.length > 0 ? 'incomplete' : objections.length > 0 ? 'review' : 'pass';
    expect([part.reference, verdicts.includes('incomplete') ? 'incomplete' : verdicts[0]]).toEqual([
      part.reference,
      expected,
    ]);
  }
});

it("follows an admin's rule", () => {
  const rule = {
    id: 'light',
    severity: 'fail',
    when: { all: [{ fact: 'shaft.diameter', operator: 'greaterThan', value: 52 }] },
    require: { all: [{ fact: 'part.mass', operator: 'lessThan', value: 9 }] },
    message: { en: 'Too heavy.', es: 'Pesa demasiado.' },
    source: 'own',
  };
  const own = compileRulebook({ ...rulebook.document, rules: [...rulebook.document.rules, rule] }).program;
  expect(partNeeds(shipped('RfN 7012 50x80'), own)).toEqual({ missing: [], objections: [] });
  expect(partNeeds(shipped('RfN 7012 55x85'), own).missing).toEqual([{ fact: 'part.mass', always: true }]);
  expect(partNeeds({ ...shipped('RfN 7012 55x85'), mass: 10 }, own).objections).toMatchObject([{ rule: 'light' }]);
});

describe('the preview of a change', () => {
  const NEW = { basis: 'published', source: 'Made up' };
  const changes: Record<string, Partial<Part>> = {
    'RfN 7012 55x85': { discontinued: true },
    'RfN 7012 60x90': { basis: 'illustrative' },
  };
  const parts = starterParts().map((part) => ({ ...part, ...changes[part.reference] }));
  const stored = storedPartsOf(new Catalog(parts, 0.01), new Map(parts.map((part) => [part.reference, part])));

  it.each([
    ['offered-again', 'Reference;discontinued\nRfN 7012 55x85;no', {}, /offered again/],
    ['stays-discontinued', 'Reference;Mass\nRfN 7012 55x85;1', {}, /stays so/],
    ['discontinued', 'Reference;discontinued\nCAL-PB 24/34;yes', {}, /no selection/],
    ['values-cleared', 'Reference;Mass\nRfN 7012 50x80;1', { loadLength: '' }, /loses its loaded length/],
    ['series-changed', 'Reference;Mass\nRfN 7012 50x80;1', { series: 'Other' }, /leaves the series RfN 7012 for Other/],
    ['overridden-column', 'Reference;Mass\nRfN 7012 50x80;1', { mass: '2' }, /"Mass"/],
    ['basis-changed', 'Reference;Torque\nRfN 7012 50x80;1700', { ...NEW, basis: 'illustrative' }, /made up/],
    ['basis-kept', 'Reference;Torque\nRfN 7012 60x90;2400', NEW, /give them all/],
    ['older-pressures', 'Reference;Torque\nRfN 7012 50x80;1900', NEW, /older shaft pressure and hub pressure/],
    ['shafts-removed', 'd;D;dw;Torque\n14;38;10;28', { ...NEW, series: 'KTR 603' }, /11 and 12 mm/],
    ['borrower-changes', 'Reference;Torque\nSAPL-D1-20x47;200', NEW, /rated torque will change/],
    ['borrowing-lost', 'Reference;Mass\nCAL-PA 20/47;1', { ratedAs: '' }, /stops borrowing its rated torque/],
    ['lender-changed', 'Reference;ratedAs\nCAL-PD 50/80;RfN 7012 50x80', {}, /will borrow/],
    ['mixed-ratings', 'Reference;Torque\nCAL-PA 20/47;300', NEW, /borrowed shaft pressure and hub pressure/],
    ['cannot-pass', 'Reference;Torque;pW;pN\nPB 24x34;400;120;85', NEW, /^It cannot pass without the loaded length\.$/],
  ])('warns of %s', async (code, text, set, words) => {
    const reading = await readPartTable(Buffer.from(text), 't.csv', { set }, stored, program);
    const problems = [...reading.problems, ...importConsequences(reading.parts, stored, rulebook).warnings];
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(problems.find((problem) => problem.code === code)?.message.en).toMatch(words);
  });
});
