import type { Client } from 'pg';
import type { QueryRunner } from 'typeorm';
import type { DatabaseUse } from '../../platform/database/database-requirements';
import { startError } from '../../platform/start-error';
import { connect } from '../storage/data-source';
import { type DatabaseLocation, openDatabase } from '../storage/open-database';

/** One connection, as the driver has it for COPY and as TypeORM has it for migrations. */
export interface Session {
  client: Client;
  runner: QueryRunner;
}

/** Connects without migrating or seeding. What `work` does not commit is undone. */
export async function withSession<Result>(
  location: DatabaseLocation,
  use: DatabaseUse,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const database = await openDatabase(location, use, connect);
  try {
    // A restore is the way out of such a database, and never into one.
    if (use === 'own' && database.warning) throw startError('database-locale', database.warning);
    const runner = database.dataSource.createQueryRunner();
    const client = ((await runner.connect()) as Client).on('error', () => {});
    try {
      // A policy that would hide rows is then an error.
      await client.query('SET row_security = off');
      return await work({ client, runner });
    } finally {
      // A ROLLBACK would wait for ever behind a COPY that nobody reads.
      await client.end();
    }
  } finally {
    await database.close();
  }
}
