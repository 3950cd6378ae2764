import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedParts } from '../../src';
import { checkOf, REFERENCE } from '../harness/client';
import { hubfit, ROOT } from '../harness/command';
import { temporaryDirectory } from '../harness/database';

const FLAGS = ['--part', REFERENCE, '--shaft', '50', '--torque', '1200', '--hub-material', 'Ck45'];

test('writes each format from a file, standard input or flags, and says how it is marked', () => {
  const folder = temporaryDirectory();
  const [request, dxf, step, svg] = ['request.json', 'a.DXF', 'a.stp', 'a.svg'].map((name) => join(folder, name));
  writeFileSync(request, JSON.stringify(checkOf(1200)));
  writeFileSync(dxf, 'earlier');
  expect(hubfit(['drawing', request, '--out', dxf])).toEqual({
    status: 0,
    stdout: `Written to ${dxf}, marked NOT SAVED · UNSIGNED.\n`,
    stderr: '',
  });
  expect(readFileSync(dxf, 'utf8')).toMatch(/DIMENSION[^]*EOF\s*$/);

  const input = JSON.stringify([checkOf(1200)]);
  const { stdout, stderr } = hubfit(['drawing', '-', '--torque', '9000', '--out', step, '--json'], { input });
  expect([JSON.parse(stdout), stderr]).toEqual([
    { file: step, verdict: 'fail', marks: ['failing', 'not-saved', 'unsigned'] },
    '',
  ]);
  expect(readFileSync(step, 'utf8')).toMatch(/^ISO-10303-21;[^]*FAILING[^]*END-ISO-10303-21;\s*$/);

  expect(hubfit(['drawing', ...FLAGS, '--units', 'inch', '--locale', 'es', '--out', svg]).stdout).toContain(
    'SIN FIRMAR',
  );
  expect(readFileSync(svg, 'utf8')).toMatch(/Ø1,9(69|685)/);
  expect(readdirSync(folder).sort()).toEqual(['a.DXF', 'a.stp', 'a.svg', 'request.json']);
}, 60_000);

test('the model has the least hub that the drawing states', () => {
  const [step, svg] = ['a.step', 'a.svg'].map((name) => join(temporaryDirectory(), name));
  for (const out of [step, svg]) expect(hubfit(['drawing', ...FLAGS, '--out', out]).status).toBe(0);
  const radii = [...readFileSync(step, 'utf8').matchAll(/CYLINDRICAL_SURFACE\(.*,([\d.]+)\)/g)].map(([, r]) =>
    Number(r),
  );
  expect(readFileSync(svg, 'utf8')).toContain(`Ø${2 * Math.max(...radii)}`);
}, 60_000);

test('bad input ends with status 2, and leaves the folder as it was', () => {
  const folder = temporaryDirectory();
  const out = join(folder, 'kept.dxf');
  writeFileSync(out, JSON.stringify(checkOf(1200)));
  mkdirSync(join(folder, 'folder.dxf'));
  const part = { ...shippedParts().find(({ reference }) => reference === REFERENCE), length: undefined };
  const refusals: [string[], unknown, RegExp][] = [
    [FLAGS, undefined, /--out: .*\.dxf, \.svg, \.step or \.stp/],
    [[...FLAGS, '--torque', 'plenty', '--out', out], undefined, /--torque/],
    [['-', '--out', out], checkOf(1200, { part }), /part\.length: .*without its/],
    [['-', '--out', out], [checkOf(1), checkOf(2)], /list of 2 requests/],
    [[out, '--out', out], undefined, /request itself/],
    [[...FLAGS, '--out', join(folder, 'folder.dxf')], undefined, /could not be written/],
  ];
  for (const [args, request, message] of refusals) {
    const answer = hubfit(['drawing', ...args], { input: JSON.stringify(request) });
    expect(answer).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  }
  expect(readdirSync(folder).sort()).toEqual(['folder.dxf', 'kept.dxf']);
  expect(JSON.parse(readFileSync(out, 'utf8'))).toEqual(checkOf(1200));
}, 60_000);

test('the bundle that answers questions holds no writer of drawings or models', () => {
  expect(readFileSync(join(ROOT, 'dist/cli/hubfit.js'), 'utf8')).not.toMatch(/replicad|tarikjabiri|workshopDrawing/);
});
