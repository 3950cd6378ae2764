import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { DoubtsService } from '../approvals/doubts.service';
import { type RevisionKey, withLiveStandings } from '../configurations/live-standing';
import { readCompany } from '../company/stored-company';
import type { LiveStanding } from '../configurations/configurations.schemas';
import type { User } from '../../platform/caller/user.schemas';
import { hasStatusOn } from '../quotes/expiry';
import { gravestMark } from '../quotes/line-standing';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { type HomeDoubts, SHOWN, type Tray } from './home.schemas';
import { nameOfUser, QUOTE_COLUMNS, trayOf } from './tray';

/** Nothing records a delivery, so an accepted quote is watched for this long. */
const BUILDING = '90 days';

/** `$1` is the owner, or null for everyone's. */
export const WATCHED_LINES = `
  SELECT q.id AS "quoteId", l.configuration_id AS id, l.revision
  FROM quotes q JOIN quoted_configurations l ON l.quote_id = q.id
  WHERE (${hasStatusOn('issued', '$2')} OR q.status = 'accepted' AND q.updated_at > now() - interval '${BUILDING}')
    AND ($1::uuid IS NULL OR q.owner_id = $1)`;

/** What was signed or sent, and no longer stands. After a change of rules or parts, the first to ask waits for it to be judged. */
@Injectable()
export class DoubtsReader {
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
        customerId: customer?.id ?? null,
        person: signer.name,
        at: signedAt,
        state: null,
        amount: null,
      })),
    };
  }

  private async quotesOf(ownerId: string | null): Promise<Tray> {
    const { manager } = this.dataSource;
    const { today } = await readCompany(manager);
    const lines = await manager.query<(RevisionKey & { quoteId: string })[]>(WATCHED_LINES, [ownerId, today]);
    const marked = new Map<string, LiveStanding[]>();
    for (const { quoteId, standing } of await withLiveStandings(manager, this.snapshots.current(), lines)) {
      if (standing.mark) marked.set(quoteId, [...(marked.get(quoteId) ?? []), standing]);
    }
    const listing = {
      columns: {
        ...QUOTE_COLUMNS,
        state: 'marked.mark',
        ...(ownerId === null && { person: nameOfUser('q.owner_id') }),
      },
      from: 'quotes q JOIN unnest($1::uuid[], $2::text[]) AS marked (id, mark) USING (id)',
      order: `q.status <> 'accepted', q.updated_at DESC, q.id`,
    };
    return trayOf(manager, listing, [[...marked.keys()], [...marked.values()].map(gravestMark)]);
  }
}
