import { Injectable } from '@nestjs/common';
import { DataSource, In } from 'typeorm';
import { packageVersion } from '../../../catalog/package-root';
import { daysAfter } from '../../../catalog/prices/day';
import { withLiveStandings } from '../configurations/live-standing';
import { readCompany } from '../company/stored-company';
import { ConfigurationEntity } from '../configurations/configuration.entity';
import type { User } from '../../platform/caller/user.schemas';
import { hasStatusOn } from '../quotes/expiry';
import { QuotesReader } from '../quotes/quotes.reader';
import type { Quote } from '../quotes/quotes.schemas';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { EXPIRY_DAYS, type Home, SHOWN, type Tray, type Waiting } from './home.schemas';
import { type Listing, nameOfUser, QUOTE_COLUMNS, trayOf } from './tray';

/** A draft is worked out anew to be judged, so only those that something last happened to are. */
const JUDGED_DRAFTS = 12;
const URGENCY: Waiting['state'][] = ['refused', 'ready', 'blocked', 'waiting'];

const CONFIGURATION_COLUMNS = {
  id: 'c.id',
  name: 'c.name',
  customer: '(SELECT name FROM customers WHERE id = c.customer_id)',
  customerId: 'c.customer_id',
};

const DRAFT_QUOTES: Listing = {
  columns: QUOTE_COLUMNS,
  from: `quotes q WHERE q.status = 'draft' AND q.owner_id = $1`,
  order: `greatest(q.updated_at, (
    SELECT max(c.updated_at) FROM quoted_configurations l JOIN configurations c ON c.id = l.configuration_id
    WHERE l.quote_id = q.id)) DESC, q.id`,
};
const EXPIRING: Listing = {
  columns: { ...QUOTE_COLUMNS, at: 'q.valid_until' },
  from: `quotes q WHERE ${hasStatusOn('issued', '$3')} AND q.owner_id = $1 AND q.valid_until <= $2`,
  order: 'q.valid_until, q.id',
};
const SIGN_OFFS: Listing = {
  columns: { ...QUOTE_COLUMNS, person: `q.sign_off #>> '{by,name}'` },
  from: `quotes q WHERE q.status = 'draft' AND q.sign_off ->> 'state' = 'requested'`,
  order: 'q.updated_at, q.id',
};
// One that passes is never submitted, and so stays a draft: once it is on a quote, it waits for nobody.
// The offset keeps Postgres to the index: without it, it reads the lines of every quote.
const CONFIGURATIONS: Listing = {
  columns: { ...CONFIGURATION_COLUMNS, at: 'c.updated_at' },
  from: `configurations c WHERE c.owner_id = $1 AND NOT c.archived AND (c.status IN ('rejected', 'revoked') OR c.status = 'draft' AND NOT EXISTS (
    SELECT FROM quoted_configurations l JOIN quotes q ON q.id = l.quote_id WHERE l.configuration_id = c.id AND q.status <> 'discarded' OFFSET 0))`,
  order: `c.status = 'draft', c.updated_at DESC, c.id`,
};
const REVIEWS: Listing = {
  columns: {
    ...CONFIGURATION_COLUMNS,
    person: nameOfUser('c.owner_id'),
    at: 'coalesce(c.submitted_at, c.updated_at)',
    state: `(SELECT 'own' FROM revisions WHERE configuration_id = c.id AND number = c.revision AND $1::uuid = ANY(editor_ids))`,
  },
  from: `configurations c WHERE c.status = 'submitted' AND NOT c.archived`,
  order: 'c.submitted_at, c.id',
};
const RULE_DRAFTS: Listing = {
  columns: {
    id: 'b.id',
    name: `CASE WHEN b.origin = 'shipped' AND coalesce(b.note, '') = '' THEN 'Hubfit ${packageVersion()}' ELSE b.note END`,
    person: nameOfUser('b.editor_ids[1]'),
    at: 'b.created_at',
  },
  from: `rulebooks b WHERE b.status = 'draft'`,
  order: 'b.created_at DESC, b.id',
};
const IMPORTS: Listing = {
  columns: { id: 'i.id', name: 'i.file_name', person: nameOfUser('i.uploaded_by'), at: 'i.uploaded_at' },
  from: `imports i WHERE i.status = 'ready'`,
  order: 'i.uploaded_at DESC, i.id',
};

