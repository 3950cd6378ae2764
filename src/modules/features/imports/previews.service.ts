import { Inject, Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { JobsService } from '../../platform/jobs/jobs.service';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import type { TaskThread } from '../../platform/threads/task-thread';
import { isOverLimit, overLimitWords } from '../../platform/threads/thread-failure';
import { failPreview, makePreview } from './preview';
import { LIGHT, PREVIEW_LIMITS, type PreviewTasks, PreviewThreads } from './preview-threads';
import { findImport, type StoredImport } from './stored-import';

const QUEUE = 'import-preview';
/** About a thousand rows. Such a file's request waits for its preview, though only so long. */
const SMALL = { bytes: 128 * 1024, patienceMs: 20_000 };
const STOP_CHECK_MS = 100;
/** The second is for a preview whose server died of something else. */
const MOST_ATTEMPTS = 2;

const GIVEN_UP = {
  en: 'The server stopped or failed twice while it read this file, and will not try again. Split the file, or copy its table alone to a new one. The server log says more.',
  es: 'El servidor se detuvo o falló dos veces mientras leía este archivo, y no volverá a intentarlo. Divida el archivo, o copie solo su tabla a uno nuevo. El registro del servidor da más detalles.',
};

const TOO_MANY_PAGES = {
  en: `Reading these pages takes more than the ${PREVIEW_LIMITS.pdf.seconds} s or ${PREVIEW_LIMITS.pdf.megabytes} MB that the server gives to one PDF. Name fewer pages at a time.`,
  es: `Leer estas páginas requiere más de los ${PREVIEW_LIMITS.pdf.seconds} s o ${PREVIEW_LIMITS.pdf.megabytes} MB que el servidor concede a un PDF. Indique menos páginas cada vez.`,
};

export function isSmall(bytes: Buffer): boolean {
  return bytes.length <= SMALL.bytes;
}

/** Makes previews as jobs. The server's own thread never opens a file: each is read, compared and staged in another. */
@Injectable()
export class PreviewsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly jobs: JobsService,
    private readonly snapshots: SnapshotService,
    private readonly threads: PreviewThreads,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {
    jobs.handle(
      QUEUE,
      (id, isStopping) => this.run(id, isStopping),
      async (id) => failPreview(dataSource, await findImport(dataSource.manager, id), GIVEN_UP),
      MOST_ATTEMPTS,
    );
  }

  /** Within the transaction that leaves the import reading, so that none is ever without its job. */
  queue(manager: EntityManager, id: string): Promise<void> {
    return this.jobs.send(QUEUE, id, manager);
  }

  /** The same, for an import that was reading already. */
  keepQueued(manager: EntityManager, id: string): Promise<void> {
    return this.jobs.ensure(QUEUE, id, manager);
  }

  /** After that transaction. */
  async start({
    id,
    small,
    isPdf,
    fileSize,
  }: Pick<StoredImport, 'id' | 'small' | 'isPdf' | 'fileSize'>): Promise<void> {
    if (!small && !isPdf && !this.isLight(fileSize)) return this.jobs.wake(QUEUE);
    const made = this.jobs.startNow(QUEUE, id);
    if (!small) return;
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([made, new Promise((resolve) => (timer = setTimeout(resolve, SMALL.patienceMs)))]);
    clearTimeout(timer);
  }

  private isLight(fileSize: number): boolean {
    return fileSize <= LIGHT.bytes && this.snapshots.partCount <= LIGHT.parts;
  }

  private async run(id: string, isStopping: () => boolean): Promise<void> {
    const stored = await findImport(this.dataSource.manager, id);
    if (stored.status !== 'reading') return;
    const { demo, databaseUrl } = this.context;
    const task = { id, version: stored.version, demo };
    // A release is no user's file.
    if (stored.release && stored.small) return makePreview(this.dataSource, task, this.snapshots.current());

    const isLight = this.isLight(stored.fileSize);
    const keepsCatalogue = (isLight || stored.isPdf) && stored.subject === 'parts';
    const stop = new AbortController();
    const watch = setInterval(() => isStopping() && stop.abort(), STOP_CHECK_MS);
    const preview = (thread: TaskThread<PreviewTasks>): Promise<void> =>
      thread.run('previewImport', { ...task, databaseUrl, keepsCatalogue }, { signal: stop.signal });
    try {
      if (stored.isPdf) await preview(this.threads.pdf);
      else await (isLight ? this.threads.light.lend(stored.uploaded.by.id, preview) : preview(this.threads.heavy));
    } catch (error) {
      if (stop.signal.aborted) return;
      if (!isOverLimit(error)) throw error;
      await failPreview(this.dataSource, task, stored.isPdf ? TOO_MANY_PAGES : overLimitWords(error));
    } finally {
      clearInterval(watch);
    }
  }
}
