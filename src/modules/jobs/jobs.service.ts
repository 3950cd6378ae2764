import { type BeforeApplicationShutdown, Inject, Injectable, Logger } from '@nestjs/common';
import type PgBoss from 'pg-boss';
import { SERVER_CONTEXT, type ServerContext } from '../server-context';

/** Does one job. It must be safe to repeat, and return soon after `isStopping` turns true. */
export type Handler = (id: string, isStopping: () => boolean) => Promise<void>;

const RETRIES = { retryLimit: 5, retryDelay: 2, retryBackoff: true };

/** Background jobs, queued in Postgres by pg-boss, so that any server may take one and a restart loses none. */
@Injectable()
export class JobsService implements BeforeApplicationShutdown {
  private readonly logger = new Logger(JobsService.name);
  private readonly handlers = new Map<string, Handler>();
  private readonly workers = new Map<string, string>();
  private readonly running = new Set<Promise<void>>();
  private boss?: Promise<PgBoss>;
  private stopping = false;

  constructor(@Inject(SERVER_CONTEXT) private readonly context: ServerContext) {}

  handle(queue: string, handler: Handler): void {
    this.handlers.set(queue, handler);
  }

  /** Queues a job for the record with this id, unless one is waiting already. */
  async send(queue: string, id: string): Promise<void> {
    const boss = await this.started();
    await boss.send(queue, { id }, { singletonKey: id, ...RETRIES });
    boss.notifyWorker(this.workers.get(queue) ?? '');
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.stopping = true;
    await Promise.allSettled(this.running);
    const boss = await this.boss?.catch(() => undefined);
    await boss
      ?.stop({ graceful: false, wait: true })
      .catch((error: unknown) => this.logger.warn({ err: error }, 'The job queue did not stop cleanly'));
  }

  /** At the first job, so that a server that has none pays nothing for the queue. */
  private started(): Promise<PgBoss> {
    return (this.boss ??= this.start().catch((error: unknown) => {
      this.boss = undefined;
      throw error;
    }));
  }

  private async start(): Promise<PgBoss> {
    const { default: Boss } = await import('pg-boss');
    const boss = new Boss({
      connectionString: this.context.databaseUrl,
      application_name: 'hubfit-jobs',
      max: 2,
      schedule: false,
    });
    boss.on('error', (error) => this.logger.warn({ err: error }, 'The job queue met a fault'));
    await boss.start();
    for (const [queue, handler] of this.handlers) {
      await boss.createQueue(queue, { name: queue, policy: 'short' });
      const worker = await boss.work<{ id: string }>(queue, { pollingIntervalSeconds: 1 }, async ([job]) => {
        const work = handler(job.data.id, () => this.stopping);
        this.running.add(work);
        await work.finally(() => this.running.delete(work));
      });
      this.workers.set(queue, worker);
    }
    return boss;
  }
}
