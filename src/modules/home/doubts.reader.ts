import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { DataSource, In } from 'typeorm';
import { DoubtsService } from '../approvals/doubts.service';
import { RevisionEntity } from '../configurations/revision.entity';
import type { User } from '../identity/identity.schemas';
import { isRelied } from '../quotes/blockers';
import { doubtsAbout } from '../quotes/connections';
import { expireQuotes } from '../quotes/stored-quote';
import type { Snapshot } from '../selection/snapshot';
import { SnapshotService } from '../selection/snapshot.service';
import { type HomeDoubts, SHOWN, type Tray } from './home.schemas';
import { nameOfUser, QUOTE_COLUMNS, trayOf } from './tray';

const BATCH = 100;
/** Nothing records a delivery, so an accepted quote is watched for this long. */
const BUILDING = '90 days';

/** `$1` is the owner, or null for everyone's. */
const WATCHED = `(q.status = 'issued' OR q.status = 'accepted' AND q.updated_at > now() - interval '${BUILDING}')
  AND ($1::uuid IS NULL OR q.owner_id = $1)`;
const LINES = `quoted_configurations l JOIN revisions r ON r.configuration_id = l.configuration_id AND r.number = l.revision`;
const WITHDRAWAL = `(SELECT max(r.status) FROM ${LINES} WHERE l.quote_id = q.id AND r.status IN ('revoked', 'rejected')
  AND r.status <> q.content -> 'lines' -> (l.position - 1) ->> 'reviewStatus')`;

/** What was signed or sent, and no longer stands. After a change of rules or parts, the first to ask waits for it to be judged. */
@Injectable()
export class DoubtsReader {
  /** Whether each revision is in doubt, by id, for as long as the rules and the catalogue stay the same. */
  private readonly judged = new WeakMap<Snapshot, Map<string, boolean>>();

  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly approvals: DoubtsService,
  ) {}

  async doubts({ id, roles }: User): Promise<HomeDoubts> {
    return {
      doubtedQuotes: await this.quotesOf(roles.includes('admin') ? null : id),
      ...(roles.includes('engineer') && { doubtedApprovals: await this.signed() }),
    };
  }

  private async signed(): Promise<Tray> {
    const { total, items } = await this.approvals.list({ pageSize: SHOWN }, { language: 'en' });
    return {
      total,
      items: items.map(({ configuration: { id, name, customer }, signer, signedAt }) => ({
        id,
        name,
        customer: customer?.name ?? null,
        person: signer.name,
        at: signedAt,
        state: null,
        amount: null,
      })),
    };
  }

  private async quotesOf(ownerId: string | null): Promise<Tray> {
    await expireQuotes(this.dataSource);
    const listing = {
      columns: {
        ...QUOTE_COLUMNS,
        state: `coalesce(${WITHDRAWAL}, 'in-doubt')`,
        ...(ownerId === null && { person: nameOfUser('q.owner_id') }),
      },
      from: `quotes q WHERE ${WATCHED} AND (${WITHDRAWAL} IS NOT NULL
        OR q.id IN (SELECT l.quote_id FROM ${LINES} JOIN unnest($2::uuid[]) AS doubted (id) ON doubted.id = r.id))`,
      order: `q.status <> 'accepted', q.updated_at DESC, q.id`,
    };
    return trayOf(this.dataSource.manager, listing, [ownerId, await this.doubtedRevisions(ownerId)]);
  }

  private async doubtedRevisions(ownerId: string | null): Promise<string[]> {
    const { manager } = this.dataSource;
    const snapshot = this.snapshots.current();
    const judged = this.judged.get(snapshot) ?? new Map<string, boolean>();
    this.judged.set(snapshot, judged);
    const quoted = await manager.query<{ id: string }[]>(
      `SELECT DISTINCT r.id FROM ${LINES} JOIN quotes q ON q.id = l.quote_id WHERE ${WATCHED}`,
      [ownerId],
    );
    const ids = quoted.map(({ id }) => id);
    for (let start = 0; start < ids.length; start += BATCH) {
      const due = ids.slice(start, start + BATCH).filter((id) => !judged.has(id));
      for (const revision of due.length > 0 ? await manager.findBy(RevisionEntity, { id: In(due) }) : []) {
        judged.set(revision.id, isRelied(revision) && doubtsAbout(revision, snapshot, 'en').length > 0);
        await setImmediate();
      }
    }
    return ids.filter((id) => judged.get(id));
  }
}
