import { type BeforeApplicationShutdown, Inject, Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { InputError } from '../../input/input-error';
import { DatabaseWatch } from '../platform/database/database-watch';
import { DATABASE_AWAY } from '../platform/database/database-faults';
import { Problem } from '../platform/problem';
import { SERVER_CONTEXT, type ServerContext } from '../platform/server-context';
import { startError } from '../platform/start-error';
import { readSnapshot, type Snapshot } from './snapshot';
import { inSlices } from '../platform/threads/time-slices';

const FAULTS = {
  'database-unavailable': DATABASE_AWAY,
  'stored-data-invalid': {
    en: 'The stored catalogue or rulebook holds a mistake. The server log says where.',
    es: 'El catálogo o el reglamento guardado contiene un error. El registro del servidor indica dónde.',
  },
};
type Fault = keyof typeof FAULTS;

/** Holds the current catalogue and rulebook, and swaps them when Postgres announces a change. */
@Injectable()
export class SnapshotService implements OnModuleInit, BeforeApplicationShutdown {
  private readonly logger = new Logger(SnapshotService.name);
  private unsubscribe?: () => void;
  private snapshot!: Snapshot;
  private fault?: Fault;
  private losses = 0;
  private running = Promise.resolve();
  private queued?: Promise<void>;

  constructor(
    private readonly dataSource: DataSource,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
    private readonly watch: DatabaseWatch,
  ) {}

  /** Refuses while it may be out of date: an answer under a withdrawn rating or rule could be a wrong pass. */
  current(): Snapshot {
    if (this.fault) throw new Problem(503, this.fault, FAULTS[this.fault]);
    return this.snapshot;
  }

  /** For sizing work, where a count that is out of date does no harm. */
  get partCount(): number {
    return this.snapshot.storedParts.size;
  }

  /** Resolves once all that was committed before the call has been read. Readings never overlap. */
  refresh(): Promise<void> {
    this.queued ??= this.running = this.running.then(() => {
      this.queued = undefined;
      return this.read();
    });
    return this.queued;
  }

  async onModuleInit(): Promise<void> {
    this.snapshot = await readSnapshot(this.dataSource, this.context).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      throw startError('stored-data-invalid', {
        en: `The stored catalogue or rulebook holds a mistake. Mend it in the database:\n${error.summary('en')}`,
        es: `El catálogo o el reglamento guardado contiene un error. Corríjalo en la base de datos:\n${error.summary('es')}`,
      });
    });
    await inSlices(this.snapshot.catalog.prepareForTypos());
    this.unsubscribe = this.watch.subscribe({
      recheck: () => void this.refresh(),
      lost: (error) => {
        this.losses++;
        this.fail('database-unavailable', error);
      },
    });
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.unsubscribe?.();
    await this.running;
  }

  private async read(): Promise<void> {
    const { losses, snapshot: previous } = this;
    try {
      this.snapshot = await readSnapshot(this.dataSource, this.context, previous);
    } catch (error) {
      return this.fail(error instanceof InputError ? 'stored-data-invalid' : 'database-unavailable', error);
    }
    // A reading that began before the connection was lost says nothing of what happened since.
    if (losses !== this.losses || (this.snapshot === previous && !this.fault)) return;
    this.fault = undefined;
    const { catalogRevision, rulebookEdition } = this.snapshot;
    this.logger.log({ catalogRevision, rulebook: rulebookEdition.number }, 'Catalogue and rulebook are up to date');
    // After the swap, so that a withdrawn rating does not stay in force while these indexes are built.
    await inSlices(this.snapshot.catalog.prepareForTypos());
  }

  private fail(fault: Fault, error: unknown): void {
    if (fault !== this.fault) this.logger.error({ fault, err: error }, 'Not answering until this is put right');
    this.fault = fault;
  }
}
