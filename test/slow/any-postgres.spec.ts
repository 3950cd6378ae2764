import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { backUp } from '../../src/modules/app/backup/back-up';
import { CASELESS_NAMES } from '../../src/modules/app/backup/case-twins';
import { restore } from '../../src/modules/app/backup/restore';
import { connect, openDataSource } from '../../src/modules/app/storage/data-source';
import { verifyTrail } from '../../src/modules/features/audit/verification';
import { checkDatabase, checkFacts } from '../../src/modules/platform/database/database-requirements';
import { Connections } from '../../src/modules/platform/database/watched-connections';
import { hubfit, ROOT } from '../harness/command';
import { atEnd, emptyDatabase, temporaryDirectory, type TestDatabase } from '../harness/database';
import { eventually } from '../harness/eventually';
import { lendingPooler } from '../harness/pooler';
import { serverProcess } from '../harness/process';
import { ADMIN, type Member, refusalOf, signIn, statusesOf } from '../harness/team';

const alter = ({ name, sql }: TestDatabase, change: string) => sql(`ALTER DATABASE ${name} ${change}`);
const codeOf = (work: Promise<unknown>) => work.catch((error) => error.issues[0].code);

async function verification(url: string) {
  const dataSource = await connect(url);
  return verifyTrail(dataSource, [], 'en').finally(() => dataSource.destroy());
}

