import { Option } from 'commander';
import type { Database, DatabaseLocation } from '../../modules/app/storage/open-database';
import { fileError } from '../../tables/grid';
import type { Language } from '../../text/language';

/** Who the audit trail names for what a command changes. */
export const COMMAND_LINE = { id: null, name: 'Command line' };

export function dataOption(language: Language): Option {
  const description = {
    en: 'the folder of the embedded Postgres, used even if DATABASE_URL is set',
    es: 'la carpeta del Postgres integrado, que se usa aunque se defina DATABASE_URL',
  };
  return new Option('--data <DIR>', description[language]);
}

/** A folder that is named outright wins over DATABASE_URL. */
export function locationOf(data: string | undefined): DatabaseLocation {
  if (data === undefined) return { databaseUrl: process.env.DATABASE_URL?.trim() || undefined };
  if (data.trim() !== '') return { dataDirectory: data };
  // As from an unset shell variable, which must not fall back on another database.
  throw fileError(
    '--data',
    'usage',
    'Name a folder, or leave the flag out.',
    'Indique una carpeta, o quite la opción.',
  );
}

/**
 * Opens the database, beside a running server or with none, and closes it after the work.
 * Only with `create` is an embedded one made, so that a mistyped folder does not pass for an empty database.
 */
export async function withDatabase<Result>(
  { data, create = false }: { data?: string; create?: boolean },
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  // Loaded only here, so that no other command waits for TypeORM.
  const { openDatabase, requireExisting } = await import('../../modules/app/storage/open-database.js');
  const location = locationOf(data);
  if (!create) requireExisting(location);
  const database = await openDatabase(location, 'join');
  try {
    return await work(database);
  } catch (error) {
    const { explainWriteFault } = await import('../../modules/platform/database/database-faults.js');
    throw explainWriteFault(error);
  } finally {
    await database.close();
  }
}
