import { Controller, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import type { Style } from '../../../units/quantity-format';
import { Id, QueryAs, Reader } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { PDF_TYPE, pdfFile } from '../../platform/pdf/pdf-file';
import { Printer } from '../../platform/pdf/printer';
import { REPORT_WORD } from './files/workshop-files';
import { reportChapter } from './report/report';
import { revisionQuerySchema } from './report/revision-query';
import { ReportsService } from './reports.service';

@ApiTags('Configurations')
@Controller()
export class ReportsController {
  constructor(
    private readonly reports: ReportsService,
    private readonly printer: Printer,
  ) {}

  @Route('GET', 'configurations/:id/report.pdf', 'signed-in', {
    summary: 'Print the calculation report of a revision',
    query: revisionQuerySchema,
    result: PDF_TYPE,
  })
  async printReport(
    @Id() id: string,
    @QueryAs(revisionQuerySchema) query: z.output<typeof revisionQuerySchema>,
    @Reader() style: Style,
  ): Promise<StreamableFile> {
    const { language } = style;
    const data = await this.reports.dataOf(id, query.revision, style);
    const bytes = await this.printer.print(() => ({ title: data.name, language, chapters: [reportChapter(data)] }));
    return pdfFile(bytes, [REPORT_WORD[language], data.name, `r${data.revision.revision}`]);
  }
}
