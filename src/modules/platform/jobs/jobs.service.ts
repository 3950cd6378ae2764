import { EventEmitter } from 'node:events';
import {
  type BeforeApplicationShutdown,
  Inject,
  Injectable,
  Logger,
  type OnApplicationBootstrap,
} from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { DatabaseWatch } from '../database/database-watch';
import { isConnectionFault, isWriteFault } from '../database/database-faults';
import { SERVER_CONTEXT, type ServerContext } from '../server-context';
import { type JobLock, JobLocks } from './job-locks';
import { queueJob } from './queue-job';

/** Does one job. It must be safe to repeat, and return soon after `isStopping` turns true: it then stays queued. */
export type Handler = (id: string, isStopping: () => boolean) => Promise<void>;

interface Worker {
  handler: Handler;
  giveUp?: (id: string) => Promise<void>;
  mostAttempts: number;
}

interface Job {
  id: number;
  queue: string;
  recordId: string;
}

interface Backlog {
  queue: string;
  count: number;
}

type Outcome = 'done' | 'failed' | 'interrupted' | 'given-up';

const JOB = 'id, queue, record_id AS "recordId"';
const SWEEP_MS = 1000;
const MOST_ATTEMPTS = 5;

/**
 * Background jobs, queued in Postgres, so that any server may take one and a restart loses none. A job is held by a
 * lock that dies with its server: the queues made for Node 20 take a job over only when a fixed time has run out.
 */
@Injectable()
export class JobsService implements OnApplicationBootstrap, BeforeApplicationShutdown {
  readonly attempts = new EventEmitter<{ ended: [queue: string, outcome: Outcome] }>();
  private readonly logger = new Logger(JobsService.name);
  private readonly handlers = new Map<string, Worker>();
  private readonly running = new Map<number, Promise<boolean>>();
  /** By queue: a server works through each, one job at a time. */
  private readonly draining = new Map<string, Promise<void>>();
  private readonly locks: JobLocks;
  private swept: Backlog[] = [];
  private sweeping?: Promise<void>;
  private timer?: NodeJS.Timeout;
  private stopping = false;

  constructor(
    private readonly dataSource: DataSource,
    @Inject(SERVER_CONTEXT) context: ServerContext,
    watch: DatabaseWatch,
  ) {
    this.locks = new JobLocks(context.databaseUrl, watch.connections);
  }

  /** `giveUp` is told of a job that has failed, or has taken its server down, too many times. */
  handle(queue: string, handler: Handler, giveUp?: Worker['giveUp'], mostAttempts = MOST_ATTEMPTS): void {
    this.handlers.set(queue, { handler, giveUp, mostAttempts });
  }

  /** Queues one job for the record with this id. If it is running already, it runs once more. */
  async send(queue: string, id: string, manager?: EntityManager): Promise<void> {
    await queueJob(manager ?? this.dataSource.manager, queue, id);
    if (!manager) this.wake(queue);
  }

  /** Queues a job unless the record has one, whose attempts then go on counting. */
  async ensure(queue: string, id: string, manager: EntityManager): Promise<void> {
    await manager.query('INSERT INTO jobs (queue, record_id) VALUES ($1, $2) ON CONFLICT DO NOTHING', [queue, id]);
  }

  /** Starts on a queue without waiting for the next sweep: for after the transaction that sent a job. */
  wake(queue: string): void {
    if (this.stopping || this.draining.has(queue)) return;
    const work = this.drain(queue)
      .catch((error: unknown) => this.report(error))
      .finally(() => this.draining.delete(queue));
    this.draining.set(queue, work);
  }

  /** Runs a short job that has been sent, ahead of its queue. Returns at once if another server has it. */
  async runNow(queue: string, id: string): Promise<void> {
    const sql = `SELECT ${JOB} FROM jobs WHERE queue = $1 AND record_id = $2`;
    for (const job of await this.dataSource.query<Job[]>(sql, [queue, id])) {
      await this.running.get(job.id);
      await this.run(job);
    }
  }

