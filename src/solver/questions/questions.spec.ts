import { pricedBy } from '../../../test/support/prices';
import { demo, demoPart, refusal, starter } from '../../../test/support/solver';
import { VERDICTS } from '../../rules/interpret/status';
import { check } from './check';
import { OPTION_LISTS, options } from './options';
import { replacements } from './replacements';
import { limits } from './load-limits';
import { select } from './select';
import { whyNot } from './why-not';

const pulley = { load: { torque: 1200 }, shaft: { diameter: 50 }, hub: { material: 'Ck45' } };
const RFN = 'RfN 7012 50x80';

describe('options', () => {
  const bestOf = (application, filter) =>
    select({ application, filter, limit: 1 }, starter).candidates[0]?.verdict ?? 'fail';

  test('each value is marked as select would find it', () => {
    const application = { ...pulley, hub: { material: 'GG 25', outerDiameter: 130 } };
    const found = options({ application }, starter);
    const lists = [
      [found.shaftDiameters, (diameter) => bestOf({ ...application, shaft: { diameter } })],
      [found.hubMaterials, (material) => bestOf({ ...application, hub: { material, outerDiameter: 130 } })],
      [found.shaftMaterials, (material) => bestOf({ ...application, shaft: { diameter: 50, material } })],
      [found.kinds, (kind) => bestOf(application, { kinds: [kind] })],
      [found.makers, (maker) => bestOf(application, { makers: [maker] })],
    ];
    for (const [list, expected] of lists)
      expect(list.map(({ best }) => best)).toEqual(list.map(({ value }) => expected(value)));
    expect(new Set(found.shaftDiameters.map(({ best }) => best)).size).toBe(4);
  });

  test('in any order of filling: an open material counts only if some material would do', () => {
    const solvable = (application) =>
      options({ application }, starter)
        .shaftDiameters.filter((option) => option.solvable)
        .map(({ value }) => value);
    expect(solvable(undefined)).toEqual(expect.arrayContaining([5, 50, 480]));
    // Around an 80 mm part only the strongest steel will do, and no part for a 55 mm shaft leaves it enough.
    expect(solvable({ hub: { outerDiameter: 90 } }).slice(-2)).toEqual([48, 50]);
  });

  test('a list that is asked for alone is the same, and the others come empty', () => {
    const application = { ...pulley, hub: { outerDiameter: 130 } };
    const all = options({ application }, starter);
    for (const list of OPTION_LISTS) {
      const alone = options({ application, lists: [list] }, starter);
      expect(alone[list]).toEqual(all[list]);
      expect(OPTION_LISTS.filter((each) => alone[each].length > 0)).toEqual([list]);
    }
    expect(() => options({ application: { shaft: { diameter: -1 } }, lists: [] }, starter)).toThrow('shaft.diameter');
    expect(() => options({ application, lists: ['shafts'] }, starter)).toThrow('lists');
  });

  test('the missing input that would settle the most', () => {
    const { missing } = options({ application: { ...pulley, hub: {} } }, starter);
    expect(missing).toEqual([{ field: 'hub.material', label: 'hub material', settles: 4, neededBy: 9 }]);
  });
});

describe('why not', () => {
  const why = (part, application = {}, more = {}) =>
    whyNot({ application: { ...pulley, ...application }, part, ...more }, starter);

  test('a part that fails: the reasons, and the least change for that part', () => {
    const answer = why(RFN, { load: { torque: 2000 } });
    expect(answer).toMatchObject({ offered: false, verdict: 'fail', reasons: [{ rule: 'torque-capacity' }] });
    expect(answer.fixes).toMatchObject([{ changes: { 'load.torque': 1777 }, unlocks: [RFN] }]);
  });

  test('a part of another size, or for another connection, with whatever else it needs', () => {
    expect(why('rfn 7012 55x85').fixes).toMatchObject([{ changes: { 'shaft.diameter': 55 } }]);
    const { changes } = why('KTR 603 50x90', { load: { torque: 300 } }).fixes[0];
    expect(changes).toEqual({ connection: 'hollow-on-solid', 'shaft.diameter': 42 });
    expect(Object.keys(why('SAPL-C-5x12').fixes[0].changes)).toEqual(['shaft.diameter', 'load.torque']);
  });

  test('a part that is offered, filtered out, or outside an open range', () => {
    expect(why(RFN)).toMatchObject({ offered: true, verdict: 'pass', reasons: [], fixes: [] });
    expect(why(RFN, { hub: { material: 'Ck45', outerDiameter: 112 } }).fixes[0]).toMatchObject({
      changes: { 'hub.outerDiameter': 122 },
    });
    expect(why(RFN, {}, { filter: { makers: ['KTR'] } })).toMatchObject({
      offered: false,
      message: expect.stringContaining('filter'),
    });
    expect(why(RFN, { shaft: { maxDiameter: 45 } })).toMatchObject({
      offered: false,
      fixes: [{ changes: { 'shaft.maxDiameter': 50 } }],
    });
  });
});

