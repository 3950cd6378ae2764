import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';
import { startEmbeddedDatabase } from '../../src/modules/platform/database/embedded/launcher';

const cleanUps: (() => unknown)[] = [];

afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

/** Runs when the test file ends, the latest first. */
export function atEnd(cleanUp: () => unknown) {
  cleanUps.push(cleanUp);
}

/** Closed to other users, as `mktemp -d` makes it. */
export function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'hubfit-test-'));
  atEnd(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

export async function query(url: string, sql: string, parameters?: unknown[]) {
  const client = new Client(url);
  await client.connect();
  try {
    return (await client.query(sql, parameters)).rows;
  } finally {
    await client.end();
  }
}

let postgres: Promise<string> | undefined;

/** The Postgres that `npm test` shares; under bare jest, one of this file's own. */
async function findPostgres() {
  if (process.env.TEST_DATABASE_URL) return process.env.TEST_DATABASE_URL;
  const { url, release } = await startEmbeddedDatabase(temporaryDirectory());
  atEnd(release);
  return url;
}

/** A template's locale provider is inherited, and Postgres has had a choice of them since 15. */
async function localeC(serverUrl: string, encoding: string) {
  const [{ server_version_num: version }] = await query(serverUrl, 'SHOW server_version_num');
  return `TEMPLATE template0 ENCODING '${encoding}' LOCALE 'C' ${version >= 150000 ? 'LOCALE_PROVIDER libc' : ''}`;
}

/** `underLocaleC` is the encoding of one that Hubfit refuses. */
export async function emptyDatabase({ underLocaleC }: { underLocaleC?: string } = {}) {
  const serverUrl = await (postgres ??= findPostgres());
  const name = `hubfit_test_${randomUUID().replaceAll('-', '')}`;
  await query(serverUrl, `CREATE DATABASE ${name} ${underLocaleC ? await localeC(serverUrl, underLocaleC) : ''}`);
  atEnd(() => query(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`));
  const url = Object.assign(new URL(serverUrl), { pathname: name }).href;
  return {
    name,
    url,
    sql: (sql: string, parameters?: unknown[]) => query(url, sql, parameters),
    /** Drops every connection and refuses new ones, as an outage does. */
    async goAway() {
      await query(serverUrl, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
      const sql = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1 AND application_name LIKE 'hubfit%'`;
      await query(serverUrl, sql, [name]);
    },
    comeBack: () => query(serverUrl, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`),
  };
}

export type TestDatabase = Awaited<ReturnType<typeof emptyDatabase>>;
