import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { startTeam, type Team } from '../harness/team';

let admin: Team['admin'];
beforeAll(async () => {
  ({ admin } = await startTeam());
});

const upload = async (text: string) =>
  (
    await admin
      .post('/imports')
      .query({ name: 'r.csv' })
      .type('application/octet-stream')
      .send(Buffer.from(text))
      .expect(201)
  ).body;
const move = async ({ id, version }, action) =>
  (await admin.post(`/imports/${id}/${action}`, { version }).expect(200)).body;
async function verdict(part, diameter, connection = 'hub-on-shaft') {
  const application = {
    connection,
    shaft: { diameter, material: 'C45' },
    hub: { yieldStrength: 400 },
    load: { torque: 50 },
  };
  return (await admin.post('/check', { application, configuration: { part } }).expect(200)).body.verdict;
}
const headings = (template) => readFileSync(`examples/${template}.csv`, 'utf8').split('\n')[0];
const ratings = (...rows: string[]) =>
  [headings('ratings'), ...rows.map((row) => `${row},published,Made up`)].join('\n');
const NO_LENGTH = ratings('CAL-PB 24x34,400,33,120,85,,17,');

test('ratings keyed by size complete the real part, say what it lacks, and are reverted', async () => {
  const preview = await upload(NO_LENGTH);
  expect(preview.counts).toMatchObject({ new: 0, changed: 1, errors: 0, warnings: 1 });
  expect(preview.summary).toMatchObject([
    { code: 'cannot-pass', count: 1, message: 'It cannot pass without the loaded length.' },
    { code: 'matched-by-size', parts: [{ row: 2, written: 'CAL-PB 24x34', reference: 'CAL-PB 24/34' }] },
    { code: 'values-replaced', message: 'The file changes its source.' },
  ]);
  expect((await admin.get(`/imports/${preview.id}?language=es`)).body.summary[0].message).toMatch(/longitud portante/);
  const committed = await move(preview, 'commit');
  expect(await verdict('CAL-PB 24/34', 24)).toBe('incomplete');

  const again = await upload(NO_LENGTH);
  expect(again).toMatchObject({ counts: { new: 0, changed: 0, unchanged: 1 } });
  expect(again.summary[0].code).toBe('cannot-pass');
  await move(committed, 'revert');
  expect((await upload(NO_LENGTH)).counts).toMatchObject({ new: 0, changed: 1 });
});

test('a filled template gives a pass, for each kind and for a part that borrowed', async () => {
  const filled = [
    ratings(
      'PB 25x34,420,33,120,88,25,17,',
      'CAL-PA 20x47,270,27,210,90,17,15,',
      'CAL-PC 20x25,80,8,200,160,5.3,,30',
      'CAL-PM 20x50,200,20,100,,20,17,',
    ),
    `${headings('shrink-discs')}\nCAL-PSD 24x50,,,24,19 20 21,50,,14,170 210 250,18 21 24,280,4,published,Made up`,
  ];
  for (const text of filled) {
    const preview = await upload(text);
    expect(preview.counts).toMatchObject({ new: 0, errors: 0 });
    expect(preview.summary.filter(({ tone }) => tone !== 'neutral')).toEqual([]);
    await move(preview, 'commit');
  }
  expect([
    await verdict('CAL-PB 25/34', 25),
    await verdict('CAL-PA 20/47', 20),
    await verdict('CAL-PC 20/25', 20),
    await verdict('CAL-PM 20/50', 20, 'shaft-to-shaft'),
    await verdict('CAL-PSD 24/50', 20, 'hollow-on-solid'),
  ]).toEqual(Array(5).fill('pass'));
});

test('the command says the same', () => {
  const { stdout } = spawnSync('node', ['bin/hubfit.js', 'catalog', 'read', '-'], {
    input: NO_LENGTH,
    encoding: 'utf8',
  });
  expect(stdout).toContain('row 2, CAL-PB 24x34 → CAL-PB 24/34');
  expect(stdout).toContain('It cannot pass without the loaded length. (1)');
});
