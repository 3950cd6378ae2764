import { Injectable } from '@nestjs/common';
import { DataSource, Not } from 'typeorm';
import { type Day, daysAfter } from '../../../catalog/prices/day';
import type { Style } from '../../../units/quantity-format';
import { readCompany } from '../company/stored-company';
import { holderOfCode } from '../customers/customer-codes';
import { pageOf } from '../../platform/database/paging';
import { matchesQuery, prefixQueries } from '../../platform/database/text-search';
import { notFound } from '../../platform/problem';
import type { User } from '../../platform/caller/user.schemas';
import { judgeDraft, judgeFrozen, type Remark } from './blockers';
import { changedQuotes, type FeedPage } from './changed-quotes';
import { stampChanges } from './quote-feed';
import { shownOrder } from './shown-order';
import { workOut, workOutAll } from './draft';
import { hasStatusOn, statusOn } from './expiry';
import { costedFingerprint, fingerprintOf, offerFingerprint } from './fingerprints';
import { gravestMark, lineStandings } from './line-standing';
import { PublishedRulebooks } from '../../snapshot/published-rulebooks';
import { withCoverage } from './line-coverage';
import { QuoteEntity } from './quote.entity';
import type { ListedQuote, Quote, QuoteContent, QuoteHead, QuoteQuery, StandingLine } from './quotes.schemas';
import { predecessorOf, QUOTE } from './stored-quote';
import { TodayService } from './quote-basis.service';
import { seesCost } from '../company/cost-access';
import { withMargins } from './margins';

const AWAITS_SIGN_OFF = `q.status = 'draft' AND q.sign_off ->> 'state' = 'requested'`;

@Injectable()
export class QuotesReader {
  constructor(
    private readonly dataSource: DataSource,
    private readonly today: TodayService,
    private readonly rulebooks: PublishedRulebooks,
  ) {}

  /** With no `viewer` it holds no cost: so it is read for every file and message. */
  async get(id: string, { language }: Style, viewer?: User): Promise<Quote> {
    const { manager } = this.dataSource;
    const [quote] = await manager.find(QuoteEntity, { where: { id }, relations: { owner: true } });
    if (!quote) throw notFound(QUOTE);
    const { number, entered, reason } = quote;
    const today = await this.today.read();
    const { today: day } = await readCompany(manager);
    const draft = quote.status === 'draft' ? await workOut(manager, quote, today) : undefined;
    const { content } = draft ?? quote;
    const { lines, signOff, blockers, warnings } = draft
      ? await judgeDraft(manager, quote, draft, await predecessorOf(manager, quote), today.snapshot)
      : await judgeFrozen(manager, quote, today.snapshot);
    const worded = <One extends Remark>(remark: One): Omit<One, 'message'> & { message: string } => ({
      ...remark,
      message: remark.message[language],
    });
    const revisions =
      number === null
        ? [quote]
        : await manager.find(QuoteEntity, {
            select: { id: true, revision: true, status: true, validUntil: true },
            where: { number, status: Not('discarded') },
            order: { revision: 'ASC' },
          });
    const read: Quote = {
      ...headOf(quote, day),
      ...content,
      lines: draft ? await withCoverage(lines, draft, this.rulebooks, manager) : lines,
      issuedAt: quote.issuedAt?.toISOString() ?? null,
      reason,
      entered,
      fingerprint: draft ? offerFingerprint(content) : fingerprintOf(content),
      signOff,
      blockers: blockers.map(worded),
      warnings: warnings.map(worded),
      order: shownOrder(quote, warnings, language),
      revisions: revisions.map((one) => ({ id: one.id, revision: one.revision, status: statusOn(one, day) })),
    };
    if (!viewer || !(await seesCost(manager, viewer))) return read;
    const fingerprint = draft ? costedFingerprint(content, draft.costs) : read.fingerprint;
    return withMargins({ ...read, fingerprint }, (draft ?? quote).costs);
  }

