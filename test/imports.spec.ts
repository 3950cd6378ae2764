import { once } from 'node:events';
import { request } from 'node:http';
import { Client } from 'pg';
import { FILE_LIMITS } from '../src/tables/grid';
import { checkOf, REFERENCE } from './harness/client';
import { atEnd } from './harness/database';
import { eventually } from './harness/eventually';
import { launch } from './harness/process';
import { approved, saved } from './harness/reviews';
import { apiAt, refusalOf, startTeam, statusesOf, type Team } from './harness/team';

let team: Team;
let admin: Team['admin'];
beforeAll(async () => {
  team = await startTeam({ demo: true });
  ({ admin } = team);
});

const SET = { kind: 'locking-assembly', basis: 'published', source: 'Made up for a test' };
const HEADINGS = 'reference,kind,innerDiameter,outerDiameter,torque,basis,source,ratedAs';
const rated = (reference, torque = 1500, sizes = '50,80') =>
  `${reference},locking-assembly,${sizes},${torque},published,Made up for a test,`;
const borrowing = (reference, donor, sizes = '50,80') => `${reference},locking-assembly,${sizes},,,,${donor}`;
const table = (...rows: string[]) => [HEADINGS, ...rows].join('\n');

const send = (text: string | Buffer, query = {}, api = admin as ReturnType<typeof apiAt>) =>
  api
    .post('/imports')
    .query({ name: 'parts.csv', ...query })
    .type('application/octet-stream')
    .send(Buffer.from(text));
const upload = async (...file: Parameters<typeof send>) => (await send(...file).expect(201)).body;
const read = async ({ id }, path = '') => (await admin.get(`/imports/${id}${path}`).expect(200)).body;
const list = async (imported, path) => (await read(imported, path)).items;
const map = async ({ id, version }, mapping) =>
  (await admin.put(`/imports/${id}/mapping`, { version, mapping }).expect(200)).body;
const move = ({ id, version }, action, more = {}, api = admin as ReturnType<typeof apiAt>) =>
  api.post(`/imports/${id}/${action}`, { version, ...more });
const commit = async (imported, more = {}) => (await move(imported, 'commit', more).expect(200)).body;
const bringIn = async (...rows: string[]) => commit(await upload(table(...rows)));
const stored = async (reference) =>
  (await team.database.sql('SELECT record FROM parts WHERE reference = $1', [reference]))[0]?.record;
const offered = async (part) => (await admin.post('/check', checkOf(100, { part }))).body.part;
const revision = async () => (await team.database.sql('SELECT revision FROM catalog_revision'))[0].revision;
const actionsOn = async ({ id }) =>
  (await team.database.sql('SELECT action FROM audit_entries WHERE subject_id = $1 ORDER BY sequence', [id])).map(
    ({ action }) => action,
  );

