import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Client } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { MigrationExecutor } from 'typeorm';
import { fileError } from '../../../tables/grid';
import { InputError } from '../../../input/input-error';
import { quoted } from '../../../text/matching';
import { LOCK_MIGRATIONS, MIGRATIONS } from '../storage/data-source';
import type { DatabaseLocation } from '../storage/open-database';
import { holdOldMail } from '../../features/mail/outbox';
import { recordIn } from '../../platform/audit/trail';
import { startError } from '../../platform/start-error';
import { type BackupFile, damaged, withBackupFile } from './backup-file';
import { CASELESS_NAMES, type Renamed, renameTwins, type Twin } from './case-twins';
import type { Manifest } from './manifest';
import { type Session, withSession } from './backup-session';
import { copyTarget, sqlList, storedSequences, type StoredTable, storedTables } from './stored-tables';
import { vacate } from './restore-target';

export interface Restored {
  manifest: Manifest;
  /** The migrations that this version has and the backup had not. */
  migrated: string[];
  /** Tables that someone else had put in the database. No migration makes them. */
  leftOut: string[];
  /** Names that this database takes for another's, but for case. */
  renamed: Renamed[];
}

const KNOWN_MIGRATIONS = MIGRATIONS.map(({ name }) => name);

/**
 * What stands in a load's way, with the SQL that takes it away and puts it back; an owner needs no superuser for any.
 * Triggers would stamp rows anew, foreign keys would demand an order, and an index is built faster in one go.
 * A unique index stays, unless it ignores case.
 */
const OBSTACLES = `
  WITH loaded AS (SELECT quote_ident(name)::regclass AS id FROM unnest($1::text[]) AS name)
  SELECT 1 AS step, format('ALTER TABLE %s DROP CONSTRAINT %I', id, conname) AS remove,
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', id, conname, pg_get_constraintdef(oid)) AS "putBack"
  FROM pg_constraint JOIN loaded ON id = conrelid WHERE contype = 'f' OR NOT convalidated
  UNION ALL
  SELECT 2, format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
  FROM pg_index JOIN loaded ON id = indrelid WHERE NOT indisunique AND NOT indisexclusion OR indexrelid = ANY($2::text[]::regclass[])
  UNION ALL
  SELECT 3, format('ALTER TABLE %s DISABLE TRIGGER %I', id, tgname),
    format('ALTER TABLE %s ENABLE %s TRIGGER %I', id, CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname)
  FROM pg_trigger JOIN loaded ON id = tgrelid WHERE NOT tgisinternal AND tgenabled IN ('O', 'A')
  ORDER BY step`;

/** Fills an empty database from a backup and brings it up to date, all in one transaction. */
export function restore(location: DatabaseLocation, file: string): Promise<Restored> {
  return withBackupFile(file, (backup) => {
    refuseNewerSchema(backup);
    return withSession(location, 'own', (session) =>
      rebuild(session, backup).catch((error: Error) => {
        if (error instanceof InputError) throw error;
        throw startError('restore-failed', {
          en: `The restore failed, and the database is unchanged (${error.message}). Its user must be allowed to create tables, and its disk must have room.`,
          es: `La restauración ha fallado, y la base de datos queda como estaba (${error.message}). Su usuario debe poder crear tablas, y su disco debe tener espacio.`,
        });
      }),
    );
  });
}

function refuseNewerSchema({ name, manifest }: BackupFile): void {
  if (manifest.migrations.every((migration) => KNOWN_MIGRATIONS.includes(migration))) return;
  const version = quoted(manifest.hubfit);
  throw fileError(
    name,
    'newer-backup',
    `This backup, written by version ${version}, is of a newer database than this Hubfit knows. Upgrade Hubfit.`,
    `Esta copia, escrita por la versión ${version}, es de una base de datos más reciente que este Hubfit. Actualice Hubfit.`,
  );
}

