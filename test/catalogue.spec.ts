import supertest from 'supertest';
import { checkOf, inquiry, REFERENCE } from './harness/client';
import { eventually } from './harness/eventually';
import { approved, saved } from './harness/reviews';
import { refusalOf, startTeam, statusesOf, type Team } from './harness/team';

const BORROWER = 'CAL-PA 50/80';
const NEW = {
  reference: 'ACME 1 33x61',
  maker: 'ACME',
  kind: 'locking-assembly',
  innerDiameter: 33,
  outerDiameter: 61,
};

let team: Team;
beforeAll(async () => {
  team = await startTeam({ demo: true });
});

const read = async (path: string, query = {}) => (await team.sales.get(path).query(query).expect(200)).body;
const recordOf = (reference: string) => read('/parts/record', { reference });
const listed = async (query: object) =>
  (await read('/parts', { pageSize: 200, ...query })).items.map(({ part }) => part.reference);

async function edit(reference: string, fields: object) {
  const { id, version, stored } = await recordOf(reference);
  return team.admin.put(`/parts/${id}`, { version, part: { ...stored, ...fields } });
}

test('a part is added as it is typed, and each change is kept in its history and the trail', async () => {
  const rating = { torque: '1,2 kNm', length: '1 in', basis: 'published', source: '=A test', drawing: { A: '1.200' } };
  const { body } = await team.admin.post('/parts', { part: { ...NEW, ...rating }, locale: 'es' }).expect(201);
  expect(body).toMatchObject({ version: 1, stored: { torque: 1200, length: 25.4, drawing: { A: 1200 } } });
  expect((await edit(NEW.reference, {})).body.version).toBe(1);

  const changes = [900, 900].map((torque) => ({ version: 1, part: { ...body.stored, torque, length: null } }));
  expect(await statusesOf(changes.map((change) => team.admin.put(`/parts/${body.id}`, change)))).toEqual([200, 409]);
  const { items } = await read(`/parts/${body.id}/history`);
  expect(items).toMatchObject([
    {
      version: 2,
      actor: { id: team.admin.id },
      importId: null,
      differences: [{ field: 'torque' }, { field: 'length', after: null }],
    },
    { version: 1, before: null, after: body.stored },
  ]);
  expect((await team.admin.get('/audit?action=part.changed')).body.items[0]).toMatchObject({
    action: 'part.changed',
    subject: { kind: 'part', name: NEW.reference },
    before: { torque: 1200, length: 25.4 },
    after: { torque: 900, length: null },
  });
});

test('a change that would spoil the catalogue is refused by its field', async () => {
  const add = (fields: object) => team.admin.post('/parts', { part: { ...NEW, reference: 'ACME 2', ...fields } });
  const [demo] = (await read('/parts', { q: 'demo' })).items;
  const { kind, innerDiameter, outerDiameter, reference: ratedAs } = demo.part;
  const refusals = await Promise.all(
    [
      add({ reference: 'rfn7012 50X80' }),
      add({ outerDiameter: 30 }),
      add({ ratedAs: 'No such part' }),
      add({ kind, innerDiameter, outerDiameter, ratedAs }),
      edit(REFERENCE, { outerDiameter: 81 }),
      edit(REFERENCE, { ratedAs: BORROWER }),
      edit(REFERENCE, { reference: 'Another' }),
      edit(BORROWER, (await recordOf(BORROWER)).part),
    ].map(refusalOf),
  );
  expect(refusals.map(({ status, code, field }) => `${status} ${code} ${field}`)).toEqual([
    '409 duplicate-reference part.reference',
    '400 too-small part.outerDiameter',
    '400 unknown-reference part.ratedAs',
    '400 unknown-reference part.ratedAs',
    '400 unlike-donor part.ratedAs',
    '400 borrowing-cycle part.ratedAs',
    '400 fixed part.reference',
    '400 not-stored part.borrowed',
  ]);
  expect((await recordOf(REFERENCE)).version).toBe(1);
});