describe('a preview', () => {
  test('of a Spanish semicolon file is exactly what is stored, once, however often it is committed', async () => {
    const text = [
      'Referencia;d;D;Par (Nm);Fuerza axial (kN);Masa (kg)',
      'Cónico 10x20;10;20;13,75;2,75;0,017',
      'Cónico 40x65;40;65;1 041;52,05;0,3',
      'Cónico 45x75;45;75;1.234,56;54,87;0,45',
    ].join('\r\n');
    const preview = await map(await upload(Buffer.from(text, 'latin1')), { set: SET });
    expect(preview).toMatchObject({ status: 'ready', counts: { new: 3, changed: 0, errors: 0 } });
    const rows = await list(preview, '/rows?change=new&language=es');
    expect(rows.map(({ row, record }) => [row, record.torque, record.mass])).toEqual([
      [2, 13.75, 0.017],
      [3, 1041, 0.3],
      [4, 1234.56, 0.45],
    ]);
    expect(rows[0].fields).toContainEqual({ field: 'torque', label: 'par nominal', before: null, after: '13,75 N·m' });
    expect(await stored('Cónico 10x20')).toBeUndefined();

    expect(await statusesOf([move(preview, 'commit'), move(preview, 'commit')])).toEqual([200, 200]);
    for (const { reference, record } of rows) {
      expect(await stored(reference)).toEqual(record);
      expect(await offered(reference)).toEqual(record);
    }
    expect(await actionsOn(preview)).toEqual(['import.uploaded', 'import.committed']);

    const before = await revision();
    const again = await commit(await map(await upload(text), { set: SET }));
    expect(again.counts).toMatchObject({ new: 0, changed: 0, unchanged: 3 });
    expect(await revision()).toBe(before);
  });

  test('names bad cells, which block the commit until their rows are left out', async () => {
    const preview = await upload(table(rated('Good'), rated('Swapped', 900, '80,50'), rated('Bell\x07')));
    expect(await list(preview, '/problems?severity=error')).toMatchObject([
      { row: 3, column: 'outerDiameter' },
      { row: 4, column: 'reference' },
    ]);
    expect(await refusalOf(move(preview, 'commit'))).toMatchObject({ status: 422, field: 'leaveOutBadRows' });
    expect(await stored('Good')).toBeUndefined();
    await commit(preview, { leaveOutBadRows: true });
    expect([await stored('Good'), await stored('Swapped')]).toMatchObject([{ torque: 1500 }, undefined]);
  });

  test('shows what changes in a part, and the verdicts that change with it or with its borrowers', async () => {
    await bringIn(borrowing('Borrower', REFERENCE));
    const signed = await approved(team);
    const borrowed = await saved(team.sales, checkOf(1200, { part: 'Borrower' }));
    await saved(team.sales, checkOf(100));
    const preview = await upload('reference,torque,basis,source\nrfn7012 50x80,1000,published,Ringfeder');
    expect(await list(preview, '/rows')).toMatchObject([
      { reference: REFERENCE, change: 'changed', fields: [{ field: 'torque', after: '1000 N·m' }] },
    ]);
    expect(preview.counts).toMatchObject({ configurations: 2, approvedConfigurations: 1 });
    expect(await list(preview, '/impact')).toMatchObject([
      { configurationId: signed.id, status: 'approved', borrowsFrom: null, before: 'pass', after: 'fail' },
      { configurationId: borrowed.id, status: 'draft', borrowsFrom: REFERENCE, after: 'fail' },
    ]);
    await move(preview, 'discard').expect(200);
    expect(await refusalOf(move({ ...preview, version: 2 }, 'commit'))).toMatchObject({ code: 'wrong-status' });
    expect((await admin.get('/imports')).body.items.map(({ id }) => id)).not.toContain(preview.id);
  });

  test('refuses each row that would leave a catalogue which no server could load', async () => {
    await bringIn(rated('Lender-1'), borrowing('Loose', 'lender 1'));
    const preview = await upload(
      table(
        borrowing('Orphan', 'Nowhere'),
        borrowing('Second hand', 'Orphan'),
        borrowing('Hen', 'Egg'),
        borrowing('Egg', 'Hen'),
        rated('Lender-1', 1500, '50,85'),
        borrowing('Of the demo', 'DEMO-RP 10x14', '10,14').replace('locking-assembly', 'ring-pair'),
        borrowing('Sound', 'sound-too'),
        rated('Sound too'),
      ),
    );
    const errors = await list(preview, '/problems?severity=error');
    expect(errors.map(({ row, code }) => [row, code])).toEqual([
      [2, 'unknown-reference'],
      [3, 'unknown-reference'],
      [4, 'borrowing-cycle'],
      [5, 'borrowing-cycle'],
      [6, 'unlike-donor'],
      [7, 'unknown-reference'],
    ]);
    await commit(preview, { leaveOutBadRows: true });
    expect(await offered('Sound')).toMatchObject({ torque: 1500 });
  });

  test('goes stale when the catalogue changes, and a fresh one takes its place', async () => {
    const preview = await upload(table(rated('Raced', 1400)));
    await bringIn(rated('Raced', 1300));
    expect(await refusalOf(move(preview, 'commit'))).toMatchObject({ status: 409, code: 'stale-preview' });
    expect(await refusalOf(move(preview, 'commit'))).toMatchObject({ status: 409, code: 'stale-version' });
    expect(await stored('Raced')).toMatchObject({ torque: 1300 });
    expect((await commit(await read(preview))).counts).toMatchObject({ new: 0, changed: 1 });
    expect(await offered('Raced')).toMatchObject({ torque: 1400 });
  });

  test("holds custom attributes to the rulebook's declarations", async () => {
    const label = { en: 'limit', es: 'límite' };
    const inputs = {
      heat: { of: 'part', type: 'number', unit: '°C', max: 400, label },
      coating: { of: 'part', type: 'text', options: ['Nickel', 'None'], label },
    };
    const { id } = (await admin.post('/rulebooks', {}).expect(201)).body;
    const { version } = (await admin.patch(`/rulebooks/${id}`, { version: 1, inputs }).expect(200)).body;
    await team.engineer.post(`/rulebooks/${id}/publish`, { version, password: team.engineer.password }).expect(200);
    const preview = await upload(
      `${HEADINGS},custom.heat,custom.coating,custom.colour
      ${rated('Coated')},80 °C,nickel,red\n${rated('Hot')},900,,\n${rated('Heavy')},3 kg,,\n${rated('Gilt')},,gold,`,
    );
    expect(preview.terms).toContainEqual({ field: 'custom.heat', label: 'limit' });
    expect(await list(preview, '/problems?severity=error')).toMatchObject([
      { code: 'undeclared-attribute', column: 'custom.colour' },
      { row: 3, column: 'custom.heat' },
      { row: 4, column: 'custom.heat' },
      { row: 5, column: 'custom.coating' },
    ]);
    await move(preview, 'commit', { leaveOutBadRows: true }).expect(422);
    expect(await list(preview, '/rows')).toMatchObject([{ record: { custom: { heat: '80 °C', coating: 'Nickel' } } }]);
  });
});

