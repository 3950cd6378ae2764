import { setTimeout as sleep } from 'node:timers/promises';
import type { Pool } from 'pg';
import type { DataSource } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { type WriteFault, writeFaultOf } from './database-faults';
import { isNearlyFull } from './embedded/data-directory';

/**
 * Has Postgres spill half a megabyte to a temporary file beside its tables. That needs room as a write does, but leaves
 * no dead row and no WAL. The statements are one transaction.
 */
const PROBE = `
  SELECT set_config('work_mem', '64kB', true), set_config('temp_tablespaces', '', true);
  SELECT count(*) FROM unnest(array_fill(repeat('x', 1000), '{500}'))`;
const READ_ONLY = `SELECT current_setting('transaction_read_only')::boolean AS "readOnly"`;

const PROBE_LASTS_MS = 1000;
/** A write may need more room than the probe does. */
const FAILURE_LASTS_MS = 3000;
/** A busy pool must not hold up the health check, which then goes by the last probe. */
const PATIENCE_MS = 200;

/** Knows whether a database that answers can also be written to. */
export class WriteWatch {
  private found?: WriteFault;
  private foundUntil = 0;
  private probing?: Promise<void>;

  /** `embeddedDirectory` is the data directory, when the database is Hubfit's own. */
  constructor(
    private readonly dataSource: DataSource,
    private readonly embeddedDirectory?: string,
  ) {}

  async fault(): Promise<WriteFault | undefined> {
    if (performance.now() >= this.foundUntil) {
      this.probing ??= this.probe().finally(() => (this.probing = undefined));
      await Promise.race([this.probing, sleep(PATIENCE_MS, undefined, { ref: false })]);
    }
    return this.found;
  }

  noteFailure(fault: WriteFault): void {
    this.note(fault, FAILURE_LASTS_MS);
  }

  /** Postgres stops when it has no room for its WAL, and then cannot say why it is away. */
  isOutOfRoom(): boolean {
    return this.embeddedDirectory !== undefined && isNearlyFull(this.embeddedDirectory);
  }

  private async probe(): Promise<void> {
    const fault = await this.attempt().catch(writeFaultOf);
    if (performance.now() >= this.foundUntil) this.note(fault, PROBE_LASTS_MS);
  }

  private async attempt(): Promise<WriteFault | undefined> {
    const [{ readOnly }] = await this.dataSource.query<{ readOnly: boolean }[]>(READ_ONLY);
    if (readOnly) return 'database-read-only';
    await this.dataSource.query(PROBE);
    return undefined;
  }

  private note(fault: WriteFault | undefined, lasting: number): void {
    this.found = fault;
    this.foundUntil = performance.now() + lasting;
    if (fault === 'database-read-only') this.closeIdleConnections();
  }

  /** A session stays read-only for as long as it lasts, if that was its database's default when it began. */
  private closeIdleConnections(): void {
    const pool = (this.dataSource.driver as PostgresDriver).master as Pool | undefined;
    for (let left = pool?.idleCount ?? 0; left > 0; left--) pool?.connect((_error, _client, release) => release(true));
  }
}
