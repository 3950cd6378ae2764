import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import type { Entry, Verification } from '../../src/modules/features/audit/audit.schemas';
import { audited, hashOfLink, type Link } from '../../src/modules/platform/audit/trail';
import { SIGN_OF_LIFE_MS } from '../../src/modules/platform/database/kept-open';
import { openDataSource } from '../../src/modules/app/storage/data-source';
import { hubfit, ROOT } from '../harness/command';
import { atEnd, temporaryDirectory } from '../harness/database';
import { eventually } from '../harness/eventually';
import { serverProcess } from '../harness/process';
import { apiAt, refusalOf, startTeam, type Team } from '../harness/team';

const FORMULAS = ['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '＝1', 'a;=1', 'a\n=1'];
/** Enough to cross from one batch into the next. */
const BULK = 1200;

let team: Team;
let customerId: string;
beforeAll(async () => {
  team = await startTeam();
  customerId = (await team.sales.post('/customers', { name: 'Cintas "Ñandú", 😀' }).expect(201)).body.id;
  await team.sales.put(`/customers/${customerId}`, { version: 1, notes: 'Two\nlines \\' }).expect(200);
  const dataSource = await openDataSource(team.database.url);
  atEnd(() => dataSource.destroy());
  for (const name of FORMULAS)
    await audited(dataSource, { id: null, name }, async (_, record) => record('formula.tried', name));
  await audited(dataSource, { id: team.admin.id, name: 'admin' }, async (_, record) => {
    for (let index = 0; index < BULK; index++)
      record('bulk.added', String(index), { before: { index }, after: { odd: '\u2028\u0000\ud800é' } });
  });
});

const verify = async (query = ''): Promise<Verification> =>
  (await team.engineer.get(`/audit/verify${query}`).expect(200)).body;
const found = async (query?: string) => {
  const { ok, problems } = await verify(query);
  expect(ok).toBe(problems.length === 0);
  return problems.map(({ code, sequence }) => `${code} ${sequence}`);
};
const checkpoint = async (): Promise<string> => (await team.admin.get('/audit/checkpoint').expect(200)).body.checkpoint;
const list = async (query: string): Promise<{ items: Entry[]; total: number }> =>
  (await team.engineer.get(`/audit?${query}`).expect(200)).body;
const chain = async () => (await team.admin.get('/audit/export.jsonl').buffer().expect(200)).text;
const count = async () => Number((await team.database.sql('SELECT count(*) FROM audit_entries'))[0].count);
const command = (...args: string[]) => hubfit(['audit', ...args], { env: { DATABASE_URL: team.database.url } });

function unguarded(sql: string) {
  return team.database.sql(
    `ALTER TABLE audit_entries DISABLE TRIGGER USER; ${sql}; ALTER TABLE audit_entries ENABLE TRIGGER USER`,
  );
}

async function tampered(sql: string, look: () => unknown) {
  await unguarded(`CREATE TABLE kept AS TABLE audit_entries; ${sql}`);
  try {
    await look();
  } finally {
    await unguarded('TRUNCATE audit_entries; INSERT INTO audit_entries TABLE kept; DROP TABLE kept');
  }
}

const move = (from: number, to: number) => `UPDATE audit_entries SET sequence = ${to} WHERE sequence = ${from}`;
const swap = (a: number, b: number) => [move(a, -1), move(b, a), move(-1, b)].join('; ');

test('an untouched trail verifies, with checkpoints or without', async () => {
  const taken = await checkpoint();
  expect(await verify()).toEqual({ ok: true, entries: await count(), checkpoints: 0, checkpoint: taken, problems: [] });
  const wrapped = encodeURIComponent(` ${taken.slice(0, 30)}\n${taken.slice(30).toUpperCase()}`);
  expect(await verify(`?checkpoint=${wrapped}&checkpoint=0:${'0'.repeat(64)}`)).toMatchObject({
    ok: true,
    checkpoints: 2,
  });
});

test.each([`UPDATE audit_entries SET action = 'x'`, 'DELETE FROM audit_entries', 'TRUNCATE audit_entries'])(
  'the trigger refuses %s',
  (sql) => expect(team.database.sql(sql)).rejects.toThrow('kept as it was written'),
);

test.each([
  `at = at + interval '1 millisecond'`,
  `at = (to_char(at AT TIME ZONE 'UTC', 'YYYY-MM-DD HH24:MI:SS.MS') || 'Z BC')::timestamptz`,
  `at = 'infinity'`,
  'actor_id = NULL',
  `actor_name = 'someone else'`,
  `action = 'bulk.removed'`,
  `subject_id = ''`,
  'before = NULL',
  `after = '{}'`,
  `hash = repeat('a', 64)`,
])('an entry with %s is found, and no other is blamed', (change) =>
  tampered(`UPDATE audit_entries SET ${change} WHERE sequence = 1000`, async () =>
    expect(await found()).toEqual(['altered 1000']),
  ),
);

test.each([
  ['DELETE FROM audit_entries WHERE sequence = 1', ['removed 1']],
  ['DELETE FROM audit_entries WHERE sequence IN (7, 1000, 1001)', ['removed 7', 'removed 1000']],
  [swap(5, 6), ['reordered 5', 'reordered 6']],
  [swap(1, 1100), ['reordered 1', 'reordered 1100']],
  [move(5, -5), ['reordered -5', 'removed 5']],
  [`INSERT INTO audit_entries VALUES (0, now(), NULL, '', 'forged', NULL, NULL, NULL, '')`, ['altered 0']],
])('%s is found', (sql, expected) => tampered(sql, async () => expect(await found()).toEqual(expected)));

test('a trail altered throughout lists the earliest problems, and says that there are more', () =>
  tampered(`UPDATE audit_entries SET actor_name = 'x'`, async () => {
    const { problems, checkpoint } = await verify('?language=es');
    expect([problems.length, problems[100].code, checkpoint]).toEqual([101, 'too-many', null]);
    expect(problems[0].message).toContain('La entrada 1 no coincide');
  }));

test('an emptied trail vouches for no record', () =>
  tampered('DELETE FROM audit_entries', async () => {
    expect((await verify()).problems).toContainEqual(
      expect.objectContaining({ code: 'record-added', record: { kind: 'user', id: team.admin.id, aspects: [] } }),
    );
  }));

test('only a checkpoint shows an end cut off that sealed nothing', async () => {
  const [taken, entries] = [await checkpoint(), await count()];
  await tampered('DELETE FROM audit_entries WHERE sequence > 1100', async () => {
    expect(await found()).toEqual([]);
    expect(await found(`?checkpoint=${taken}`)).toEqual([`cut-off ${entries}`]);
  });
});

test('only a checkpoint shows a chain rewritten with fresh hashes', async () => {
  const taken = await checkpoint();
  const [sound, ...rest]: (Link & { hash: string })[] = (await chain())
    .trimEnd()
    .split('\n')
    .slice(-4)
    .map((line) => JSON.parse(line));
  let { hash } = sound;
  const forgery = rest.map((link) => {
    hash = hashOfLink(hash, { ...link, actorName: 'forger' });
    return `UPDATE audit_entries SET actor_name = 'forger', hash = '${hash}' WHERE sequence = ${link.sequence}`;
  });
  await tampered(forgery.join('; '), async () => {
    expect(await found(`?checkpoint=${sound.sequence}:${sound.hash}`)).toEqual([]);
    expect(await found(`?checkpoint=${taken}`)).toEqual([`rewritten ${rest[2].sequence}`]);
  });
});

test('writers on two servers make one chain, which verifies while they write', async () => {
  const second = apiAt((await serverProcess(team.database)).url, team.sales.token);
  const before = await count();
  const writes = Array.from({ length: 40 }, (_, index) =>
    (index % 2 ? second : team.sales).post('/customers', { name: `Racer ${index}` }).expect(201),
  );
  const [meanwhile] = await Promise.all([Promise.all([found(), found(), found()]), ...writes]);
  expect(meanwhile.flat()).toEqual([]);
  expect(await verify()).toMatchObject({ ok: true, entries: before + 40 });
});

test('sign-ins and refusals are recorded, and no secret is', async () => {
  const { nobody, sales, admin, engineer, database } = team;
  const [guess, misplaced] = ['a wrong guess at it', 'misplaced-password@example.test'];
  await nobody.post('/login', { email: sales.email, password: guess }).expect(401);
  await nobody.post('/login', { email: misplaced, password: guess }).expect(401);
  await sales.post('/users', { password: guess }).expect(403);
  const made = (await sales.post('/tokens', { name: 'ERP' }).expect(201)).body;

  expect((await list(`subject=${sales.id}`)).items.map(({ action }) => action)).toEqual([
    'token.made',
    'login.refused',
    'login.opened',
    'user.created',
  ]);
  expect((await list('action=request.refused')).items).toMatchObject([
    { actor: { id: sales.id }, after: { request: 'POST /api/v1/users', status: 403 } },
  ]);
  const hashes = await database.sql('SELECT password_hash AS secret FROM users UNION SELECT token_hash FROM logins');
  const held = [sales, admin, engineer].flatMap(({ password, token, csrfToken }) => [password, token, csrfToken]);
  const everything = await chain();
  for (const secret of [guess, misplaced, made.token, ...held, ...hashes.map((row) => row.secret)])
    expect(everything).not.toContain(secret);
});

test('the list is filtered and paged, newest first', async () => {
  const { items } = await list(`subject=${customerId}&actor=${team.sales.id}&action=customer`);
  expect(items).toMatchObject([
    { action: 'customer.changed', before: { notes: '' }, after: { notes: 'Two\nlines \\' } },
    { action: 'customer.created', before: null, subject: { kind: 'customer', name: 'Cintas "Ñandú", 😀' } },
  ]);
  const { at } = items[0];
  const day = at.slice(0, 10);
  expect((await list(`action=customer.changed&from=${day}&to=${day}`)).total).toBe(1);
  expect((await list(`action=customer.changed&from=${at}&to=${at}`)).total).toBe(1);
  for (const none of ['to=2000-01-01', 'from=2999-01-01', 'action=%25', `action=bulk&actor=${team.sales.id}`])
    expect((await list(none)).total).toBe(0);
  const page = await list('action=bulk&page=2&pageSize=2');
  expect([page.total, ...page.items.map(({ subject }) => subject?.id)]).toEqual([BULK, '1197', '1196']);
});

test.each([
  ['/audit?from=2026-02-30', 'from', 'bad-date'],
  ['/audit?to=0000-01-01', 'to', 'bad-date'],
  ['/audit/export.csv?to=31/12/2026', 'to', 'bad-date'],
  ['/audit?actor=ana', 'actor', 'bad-id'],
  ['/audit/export.jsonl?action=login', 'action', 'unknown-field'],
  ['/audit/verify?checkpoint=12:abc', 'checkpoint', 'bad-checkpoint'],
  [`/audit/verify?checkpoint=0:${'0'.repeat(64)},5:${'a'.repeat(63)}`, 'checkpoint', 'bad-checkpoint'],
])('%s is refused', async (path, field, code) => {
  expect(await refusalOf(team.admin.get(path))).toEqual({ status: 400, field, code });
});

test('the CSV has every matching entry, and no cell that can run', async () => {
  const csv = async (query: string) => (await team.engineer.get(`/audit/export.csv?${query}`).expect(200)).text;
  const rows = async (query: string) => parse<Record<string, string>>(await csv(query), { bom: true, columns: true });
  expect(await rows('')).toHaveLength(await count());
  expect(await rows(`subject=${customerId}&language=es`)).toMatchObject([
    { Acción: 'customer.created', Objeto: 'Cintas "Ñandú", 😀', Antes: '' },
    { Persona: 'sales', Después: JSON.stringify({ notes: 'Two\nlines \\' }) },
  ]);
  expect((await rows('action=formula')).map((row) => row.Person)).toEqual([
    ...FORMULAS.slice(0, -2).map((formula) => `'${formula}`),
    "a;'=1",
    "a\n'=1",
  ]);
});

test("the manual's script recomputes the exported chain, and notices a change", async () => {
  const script = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/audit.md'), 'utf8'))![1];
  const run = (input: string) =>
    spawnSync(process.execPath, ['--input-type=module', '-e', script], { input, encoding: 'utf8' });
  const exported = await chain();
  expect(run(exported).stdout.trimEnd().split('\n').at(-1)).toBe(await checkpoint());
  expect(run(exported.replace('Ñandú', 'Nandu')).status).toBe(1);
});

test('the command takes a checkpoint, verifies against a file of them, and exits with 1 on a fault', async () => {
  const taken = command('checkpoint').stdout;
  expect(taken).toBe(`${await checkpoint()}\n`);
  const file = join(temporaryDirectory(), 'checkpoints.txt');
  writeFileSync(file, `\ufeff# kept elsewhere\r\n\r\n2026-03-31 ${taken}`, 'utf16le');
  const sound = command('verify', '--checkpoint', file, '--checkpoint', taken, '--json');
  expect([sound.status, JSON.parse(sound.stdout)]).toMatchObject([0, { ok: true, checkpoints: 2 }]);

  await tampered('DELETE FROM audit_entries WHERE sequence = 3 OR sequence > 1100', () => {
    const { status, stdout } = command('verify', '--checkpoint', file, '--locale', 'es');
    expect(status).toBe(1);
    expect(stdout).toMatch(/Se eliminó la entrada 3\..*termina en la entrada 1100/s);
  });
});

test.each([
  ['', '', 'is not a checkpoint'],
  ['-', '# nothing yet\n', 'has no checkpoint'],
  ['-', `0:${'0'.repeat(64)}\n12:abc\n`, 'stdin:2'],
])('the command refuses --checkpoint %j with %j', (given, input, complaint) => {
  const { status, stderr } = hubfit(['audit', 'verify', '--checkpoint', given], { input });
  expect([status, stderr]).toEqual([2, expect.stringContaining(complaint)]);
});

test('a change that computes for long tells Postgres that its server has not frozen', async () => {
  const dataSource = await openDataSource(team.database.url);
  atEnd(() => dataSource.destroy());
  const timers = jest.spyOn(globalThis, 'setInterval');
  await audited(dataSource, { id: null, name: 'Hubfit' }, async (manager) => {
    const [{ pid }] = await manager.query('SELECT pg_backend_pid() AS pid');
    const [elapse] = timers.mock.calls.find(([, delay]) => delay === SIGN_OF_LIFE_MS)!;
    timers.mockRestore();
    elapse();
    await eventually(async () =>
      expect(await team.database.sql('SELECT state, query FROM pg_stat_activity WHERE pid = $1', [pid])).toEqual([
        { state: 'idle in transaction', query: 'SELECT' },
      ]),
    );
  });
});
