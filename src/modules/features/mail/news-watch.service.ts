import { type BeforeApplicationShutdown, Inject, Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { JobsService } from '../../platform/jobs/jobs.service';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { WATCHED_KINDS, type WatchedKind } from './notice-kinds';
import { notify, queueWatch, RESTORED, watchQueue } from './outbox';
import { comingExpiries, doubtedApprovals, doubtedQuotes, type Found, supplierAnswers } from './standing-notices';

const ROUND_MS = 15 * 60_000;
const FINDERS = {
  doubt: [doubtedQuotes, doubtedApprovals],
  expiry: [comingExpiries],
  supplier: [supplierAnswers],
} satisfies Record<WatchedKind, unknown>;

/** Tells each doubt, expiry and answer once. It looks after a deed that may cause one, at a start, and at intervals. */
@Injectable()
export class NewsWatchService implements OnModuleInit, BeforeApplicationShutdown {
  private readonly logger = new Logger(NewsWatchService.name);
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly dataSource: DataSource,
    private readonly jobs: JobsService,
    private readonly snapshots: SnapshotService,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {}

  async onModuleInit(): Promise<void> {
    if (!this.context.mail) return;
    for (const kind of WATCHED_KINDS) this.jobs.handle(watchQueue(kind), () => this.watch(kind));
    await this.round();
    this.timer = setInterval(() => {
      this.round().catch((err: unknown) => this.logger.warn({ err }, 'Could not look for news to mail'));
    }, ROUND_MS);
  }

  beforeApplicationShutdown(): void {
    clearInterval(this.timer);
  }

  private async round(): Promise<void> {
    const { manager } = this.dataSource;
    for (const kind of WATCHED_KINDS) await queueWatch(manager, kind);
    await manager.query(`DELETE FROM messages WHERE quote_id IS NULL AND queued_at < now() - interval '90 days'`);
  }

  private async watch(kind: WatchedKind): Promise<void> {
    await this.snapshots.refresh();
    const found = new Map<string, Found>();
    for (const find of FINDERS[kind]) {
      for (const news of await find(this.dataSource.manager, this.snapshots.current())) found.set(news.key, news);
    }
    const keys = [...found.keys()];
    await this.dataSource.transaction(async (manager) => {
      // What has ceased to be true is forgotten, so that it is news if it comes back.
      const [forgotten] = await manager.query<[{ key: string }[], number]>(
        'DELETE FROM told_news WHERE kind = $1 AND key <> ALL($2) RETURNING key',
        [kind, keys],
      );
      const untold = await manager.query<{ key: string }[]>(
        'INSERT INTO told_news SELECT $1, unnest($2::text[]) ON CONFLICT DO NOTHING RETURNING key',
        [kind, keys],
      );
      if (forgotten.some(({ key }) => key === RESTORED)) return;
      for (const { key } of untold) await notify(manager, { ...(found.get(key) as Found), kind });
    });
  }
}