test("a supplier's mapping is applied to a file with the same headings, and only offered for another", async () => {
  const columns = { Wert: { field: 'torque', unit: 'kNm' } };
  const first = await upload('reference;d;D;Wert\nAcme 1;50;80;1,5', { supplier: 'Acme' });
  await commit(await map(first, { columns, set: { ...SET, series: 'One' } }));
  expect((await admin.get('/import-suppliers')).body.items).toMatchObject([{ name: 'Acme', imports: 1 }]);

  const other = await upload('reference;d;D;Wert;torque\nAcme 2;50;80;7;1600', { supplier: 'acme' });
  expect(other.remembered).toMatchObject({ applied: false, mapping: { columns } });
  expect(other.mapping).toEqual({});
  await commit(await map(other, { set: SET }));

  const alike = await upload('reference;d;D;Wert\nAcme 3;50;80;1,7', { supplier: 'ACME' });
  expect([alike.remembered.applied, alike.mapping]).toEqual([true, { columns, set: SET }]);
  expect(await list(alike, '/rows')).toMatchObject([{ record: { torque: 1700 } }]);
  expect(await list(alike, '/problems')).toMatchObject([{ code: 'remembered-values' }, { code: 'cannot-pass' }]);
});

test('a revert waits for later changes and borrowers to be undone, and leaves saved work readable', async () => {
  await bringIn(rated('Old', 1100));
  const imported = await bringIn(rated('Old', 1200), rated('New'));
  const configuration = await saved(team.sales, checkOf(100, { part: 'New' }));
  for (const [row, code, field, message] of [
    [rated('Old', 1300), 'changed-since', 'Old', '"Old" has been changed since this import.'],
    [borrowing('Follower', 'New'), 'still-lending', 'New', '"Follower" takes its ratings from "New".'],
  ]) {
    const later = await bringIn(row);
    expect((await move(imported, 'revert').expect(409)).body.errors).toMatchObject([
      { code },
      { code, field, message },
    ]);
    await move(later, 'revert').expect(200);
  }
  expect((await move(imported, 'revert').expect(200)).body).toMatchObject({ reverted: { by: { id: admin.id } } });
  await move(imported, 'revert').expect(200);
  expect([await offered('Old'), await offered('New')]).toMatchObject([{ torque: 1100 }, undefined]);
  expect((await actionsOn(imported)).filter((action) => action === 'import.reverted')).toHaveLength(1);
  await team.sales.get(`/configurations/${configuration.id}`).expect(200);
  await team.sales.get(`/configurations/${configuration.id}/review`).expect(200);
});

