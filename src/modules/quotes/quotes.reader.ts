import { Injectable } from '@nestjs/common';
import { DataSource, Not } from 'typeorm';
import { daysAfter } from '../../catalog/prices/day';
import type { Style } from '../../units/format';
import { readCompany } from '../company/stored-company';
import { type Page, pageOf } from '../database/paging';
import { matchesQuery, prefixQueries } from '../database/text-search';
import { notFound } from '../http/problem';
import type { User } from '../identity/identity.schemas';
import { type Blocker, judgeDraft, laterWarnings, type Remark } from './blockers';
import { revisionsOf } from './connections';
import { fingerprintOf, standingSignOff, workOut } from './draft';
import { QuoteEntity } from './quote.entity';
import type { ListedQuote, Quote, QuoteContent, QuoteHead, QuoteQuery } from './quotes.schemas';
import { expireQuotes, QUOTE } from './stored-quote';
import { TodayService } from './today.service';

const AWAITS_SIGN_OFF = `q.status = 'draft' AND q.sign_off ->> 'state' = 'requested'`;

@Injectable()
export class QuotesReader {
  constructor(
    private readonly dataSource: DataSource,
    private readonly today: TodayService,
  ) {}

  async get(id: string, { language }: Style): Promise<Quote> {
    const { manager } = this.dataSource;
    await expireQuotes(this.dataSource);
    const [quote] = await manager.find(QuoteEntity, { where: { id }, relations: { owner: true } });
    if (!quote) throw notFound(QUOTE);
    const { number, entered, reason } = quote;
    const { content, blockers, warnings } = await this.asItStands(quote);
    const worded = <One extends Remark>(remark: One): Omit<One, 'message'> & { message: string } => ({
      ...remark,
      message: remark.message[language],
    });
    const revisions =
      number === null
        ? [quote]
        : await manager.find(QuoteEntity, {
            select: { id: true, revision: true, status: true },
            where: { number, status: Not('discarded') },
            order: { revision: 'ASC' },
          });
    return {
      ...headOf(quote),
      ...content,
      issuedAt: quote.issuedAt?.toISOString() ?? null,
      reason,
      entered,
      fingerprint: fingerprintOf(content),
      signOff: standingSignOff(quote, content),
      blockers: blockers.map(worded),
      warnings: warnings.map(worded),
      revisions: revisions.map((one) => ({ id: one.id, revision: one.revision, status: one.status })),
    };
  }

  /** A draft's totals are those of its last save. */
  async list(filter: QuoteQuery, user: Pick<User, 'id'>): Promise<Page<ListedQuote>> {
    const { q, status, mine, customerId, configurationId, awaitsSignOff, expiresWithin, ...paging } = filter;
    const { manager } = this.dataSource;
    await expireQuotes(this.dataSource);
    const query = manager.createQueryBuilder(QuoteEntity, 'q').where({
      status: status ?? Not('discarded'),
      ...(mine && { ownerId: user.id }),
      ...(customerId && { customerId }),
    });
    const words = prefixQueries(q).join(' & ');
    if (words) query.andWhere(matchesQuery('q', ':words'), { words });
    if (awaitsSignOff) query.andWhere(AWAITS_SIGN_OFF);
    if (configurationId) {
      query.andWhere('q.id IN (SELECT quote_id FROM quoted_configurations WHERE configuration_id = :configurationId)', {
        configurationId,
      });
    }
    if (expiresWithin === undefined) query.orderBy('q.updatedAt', 'DESC');
    else {
      const last = daysAfter((await readCompany(manager)).today, expiresWithin);
      query.andWhere(`q.status = 'issued' AND q.valid_until <= :last`, { last }).orderBy('q.validUntil');
    }
    return pageOf(query.addOrderBy('q.id'), paging, listedQuote, (page) => page.leftJoinAndSelect('q.owner', 'owner'));
  }

  private async asItStands(
    quote: QuoteEntity,
  ): Promise<{ content: QuoteContent; blockers: Blocker[]; warnings: Remark[] }> {
    const { manager } = this.dataSource;
    const today = await this.today.read();
    if (quote.status === 'draft') {
      const draft = await workOut(manager, quote, today);
      return { content: draft.content, ...judgeDraft(draft, today.snapshot, standingSignOff(quote, draft.content)) };
    }
    const { content } = quote;
    if (quote.status !== 'issued' && quote.status !== 'accepted') return { content, blockers: [], warnings: [] };
    const quoted = content.lines.flatMap(({ configurationId, revision: number }) =>
      configurationId && number ? { configurationId, number } : [],
    );
    return {
      content,
      blockers: [],
      warnings: laterWarnings(content.lines, await revisionsOf(manager, quoted), today.snapshot),
    };
  }
}

function headOf({ id, version, status, number, revision, owner, updatedAt }: QuoteEntity): QuoteHead {
  return {
    id,
    version,
    status,
    number,
    revision,
    owner: { id: owner.id, name: owner.name },
    updatedAt: updatedAt.toISOString(),
  };
}

function listedQuote(quote: QuoteEntity): ListedQuote {
  const { title, currency, net, total, customer, lines } = quote.content;
  return {
    ...headOf(quote),
    title,
    currency,
    net,
    total,
    customer: customer && { id: customer.id, name: customer.name },
    validUntil: quote.validUntil,
    lineCount: lines.length,
    awaitsSignOff: quote.status === 'draft' && quote.signOff?.state === 'requested',
  };
}
