import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, Not } from 'typeorm';
import type { Language } from '../../../text/language';
import { audited, differences, type Recorder } from '../../platform/audit/trail';
import { readCompany } from '../company/stored-company';
import { notFound, Problem } from '../../platform/problem';
import type { User } from '../../platform/caller/user.schemas';
import { OTHER_CUSTOMER } from './blockers';
import { type Today, workOut } from './draft';
import { checkedLines, customerIdOf } from './entered-quote';
import { QuoteEntity } from './quote.entity';
import type { Entered, NewQuote, QuoteChange, QuoteStep } from './quotes.schemas';
import { indexConnections, lockQuote, moveQuote, predecessorOf, QUOTE, statusAfterMove, wordsOf } from './stored-quote';
import { TodayService } from './quote-basis.service';
import type { TypedCosts } from './costs';
import { splitCosts } from './typed-costs';

type Start = Pick<QuoteEntity, 'entered' | 'customerId'> &
  Partial<Pick<QuoteEntity, 'number' | 'revision'>> & { costs?: TypedCosts | null };

/** Makes and changes drafts. A copy or a revision starts with no sign-off. */
@Injectable()
export class DraftingService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly today: TodayService,
  ) {}

  async create(user: User, { customer, locale: _locale, ...given }: NewQuote, language: Language): Promise<string> {
    const today = await this.today.read();
    return audited(this.dataSource, user, async (manager, record) => {
      const lines = await checkedLines(manager, given.lines ?? [], today.snapshot.catalog);
      const customerId = await customerIdOf(manager, record, customer, given.language ?? language);
      return startDraft(manager, record, user, { ...given, lines }, customerId, today);
    });
  }

  async change(user: User, id: string, request: QuoteChange, language: Language): Promise<void> {
    const { version, customer, locale: _locale, ...given } = request;
    const today = await this.today.read();
    await audited(this.dataSource, user, async (manager, record) => {
      const quote = await lockQuote(manager, id, version);
      if (quote.issuedAt) {
        throw new Problem(409, 'frozen', {
          en: 'An issued quote never changes. Revise it, and change the revision.',
          es: 'Una oferta emitida no cambia. Cree una revisión y cambie esa.',
        });
      }
      const lines =
        given.lines && (await checkedLines(manager, given.lines, today.snapshot.catalog, quote.entered.lines));
      const split = await splitCosts(manager, user, lines ?? quote.entered.lines, quote);
      const entered: Entered = { ...quote.entered, ...given, lines: lines ? split.lines : quote.entered.lines };
      const customerId =
        customer === undefined ? quote.customerId : await customerIdOf(manager, record, customer, language);
      const earlier = customerId === quote.customerId ? null : await predecessorOf(manager, quote);
      if (earlier && earlier.customerId !== customerId) {
        throw new Problem(422, 'other-customer', OTHER_CUSTOMER, { field: 'customer.id' });
      }
      const { content, costs } = await workOut(manager, { ...quote, entered, customerId, costs: split.costs }, today);
      const noted = differences({ ...quote.entered, customerId: quote.customerId }, { ...entered, customerId });
      // Engineers read the trail, so it says which lines' costs were typed, and never the amounts.
      const retyped = split.retyped.length > 0 && { after: { ...noted?.after, costsTyped: split.retyped } };
      await moveQuote(
        manager,
        record,
        quote,
        'changed',
        { entered, customerId, content, costs, signOff: null },
        { ...noted, ...retyped },
      );
    });
  }

  async duplicate(user: User, id: string): Promise<string> {
    const today = await this.today.read();
    return audited(this.dataSource, user, async (manager, record) => {
      const quote = await manager.findOneBy(QuoteEntity, { id });
      if (!quote) throw notFound(QUOTE);
      return insertDraft(manager, record, user, startFrom(quote), today, id);
    });
  }

  /** The old one stays in force until the revision is issued. Asked twice, it gives the same draft. */
  async revise(user: User, id: string, { version }: QuoteStep): Promise<string> {
    const today = await this.today.read();
    return audited(this.dataSource, user, async (manager, record) => {
      const quote = await lockQuote(manager, id, version);
      await statusAfterMove(manager, quote, 'superseded');
      const next = { number: quote.number as string, revision: quote.revision + 1 };
      const begun = await manager.findOneBy(QuoteEntity, { ...next, status: Not('discarded') });
      return begun?.id ?? insertDraft(manager, record, user, { ...startFrom(quote), ...next }, today, id);
    });
  }
}

/** A new draft of lines that have been checked. What is not given is the company's usual. */
export async function startDraft(
  manager: EntityManager,
  record: Recorder,
  user: User,
  given: Partial<Entered> & Pick<Entered, 'lines'>,
  customerId: string | null,
  today: Today,
): Promise<string> {
  const { currency, taxPercent } = await readCompany(manager);
  const blank = { title: '', currency, taxPercent, language: null, validUntil: null, terms: null, notes: '' };
  const { lines, costs } = await splitCosts(manager, user, given.lines);
  return insertDraft(manager, record, user, { entered: { ...blank, ...given, lines }, customerId, costs }, today);
}

function startFrom({ entered, customerId, costs }: QuoteEntity): Start {
  return { entered: { ...entered, validUntil: null }, customerId, costs };
}

async function insertDraft(
  manager: EntityManager,
  record: Recorder,
  user: User,
  start: Start,
  today: Today,
  copyOf?: string,
): Promise<string> {
  const fields = { number: null, revision: 1, ...start, id: randomUUID(), ownerId: user.id };
  const { content, costs } = await workOut(manager, fields, today);
  const now = new Date();
  const row = { ...fields, content, costs, status: 'draft', version: 1, reason: '', createdAt: now, updatedAt: now };
  await manager.insert(QuoteEntity, { ...row, searchText: wordsOf(content, fields.number) } as never);
  await indexConnections(manager, fields.id, content, false);
  record('quote.created', fields.id, { after: { ...start.entered, customer: content.customer?.name, copyOf } });
  return fields.id;
}
