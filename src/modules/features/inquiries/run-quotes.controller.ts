import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Style } from '../../../units/quantity-format';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { BodyAs, Id, Reader } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { QuotesReader } from '../quotes/quotes.reader';
import type { Quote } from '../quotes/quotes.schemas';
import {
  quotedRunSchema,
  type QuoteOrigin,
  quoteOriginSchema,
  type RunQuote,
  runQuoteSchema,
} from './run-quote.schemas';
import { RunQuotingService } from './run-quoting.service';

@ApiTags('Inquiries')
@Controller()
export class RunQuotesController {
  constructor(
    private readonly quoting: RunQuotingService,
    private readonly quotes: QuotesReader,
  ) {}

  @Route('POST', 'inquiries/:id/quote', 'signed-in', {
    summary: 'Make a draft quote of the answered rows, saving each as a configuration',
    request: runQuoteSchema,
    result: quotedRunSchema,
    status: 201,
  })
  async quoteInquiries(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(runQuoteSchema) request: RunQuote,
    @Reader() style: Style,
  ): Promise<Quote & Pick<QuoteOrigin, 'leftOut' | 'rechecked'>> {
    const quoteId = await this.quoting.quote(user, id, request, style.language);
    const { leftOut, rechecked } = await this.quoting.originOf(user, quoteId, style.language);
    return { ...(await this.quotes.get(quoteId, style, user)), leftOut, rechecked };
  }

  @Route('GET', 'quotes/:id/origin', 'signed-in', {
    summary: 'Read which file of inquiries a quote was made from, and the rows that got no line',
    result: quoteOriginSchema,
  })
  getQuoteOrigin(@CurrentUser() user: User, @Id() id: string, @Reader() style: Style): Promise<QuoteOrigin> {
    return this.quoting.originOf(user, id, style.language);
  }
}
