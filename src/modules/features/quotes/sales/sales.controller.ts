import { Controller, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Style } from '../../../../units/quantity-format';
import { attachment } from '../../../platform/http/download';
import { XLSX } from '../../../platform/http/media-types';
import { QueryAs, Reader } from '../../../platform/http/parameters';
import { Route } from '../../../platform/http/route';
import { WORK_LIMITS } from '../../../platform/http/work-limits';
import { salesWorkbook } from './sales-workbook';
import { SalesReader } from './sales.reader';
import { type SalesQuery, salesQuerySchema, type SalesReport, salesReportSchema } from './sales.schemas';

@ApiTags('Quotes')
@Controller()
export class SalesController {
  constructor(private readonly sales: SalesReader) {}

  @Route('GET', 'sales-report', 'signed-in', {
    summary: 'Read how sales are going, in one currency',
    query: salesQuerySchema,
    result: salesReportSchema,
  })
  getSalesReport(@QueryAs(salesQuerySchema) query: SalesQuery, @Reader() { language }: Style): Promise<SalesReport> {
    return this.sales.report(query, language);
  }

  @Route('GET', 'sales-report.xlsx', 'signed-in', {
    summary: 'Export how sales are going as a workbook',
    query: salesQuerySchema,
    result: XLSX,
    limit: WORK_LIMITS.exports,
  })
  async exportSalesReport(
    @QueryAs(salesQuerySchema) query: SalesQuery,
    @Reader() { language }: Style,
  ): Promise<StreamableFile> {
    const report = await this.sales.report(query, language);
    const name = [{ en: 'sales', es: 'ventas' }[language], report.currency, report.from, report.to].join('_');
    return attachment({ name: `${name}.xlsx`, type: XLSX, bytes: await salesWorkbook(report, language) });
  }
}
