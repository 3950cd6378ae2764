import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { FileIdentity } from '../../src/drawing/file-identity';
import { check } from '../../src/solver/questions/check';
import { demo } from '../support/solver';

const IDENTITY: FileIdentity = {
  name: 'Head pulley',
  id: 'c0ffee',
  revision: 2,
  customer: null,
  company: null,
  date: '2026-03-04',
  author: null,
  signed: null,
  marks: [],
};
const SHAFT = 'Shaft (length for show only)';
const steel = { material: 'Ck45' };

let worker: Worker;
let printed = '';
beforeAll(() => {
  worker = new Worker(require.resolve('../support/step-worker.js'), { stdout: true, stderr: true });
  for (const stream of [worker.stdout, worker.stderr]) stream.on('data', (text) => (printed += text));
});
afterAll(() => worker.terminate());

async function model(part, diameter, given = {}, { count = 1, language = 'en', identity = {}, times = 1 } = {}) {
  const application = { load: { torque: 10 }, shaft: { diameter }, ...given };
  const result = await check({ application, configuration: { part, count } }, demo);
  worker.postMessage({ result, identity: { ...IDENTITY, ...identity }, language, times });
  const [{ file, held, read }] = await once(worker, 'message');
  expect(read.root.children).toHaveLength(1);
  return { file, held, root: read.root.children[0].name, solids: read.meshes.map(measured) };
}

/** A mesh's ends, diameters and volume, from its triangles alone. */
function measured({ name, attributes, index }) {
  const point = (at: number): number[] => attributes.position.array.slice(3 * at, 3 * at + 3);
  const points: number[][] = index.array.map(point);
  let volume = 0;
  for (let at = 0; at < points.length; at += 3) {
    const [a, b, c] = points.slice(at, at + 3);
    volume += (((a[0] + b[0] + c[0]) / 3) * ((b[1] - a[1]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[1] - a[1]))) / 2;
  }
  const distinct = (values: number[]) => [...new Set(values.map((value) => +value.toFixed(3)))].sort((a, b) => a - b);
  const faces = distinct(points.map(([x]) => x));
  const [from, to] = [faces[0], faces[faces.length - 1]];
  return { name, from, to, volume, diameters: distinct(points.map(([, y, z]) => 2 * Math.hypot(y, z))) };
}

/** Expects a bore with steps outside it, each a diameter and a length. */
function expectTurned(solid, bore: number, ...steps: [diameter: number, length: number][]) {
  const diameters = [...(bore ? [bore] : []), ...steps.map(([diameter]) => diameter)];
  expect(solid.diameters).toEqual(diameters.map((diameter) => expect.closeTo(diameter, 2)));
  expect(solid.to - solid.from).toBeCloseTo(
    steps.reduce((sum, [, length]) => sum + length, 0),
    2,
  );
  const volume = steps.reduce(
    (sum, [diameter, length]) => sum + (Math.PI / 4) * (diameter ** 2 - bore ** 2) * length,
    0,
  );
  expect(solid.volume / volume).toBeCloseTo(1, 3);
}

function expectShaft(shaft, bore: number, diameter: number, ...within) {
  expectTurned(shaft, bore, [diameter, shaft.to - shaft.from]);
  for (const { from, to } of within) expect(shaft.from < from && to < shaft.to).toBe(true);
}

const names = (solids) => solids.map(({ name }) => name);

