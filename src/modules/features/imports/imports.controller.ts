import { Controller, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { FILE_LIMITS } from '../../../tables/grid';
import type { Language } from '../../../text/language';
import type { Style } from '../../../units/quantity-format';
import type { Page, Paging } from '../../platform/database/paging';
import { RequestLanguage } from '../../platform/http/request-language';
import { BodyAs, Id, QueryAs, Reader } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { Upload, type UploadedFile } from '../../platform/http/upload';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import type { QuotePaging } from '../quotes/quote-impact.schemas';
import { ImportsReader } from './imports.reader';
import {
  affectedPageSchema,
  affectedQuerySchema,
  type Commit,
  commitSchema,
  type ImportDiscard,
  importDiscardSchema,
  type ImportImpact,
  type ImportMove,
  importMoveSchema,
  importPageSchema,
  type ImportProblem,
  type ImportQuery,
  importQuerySchema,
  type ImportRow,
  importSchema,
  type ImportView,
  type ListedImport,
  type MappingChange,
  mappingChangeSchema,
  problemPageSchema,
  type ProblemQuery,
  problemQuerySchema,
  rowPageSchema,
  type RowQuery,
  rowQuerySchema,
  sparedPageSchema,
  sparedQuerySchema,
  type SparedValue,
  type Supplier,
  supplierPageSchema,
  type SupplierQuery,
  supplierQuerySchema,
  type UploadQuery,
  uploadQuerySchema,
} from './staging/imports.schemas';
import { type PdfPage, type PdfPageQuery, pdfPageQuerySchema, pdfPageSchema } from './staging/pdf-pages.schemas';
import { ImportsService } from './imports.service';

const ANY_FILE = 'application/octet-stream';
const ADMIN = ['admin'] as const;
/** An engineer may read a release's import, and no other. */
const READERS = ['admin', 'engineer'] as const;

@ApiTags('Imports')
@Controller()
export class ImportsController {
  constructor(
    private readonly imports: ImportsService,
    private readonly reader: ImportsReader,
  ) {}

  @Route('POST', 'imports', ADMIN, {
    summary: 'Upload a table of parts or prices, and preview it',
    upload: FILE_LIMITS.bytes,
    query: uploadQuerySchema,
    result: importSchema,
    status: 201,
  })
  async uploadImport(
    @CurrentUser() user: User,
    @QueryAs(uploadQuerySchema) query: UploadQuery,
    @Upload(FILE_LIMITS.bytes) file: UploadedFile,
    @RequestLanguage() language: Language,
  ): Promise<ImportView> {
    return this.reader.view(await this.imports.upload(user, file, query), language);
  }

  @Route('GET', 'imports', ADMIN, { summary: 'List imports', query: importQuerySchema, result: importPageSchema })
  listImports(@QueryAs(importQuerySchema) query: ImportQuery): Promise<Page<ListedImport>> {
    return this.reader.list(query);
  }

  @Route('GET', 'import-suppliers', ADMIN, {
    summary: 'List the suppliers whose mapping is remembered',
    query: supplierQuerySchema,
    result: supplierPageSchema,
  })
  listImportSuppliers(@QueryAs(supplierQuerySchema) query: SupplierQuery): Promise<Page<Supplier>> {
    return this.reader.suppliers(query);
  }

  @Route('GET', 'imports/:id', READERS, { summary: 'Read an import, and its progress', result: importSchema })
  async getImport(
    @CurrentUser() user: User,
    @Id() id: string,
    @RequestLanguage() language: Language,
  ): Promise<ImportView> {
    await this.reader.checkReadable(user, id);
    await this.imports.renew(id);
    return this.reader.view(id, language);
  }

  @Route('PUT', 'imports/:id/mapping', ADMIN, {
    summary: 'Say how to read the file, and preview it again',
    request: mappingChangeSchema,
    result: importSchema,
  })
  async mapImport(
    @Id() id: string,
    @BodyAs(mappingChangeSchema) change: MappingChange,
    @RequestLanguage() language: Language,
  ): Promise<ImportView> {
    await this.imports.map(id, change);
    return this.reader.view(id, language);
  }

  @Route('GET', 'imports/:id/rows', READERS, {
    summary: 'List the new, changed and unchanged rows',
    query: rowQuerySchema,
    result: rowPageSchema,
  })
  async listImportRows(
    @CurrentUser() user: User,
    @Id() id: string,
    @QueryAs(rowQuerySchema) query: RowQuery,
    @Reader() style: Style,
  ): Promise<Page<ImportRow>> {
    await this.reader.checkReadable(user, id);
    return this.reader.rows(id, query, style);
  }

  @Route('GET', 'imports/:id/problems', READERS, {
    summary: 'List errors and warnings, by row and column',
    query: problemQuerySchema,
    result: problemPageSchema,
  })
  async listImportProblems(
    @CurrentUser() user: User,
    @Id() id: string,
    @QueryAs(problemQuerySchema) query: ProblemQuery,
    @RequestLanguage() language: Language,
  ): Promise<Page<ImportProblem>> {
    await this.reader.checkReadable(user, id);
    return this.reader.problems(id, query, language);
  }

  @Route('GET', 'imports/:id/file', ADMIN, {
    summary: 'Download the uploaded file, while its import is open',
    result: ANY_FILE,
    limit: WORK_LIMITS.exports,
  })
  async getImportFile(@Id() id: string): Promise<StreamableFile> {
    // Never under its own type: a browser must not open a stranger's file as a page of this site.
    return new StreamableFile(await this.reader.file(id), { type: ANY_FILE, disposition: 'attachment' });
  }

  @Route('GET', 'imports/:id/pdf-page', ADMIN, {
    summary: 'List the rows read from one page of a PDF, each with its place there, while the import is open',
    query: pdfPageQuerySchema,
    result: pdfPageSchema,
  })
  getImportPdfPage(
    @Id() id: string,
    @QueryAs(pdfPageQuerySchema) { page = 1 }: PdfPageQuery,
    @RequestLanguage() language: Language,
  ): Promise<PdfPage> {
    return this.reader.pdfPage(id, page, language);
  }

  @Route('GET', 'imports/:id/impact', READERS, {
    summary: 'List the saved configurations whose verdict changes, and the open quotes that it touches',
    query: affectedQuerySchema,
    result: affectedPageSchema,
  })
  async listImportImpact(
    @CurrentUser() user: User,
    @Id() id: string,
    @QueryAs(affectedQuerySchema) query: QuotePaging,
  ): Promise<ImportImpact> {
    await this.reader.checkReadable(user, id);
    return this.reader.impact(id, query);
  }

  @Route('GET', 'imports/:id/spared', READERS, {
    summary: "List the firm's values that a release leaves alone, beside the release's",
    query: sparedQuerySchema,
    result: sparedPageSchema,
  })
  async listSparedValues(
    @CurrentUser() user: User,
    @Id() id: string,
    @QueryAs(sparedQuerySchema) query: Paging,
    @Reader() style: Style,
  ): Promise<Page<SparedValue>> {
    await this.reader.checkReadable(user, id);
    return this.reader.spared(id, query, style);
  }

  @Route('POST', 'imports/:id/commit', ADMIN, {
    summary: 'Store what the preview shows',
    request: commitSchema,
    result: importSchema,
  })
  async commitImport(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(commitSchema) commit: Commit,
    @RequestLanguage() language: Language,
  ): Promise<ImportView> {
    await this.imports.commit(user, id, commit);
    return this.reader.view(id, language);
  }

  @Route('GET', 'imports/:id/revert-impact', ADMIN, {
    summary: 'List the saved configurations and open quotes that a revert would touch',
    query: affectedQuerySchema,
    result: affectedPageSchema,
  })
  listRevertImpact(
    @CurrentUser() user: User,
    @Id() id: string,
    @QueryAs(affectedQuerySchema) query: QuotePaging,
  ): Promise<ImportImpact> {
    return this.imports.revertImpact(user, id, query);
  }

  @Route('POST', 'imports/:id/revert', ADMIN, {
    summary: 'Undo a committed import',
    request: importMoveSchema,
    result: importSchema,
  })
  async revertImport(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(importMoveSchema) move: ImportMove,
    @RequestLanguage() language: Language,
  ): Promise<ImportView> {
    await this.imports.revert(user, id, move);
    return this.reader.view(id, language);
  }

  @Route('POST', 'imports/:id/discard', ADMIN, {
    summary: 'Drop an import that has not been committed, or decline a release',
    request: importDiscardSchema,
    result: importSchema,
  })
  async discardImport(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(importDiscardSchema) move: ImportDiscard,
    @RequestLanguage() language: Language,
  ): Promise<ImportView> {
    await this.imports.discard(user, id, move);
    return this.reader.view(id, language);
  }

  @Route('POST', 'imports/:id/take-up', ADMIN, {
    summary: 'Offer a declined release again, as a new import',
    result: importSchema,
  })
  async takeUpImport(
    @CurrentUser() user: User,
    @Id() id: string,
    @RequestLanguage() language: Language,
  ): Promise<ImportView> {
    return this.reader.view(await this.imports.takeUp(user, id), language);
  }
}
