import { readGrids } from '../../src/tables/read-grids';
import { checkOf } from '../harness/client';
import { hubfit } from '../harness/command';
import { emptyDatabase } from '../harness/database';
import { pagesOf } from '../harness/pdf';
import { serverProcess } from '../harness/process';
import { RELEASES } from '../harness/releases';
import { type Member, signIn } from '../harness/team';

const { backup, read } = RELEASES[0];
const [released] = Object.keys(read('answers').quotes);
let admin: Member;

beforeAll(async () => {
  const database = await emptyDatabase();
  expect(hubfit(['restore', backup], { env: { DATABASE_URL: database.url } })).toMatchObject({ status: 0 });
  admin = await signIn((await serverProcess(database, {}, ['--demo'])).url, read('answers').account);
});

const get = async (path: string) => (await admin.get(path).expect(200)).body;
const bytes = async (path: string) => (await admin.get(path).responseType('blob').expect(200)).body;
const printed = async (path: string) => (await pagesOf(await bytes(path))).join(' ');

test('a quote that 0.1.0 issued says nothing new', async () => {
  const { lines } = await get(released);
  expect(lines.some(({ verdict }) => verdict)).toBe(true);
  expect(JSON.stringify(lines)).not.toContain('coverage');
  expect(await printed(`${released}/quote.pdf`)).not.toMatch(/Assumed|Not checked|Supuesto|Sin comprobar/);
  expect((await get(`${released}/quote.json`)).lines[0]).toMatchObject({ assumed: null, notChecked: null });
});

test('a new quote says what its verdicts cover, in its own language, and keeps that whatever becomes of the connection', async () => {
  const saved = (await admin.post('/configurations', { name: 'Pulley', ...checkOf(1000) }).expect(201)).body;
  const report = await printed(`/configurations/${saved.id}/report.pdf`);
  expect(report).toContain(`All ${saved.result.findings.length - 1} checks hold.`);
  expect(report).toContain('Bending moment No such load was given');

  const lines = [
    { configurationId: saved.id, quantity: 1, unitPrice: '500' },
    { description: 'Portes', quantity: 1, unitPrice: '5' },
  ];
  const draft = (await admin.post('/quotes', { customer: { name: 'Molinos' }, language: 'es', lines }).expect(201))
    .body;
  const path = `/quotes/${draft.id}`;
  const { version, fingerprint } = draft;
  await admin.post(`${path}/issue`, { version, fingerprint }).expect(200);
  const { application } = checkOf(1000);
  const load = { torque: 500, serviceFactor: 2 };
  await admin
    .put(`/configurations/${saved.id}`, { version: saved.version, application: { ...application, load } })
    .expect(200);

  const issued = await get(path);
  expect(issued.lines.map(({ coverage }) => coverage)).toEqual([draft.lines[0].coverage, undefined]);
  const { assumed, notChecked } = (await get(`${path}/quote.json`)).lines[0];
  expect(assumed).toMatch(/^No se indicó factor de servicio/);
  expect(notChecked).toContain('la fatiga; la velocidad; la temperatura');
  expect(await printed(`${path}/quote.pdf`)).toContain(`Supuesto: ${assumed} Sin comprobar: ${notChecked}`);
  const [, { rows }] = await readGrids(await bytes(`${path}/quote.xlsx`), 'quote.xlsx');
  const from = rows[0].indexOf('assumed');
  expect(Object.fromEntries(rows[0].slice(from).map((heading, at) => [heading, rows[1][from + at]]))).toEqual({
    assumed,
    notChecked,
    erpCode: '',
    orderedQuantity: '',
    orderedNet: '',
  });
});