const DONE = `SELECT
  (SELECT name <> '' FROM company) AS company,
  EXISTS (SELECT FROM users OFFSET 1) AS people,
  EXISTS (SELECT FROM imports WHERE subject = 'parts' AND status = 'committed' AND release_id IS NULL) AS ratings,
  EXISTS (SELECT FROM price_lists WHERE NOT demo AND NOT retired) AS prices,
  EXISTS (SELECT FROM configurations) AS inquiry`;

type Step = Home['firstSteps'][number]['step'];

/** What waits for someone, by their roles. */
@Injectable()
export class HomeReader {
  constructor(
    private readonly dataSource: DataSource,
    private readonly quotes: QuotesReader,
    private readonly snapshots: SnapshotService,
  ) {}

  async home({ id, roles }: User): Promise<Home> {
    const { manager } = this.dataSource;
    const { today } = await readCompany(manager);
    const [isAdmin, isEngineer] = [roles.includes('admin'), roles.includes('engineer')];
    const [done] = await manager.query<Record<Step, boolean>[]>(DONE);
    const steps: Step[] = isAdmin ? ['company', 'people', 'ratings', 'prices', 'inquiry'] : ['inquiry'];
    return {
      today,
      expiryDays: EXPIRY_DAYS,
      firstSteps: steps.map((step) => ({ step, done: done[step] })),
      trays: {
        draftQuotes: await this.draftQuotes(id),
        expiring: await trayOf(manager, EXPIRING, [id, daysAfter(today, EXPIRY_DAYS), today]),
        configurations: await this.configurations(id),
        ...(isEngineer && { reviews: await trayOf(manager, REVIEWS, [id]) }),
        ...((isEngineer || isAdmin) && { ruleDrafts: await trayOf(manager, RULE_DRAFTS) }),
        ...(isAdmin && { signOffs: await this.signOffs(), imports: await trayOf(manager, IMPORTS) }),
      },
    };
  }

  private async configurations(ownerId: string): Promise<Tray> {
    const { manager } = this.dataSource;
    const { total, items } = await trayOf(manager, CONFIGURATIONS, [ownerId]);
    const latest = await manager.find(ConfigurationEntity, {
      select: { id: true, revision: true },
      where: { id: In(items.map(({ id }) => id)) },
    });
    const judged = await withLiveStandings(manager, this.snapshots.current(), latest);
    const marks = new Map(judged.map(({ id, standing }) => [id, standing.mark]));
    return { total, items: items.map((item) => ({ ...item, state: marks.get(item.id) ?? null })) };
  }

  private async signOffs(): Promise<Tray> {
    const { total, items } = await trayOf(this.dataSource.manager, SIGN_OFFS);
    return { total, items: (await this.workedOut(items)).map(([item]) => item) };
  }

  /** Each draft's item with today's customer and total, and the draft. */
  private async workedOut(items: Waiting[]): Promise<[Waiting, Quote][]> {
    const drafts: [Waiting, Quote][] = [];
    for (const item of items) {
      const quote = await this.quotes.get(item.id, { language: 'en' });
      const { customer, total, currency } = quote;
      drafts.push([
        { ...item, customer: customer?.name ?? null, customerId: customer?.id ?? null, amount: { total, currency } },
        quote,
      ]);
    }
    return drafts;
  }

  private async draftQuotes(ownerId: string): Promise<Tray> {
    const { total, items } = await trayOf(this.dataSource.manager, DRAFT_QUOTES, [ownerId], JUDGED_DRAFTS);
    const judged = (await this.workedOut(items)).map(([item, quote]) => ({ ...item, state: stateOf(quote) }));
    judged.sort((one, other) => URGENCY.indexOf(one.state) - URGENCY.indexOf(other.state));
    return { total, items: judged.slice(0, SHOWN) };
  }
}

function stateOf({ blockers, signOff }: Quote): Waiting['state'] {
  if (blockers.length === 0) return 'ready';
  if (signOff?.state === 'refused' || blockers.some(({ code, requested }) => code === 'rejected' && !requested))
    return 'refused';
  return blockers.every(({ requested }) => requested) ? 'waiting' : 'blocked';
}
