import { type Client, escapeIdentifier } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { InputError } from '../../../input/input-error';
import { type DatabaseLocation, requireExisting } from '../storage/open-database';
import { startError } from '../../platform/start-error';
import { encodeBackup } from './backup-file';
import type { Manifest } from './manifest';
import { checkDestination, writePrivateFile } from './private-file';
import { withSession } from './backup-session';
import { appliedMigrations, copyTarget, sqlList, storedSequences, storedTables } from './stored-tables';

/** Writes the database as it is at one moment, while servers go on reading and writing. */
export async function backUp(
  location: DatabaseLocation,
  file: string,
  { version, replace }: { version: string; replace: boolean },
): Promise<Manifest> {
  checkDestination(file, replace);
  requireExisting(location);
  return withSession(location, 'backup', async ({ client }) => {
    try {
      const manifest = { hubfit: version, ...(await takeSnapshot(client)) };
      const content = encodeBackup(manifest, (table) => client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`)));
      await writePrivateFile(file, content, replace);
      return manifest;
    } catch (error) {
      if (error instanceof InputError) throw error;
      const { message } = error as Error;
      throw startError('backup-failed', {
        en: `The database could not be read to its end (${message}), and no backup was written. Try again.`,
        es: `No se pudo leer toda la base de datos (${message}), y no se ha escrito ninguna copia. Inténtelo de nuevo.`,
      });
    }
  });
}

async function takeSnapshot(client: Client): Promise<Omit<Manifest, 'hubfit'>> {
  const known = await storedTables(client);
  if (known.length === 0 || (await appliedMigrations(client)).length === 0) {
    throw startError('no-database', {
      en: 'Hubfit has never run on this database, so there is nothing to back up. Check --data or DATABASE_URL.',
      es: 'Hubfit nunca se ha iniciado en esta base de datos, así que no hay nada que copiar. Revise --data o DATABASE_URL.',
    });
  }
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  // Before the first SELECT takes the snapshot: one does not hide a later TRUNCATE or migration, so those must wait.
  await client.query(`LOCK TABLE ${sqlList(known.map(({ name }) => name))} IN ACCESS SHARE MODE`);
  const [{ now }] = (await client.query<{ now: Date }>('SELECT statement_timestamp() AS now')).rows;
  const tables: Manifest['tables'] = [];
  for (const table of await storedTables(client)) {
    const { rows } = await client.query<{ count: string }>(`SELECT count(*) FROM ONLY ${escapeIdentifier(table.name)}`);
    tables.push({ ...table, rows: Number(rows[0].count) });
  }
  return {
    takenAt: now.toISOString(),
    migrations: await appliedMigrations(client),
    tables,
    // A sequence ignores snapshots. Read after one, it is at least as far on as any row in it.
    sequences: (await storedSequences(client)).flatMap(({ name, value }) => (value === null ? [] : { name, value })),
  };
}
