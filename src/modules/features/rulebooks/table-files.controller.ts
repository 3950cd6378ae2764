import { Controller, Param, Res, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { LARGEST_TABLE_FILE } from '../../../rulebook/spreadsheet/table-sheet';
import type { Style } from '../../../units/quantity-format';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { XLSX } from '../../platform/http/media-types';
import { Id, QueryAs, Reader, readerQuerySchema } from '../../platform/http/parameters';
import { DRAFT_READERS } from '../../platform/caller/roles';
import { Route } from '../../platform/http/route';
import { Upload, type UploadedFile } from '../../platform/http/upload';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { RulebooksReader } from './rulebooks.reader';
import { rulebookSchema, type RulebookView } from './rulebooks.schemas';
import {
  type TableImportQuery,
  tableImportQuerySchema,
  type TablePreview,
  type TablePreviewQuery,
  tablePreviewQuerySchema,
  tablePreviewSchema,
} from './table-files.schemas';
import { TableFilesService } from './table-files.service';

@ApiTags('Rulebooks')
@Controller()
export class TableFilesController {
  constructor(
    private readonly files: TableFilesService,
    private readonly reader: RulebooksReader,
  ) {}

  @Route('GET', 'rulebooks/:id/tables/:table/export.xlsx', DRAFT_READERS, {
    summary: 'Download one table as a workbook',
    query: readerQuerySchema,
    result: XLSX,
    limit: WORK_LIMITS.exports,
  })
  async exportRuleTable(
    @CurrentUser() user: User,
    @Id() id: string,
    @Param('table') table: string,
    @Reader() { language }: Style,
    @Res({ passthrough: true }) response: Response,
  ): Promise<StreamableFile> {
    const { name, bytes } = await this.files.workbook(user, id, table, language);
    response.attachment(name);
    return new StreamableFile(bytes);
  }

  @Route('POST', 'rulebooks/:id/tables/:table/preview', ['admin'], {
    summary: 'See what a spreadsheet would change in a table, without saving it',
    upload: LARGEST_TABLE_FILE,
    query: tablePreviewQuerySchema,
    result: tablePreviewSchema,
  })
  previewRuleTable(
    @CurrentUser() user: User,
    @Id() id: string,
    @Param('table') table: string,
    @QueryAs(tablePreviewQuerySchema) { keep }: TablePreviewQuery,
    @Upload(LARGEST_TABLE_FILE) file: UploadedFile,
    @Reader() style: Style,
  ): Promise<TablePreview> {
    return this.files.preview(user, id, { table, file, keep, style });
  }

  @Route('POST', 'rulebooks/:id/tables/:table/import', ['admin'], {
    summary: 'Bring a spreadsheet into a table of a draft, or of a new draft of the version in force',
    upload: LARGEST_TABLE_FILE,
    query: tableImportQuerySchema,
    result: rulebookSchema,
  })
  async importRuleTable(
    @CurrentUser() user: User,
    @Id() id: string,
    @Param('table') table: string,
    @QueryAs(tableImportQuerySchema) { keep, version }: TableImportQuery,
    @Upload(LARGEST_TABLE_FILE) file: UploadedFile,
    @Reader() style: Style,
  ): Promise<RulebookView> {
    return this.reader.get(await this.files.apply(user, id, version, { table, file, keep, style }), style);
  }
}
