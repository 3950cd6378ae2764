import { Controller, Res, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import type { Language } from '../../../text/language';
import type { Page, Paging } from '../../platform/database/paging';
import { RequestLanguage } from '../../platform/http/request-language';
import { CSV, XLSX } from '../../platform/http/media-types';
import { BodyAs, DONE, doneSchema, Id, QueryAs, readerQuerySchema } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { Upload, type UploadedFile } from '../../platform/http/upload';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { InquiriesReader } from './inquiries.reader';
import {
  type AnsweredRow,
  type AnswerFileQuery,
  answerFileQuerySchema,
  answerPageSchema,
  type AnswerQuery,
  answerQuerySchema,
  type ListedRun,
  type Run,
  type RunMapping,
  runMappingSchema,
  runPageSchema,
  runQuerySchema,
  runSchema,
  type RunSharing,
  runSharingSchema,
  type RunStart,
  runStartSchema,
  runUploadSchema,
} from './inquiries.schemas';
import { InquiriesService } from './inquiries.service';
import { INQUIRY_LIMITS } from './inquiry-limits';

function attached(response: Response, { name, bytes }: { name: string; bytes: Uint8Array }): StreamableFile {
  response.attachment(name);
  return new StreamableFile(bytes);
}

@ApiTags('Inquiries')
@Controller()
export class InquiriesController {
  constructor(
    private readonly inquiries: InquiriesService,
    private readonly reader: InquiriesReader,
  ) {}

  @Route('POST', 'inquiries', 'signed-in', {
    summary: 'Upload a spreadsheet of inquiries, and see how its columns are read',
    upload: INQUIRY_LIMITS.bytes,
    query: runUploadSchema,
    result: runSchema,
    status: 201,
  })
  async uploadInquiries(
    @CurrentUser() user: User,
    @Upload(INQUIRY_LIMITS.bytes) file: UploadedFile,
    @RequestLanguage() language: Language,
  ): Promise<Run> {
    return this.reader.view(user, await this.inquiries.upload(user, file), language);
  }

  @Route('GET', 'inquiries', 'signed-in', {
    summary: 'List my files of inquiries, and those that colleagues share',
    query: runQuerySchema,
    result: runPageSchema,
  })
  listInquiries(@CurrentUser() user: User, @QueryAs(runQuerySchema) query: Paging): Promise<Page<ListedRun>> {
    return this.reader.list(user, query);
  }

  @Route('GET', 'inquiries/:id', 'signed-in', { summary: "Read a file's columns and progress", result: runSchema })
  getInquiries(@CurrentUser() user: User, @Id() id: string, @RequestLanguage() language: Language): Promise<Run> {
    return this.reader.view(user, id, language);
  }

  @Route('PUT', 'inquiries/:id/mapping', 'signed-in', {
    summary: 'Say what the columns hold, which drops any answers',
    request: runMappingSchema,
    result: runSchema,
  })
  async mapInquiries(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(runMappingSchema) change: RunMapping,
    @RequestLanguage() language: Language,
  ): Promise<Run> {
    await this.inquiries.map(user, id, change);
    return this.reader.view(user, id, language);
  }

  @Route('POST', 'inquiries/:id/start', 'signed-in', {
    summary: 'Answer every row, in the background',
    request: runStartSchema,
    result: runSchema,
    status: 202,
  })
  async startInquiries(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(runStartSchema) start: RunStart,
    @RequestLanguage() language: Language,
  ): Promise<Run> {
    await this.inquiries.start(user, id, start);
    return this.reader.view(user, id, language);
  }

  @Route('PUT', 'inquiries/:id/sharing', 'signed-in', {
    summary: 'Show my file to colleagues, or stop showing it',
    request: runSharingSchema,
    result: runSchema,
  })
  async shareInquiries(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(runSharingSchema) { shared }: RunSharing,
    @RequestLanguage() language: Language,
  ): Promise<Run> {
    await this.inquiries.share(user, id, shared);
    return this.reader.view(user, id, language);
  }

  @Route('GET', 'inquiries/:id/rows', 'signed-in', {
    summary: 'List the rows answered so far',
    query: answerQuerySchema,
    result: answerPageSchema,
  })
  listAnswers(
    @CurrentUser() user: User,
    @Id() id: string,
    @QueryAs(answerQuerySchema) query: AnswerQuery,
    @RequestLanguage() language: Language,
  ): Promise<Page<AnsweredRow>> {
    return this.reader.rows(user, id, query, language);
  }

  @Route('GET', 'inquiries/:id/answers.xlsx', 'signed-in', {
    summary: 'Download the file with its answers, as a workbook',
    query: readerQuerySchema,
    result: XLSX,
    limit: WORK_LIMITS.exports,
  })
  async answersAsWorkbook(
    @CurrentUser() user: User,
    @Id() id: string,
    @RequestLanguage() language: Language,
    @Res({ passthrough: true }) response: Response,
  ): Promise<StreamableFile> {
    return attached(response, await this.reader.file(user, id, 'xlsx', language));
  }

  @Route('GET', 'inquiries/:id/answers.csv', 'signed-in', {
    summary: 'Download the file with its answers, as CSV',
    query: answerFileQuerySchema,
    result: CSV,
    limit: WORK_LIMITS.exports,
  })
  async answersAsCsv(
    @CurrentUser() user: User,
    @Id() id: string,
    @QueryAs(answerFileQuerySchema) { separator }: AnswerFileQuery,
    @RequestLanguage() language: Language,
    @Res({ passthrough: true }) response: Response,
  ): Promise<StreamableFile> {
    return attached(response, await this.reader.file(user, id, separator ?? 'csv', language));
  }

  @Route('DELETE', 'inquiries/:id', 'signed-in', {
    summary: 'Delete a file and its answers, or stop its run',
    result: doneSchema,
  })
  async deleteInquiries(@CurrentUser() user: User, @Id() id: string): Promise<typeof DONE> {
    await this.inquiries.remove(user, id);
    return DONE;
  }
}
