import { Controller, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import type { Style } from '../../../units/quantity-format';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import type { Page, Paging } from '../../platform/database/paging';
import { XLSX } from '../../platform/http/media-types';
import { BodyAs, DONE, doneSchema, Id, QueryAs, Reader, readerQuerySchema } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { GapsService } from './gaps.service';
import { OffersService } from './offers.service';
import { QuestionsReader } from './questions.reader';
import { QuestionsService } from './questions.service';
import {
  type Acceptance,
  acceptanceSchema,
  answersSchema,
  type Asked,
  askedSchema,
  type Asking,
  askingSchema,
  type Asks,
  asksSchema,
  type Decline,
  declineSchema,
  gapPageSchema,
  gapQuerySchema,
  type Gaps,
  listsSchema,
  type Meeting,
  meetingSchema,
  offerQuerySchema,
  offersSchema,
  questionPageSchema,
  type QuestionQuery,
  questionQuerySchema,
  type RatingOffer,
  type Sending,
  sendingSchema,
  type SupplierList,
  type SupplierQuestion,
  type ToldAnswer,
  type WorkbookQuery,
  workbookQuerySchema,
} from './suppliers.schemas';

@ApiTags('Suppliers')
@Controller()
export class SuppliersController {
  constructor(
    private readonly reader: QuestionsReader,
    private readonly questions: QuestionsService,
    private readonly gaps: GapsService,
    private readonly offers: OffersService,
  ) {}

  @Route('GET', 'supplier-questions', 'signed-in', {
    summary: 'List the parts that suppliers are asked about, with who waits on each',
    query: questionQuerySchema,
    result: questionPageSchema,
  })
  listSupplierQuestions(
    @QueryAs(questionQuerySchema) query: QuestionQuery,
    @Reader() style: Style,
  ): Promise<Page<SupplierQuestion>> {
    return this.reader.list(query, style);
  }

  @Route('POST', 'supplier-questions', 'signed-in', {
    summary: "Put a part or a series on its maker's list, or join those who wait on it",
    request: askingSchema,
    result: askedSchema,
  })
  askSupplier(@CurrentUser() user: User, @BodyAs(askingSchema) asking: Asking): Promise<Asked> {
    return this.questions.ask(user, asking);
  }

  @Route('POST', 'supplier-questions/withdraw', 'signed-in', {
    summary: "Withdraw your asks, or as an admin anyone's",
    request: asksSchema,
    result: doneSchema,
  })
  async withdrawAsks(@CurrentUser() user: User, @BodyAs(asksSchema) { asks }: Asks): Promise<typeof DONE> {
    await this.questions.withdraw(user, asks);
    return DONE;
  }

  @Route('GET', 'supplier-lists', 'signed-in', { summary: "Count each maker's open questions", result: listsSchema })
  async listSupplierLists(): Promise<{ items: SupplierList[] }> {
    return { items: await this.reader.lists() };
  }

  @Route('POST', 'supplier-lists/sent', 'signed-in', {
    summary: "Mark a maker's open questions as sent, and remember its language",
    request: sendingSchema,
    result: doneSchema,
  })
  async markListSent(@CurrentUser() user: User, @BodyAs(sendingSchema) sending: Sending): Promise<typeof DONE> {
    await this.questions.markSent(user, sending);
    return DONE;
  }

  @Route('GET', 'supplier-lists/workbook.xlsx', 'signed-in', {
    summary: "Export a maker's open questions as a workbook to fill in",
    query: workbookQuerySchema,
    result: XLSX,
    limit: WORK_LIMITS.exports,
  })
  async exportSupplierList(
    @QueryAs(workbookQuerySchema) query: WorkbookQuery,
    @Res() response: Response,
  ): Promise<void> {
    const { name, bytes } = await this.reader.workbook(query);
    response.attachment(name).type(XLSX).send(bytes);
  }

  @Route('GET', 'supplier-answers', 'signed-in', {
    summary: 'What has come of your asks, until you dismiss it',
    query: readerQuerySchema,
    result: answersSchema,
  })
  async listSupplierAnswers(
    @CurrentUser() user: User,
    @QueryAs(readerQuerySchema) _query: object,
    @Reader() style: Style,
  ): Promise<{ items: ToldAnswer[] }> {
    return { items: await this.reader.answers(user, style) };
  }

  @Route('POST', 'supplier-answers/dismiss', 'signed-in', {
    summary: 'Dismiss what you were told of some asks',
    request: asksSchema,
    result: doneSchema,
  })
  async dismissAnswers(@CurrentUser() user: User, @BodyAs(asksSchema) { asks }: Asks): Promise<typeof DONE> {
    await this.questions.dismiss(user, asks);
    return DONE;
  }

  @Route('GET', 'rating-gaps', 'signed-in', {
    summary: 'Rank the unrated parts that inquiries have met, and the series that have unrated parts',
    query: gapQuerySchema,
    result: gapPageSchema,
  })
  listRatingGaps(@QueryAs(gapQuerySchema) paging: Paging): Promise<Gaps> {
    return this.gaps.ranked(paging);
  }

  @Route('POST', 'rating-gaps/meetings', 'signed-in', {
    summary: 'Note that an inquiry of yours met these unrated parts',
    request: meetingSchema,
    result: doneSchema,
  })
  async noteMeeting(@CurrentUser() user: User, @BodyAs(meetingSchema) meeting: Meeting): Promise<typeof DONE> {
    await this.gaps.meet(user, meeting);
    return DONE;
  }

  @Route('GET', 'rating-offers', ['admin'], {
    summary: 'List the ratings that engineers entered, and the catalogue lacks',
    query: offerQuerySchema,
    result: offersSchema,
  })
  async listRatingOffers(
    @QueryAs(offerQuerySchema) { reference }: { reference?: string },
    @Reader() style: Style,
  ): Promise<{ items: RatingOffer[] }> {
    return { items: await this.offers.list(reference, style) };
  }

  @Route('POST', 'rating-offers/:id/accept', ['admin'], {
    summary: "Put an engineer's rating into the catalogue",
    request: acceptanceSchema,
    result: doneSchema,
  })
  async acceptRatingOffer(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(acceptanceSchema) acceptance: Acceptance,
  ): Promise<typeof DONE> {
    await this.offers.accept(user, id, acceptance);
    return DONE;
  }

  @Route('POST', 'rating-offers/:id/decline', ['admin'], {
    summary: "Keep an engineer's rating out of the catalogue. Its configuration keeps it",
    request: declineSchema,
    result: doneSchema,
  })
  async declineRatingOffer(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(declineSchema) decline: Decline,
  ): Promise<typeof DONE> {
    await this.offers.decline(user, id, decline);
    return DONE;
  }
}
