import { Controller, Res, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { z } from 'zod';
import type { Style } from '../../../units/quantity-format';
import { flagSchema } from '../../../input/input-schemas';
import { downloadBytes } from '../../platform/http/download';
import { XLSX } from '../../platform/http/media-types';
import { Id, QueryAs, Reader, readerQuerySchema, readerQueryShape } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { QuotesReader } from '../quotes/quotes.reader';
import { PDF_TYPE, pdfFile, plainName } from '../../platform/pdf/pdf-file';
import { type Asking, Asks } from './files/asking';
import { ZIP_TYPE, zipped } from './files/zip-stream';
import { QuoteArchiveService } from './quote-archive.service';
import { QuotePdfService } from './quote-pdf.service';
import { type ErpQuote, erpQuoteOf, erpQuoteSchema } from './quote/erp';
import { fileNameParts } from './quote/quote-data';
import { workbookOf } from './quote/quote-workbook';

const documentQuerySchema = readerQuerySchema.extend({
  language: readerQueryShape.language.describe("Of a refusal only: the document is in the quote's language."),
});
const pdfQuerySchema = documentQuerySchema.extend({
  reports: flagSchema().describe("true appends each connection's calculation report."),
});

@ApiTags('Quotes')
@Controller()
export class QuoteFilesController {
  constructor(
    private readonly quotes: QuotesReader,
    private readonly pdfs: QuotePdfService,
    private readonly archives: QuoteArchiveService,
  ) {}

  @Route('GET', 'quotes/:id/quote.pdf', 'signed-in', {
    summary: 'Print a quote for its customer',
    query: pdfQuerySchema,
    result: PDF_TYPE,
  })
  async printQuote(
    @Id() id: string,
    @QueryAs(pdfQuerySchema) { reports = false }: z.output<typeof pdfQuerySchema>,
    @Reader() style: Style,
  ): Promise<StreamableFile> {
    const quote = await this.quotes.get(id, style);
    return pdfFile(await this.pdfs.print(quote, reports, style.system), fileNameParts(quote));
  }

  @Route('GET', 'quotes/:id/quote.zip', 'signed-in', {
    summary: "Pack a quote's PDF with each connection's report, drawing, model and mounting record",
    query: documentQuerySchema,
    result: ZIP_TYPE,
    limit: WORK_LIMITS.archives,
  })
  async packQuote(
    @Id() id: string,
    @QueryAs(documentQuerySchema) _query: unknown,
    @Asks() { style, signal }: Asking,
    @Res() response: Response,
  ): Promise<void> {
    const quote = await this.quotes.get(id, style);
    const bytes = zipped(this.archives.filesOf(quote, { system: style.system, signal }));
    await downloadBytes(response, `${plainName(fileNameParts(quote))}.zip`, ZIP_TYPE, bytes);
  }

  @Route('GET', 'quotes/:id/quote.json', 'signed-in', { summary: 'Export a quote for an ERP', result: erpQuoteSchema })
  async exportQuote(
    @Id() id: string,
    @Reader() style: Style,
    @Res({ passthrough: true }) response: Response,
  ): Promise<ErpQuote> {
    const quote = await this.quotes.get(id, style);
    const exported = erpQuoteOf(quote);
    response.attachment(`${plainName(fileNameParts(quote))}.json`);
    return exported;
  }

  @Route('GET', 'quotes/:id/quote.xlsx', 'signed-in', {
    summary: 'Export a quote as a workbook',
    result: XLSX,
    limit: WORK_LIMITS.exports,
  })
  async exportQuoteWorkbook(@Id() id: string, @Reader() style: Style): Promise<StreamableFile> {
    const quote = await this.quotes.get(id, style);
    const disposition = `attachment; filename="${plainName(fileNameParts(quote))}.xlsx"`;
    return new StreamableFile(await workbookOf(erpQuoteOf(quote)), { type: XLSX, disposition });
  }
}
