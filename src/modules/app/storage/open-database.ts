import 'reflect-metadata';
import { existsSync } from 'node:fs';
import type { DataSource } from 'typeorm';
import type { Localized } from '../../../text/language';
import { startError } from '../../platform/start-error';
import { openDataSource } from './data-source';
import { explainWriteFault } from '../../platform/database/database-faults';
import { checkDatabase, type DatabaseUse } from '../../platform/database/database-requirements';
import { layoutOf, resolveDataDirectory } from '../../platform/database/embedded/data-directory';
import { joinEmbeddedDatabase, startEmbeddedDatabase } from '../../platform/database/embedded/launcher';

export interface DatabaseLocation {
  /** A Postgres server. Without one, the embedded database in `dataDirectory` is used. */
  databaseUrl?: string;
  dataDirectory?: string;
}

/** A connected database. Unless opened otherwise, its schema is up to date. */
export interface Database {
  url: string;
  dataSource: DataSource;
  /** What is amiss with it, and the cure. */
  warning?: Localized;
  close(): Promise<void>;
}

export function requireExisting({ databaseUrl, dataDirectory }: DatabaseLocation): void {
  const directory = resolveDataDirectory(dataDirectory);
  if (databaseUrl || existsSync(layoutOf(directory).home)) return;
  throw startError('no-database', {
    en: `There is no Hubfit database in ${directory}. Name its folder with --data, or set DATABASE_URL.`,
    es: `No hay ninguna base de datos de Hubfit en ${directory}. Indique su carpeta con --data, o defina DATABASE_URL.`,
  });
}

/** A server must `own` an embedded database, lest it stop under it; a passing command may join a running one. */
export async function openDatabase(
  location: DatabaseLocation,
  use: DatabaseUse,
  open: (url: string) => Promise<DataSource> = openDataSource,
): Promise<Database> {
  const obtain = use === 'own' ? startEmbeddedDatabase : joinEmbeddedDatabase;
  const { url, release } = location.databaseUrl
    ? { url: location.databaseUrl, release: async () => {} }
    : await obtain(resolveDataDirectory(location.dataDirectory));
  try {
    const warning = await checkDatabase(url, use);
    const dataSource = await open(url);
    const close = async () => {
      if (dataSource.isInitialized) await dataSource.destroy();
      await release();
    };
    return { url, dataSource, warning, close };
  } catch (error) {
    await release();
    throw explainWriteFault(error);
  }
}