  /** The same, for a caller that does not wait. It settles when the job has, and never rejects. */
  startNow(queue: string, id: string): Promise<void> {
    return this.runNow(queue, id).catch((error: unknown) => this.report(error));
  }

  /** How many jobs each queue held at the last sweep. */
  backlog(): Backlog[] {
    return [...this.handlers.keys()].map(
      (queue) => this.swept.find((one) => one.queue === queue) ?? { queue, count: 0 },
    );
  }

  onApplicationBootstrap(): void {
    this.timer = setInterval(() => {
      this.sweeping ??= this.sweep()
        .catch((error: unknown) => this.report(error))
        .finally(() => (this.sweeping = undefined));
    }, SWEEP_MS);
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.stopping = true;
    clearInterval(this.timer);
    await Promise.allSettled([this.sweeping, ...this.draining.values(), ...this.running.values()]);
    this.locks.close();
  }

  private async sweep(): Promise<void> {
    this.swept = await this.dataSource.query<Backlog[]>('SELECT queue, count(*)::integer FROM jobs GROUP BY queue');
    for (const { queue } of this.swept) this.wake(queue);
  }

  private async drain(queue: string): Promise<void> {
    const sql = `SELECT ${JOB} FROM jobs WHERE queue = $1 AND due_at <= now() ORDER BY due_at LIMIT 100`;
    for (let ran = true; ran;) {
      ran = false;
      for (const job of await this.dataSource.query<Job[]>(sql, [queue])) ran = (await this.run(job)) || ran;
    }
  }

  /** Whether this server got the job. */
  private run(job: Job): Promise<boolean> {
    if (this.stopping) return Promise.resolve(false);
    const work = this.running.get(job.id) ?? this.runLocked(job).finally(() => this.running.delete(job.id));
    this.running.set(job.id, work);
    return work;
  }

  private async runLocked(job: Job): Promise<boolean> {
    const lock = await this.locks.take(job.id);
    if (!lock) return false;
    try {
      return await this.attempt(job, lock);
    } finally {
      await lock.release();
    }
  }

  private async attempt({ id, queue, recordId }: Job, lock: JobLock): Promise<boolean> {
    const work = this.handlers.get(queue);
    if (!work) return false;
    // Counted first, since a job that takes its server down can count nothing afterwards.
    const [[claim]] = await this.dataSource.query<[{ requests: number; attempts: number }[], number]>(
      'UPDATE jobs SET attempts = attempts + 1 WHERE id = $1 AND due_at <= now() RETURNING requests, attempts',
      [id],
    );
    if (!claim) return false;
    const isStopping = (): boolean => this.stopping || lock.isLost();
    const settle = (sql: string): Promise<unknown> =>
      this.dataSource.query(`${sql} WHERE id = $1 AND requests = $2`, [id, claim.requests]);
    try {
      const hopeless = claim.attempts > work.mostAttempts;
      await (hopeless ? work.giveUp?.(recordId) : work.handler(recordId, isStopping));
      const interrupted = isStopping();
      await settle(interrupted ? 'UPDATE jobs SET attempts = attempts - 1' : 'DELETE FROM jobs');
      this.attempts.emit('ended', queue, interrupted ? 'interrupted' : hopeless ? 'given-up' : 'done');
    } catch (error) {
      this.attempts.emit('ended', queue, 'failed');
      this.logger.error({ err: error, queue, recordId }, 'A job failed, and will be tried again');
      // A full disk is not the job's fault, and may last for hours.
      await settle(
        isWriteFault(error)
          ? `UPDATE jobs SET attempts = attempts - 1, due_at = now() + interval '5 seconds'`
          : `UPDATE jobs SET due_at = now() + attempts * interval '1 second'`,
      );
    }
    return true;
  }

  /** A database that is away is reported elsewhere, and once. */
  private report(error: unknown): void {
    if (!isConnectionFault(error)) this.logger.warn({ err: error }, 'The job queue met a fault');
  }
}