test("a preview names warnings and changed verdicts, a borrower's too, and saves nothing", async () => {
  await saved(team.sales, checkOf(1200, { part: BORROWER }), 'Borrowed');
  await approved(team, checkOf(1200), 'Signed');
  const { id, stored } = await recordOf(REFERENCE);
  const part = { ...stored, torque: stored.torque / 10 };
  const { warnings, verdicts } = (await team.admin.post('/parts/preview', { id, part }).expect(200)).body;
  expect(warnings).not.toEqual([]);
  expect(verdicts.items).toMatchObject([
    { name: 'Signed', before: 'pass', after: 'fail' },
    { name: 'Borrowed', borrowsFrom: REFERENCE, after: 'fail' },
  ]);
  expect((await recordOf(REFERENCE)).stored).toEqual(stored);
});

test('a discontinued part is not offered, but is checked, replaced, lends, and keeps its approvals', async () => {
  const signed = await approved(team);
  const { id, version, stored } = await recordOf(REFERENCE);
  const ask = async (question: string, request: object) => (await team.sales.post(question, request).expect(200)).body;
  const offered = async () =>
    (await ask('/select', { application: inquiry(1200), limit: 100 })).candidates.map(({ part }) => part.reference);
  const replacing = async (reference: string) =>
    (await ask('/replacements', { reference })).replacements.map((other) => other.reference);

  await team.admin.put(`/parts/${id}`, { version, discontinued: true }).expect(200);
  expect(await offered()).not.toContain(REFERENCE);
  expect(await replacing(BORROWER)).not.toContain(REFERENCE);
  expect(await replacing(REFERENCE)).toContain(BORROWER);
  expect(await ask('/why-not', { application: inquiry(1200), part: REFERENCE })).toMatchObject({
    offered: false,
    message: 'It is not offered, as it is discontinued.',
    fixes: [],
  });
  expect((await ask('/check', checkOf(1200))).verdict).toBe('pass');
  expect((await recordOf(BORROWER)).part.torque).toBe(stored.torque);
  expect(await listed({ discontinued: true })).toEqual([REFERENCE]);
  expect(await read(`/configurations/${signed.id}/review`)).toMatchObject({
    discontinued: true,
    outdated: null,
    standing: { inDoubt: false },
  });

  const back = await team.admin.put(`/parts/${id}`, { version: version + 1, discontinued: false }).expect(200);
  expect(back.body.stored).toEqual(stored);
  expect(await offered()).toContain(REFERENCE);
});

test('coverage agrees with the filters, and doubtful parts can be listed', async () => {
  const { series } = await read('/parts/coverage');
  const sum = (share: string) =>
    series.filter(({ maker }) => maker === 'SITASA').reduce((total, row) => total + row[share], 0);
  expect(['own', 'borrowed', 'unrated'].map(sum)).toEqual([0, 53, 202]);
  expect(await listed({ maker: 'SITASA', borrowed: true })).toHaveLength(53);
  expect(await listed({ warnings: true })).toEqual(expect.arrayContaining(['CAL-PH 35/50', 'SAPL-D4-28x55']));
});

test.each(['csv', 'xlsx'])('an export to %s imports back unchanged', async (format) => {
  const { id, version } = await recordOf('CAL-PSD 30/60');
  await team.admin.put(`/parts/${id}`, { version, discontinued: true }).expect(200);
  const file = await team.sales.get(`/parts/export.${format}`).responseType('blob').expect(200);
  const uploaded = await supertest(team.server.url)
    .post(`/api/v1/imports?name=catalogue.${format}`)
    .auth(team.admin.token, { type: 'bearer' })
    .type('application/octet-stream')
    .send(file.body)
    .expect(201);
  const { total } = await read('/parts');
  await eventually(async () => {
    const { counts } = (await team.admin.get(`/imports/${uploaded.body.id}`)).body;
    expect(counts).toMatchObject({ new: 0, changed: 0, unchanged: total, errors: 0 });
  });
});

test('an export holds only the matching parts, and nothing that they borrow', async () => {
  const { text } = await team.sales.get('/parts/export.csv').query({ q: BORROWER }).expect(200);
  expect(text.trim().split('\n')).toHaveLength(2);
  expect(text).toContain(REFERENCE);
  expect(text).not.toContain(String((await recordOf(REFERENCE)).part.torque));
});