  async list(filter: QuoteQuery, user: Pick<User, 'id'>): Promise<FeedPage<ListedQuote>> {
    const { q, status, mine, customerId, configurationId, awaitsSignOff, expiresWithin, changedSince, ...paging } =
      filter;
    const { manager } = this.dataSource;
    const span = changedSince && { since: changedSince, until: await stampChanges(this.dataSource) };
    // A quote must not be shown as it stood before the change that it is stamped for.
    if (span) await this.today.read({ fresh: true });
    const { today } = await readCompany(manager);
    const dependsOnDay = status === 'issued' || status === 'expired';
    const query = manager.createQueryBuilder(QuoteEntity, 'q').where({
      ...(status && !dependsOnDay ? { status } : !span && { status: Not('discarded') }),
      ...(mine && { ownerId: user.id }),
      ...(customerId && { customerId }),
    });
    if (dependsOnDay) query.andWhere(hasStatusOn(status, ':today'), { today });
    const words = prefixQueries(q).join(' & ');
    if (words) {
      // A quote's own words may be older than its customer's code.
      const coded = (await holderOfCode(manager, q ?? ''))?.id;
      const matches = matchesQuery('q', ':words');
      query.andWhere(coded ? `(${matches} OR q.customer_id = :coded)` : matches, { words, coded });
    }
    if (awaitsSignOff) query.andWhere(AWAITS_SIGN_OFF);
    if (configurationId) {
      query.andWhere('q.id IN (SELECT quote_id FROM quoted_configurations WHERE configuration_id = :configurationId)', {
        configurationId,
      });
    }
    if (expiresWithin === undefined) query.orderBy('q.updatedAt', 'DESC');
    else {
      const last = daysAfter(today, expiresWithin);
      query
        .andWhere(`${hasStatusOn('issued', ':today')} AND q.valid_until <= :last`, { today, last })
        .orderBy('q.validUntil');
    }
    if (span) {
      const changed = await changedQuotes(query.orderBy(), span, paging);
      return { ...changed, items: await this.listed(changed.items, today) };
    }
    const page = await pageOf(
      query.addOrderBy('q.id'),
      paging,
      (quote) => quote,
      (rows) => rows.leftJoinAndSelect('q.owner', 'owner'),
    );
    return { ...page, items: await this.listed(page.items, today) };
  }

  /** As their own pages show them: a draft is worked out anew. */
  private async listed(quotes: QuoteEntity[], day: Day): Promise<ListedQuote[]> {
    const { manager } = this.dataSource;
    const today = await this.today.read();
    const drafts = quotes.filter(({ status }) => status === 'draft');
    const workedOut = await workOutAll(manager, drafts, today);
    const contents = quotes.map((quote) => (workedOut[drafts.indexOf(quote)] ?? quote).content);
    const withStanding = await lineStandings(
      manager,
      today.snapshot,
      contents.flatMap(({ lines }) => lines),
    );
    return quotes.map((quote, index) =>
      listedQuote(quote, contents[index], contents[index].lines.map(withStanding), day),
    );
  }
}

function headOf(quote: QuoteEntity, today: Day): QuoteHead {
  const { id, version, number, revision, owner, updatedAt } = quote;
  return {
    id,
    version,
    status: statusOn(quote, today),
    number,
    revision,
    owner: { id: owner.id, name: owner.name },
    updatedAt: updatedAt.toISOString(),
    orderNumber: quote.customerOrder?.number ?? null,
  };
}

function listedQuote(quote: QuoteEntity, content: QuoteContent, lines: StandingLine[], today: Day): ListedQuote {
  const { title, currency, net, total, customer } = content;
  const standings = lines.map(({ standing }) => standing);
  return {
    ...headOf(quote, today),
    title,
    currency,
    net,
    total,
    customer: customer && { id: customer.id, name: customer.name },
    validUntil: quote.validUntil,
    lineCount: lines.length,
    awaitsSignOff: quote.status === 'draft' && quote.signOff?.state === 'requested',
    mark: gravestMark(standings),
    discontinued: standings.some(({ discontinued }) => discontinued),
  };
}
