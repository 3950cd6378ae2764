import { randomUUID } from 'node:crypto';
import { savedConfigurationSchema } from '../src/modules/features/configurations/configurations.schemas';
import { shippedRulebook } from '../src/rulebook/shipped-rulebook';
import { checkOf, finding, inquiry, REFERENCE, SET_RATING } from './harness/client';
import { eventually } from './harness/eventually';
import { copyConfiguration } from './harness/reviews';
import { refusalOf, startTeam, statusesOf, type Team } from './harness/team';

let team: Team;
beforeAll(async () => {
  team = await startTeam();
});

const addCustomer = async (fields: object) => (await team.sales.post('/customers', fields).expect(201)).body;
const save = async (fields: object = {}) =>
  (await team.sales.post('/configurations', { name: 'Pulley', ...checkOf(1000), ...fields }).expect(201)).body;
const read = async (path: string) => (await team.sales.get(path).expect(200)).body;
const change = (id: string, fields: object) => team.sales.put(`/configurations/${id}`, fields);
const names = async (path: string, query: object): Promise<string[]> =>
  (await team.sales.get(path).query(query).expect(200)).body.items.map(({ name }: { name: string }) => name);

const RECORDS = [
  ['/customers', {}],
  ['/configurations', checkOf(1000)],
] as const;

test('finds customers and their work by the beginnings of words, whatever the accents', async () => {
  const { id: customerId } = await addCustomer({ name: 'Construcciones Muñoz', contact: 'José' });
  await save({ name: 'Piñón motriz', notes: 'Línea 7', customerId });
  for (const q of ['munoz', 'MUÑ const', 'jose', 'Mun\u0303oz', "muñoz' & !:*"])
    expect(await names('/customers', { q })).toEqual(['Construcciones Muñoz']);
  for (const q of ['pinon', 'linea 7', 'munoz piñ', 'motriz 7012 50x80'])
    expect(await names('/configurations', { q })).toEqual(['Piñón motriz']);
  expect(await names('/configurations', { q: 'pinon elsewhere' })).toEqual([]);
  expect(await names('/configurations', { customerId })).toEqual(['Piñón motriz']);
  expect((await team.engineer.get('/configurations?mine=true')).body.total).toBe(0);
});

test('a save answers what is then read, and stores the same whoever the reader', async () => {
  const { id: customerId } = await addCustomer({ name: 'Readers' });
  const reader = '?language=es&units=inch';
  const request = { name: 'Polea', notes: 'Línea 2', customerId, ...checkOf(1000) };
  const { body: saved } = await team.sales.post(`/configurations${reader}`, request).expect(201);
  expect(saved).toEqual(await read(`/configurations/${saved.id}${reader}`));

  const plain = await save();
  expect(saved.result.shown).not.toEqual(plain.result.shown);
  expect(await read(`/configurations/${saved.id}`)).toMatchObject({ result: plain.result, reproduced: true });
});

describe.each(RECORDS)('%s', (path, content) => {
  const post = (fields: object) => team.sales.post(path, { ...content, ...fields });
  const add = async (name: string) => (await post({ name }).expect(201)).body;

  test('pages with no gap or repeat', async () => {
    const made = await Promise.all([...'abcde'].map(() => add('Paged')));
    const pages = await Promise.all([1, 2, 3, 4].map((page) => read(`${path}?q=paged&pageSize=2&page=${page}`)));
    expect(pages.map(({ items, total }) => `${items.length}/${total}`)).toEqual(['2/5', '2/5', '1/5', '0/5']);
    const ids = (items: { id: string }[]) => items.map(({ id }) => id).sort();
    expect(ids(pages.flatMap(({ items }) => items))).toEqual(ids(made));
    expect(await refusalOf(team.sales.get(`${path}?pageSize=201`))).toMatchObject({ status: 400, field: 'pageSize' });
  });

  test('archives and restores', async () => {
    const { id } = await add('Shelved');
    await team.sales.put(`${path}/${id}`, { version: 1, archived: true }).expect(200);
    expect(await names(path, { q: 'shelved' })).toEqual([]);
    expect(await names(path, { q: 'shelved', archived: true })).toEqual(['Shelved']);
    await team.sales.put(`${path}/${id}`, { version: 2, archived: false }).expect(200);
    expect(await names(path, { q: 'shelved' })).toEqual(['Shelved']);
  });

  test('of two saves of one version, one wins and the other gets 409', async () => {
    const { id } = await add('Contested');
    const rivals = [team.sales, team.engineer];
    const answers = await Promise.all(rivals.map(({ put, name }) => put(`${path}/${id}`, { version: 1, name })));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(await read(`${path}/${id}`)).toMatchObject({ version: 2, name: answers.find(({ ok }) => ok)?.body.name });
  });

  test.each(['<img src=x onerror=alert(1)>', "'); DROP TABLE users; --", '=1+1', '🔩'.repeat(100), '界'.repeat(200)])(
    'keeps odd text as text (%#)',
    async (name) => {
      const { id } = (await post({ name, notes: `${name}\n${name}` }).expect(201)).body;
      expect(await read(`${path}/${id}`)).toMatchObject({ name, notes: `${name}\n${name}` });
      expect(await names(path, { q: name, pageSize: 200 })).toContain(name);
    },
  );

  test.each([
    { name: 'a\0b' },
    { notes: 'a\0b' },
    { name: 'half \ud83d' },
    { notes: 'half \ud83d' },
    { name: `${'x'.repeat(200)}🔩` },
    { name: ' ' },
  ])('refuses by name what it cannot keep (%#)', async (fields) => {
    const [field] = Object.keys(fields);
    expect(await refusalOf(post({ name: 'Fine', ...fields }))).toMatchObject({ status: 400, field });
  });

  test('has no record of an unknown or malformed id', async () => {
    expect(await statusesOf([randomUUID(), 'x'].map((id) => team.sales.get(`${path}/${id}`)))).toEqual([404, 404]);
  });
});