describe('reverse answers', () => {
  const reverse = (application, configuration = { part: RFN }) =>
    limits({ application: { ...pulley, ...application }, configuration }, demo);

  test('each limit, and the rule that sets it', () => {
    const answer = reverse({
      load: { power: 10, speed: 191, serviceFactor: 2, axialForce: 20 },
      shaft: { diameter: 50, yieldStrength: 600 },
      hub: { material: 'Ck45', outerDiameter: 125 },
    });
    const torque = Math.sqrt(1777 ** 2 - 500 ** 2) / 2;
    expect(answer.maxTorque).toMatchObject({ value: expect.closeTo(torque, 3), rule: 'torque-capacity' });
    expect(answer.maxPower.value).toBeCloseTo((torque * 191) / 9550, 3);
    expect(answer.maxAxialForce.value).toBeCloseTo(Math.sqrt(1777 ** 2 - 1000 ** 2) / 25, 3);
    expect(answer.minHubDiameter.value).toBeCloseTo(80 * Math.sqrt(418 / 182), 3);
    expect(answer.minHubLength.value).toBe(20);
    const bored = answer.maxShaftBore.value / 50;
    const shear = (5.1 * 1000 * 1000) / (50 ** 3 * (1 - bored ** 4));
    expect(answer.maxShaftBore.rule).toBe('shaft-pressure');
    expect(Math.hypot(378 / (1 - bored ** 2), Math.sqrt(3) * shear * bored)).toBeCloseTo(600, 2);
    const strongest = (300 * (125 ** 2 - 80 ** 2)) / (125 ** 2 + 80 ** 2) / 118;
    expect(answer.window.pass).toMatchObject({
      min: { ratio: 1, wrenchTorque: 35 },
      max: { ratio: expect.closeTo(strongest, 5), rule: 'hub-strength' },
    });
    expect(answer.window.review.min.ratio).toBeCloseTo(Math.hypot(1000, 500) / 1777, 5);
  });

  test('a weak shaft may set the torque; a failing hub does not hide it', () => {
    expect(reverse({ shaft: { diameter: 50, allowableShear: 51 } }).maxTorque).toMatchObject({
      value: 1250,
      rule: 'shaft-torsion',
    });
    expect(reverse({ hub: { material: 'GG15' } })).toMatchObject({
      verdict: 'fail',
      maxTorque: { value: 1777 },
      minHubDiameter: null,
    });
  });

  test('nothing is stated that cannot be known', () => {
    expect(reverse({}).maxShaftBore).toBeNull();
    expect(reverse({}, { part: 'CAL-PB 50/65' })).toMatchObject({
      maxTorque: null,
      minHubDiameter: null,
      window: { pass: null },
      curves: { load: [], hub: [] },
    });
  });

  test("the window of the customer's preload, with screws named or not", () => {
    const ring = demoPart('ring-pair');
    const application = { load: { torque: ring.torque * 0.8 }, hub: { yieldStrength: 900 } };
    expect(reverse(application, { part: ring.reference }).window).toMatchObject({
      of: 'preload',
      pass: { min: { ratio: expect.closeTo(0.8, 6) }, max: { ratio: expect.closeTo(2, 6), rule: 'preload-range' } },
    });
    const { pass } = reverse(application, {
      part: ring.reference,
      screws: { size: 'M10', grade: '10.9', count: 3 },
    }).window;
    expect(pass.min.preload).toBeCloseTo(ring.preload * 0.8, 3);
    expect(pass.max).toMatchObject({ wrenchTorque: 69.3, rule: 'tightening-max' });
  });

  test('the curves lie on the edge of what holds, for every kind', async () => {
    for (const { connection, diameter, part } of [
      ...['locking-assembly', 'taper-bushing', 'ring-pair', 'star-disc'].map((kind) => ({
        diameter: 50,
        part: kind === 'locking-assembly' ? RFN : demoPart(kind).reference,
      })),
      { connection: 'hollow-on-solid', diameter: 41, part: 'KTR 603 50x90' },
      { connection: 'shaft-to-shaft', diameter: 50, part: demoPart('rigid-coupling').reference },
    ]) {
      const application = { connection, shaft: { diameter }, hub: { yieldStrength: 500 }, load: { torque: 5 } };
      const { curves, minHubDiameter } = reverse(application, { part });
      const { axialForce, torque } = curves.load[12];
      const fails = async (factor) =>
        (
          await check(
            { application: { ...application, load: { axialForce, torque: torque * factor } }, configuration: { part } },
            demo,
          )
        ).verdict === 'fail';
      expect([await fails(1), await fails(1.001)]).toEqual([false, true]);
      expect(curves.hub.length > 0).toBe(!connection);
      for (const { outerDiameter, margin } of curves.hub)
        expect(margin > -1e-6).toBe(outerDiameter > minHubDiameter.value - 0.001);
    }
  });
});

