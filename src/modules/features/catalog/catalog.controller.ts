import { Controller, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import type { Language } from '../../../text/language';
import type { Style } from '../../../units/quantity-format';
import type { Page, Paging } from '../../platform/database/paging';
import { RequestLanguage } from '../../platform/http/request-language';
import { CSV, XLSX } from '../../platform/http/media-types';
import { BodyAs, Id, QueryAs, Reader } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { CatalogReader } from './catalog.reader';
import {
  type Coverage,
  coverageSchema,
  type CsvExportQuery,
  csvExportQuerySchema,
  historyQuerySchema,
  type ListedPart,
  type NewPart,
  newPartSchema,
  type PartEdit,
  partEditSchema,
  type PartFilter,
  partFilterSchema,
  partHistorySchema,
  partPageSchema,
  type PartQuery,
  partQuerySchema,
  type PartRecord,
  partRecordSchema,
  type PartVersion,
  referenceQuerySchema,
} from './catalog.schemas';
import { CatalogService } from './catalog.service';
import { coverageOf } from './coverage';
import { sendCsv, sendXlsx, WorkbookThread } from './catalog-exports';

@ApiTags('Catalogue')
@Controller()
export class CatalogController {
  constructor(
    private readonly snapshots: SnapshotService,
    private readonly reader: CatalogReader,
    private readonly catalog: CatalogService,
    private readonly workbookThread: WorkbookThread,
  ) {}

  @Route('GET', 'parts', 'signed-in', {
    summary: 'Search the catalogue',
    query: partQuerySchema,
    result: partPageSchema,
  })
  listParts(
    @QueryAs(partQuerySchema) query: PartQuery,
    @RequestLanguage() language: Language,
  ): Promise<Page<ListedPart>> {
    return this.reader.list(query, language);
  }

  @Route('GET', 'parts/coverage', 'signed-in', {
    summary: 'Count the rated parts of each series',
    result: coverageSchema,
  })
  getCoverage(): Coverage {
    return coverageOf(this.snapshots.current().catalog);
  }

  @Route('GET', 'parts/export.csv', 'signed-in', {
    summary: 'Export the matching parts as CSV, with nothing borrowed',
    query: csvExportQuerySchema,
    result: CSV,
    limit: WORK_LIMITS.exports,
  })
  async exportPartsCsv(
    @QueryAs(csvExportQuerySchema) { separator, ...filter }: CsvExportQuery,
    @Res() response: Response,
  ): Promise<void> {
    await sendCsv(response, await this.reader.stored(filter), separator);
  }

  @Route('GET', 'parts/export.xlsx', 'signed-in', {
    summary: 'Export the matching parts as a workbook, with nothing borrowed',
    query: partFilterSchema,
    result: XLSX,
    limit: WORK_LIMITS.catalogueWorkbooks,
  })
  async exportPartsXlsx(@QueryAs(partFilterSchema) filter: PartFilter, @Res() response: Response): Promise<void> {
    await sendXlsx(response, await this.reader.stored(filter), this.workbookThread);
  }

  // A reference may hold slashes and dots, so it stays out of the path.
  @Route('GET', 'parts/record', 'signed-in', {
    summary: 'Read a part by its reference, with its id and version',
    query: referenceQuerySchema,
    result: partRecordSchema,
  })
  getPart(
    @QueryAs(referenceQuerySchema) query: { reference: string },
    @RequestLanguage() language: Language,
  ): Promise<PartRecord> {
    return this.reader.record(query.reference, language);
  }

  @Route('GET', 'parts/:id/history', 'signed-in', {
    summary: "List a part's changes, newest first",
    query: historyQuerySchema,
    result: partHistorySchema,
  })
  listPartHistory(
    @Id() id: string,
    @QueryAs(historyQuerySchema) paging: Paging,
    @Reader() style: Style,
  ): Promise<Page<PartVersion>> {
    return this.reader.history(id, paging, style);
  }

  @Route('POST', 'parts', ['admin'], {
    summary: 'Add a part',
    request: newPartSchema,
    result: partRecordSchema,
    status: 201,
  })
  async addPart(
    @CurrentUser() user: User,
    @BodyAs(newPartSchema) body: NewPart,
    @RequestLanguage() language: Language,
  ): Promise<PartRecord> {
    return this.reader.record(await this.catalog.add(user, body.part), language);
  }

  @Route('PUT', 'parts/:id', ['admin'], {
    summary: 'Change a part, discontinue it or bring it back',
    request: partEditSchema,
    result: partRecordSchema,
  })
  async changePart(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(partEditSchema) edit: PartEdit,
    @RequestLanguage() language: Language,
  ): Promise<PartRecord> {
    return this.reader.record(await this.catalog.change(user, id, edit), language);
  }
}