test('a configuration for an unknown customer leaves nothing behind', async () => {
  const rows = () =>
    team.database
      .sql(`SELECT (SELECT count(*) FROM configurations) AS headings, (SELECT count(*) FROM revisions) AS revisions,
      (SELECT count(*) FROM audit_entries) AS entries`);
  const before = await rows();
  const request = team.sales.post('/configurations', { name: 'Lost', ...checkOf(1000), customerId: randomUUID() });
  expect(await refusalOf(request)).toEqual({ status: 400, code: 'unknown-customer', field: 'customerId' });
  expect(await rows()).toEqual(before);
});

test('a long list is counted 1000 ahead of the page, and says when there are more', async () => {
  const { id: customerId } = await addCustomer({ name: 'Busy' });
  await copyConfiguration(team, (await save({ customerId })).id, 1024);
  const pages = await Promise.all(
    [1, 2, 41, 42].map((page) => read(`/configurations?customerId=${customerId}&page=${page}`)),
  );
  expect(pages.map(({ items, total, more }) => [items.length, total, more])).toEqual([
    [25, 1000, true],
    [25, 1025, false],
    [25, 1025, false],
    [0, 1025, false],
  ]);
});

test("a new customer speaks its maker's language unless told otherwise", async () => {
  const { body } = await team.sales.post('/customers', { name: 'Sur', language: '' }).set('Accept-Language', 'es');
  expect(body.language).toBe('es');
});

test("saves the server's own result, and takes none from the request", async () => {
  const saved = await save(checkOf(5000));
  expect(savedConfigurationSchema.safeParse(saved).error).toBeUndefined();
  expect(saved).toMatchObject({ status: 'draft', reproduced: true, summary: { verdict: 'fail' } });
  expect(saved.result).toEqual((await team.sales.post('/check', checkOf(5000))).body);
  expect(await refusalOf(change(saved.id, { version: 1, customerId: randomUUID() }))).toMatchObject({
    status: 400,
    field: 'customerId',
  });
  const { body } = await change(saved.id, { ...saved, status: 'approved', result: { verdict: 'pass' } });
  expect(body).toMatchObject({ version: 2, revision: 1, status: 'draft', result: saved.result });
});

test('only a technical change makes a revision', async () => {
  const { id, application, configuration } = await save();
  const speltOut = {
    application: { ...inquiry(0), connection: 'hub-on-shaft', load: { torque: '1 kNm', axialForce: 0 } },
    configuration: { part: REFERENCE, count: 1, tightening: 1 },
  };
  for (const [index, fields] of [{ name: 'Renamed' }, { application, configuration }, speltOut].entries())
    expect((await change(id, { version: index + 1, ...fields }).expect(200)).body.revision).toBe(1);
  await change(id, { version: 4, application: inquiry(5000) }).expect(200);
  expect((await read(`/configurations/${id}/revisions`)).items).toMatchObject([
    { revision: 2, superseded: false, summary: { verdict: 'fail' } },
    { revision: 1, superseded: true, summary: { verdict: 'pass' } },
  ]);
});