test('trade-offs: exactly the rated candidates that no other beats', () => {
  const context = {
    ...demo,
    prices: pricedBy(demo.catalog, (part) => (part.outerDiameter % 7 ? part.outerDiameter % 11 : undefined)),
  };
  const request = { application: { ...pulley, shaft: { minDiameter: 40, maxDiameter: 70 } }, limit: 1000 };
  const { candidates } = select(request, context);
  const rated = candidates.filter((candidate) => candidate.rated);
  const measures = ({ values, price, configuration, part }) => [
    values.overallDiameter * 1e4 + values.overallLength,
    values.utilisation,
    values.assemblyEffort * 1e4 + (configuration.screws?.count ?? (configuration.count * part.screwCount || 999)),
    Number(price?.total ?? Infinity),
  ];
  const beats = (a, b) =>
    VERDICTS.indexOf(a.verdict) <= VERDICTS.indexOf(b.verdict) &&
    measures(a).every((value, index) => value <= measures(b)[index]) &&
    measures(a).some((value, index) => value < measures(b)[index]);
  const unbeaten = rated.filter((candidate) => !rated.some((other) => beats(other, candidate)));
  expect(unbeaten.length).toBeLessThan(rated.length);
  expect(candidates.filter((candidate) => candidate.unbeaten)).toEqual(unbeaten);
  expect(select({ ...request, rankBy: 'margin', limit: 1 }, context).candidates[0].bestAt).toContain('margin');
});

describe('replacements', () => {
  const find = (reference) => replacements({ reference }, starter);

  test.each([
    ['rfn7012 50-80', RFN],
    ['Ringfeder RFN 7012 050 x 080', RFN],
    ['7012 50/80', RFN],
    ['CAL PA 50x80', 'CAL-PA 50/80'],
    ['sapl d4 50×80', 'SAPL-D4-50x80'],
    ['pl 320x405', 'PL320X405AS'],
    ['25050 0025', '25050.0025'],
    ['TLK 200 50x80', undefined],
    ['50x80', undefined],
  ])('%s', (typed, reference) => expect(find(typed).original?.reference).toBe(reference));

  test('the same shaft and bore, with how each differs', () => {
    const { replacements: found } = find('rfn7012 50-80');
    expect(found.map(({ reference }) => reference).sort()).toEqual([
      'CAL-PA 50/80',
      'CAL-PD 50/80',
      'CAL-PF 50/80',
      'SAPL-D4-50x80',
    ]);
    const { torque, length, hubPressure } = starter.catalog.find('SAPL-D4-50x80');
    expect(found[0]).toMatchObject({ reference: 'CAL-PA 50/80', build: 'same' });
    expect(found[1]).toMatchObject({
      build: 'other',
      torque: { difference: torque - 1777 },
      length: { difference: length - 33.5 },
      hubPressure: { difference: hubPressure - 118 },
      cautions: ['It is of another build: its length is far off.', 'It is longer.', 'It has no rating for bending.'],
    });
    expect(found.at(-1)).toMatchObject({ reference: 'CAL-PD 50/80', torque: { value: null, difference: null } });
    expect(find('TLK 200 50x80').total).toBe(5);
    expect(replacements({ innerDiameter: '5 cm', outerDiameter: 80 }, starter).total).toBe(5);
  });

  test('a shrink disc is not replaced by a coupling of its size', () => {
    expect(find('ktr 603 50/90').replacements).toMatchObject([{ reference: 'CAL-PSD 50/90', shaftDiameter: 42 }]);
  });

  test('a reference with no size that is not known', async () => {
    expect(await refusal(() => find('rfn seven'))).toMatchObject([{ field: 'reference', code: 'unknown-reference' }]);
  });
});