async function rebuild(session: Session, backup: BackupFile): Promise<Restored> {
  const { client, runner } = session;
  const { manifest } = backup;
  await runner.startTransaction();
  // A server that starts meanwhile waits here, and then finds the database whole.
  await client.query(LOCK_MIGRATIONS);
  await vacate(session, KNOWN_MIGRATIONS);
  const strangers = (await storedTables(client)).map(({ name }) => name);

  const executor = new MigrationExecutor(runner.dataSource, runner);
  for (const migration of await executor.getPendingMigrations()) {
    if (manifest.migrations.includes(migration.name)) await executor.executeMigration(migration);
  }
  const tables = (await storedTables(client)).filter(({ name }) => !strangers.includes(name));
  const { leftOut, twins } = await load(client, tables, backup);
  const migrated = (await executor.executePendingMigrations()).map(({ name }) => name);
  await holdOldMail(runner.manager);
  for (const { action, id, field, from, to } of twins) {
    const change = { before: { [field]: from }, after: { [field]: to } };
    await recordIn(runner.manager, { id: null, name: 'Hubfit' }, (record) => record(action, id, change));
  }
  await runner.commitTransaction();
  return { manifest, migrated, leftOut, renamed: twins.map(({ table, id, from, to }) => ({ table, id, from, to })) };
}

async function load(
  client: Client,
  tables: StoredTable[],
  backup: BackupFile,
): Promise<{ leftOut: string[]; twins: Twin[] }> {
  refuseOtherColumns(tables, backup);
  const names = tables.map(({ name }) => name);
  const caseless = await presentIndexes(client, Object.keys(CASELESS_NAMES));
  const { rows: obstacles } = await client.query<{ remove: string; putBack: string }>(OBSTACLES, [names, caseless]);
  await client.query(obstacles.map(({ remove }) => remove).join(';'));
  // Migrations put in first rows, such as the company's.
  await client.query(`TRUNCATE ${sqlList(names)}`);

  const leftOut: string[] = [];
  for (const table of backup.manifest.tables) {
    if (names.includes(table.name)) {
      const copy = client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`));
      await pipeline(backup.nextTable(), copy);
      if (copy.rowCount !== table.rows) throw damaged(backup.name);
    } else {
      await pipeline(backup.nextTable(), new Writable({ write: (_rows, _encoding, done) => done() }));
      leftOut.push(table.name);
    }
  }
  await backup.expectEnd();
  const twins: Twin[] = [];
  for (const index of caseless) twins.push(...(await renameTwins(client, index)));

  for (const { name } of await storedSequences(client)) {
    const kept = backup.manifest.sequences.find((sequence) => sequence.name === name);
    if (kept) await client.query('SELECT setval(quote_ident($1), $2)', [name, kept.value]);
  }
  await client.query(
    obstacles
      .toReversed()
      .map(({ putBack }) => putBack)
      .join(';'),
  );
  await client.query(`ANALYZE ${sqlList(names)}`);
  return { leftOut, twins };
}

/** An older backup's schema lacks some. */
async function presentIndexes(client: Client, names: string[]): Promise<string[]> {
  const sql = 'SELECT name FROM unnest($1::text[]) AS name WHERE to_regclass(name) IS NOT NULL';
  return (await client.query<{ name: string }>(sql, [names])).rows.map(({ name }) => name);
}

/** After this, a name from the file that reaches SQL is one that the migrations made. */
function refuseOtherColumns(tables: StoredTable[], { name: file, manifest }: BackupFile): void {
  const sorted = ({ columns }: StoredTable) => JSON.stringify(columns.toSorted());
  for (const table of tables) {
    const kept = manifest.tables.filter(({ name }) => name === table.name);
    if (kept.length === 1 && sorted(kept[0]) === sorted(table)) continue;
    throw fileError(
      file,
      'altered-schema',
      `The backup's table ${table.name} is not as Hubfit makes it, and nothing was restored. Undo what was altered in the database it came from, and back that up again.`,
      `La tabla ${table.name} de la copia no es como la crea Hubfit, y no se ha restaurado nada. Deshaga lo alterado en la base de datos de origen, y vuelva a copiarla.`,
    );
  }
}