test.each([
  ['x'.repeat(150), `${'x'.repeat(150)} (copy)`],
  ['🔩'.repeat(100), `${'🔩'.repeat(96)} (copy)`],
])('a copy is a new draft of whoever made it, with as much of the name as fits (%#)', async (name, copyName) => {
  const { id, application } = await save({ name, notes: 'Kept' });
  const { body } = await team.engineer.post(`/configurations/${id}/duplicate`).expect(201);
  expect(body).toMatchObject({ name: copyName, notes: 'Kept', application, owner: { id: team.engineer.id } });
  expect(body.id).not.toBe(id);
});

test('each change is audited, and does not happen if it cannot be', async () => {
  const { sql } = team.database;
  const [customer, { id }, user] = [await addCustomer({ name: 'Audited' }), await save(), await team.hire('audited')];
  const { id: loginId } = (await user.post('/tokens', { name: 'ERP' })).body;
  const changes = Object.entries({
    'customer.created': () => team.sales.post('/customers', { name: 'New' }),
    'customer.changed': () => team.sales.put(`/customers/${customer.id}`, { version: 1, phone: '1' }),
    'configuration.created,configuration.revised': () => team.sales.post(`/configurations/${id}/duplicate`),
    'configuration.changed,configuration.revised': () => change(id, { version: 1, name: 'New', ...checkOf(900) }),
    'token.made': () => user.post('/tokens', { name: 'New' }),
    'login.revoked': () => user.delete(`/logins/${loginId}`),
    'login.opened': () => team.nobody.post('/login', { email: user.email, password: user.password }),
    'user.changed': () => team.admin.put(`/users/${user.id}`, { version: 1, name: 'New' }),
    'user.created': () =>
      team.admin.post('/users', { email: 'a@b', name: 'A', password: 'password', roles: ['sales'] }),
  });
  const tables = ['customers', 'configurations', 'revisions', 'users', 'logins'];
  const state = () =>
    sql(
      tables.map((table) => `SELECT to_jsonb(t) - 'last_used_at' AS stored FROM ${table} t`).join(' UNION ') +
        ' ORDER BY 1',
    );

  const before = await state();
  await sql('ALTER TABLE audit_entries ADD CONSTRAINT out_of_order CHECK (false) NOT VALID');
  for (const [, request] of changes) await request().expect(500);
  await sql('ALTER TABLE audit_entries DROP CONSTRAINT out_of_order');
  expect(await state()).toEqual(before);

  const [{ last }] = await sql('SELECT max(sequence) AS last FROM audit_entries');
  for (const [, request] of changes) expect((await request()).ok).toBe(true);
  const entries = await sql('SELECT action FROM audit_entries WHERE sequence > $1 ORDER BY sequence', [last]);
  expect(entries.map(({ action }) => action).join()).toBe(changes.map(([actions]) => actions).join());
  await expect(sql('DELETE FROM audit_entries')).rejects.toThrow(/kept as it was written/);
});

test('a revision keeps its part and rulebook after both change, and the next one takes the new', async () => {
  const { sales, database } = await startTeam();
  const request = checkOf(1000, { tightening: 1.08 });
  const first = (await sales.post('/configurations', { name: 'Kept', ...request }).expect(201)).body;
  const path = `/configurations/${first.id}`;
  const stricter = JSON.stringify(shippedRulebook(), (_key, value) =>
    value?.name === 'tightening.maxRatio' ? { ...value, value: 1.05 } : value,
  );
  await database.sql(SET_RATING, [397]);
  await database.sql(`INSERT INTO rulebooks (document, status, number) VALUES ($1, 'published', 2)`, [stricter]);
  await eventually(async () => expect((await sales.get('/vocabulary')).body.rulebook).toBe(2));
  expect((await sales.get(path)).body).toEqual(first);

  const second = (await sales.put(path, { version: 1, application: inquiry(1001) }).expect(200)).body;
  expect(second).toMatchObject({ revision: 2, rulebook: { number: 2 }, result: { part: { torque: 397 } } });
  expect(finding(second.result, 'torque-capacity')).toMatchObject({ status: 'fail' });
  const { result, rulebook } = first;
  expect(result.verdict).not.toBe('fail');
  expect((await sales.get(`${path}/revisions/1`)).body).toMatchObject({ result, rulebook, reproduced: true });
  await expect(database.sql(`UPDATE revisions SET result = '{}'`)).rejects.toThrow(/kept as it was written/);
});
