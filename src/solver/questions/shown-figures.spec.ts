import { starter } from '../../../test/support/solver';
import { check } from './check';
import { limits } from './load-limits';

const pulley = { load: { torque: 1200 }, shaft: { diameter: 50 }, hub: { material: 'Ck45' } };
const RFN = 'RfN 7012 50x80';
const INCH_PART = { reference: 'X', kind: 'locking-assembly', innerDiameter: 36.5125, outerDiameter: 65, length: 20 };

test("an inch part's bore is given as its fraction, beside the millimetres", async () => {
  const fit = async (diameter, more = {}) => {
    const request = { application: { ...pulley, shaft: { diameter } }, configuration: { part: INCH_PART }, ...more };
    return (await check(request, starter)).findings.find(({ rule }) => rule === 'part-fits-shaft');
  };
  expect(await fit(35)).toMatchObject({
    shown: { actual: '1 7/16 in (36.5125 mm)', limit: '35 mm' },
    message: 'The part is for a shaft of 1 7/16 in (36.5125 mm), and this shaft is 35 mm.',
  });
  expect((await fit('1 7/16 in', { locale: 'es' }))?.shown.limit).toBe('1 7/16 in (36,5125 mm)');
  expect((await fit(35, { units: 'inch' }))?.shown.actual).toBe('1.4375 in');
});

test("a converted rating is rounded, and a maker's own figure keeps its digits", async () => {
  const limitOf = async (maxSpeed) => {
    const application = { ...pulley, load: { torque: 100, speed: 10 }, shaft: { diameter: 36.5125 } };
    const part = { ...INCH_PART, maxSpeed, basis: 'illustrative', source: 'A test' };
    const { findings } = await check({ application, configuration: { part } }, starter);
    return findings.find(({ rule }) => rule === 'part-speed')?.shown.limit;
  };
  // 100 rad/s is 954.9297 rpm.
  expect(await limitOf(3000 / Math.PI)).toBe('954.9 rpm');
  expect(await limitOf(954.95)).toBe('954.95 rpm');
});

test('a window warns only where a hub or shaft that is still to be designed must grow with the tightening', () => {
  const cautionOf = (application, part = RFN) =>
    limits({ application, configuration: { part } }, starter).window.caution;
  const shaft = { diameter: 50, material: '42CrMo4' };
  expect(cautionOf({ ...pulley, shaft })).toContain('made to its minimum');
  expect(cautionOf({ ...pulley, hub: { material: 'Ck45', outerDiameter: 150 } })).toContain('made to its minimum');
  expect(cautionOf({ ...pulley, shaft, hub: { material: 'Ck45', outerDiameter: 150 } })).toBeNull();
  expect(cautionOf({ ...pulley, connection: 'hollow-on-solid' }, 'KTR 603 62x110')).toBeNull();
});

test("a shrink disc's advice says where its fits allow more clearance than the disc does", async () => {
  const adviceAt = async (diameter) => {
    const application = { connection: 'hollow-on-solid', load: { torque: 1000 }, shaft: { diameter } };
    const { notes } = await check({ application, configuration: { part: 'CAL-PSD 62/110' } }, starter);
    return notes.find(({ id }) => id === 'shrink-match-shafts')?.message;
  };
  // g6 in H6 gives 0.029 + 0.019 mm above 50 mm; h6 in H6 gives twice 0.016 mm up to it.
  expect(await adviceAt(52)).toMatch(/0\.048 mm.*0\.032 mm/);
  expect(await adviceAt(50)).toBeUndefined();
});

test('a figure that is looked up in the midst of a formula is shown in its numbers', async () => {
  const machine = { type: 'belt-drum', diameter: 320, tightTension: 5, slackTension: 2 };
  const application = { ...pulley, load: {}, machine: { ...machine, bearingDistance: 150, bearingSpan: 1100 } };
  const { trace } = await check({ application, configuration: { part: RFN } }, starter);
  const step = (wanted: string) => trace.find(({ name }) => name === wanted);
  expect(step('shaftDeflection')).toMatchObject({
    formula: expect.stringContaining('24 · modulus of elasticity(steel) · π'),
    numbers: expect.stringMatching(/24 · 210\s000 · π/),
  });
  expect(step('hubYield')?.numbers).toBe('materials(Ck 45)');
});