test('a locking assembly lies in its given hub, on a tube, in millimetres though asked for in inches', async () => {
  const given = { shaft: { diameter: 50, bore: 10 }, hub: { ...steel, outerDiameter: '5 in', length: 60 } };
  const { solids, root, file } = await model('RfN 7012 50x80', 50, given);
  const [shaft, hub, unit] = solids;
  expect(root).toBe('Head pulley, revision 2');
  expect(names(solids)).toEqual([SHAFT, 'Hub (centring seat not modelled)', 'RfN 7012 50x80 (envelope)']);
  expect([...file.matchAll(/MANIFOLD_SOLID_BREP\('(.*)'/g)].map(([, name]) => name)).toEqual(names(solids));
  expectShaft(shaft, 10, 50, hub, unit);
  expectTurned(hub, 80, [127, 60]);
  expectTurned(unit, 50, [80, 33.5]);
  expect(hub.from < unit.from && unit.to < hub.to).toBe(true);
  expect(file).toContain('SI_UNIT(.MILLI.,.METRE.)');
});

test('a flange stands against the face of the least hub', async () => {
  const [, hub, unit] = (await model('SAPL-C-5x12', 5, { hub: { yieldStrength: 300 } })).solids;
  expect(hub.name).toMatch(/^Hub \(least outer diameter, least length/);
  expectTurned(hub, 12, [12 * Math.sqrt((300 + 99) / (300 - 99)), 10]);
  expectTurned(unit, 5, [12, 10], [23, 12]);
  expect([hub.from, unit.from]).toEqual([0, 0]);
});

test('two taper bushings go in from the two faces of the hub', async () => {
  const given = { hub: { ...steel, outerDiameter: 50, length: 40 } };
  const { solids } = await model('DEMO-TB 12x24', 12, given, { count: 2 });
  const [shaft, hub, first, second] = solids;
  expect(names(solids)).toEqual([SHAFT, 'Hub', 'DEMO-TB 12x24, 1 of 2 (envelope)', 'DEMO-TB 12x24, 2 of 2 (envelope)']);
  expectShaft(shaft, 0, 12, first, second);
  expectTurned(hub, 24, [50, 40]);
  for (const unit of [first, second]) expectTurned(unit, 12, [24, 25]);
  expect([first.to - hub.from, hub.to - second.from]).toEqual([13, 13]);
});

test.each([
  ['DEMO-RP 12x16', 16, 5.9, 3],
  ['DEMO-SD 12x27', 27, 0.5, 25],
])('each unit of a pack of %s is a solid, end to end', async (part, outer, length, count) => {
  const given = { hub: { ...steel, outerDiameter: 60, length: 30 } };
  const [shaft, hub, ...units] = (await model(part, 12, given, { count })).solids;
  expectShaft(shaft, 0, 12, hub);
  expectTurned(hub, outer, [60, 30]);
  expect(new Set(names(units)).size).toBe(count);
  units.forEach((unit, index) => {
    expectTurned(unit, 12, [outer, length]);
    expect(unit.from).toBeCloseTo(index * length, 3);
    expect(hub.from < unit.from && unit.to < hub.to).toBe(true);
  });
});

test('a shrink disc sits on the end of a hollow shaft, over the solid one', async () => {
  const [shaft, hollow, disc] = (await model('KTR 603 14x38', 11, { connection: 'hollow-on-solid' })).solids;
  expect(hollow.name).toBe('Hollow shaft (length for show only, relief not modelled)');
  expectShaft(shaft, 0, 11, disc);
  expectTurned(hollow, 11, [14, hollow.to - hollow.from]);
  expectTurned(disc, 14, [38, 14.5]);
  expect(hollow.to).toBe(disc.to);
  expect(hollow.from).toBeLessThan(shaft.from);
});

test('two shafts meet in the middle of a coupling', async () => {
  const { solids } = await model('DEMO-RC 12x44', 12, { connection: 'shaft-to-shaft' });
  const [left, right, coupling] = solids;
  expect(names(solids).map((name) => name.split(' (')[0])).toEqual(['Shaft 1', 'Shaft 2', 'DEMO-RC 12x44']);
  for (const shaft of [left, right]) expectShaft(shaft, 0, 12);
  expectTurned(coupling, 12, [44, 42]);
  expect([coupling.from, left.to, right.from]).toEqual([0, 21, 21]);
});

test('sizes that differ only by rounding leave no sliver of overlap', async () => {
  const given = { hub: { ...steel, bore: 79.992, outerDiameter: 130 } };
  const [shaft, hub, unit] = (await model('RfN 7012 50x80', 50.008, given)).solids;
  expect([shaft.diameters, unit.diameters, hub.diameters]).toEqual([[50.008], [50.008, 79.992], [79.992, 130]]);
});

test('a hub of unknown size is left out, and the model says so', async () => {
  const { solids, root } = await model('RfN 7012 50x80', 50);
  expect(names(solids)).toEqual([SHAFT, 'RfN 7012 50x80 (envelope)']);
  expect(root).toBe('Head pulley, revision 2 (without the hub: its outer diameter must be given)');
});

test.each([
  "Peña d'Or, Ø50 – 滑轮 🔧",
  "a');\\X2\\00F1\\X0\\ /* #1=ENDSEC; $& 'name-1' FILE_SCHEMA \\",
  "Jones' (2') 3'' a\\b''",
  "ñ'".repeat(100),
])('the name %s stays text', async (name) => {
  const marks = [{ code: 'unsigned', word: 'SIN FIRMAR', explanation: 'Ningún ingeniero la ha firmado.' }];
  const identity = { name, marks, customer: 'Two\nlines', author: "O'Neill", company: 'Cañón' };
  const { file, root, solids } = await model('SAPL-C-5x12', 5, { hub: steel }, { language: 'es', identity });
  expect(root).toBe(`[SIN FIRMAR] ${name}, revisión 2`);
  expect(solids[1].name).toMatch(/^Cubo \(diámetro exterior mínimo, longitud mínima/);
  expect(file).toMatch(/^[\n -~]+$/);
  const header = file.slice(0, file.indexOf('\nDATA;'));
  for (const text of [
    "FILE_NAME('[SIN FIRMAR] ",
    'c0ffee',
    'Two lines',
    "('O''Neill')",
    "('Ca\\X2\\00F100F3\\X0\\n')",
  ]) {
    expect(header).toContain(text);
  }
});

test('200 models in a row take no more memory than the first, and print nothing', async () => {
  const { held } = await model('RfN 7012 50x80', 50, { hub: steel }, { times: 200 });
  expect(held[0]).toBeGreaterThan(0);
  expect(held[199]).toBe(held[0]);
  expect(printed).toBe('');
});
