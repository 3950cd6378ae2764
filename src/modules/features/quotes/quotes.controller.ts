import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Style } from '../../../units/quantity-format';
import type { Page } from '../../platform/database/paging';
import { BodyAs, Id, QueryAs, Reader } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { DraftingService } from './drafting.service';
import { IssuingService } from './issuing.service';
import { type OrderChange, orderChangeSchema, orderStepSchema } from './order.schemas';
import { OrderingService } from './ordering.service';
import { QuotesReader } from './quotes.reader';
import {
  type ListedQuote,
  type NewQuote,
  newQuoteSchema,
  type Quote,
  type QuoteChange,
  quoteChangeSchema,
  quotePageSchema,
  type QuoteQuery,
  quoteQuerySchema,
  quoteSchema,
  type QuoteStep,
  quoteStepSchema,
  type ReasonedStep,
  reasonedStepSchema,
  type SeenStep,
  seenStepSchema,
} from './quotes.schemas';

@ApiTags('Quotes')
@Controller()
export class QuotesController {
  constructor(
    private readonly reader: QuotesReader,
    private readonly drafting: DraftingService,
    private readonly issuing: IssuingService,
    private readonly ordering: OrderingService,
  ) {}

  @Route('GET', 'quotes', 'signed-in', {
    summary: 'List and search quotes',
    query: quoteQuerySchema,
    result: quotePageSchema,
  })
  listQuotes(@CurrentUser() user: User, @QueryAs(quoteQuerySchema) query: QuoteQuery): Promise<Page<ListedQuote>> {
    return this.reader.list(query, user);
  }

  @Route('POST', 'quotes', 'signed-in', {
    summary: 'Start a quote',
    request: newQuoteSchema,
    result: quoteSchema,
    status: 201,
  })
  async addQuote(
    @CurrentUser() user: User,
    @BodyAs(newQuoteSchema) quote: NewQuote,
    @Reader() style: Style,
  ): Promise<Quote> {
    return this.reader.get(await this.drafting.create(user, quote, style.language), style, user);
  }

  @Route('GET', 'quotes/:id', 'signed-in', { summary: 'Read a quote', result: quoteSchema })
  getQuote(@CurrentUser() user: User, @Id() id: string, @Reader() style: Style): Promise<Quote> {
    return this.reader.get(id, style, user);
  }

  @Route('PUT', 'quotes/:id', 'signed-in', {
    summary: 'Change a draft',
    request: quoteChangeSchema,
    result: quoteSchema,
  })
  async changeQuote(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(quoteChangeSchema) change: QuoteChange,
    @Reader() style: Style,
  ): Promise<Quote> {
    await this.drafting.change(user, id, change, style.language);
    return this.reader.get(id, style, user);
  }

  @Route('POST', 'quotes/:id/duplicate', 'signed-in', {
    summary: 'Copy a quote as a new draft',
    result: quoteSchema,
    status: 201,
  })
  async duplicateQuote(@CurrentUser() user: User, @Id() id: string, @Reader() style: Style): Promise<Quote> {
    return this.reader.get(await this.drafting.duplicate(user, id), style, user);
  }

  @Route('POST', 'quotes/:id/revise', 'signed-in', {
    summary: 'Start the next revision of an issued quote',
    request: quoteStepSchema,
    result: quoteSchema,
    status: 201,
  })
  async reviseQuote(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(quoteStepSchema) step: QuoteStep,
    @Reader() style: Style,
  ): Promise<Quote> {
    return this.reader.get(await this.drafting.revise(user, id, step), style, user);
  }

  @Route('POST', 'quotes/:id/request-approval', 'signed-in', {
    summary: 'Send for every approval and sign-off that a draft lacks',
    request: quoteStepSchema,
    result: quoteSchema,
  })
  async requestQuoteApproval(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(quoteStepSchema) step: QuoteStep,
    @Reader() style: Style,
  ): Promise<Quote> {
    await this.issuing.requestApproval(user, id, step);
    return this.reader.get(id, style, user);
  }

  @Route('POST', 'quotes/:id/sign-off', ['admin'], {
    summary: 'Sign off this version of a draft',
    request: seenStepSchema,
    result: quoteSchema,
  })
  async signOffQuote(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(seenStepSchema) step: SeenStep,
    @Reader() style: Style,
  ): Promise<Quote> {
    await this.issuing.signOff(user, id, step);
    return this.reader.get(id, style, user);
  }

  @Route('POST', 'quotes/:id/refuse-sign-off', ['admin'], {
    summary: 'Refuse to sign off a draft',
    request: reasonedStepSchema,
    result: quoteSchema,
  })
  async refuseQuoteSignOff(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(reasonedStepSchema) step: ReasonedStep,
    @Reader() style: Style,
  ): Promise<Quote> {
    await this.issuing.refuseSignOff(user, id, step);
    return this.reader.get(id, style, user);
  }

  @Route('POST', 'quotes/:id/issue', 'signed-in', {
    summary: 'Number a draft and freeze it',
    request: seenStepSchema,
    result: quoteSchema,
  })
  async issueQuote(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(seenStepSchema) step: SeenStep,
    @Reader() style: Style,
  ): Promise<Quote> {
    await this.issuing.issue(user, id, step);
    return this.reader.get(id, style, user);
  }

  @Route('POST', 'quotes/:id/accept', 'signed-in', {
    summary: 'Record that the customer accepted it, and what was ordered',
    request: orderStepSchema,
    result: quoteSchema,
  })
  async acceptQuote(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(orderStepSchema) step: OrderChange,
    @Reader() style: Style,
  ): Promise<Quote> {
    await this.ordering.accept(user, id, step);
    return this.reader.get(id, style, user);
  }

  @Route('PUT', 'quotes/:id/order', 'signed-in', {
    summary: 'Correct the order of an accepted quote',
    request: orderChangeSchema,
    result: quoteSchema,
  })
  async correctOrder(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(orderChangeSchema) step: OrderChange,
    @Reader() style: Style,
  ): Promise<Quote> {
    await this.ordering.correct(user, id, step);
    return this.reader.get(id, style, user);
  }

  @Route('POST', 'quotes/:id/lose', 'signed-in', {
    summary: 'Record why it was lost',
    request: reasonedStepSchema,
    result: quoteSchema,
  })
  async loseQuote(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(reasonedStepSchema) step: ReasonedStep,
    @Reader() style: Style,
  ): Promise<Quote> {
    await this.issuing.end(user, id, 'lost', step);
    return this.reader.get(id, style, user);
  }

  @Route('POST', 'quotes/:id/discard', 'signed-in', {
    summary: 'Discard a draft',
    request: quoteStepSchema,
    result: quoteSchema,
  })
  async discardQuote(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(quoteStepSchema) step: QuoteStep,
    @Reader() style: Style,
  ): Promise<Quote> {
    await this.issuing.end(user, id, 'discarded', step);
    return this.reader.get(id, style, user);
  }
}