describe('on a database whose every default is unusual', () => {
  const ODD = {
    DateStyle: 'SQL, DMY',
    default_transaction_isolation: 'repeatable read',
    TimeZone: 'Pacific/Kiritimati',
    IntervalStyle: 'sql_standard',
    extra_float_digits: '-10',
    bytea_output: 'escape',
    client_encoding: 'LATIN1',
    standard_conforming_strings: 'off',
    array_nulls: 'off',
    lock_timeout: '1ms',
    statement_timeout: '25s',
    synchronous_commit: 'off',
  };
  let database: TestDatabase;
  let admin: Member;
  let health: () => Promise<number>;

  beforeAll(async () => {
    database = await emptyDatabase();
    await database.sql('CREATE SCHEMA own');
    for (const [name, value] of Object.entries(ODD)) await alter(database, `SET ${name} = '${value}'`);
    const url = new URL(database.url);
    url.searchParams.set('options', '-csearch_path=own');
    database = { ...database, url: url.href };
    const server = await serverProcess(database, {
      HUBFIT_ADMIN_EMAIL: ADMIN.email,
      HUBFIT_ADMIN_PASSWORD: ADMIN.password,
    });
    admin = await signIn(server.url, ADMIN);
    health = async () => (await fetch(`${server.url}/health`)).status;
  });

  test('each kind of connection overrules them, and keeps the search path', async () => {
    const connections = new Connections();
    const pools = [await connect(database.url), await connect(database.url, { connections })];
    const { client, connected } = connections.open(database.url, 'hubfit-listener');
    await connected;
    const sql = `SELECT current_schema() AS schema, ARRAY(
      SELECT key FROM json_each_text($1) WHERE current_setting(key) = value) AS kept`;
    const answers = await Promise.all(pools.map((pool) => pool.query(sql, [ODD])));
    answers.push((await client.query(sql, [ODD])).rows);
    await Promise.all([client.end(), ...pools.map((pool) => pool.destroy())]);
    expect(answers).toEqual(Array(3).fill([{ schema: 'own', kept: [] }]));
  });

  test('concurrent writes succeed, and their backup verifies elsewhere', async () => {
    const writes = Array.from({ length: 40 }, (_, place) => admin.post('/customers', { name: `Ñ – ${place}` }));
    expect(await statusesOf(writes)).toEqual(Array(40).fill(201));
    const list = await admin.post('/price-lists', { name: 'March', validFrom: '2027-03-04' }).expect(201);
    expect(list.body.validFrom).toBe('2027-03-04');

    const [file, other] = [join(temporaryDirectory(), 'backup'), await emptyDatabase()];
    await backUp({ databaseUrl: database.url }, file, { version: '1', replace: false });
    await restore({ databaseUrl: other.url }, file);
    expect(await other.sql(`SELECT FROM price_lists WHERE valid_from = '2027-03-04'`)).toHaveLength(1);
    expect(await verification(other.url)).toMatchObject({ ok: true, problems: [] });
  });

  test('a full disk is named in both languages, fails the health check, and is forgotten once there is room', async () => {
    await database.sql(`
      SET lock_timeout = 0;
      CREATE FUNCTION own.no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
      CREATE TRIGGER no_room BEFORE INSERT ON own.customers EXECUTE FUNCTION own.no_room();
      CREATE TRIGGER no_room BEFORE INSERT ON own.import_rows EXECUTE FUNCTION own.no_room();
      UPDATE own.logins SET last_used_at = now() - interval '5 minutes';
      CREATE TRIGGER no_room BEFORE UPDATE ON own.logins EXECUTE FUNCTION own.no_room()`);
    await admin.get('/customers').expect(200);
    const file = readFileSync(join(ROOT, 'examples/customers.csv'));
    const { id } = (await admin.post('/imports?subject=customers').type('text/csv').send(file).expect(201)).body;
    const postponed = 'SELECT attempts FROM own.jobs WHERE record_id = $1 AND due_at > now()';
    await eventually(async () => expect(await database.sql(postponed, [id])).toEqual([{ attempts: 0 }]));
    const save = (language: string) => admin.post('/customers', { name: 'Late' }).set('Accept-Language', language);
    expect((await save('en').expect(503)).body.detail).toContain('disk is full');
    expect((await save('es').expect(503)).body.detail).toContain('está lleno');
    expect(await health()).toBe(503);

    await database.sql('SET lock_timeout = 0; DROP FUNCTION own.no_room CASCADE');
    await save('en').expect(201);
    await eventually(async () => expect(await health()).toBe(200));
    await eventually(async () => expect((await admin.get(`/imports/${id}`)).body.counts).toMatchObject({ new: 2 }));
  });

  test('while it is read-only, the health check fails and only a reader may open it', async () => {
    await alter(database, 'SET default_transaction_read_only = on');
    await database.sql(
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'hubfit'`,
    );
    await eventually(async () =>
      expect(await refusalOf(admin.post('/customers', { name: 'Later' }))).toMatchObject({
        code: 'database-read-only',
      }),
    );
    expect(await health()).toBe(503);
    expect(await codeOf(checkDatabase(database.url, 'own'))).toBe('database-read-only');
    await checkDatabase(database.url, 'join');

    await database.sql(
      `SET TRANSACTION READ WRITE; ALTER DATABASE ${database.name} RESET default_transaction_read_only`,
    );
    await eventually(() => admin.post('/customers', { name: 'Later' }).expect(201));
  });

  test('a schema that has come to stand before its own is not taken for a new database', async () => {
    const url = new URL(database.url);
    url.searchParams.set('options', '-csearch_path=public,own');
    await expect(checkDatabase(url.href, 'own')).rejects.toThrow('SET search_path = own');
    url.searchParams.set('options', '-csearch_path=absent');
    expect(await codeOf(checkDatabase(url.href, 'own'))).toBe('no-schema');
  });
});

test('another encoding is refused before anything is written', async () => {
  const { url, sql } = await emptyDatabase({ underLocaleC: 'LATIN1' });
  const { status, stderr } = hubfit(['serve'], { env: { DATABASE_URL: url, PORT: '0', LANG: 'es_ES' } });
  expect({ status, stderr }).toEqual({
    status: 2,
    stderr: expect.stringContaining('es LATIN1, y Hubfit necesita UTF8'),
  });
  expect(await sql(`SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
});

test('Postgres 12 and a Turkish locale are refused, but can be backed up', () => {
  const fit = { major: 13, encoding: 'UTF8', folded: 'álvarez ibáñez', readOnly: false, firesTriggers: true };
  const facts = (changes: object) => ({ ...fit, schema: 'public', usedSchema: 'public', ...changes });
  expect(() => checkFacts(facts({}), 'own')).not.toThrow();
  expect(() => checkFacts(facts({ major: 12 }), 'own')).toThrow('This is Postgres 12, and Hubfit needs 13');
  expect(() => checkFacts(facts({ folded: 'álvarez ıbáñez', usedSchema: null }), 'join')).toThrow(
    'for different names',
  );
  expect(() => checkFacts(facts({ firesTriggers: false }), 'own')).toThrow('session_replication_role');
  expect(() => checkFacts(facts({ major: 12, folded: 'álvarez ıbáñez' }), 'backup')).not.toThrow();
});

test('a database under locale C is refused if new, opens with a warning if used, and its backup restores whole where case is folded', async () => {
  const [source, target] = [await emptyDatabase({ underLocaleC: 'UTF8' }), await emptyDatabase()];
  expect(await codeOf(checkDatabase(source.url, 'own'))).toBe('database-locale');
  await (await openDataSource(source.url)).destroy();
  await source.sql(`
    INSERT INTO price_lists (name, currency) VALUES ('ÁLVAREZ', 'EUR'), ('álvarez', 'EUR'), ('Álvarez (2)', 'EUR');
    INSERT INTO customers (name, erp_code, search_text, created_at) VALUES ('ÁLVAREZ', 'Ñ1', '', '2020-01-01'), ('álvarez', 'ñ1', '', now())`);
  const file = join(temporaryDirectory(), 'backup');
  await backUp({ databaseUrl: source.url }, file, { version: '1', replace: false });
  expect(await codeOf(restore({ databaseUrl: source.url }, file))).toBe('database-locale');

  const { stdout } = hubfit(['restore', file], { env: { DATABASE_URL: target.url } });
  expect(stdout).toMatch(/álvarez → álvarez \(3\)[^]*ñ1 → ñ1 \(2\)/);
  const column = async (sql: string) => (await target.sql(sql)).map((row) => Object.values(row)[0]);
  expect(await column('SELECT name FROM price_lists ORDER BY ordinal')).toEqual([
    'ÁLVAREZ',
    'álvarez (3)',
    'Álvarez (2)',
  ]);
  expect(await column('SELECT name FROM customers ORDER BY created_at')).toEqual(['ÁLVAREZ', 'álvarez']);
  expect(await column('SELECT action FROM audit_entries ORDER BY sequence')).toEqual([
    'price.list-changed',
    'customer.changed',
  ]);
  expect(await verification(target.url)).toMatchObject({ ok: true, problems: [] });
  const caseless = `SELECT indexname FROM pg_indexes WHERE schemaname = 'public' AND indexdef ~ 'UNIQUE.*(lower|upper)\\('`;
  expect((await column(caseless)).sort()).toEqual(Object.keys(CASELESS_NAMES).sort());

  const server = await serverProcess(source);
  await eventually(() => expect(server.output()).toMatch(/Warning: .*different names.*"hubfit backup FILE"/));
});

test.each([1, 2, 3])('a pooler that lends out %i sessions is refused, and nothing is set in them', async (sessions) => {
  const { url, queries } = await lendingPooler(sessions);
  await expect(checkDatabase(url, 'backup')).rejects.toThrow('pool_mode = session');
  expect(new Set(queries)).toEqual(new Set(['SELECT pg_backend_pid() AS pid']));
});

(existsSync('/dev/full') ? test : test.skip)(
  'a log on a full disk neither crashes its process nor keeps it alive',
  () => {
    const full = openSync('/dev/full', 'w');
    atEnd(() => closeSync(full));
    const script = `
    const { requestLogging } = require('./dist/src/modules/platform/http/logging');
    require('pino-http')(requestLogging('info')).logger.info('lost');`;
    const options = { cwd: ROOT, timeout: 30_000, killSignal: 'SIGKILL' } as const;
    expect(spawnSync(process.execPath, ['-e', script], { ...options, stdio: ['ignore', full, 'ignore'] }).status).toBe(
      0,
    );
  },
);