test('an imported part that is then spoilt in SQL is checked like any other', async () => {
  await bringIn(rated('Spoilt'));
  const rate = (torque) =>
    team.database.sql(`UPDATE parts SET record = jsonb_set(record, '{torque}', $1) WHERE reference = 'Spoilt'`, [
      torque,
    ]);
  await rate('-1');
  await eventually(() => admin.post('/check', checkOf(100)).expect(503));
  await rate('900');
  await eventually(async () => expect(await offered('Spoilt')).toMatchObject({ torque: 900 }));
});

describe('an upload', () => {
  /** Sends pieces of a body that never ends, until it is answered. */
  async function answerTo(headers: object, piece?: Buffer) {
    const sending = request(`${team.server.url}/api/v1/imports`, { method: 'POST', headers: { ...headers } });
    sending.on('error', () => {}).flushHeaders();
    if (piece) sending.on('drain', () => sending.write(piece)).write(piece);
    const [{ statusCode }] = await once(sending, 'response');
    sending.destroy();
    return statusCode;
  }

  test('is refused before it has arrived, when its sender or its size is wrong', async () => {
    const Authorization = `Bearer ${admin.token}`;
    expect(await answerTo({ 'Content-Length': 1000, 'Content-Type': 'application/json' })).toBe(401);
    expect(await answerTo({ Authorization, 'Content-Length': FILE_LIMITS.bytes + 1 })).toBe(413);
    expect(await answerTo({ Authorization }, Buffer.alloc(2 ** 20))).toBe(413);
    expect(await refusalOf(send(''))).toMatchObject({ status: 400, code: 'empty-file' });
  });

  test('may be JSON, and says why when it cannot be opened', async () => {
    const parts = [{ reference: 'From JSON', innerDiameter: 50, ...SET }];
    expect((await admin.post('/imports?name=parts.json', parts).expect(201)).body.counts).toMatchObject({ new: 1 });
    const broken = await upload('PK\x03\x04 cut short', { name: 'parts.xlsx' });
    expect(broken).toMatchObject({ status: 'failed', failure: expect.stringContaining('parts.xlsx') });
  });
});

test('a server that is killed leaves no half of a commit, and another takes over its preview', async () => {
  const doomed = launch({ DATABASE_URL: team.database.url, LOG_LEVEL: 'error' });
  const api = apiAt((await doomed.ready()).url, admin.token);
  const small = await upload(table(rated('Interrupted')), {}, api);

  const obstacle = new Client(team.database.url);
  await obstacle.connect();
  atEnd(() => obstacle.end());
  await obstacle.query('BEGIN; LOCK import_problems');
  // Padded to the size that is read in a thread.
  const rows = Array.from({ length: 200 }, (_, index) => rated(`Many ${index}`).padEnd(700));
  const large = await upload(table(...rows), {}, api);
  // A commit's last step is its audit entry.
  await obstacle.query('LOCK audit_entries');
  const committing = move(small, 'commit', {}, api).catch(() => 'cut off');
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  await eventually(async () => expect(await team.database.sql(waiting)).toHaveLength(2));
  expect(await read(large)).toMatchObject({ status: 'reading', progress: { stage: 'comparing', total: 200 } });
  await doomed.stop('SIGKILL');
  await obstacle.query('ROLLBACK');

  expect([await committing, (await read(small)).status, await stored('Interrupted')]).toEqual([
    'cut off',
    'ready',
    undefined,
  ]);
  await eventually(async () => expect((await read(large)).status).toBe('ready'));
  expect(await read(large, '/rows?page=200&pageSize=1')).toMatchObject({
    total: 200,
    items: [{ reference: 'Many 199' }],
  });
  await commit(large);
  expect(await offered('Many 199')).toMatchObject({ torque: 1500 });
  await eventually(async () => expect(await team.database.sql('SELECT FROM jobs')).toEqual([]));
});
