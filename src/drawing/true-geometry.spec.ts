import { demo, refusal } from '../../test/support/solver';
import { check } from '../solver/questions/check';
import { trueGeometryOf } from './true-geometry';

const RFN = 'RfN 7012 50x80';
const steel = { material: 'Ck45' };

async function checked(part, diameter, given = {}, count = 1) {
  return check(
    { application: { load: { torque: 10 }, shaft: { diameter }, ...given }, configuration: { part, count } },
    demo,
  );
}
const geometry = async (...asked: Parameters<typeof checked>) => trueGeometryOf(await checked(...asked));
const refused = async (ask) => (await refusal(ask)).map(({ field }) => field);
const lengthOf = ([from, to]: readonly number[]) => to - from;

test("a hub's sizes are given, least or open", async () => {
  expect((await geometry(RFN, 50)).hub).toMatchObject({
    bore: 80,
    outerDiameter: { basis: 'open' },
    length: { basis: 'least', value: 20 },
  });
  expect((await geometry(RFN, 50, { hub: { yieldStrength: 300, length: 900 } })).hub).toMatchObject({
    outerDiameter: { basis: 'least', value: expect.closeTo(80 * Math.sqrt(418 / 182), 6) },
    length: { basis: 'given', value: 900 },
  });
});

test('nothing is cut short to suit a page', async () => {
  const { hub, units } = await geometry('DEMO-SD 12x27', 12, { hub: { outerDiameter: 2000, length: 900 } }, 60);
  expect([hub?.outerDiameter.value, lengthOf(hub!.span), units.length]).toEqual([2000, 900, 60]);
});

test('the flanges of two units stay outside the least hub', async () => {
  const { hub, units } = await geometry('SAPL-C-5x12', 5, { hub: steel }, 2);
  expect(units.map(({ flange }) => flange?.span)).toEqual([
    [0, 12],
    [44, 56],
  ]);
  expect(hub?.span).toEqual([12, 44]);
});

test.each([9, 12, 80])('a hollow shaft of %d mm holds its contact length', async (length) => {
  const { hub } = await geometry('KTR 603 14x38', 11, { connection: 'hollow-on-solid', hub: { length } });
  const { span, contact = [0, 0] } = hub!;
  expect([lengthOf(span), lengthOf(contact)]).toEqual([expect.closeTo(length, 9), expect.closeTo(9, 9)]);
  expect(span[0] <= contact[0] + 1e-9 && contact[1] <= span[1] + 1e-9).toBe(true);
});

test('a refusal names each missing dimension, and the mend', async () => {
  expect(await refused(() => geometry('25050.0125', 25))).toEqual(['part.outerDiameter', 'part.length']);
  const [{ message }] = await refusal(() => geometry('25050.0025', 25));
  expect(message).toMatch(/^25050.0025 .* overall length \(L\)\. Ask the maker/);

  const flanged = await checked('SAPL-C-5x12', 5);
  for (const loadLength of [undefined, 22]) {
    const part = { ...flanged.part, loadLength };
    expect(await refused(() => trueGeometryOf({ ...flanged, part }))).toEqual(['part.loadLength']);
  }
});

test("a star disc's loaded length is its thickness", async () => {
  const result = await checked('DEMO-SD 12x27', 12, {}, 3);
  const { units } = trueGeometryOf({ ...result, part: { ...result.part, length: undefined } });
  expect(units[2].span).toEqual([1, 1.5]);
});

test('a hub without a wall is refused', async () => {
  expect(await refused(() => geometry(RFN, 50, { hub: { outerDiameter: 80 } }))).toEqual([
    'application.hub.outerDiameter',
  ]);
  expect(await refused(() => geometry('KTR 603 14x38', 14, { connection: 'hollow-on-solid' }))).toEqual([
    'application.shaft.diameter',
  ]);
});
