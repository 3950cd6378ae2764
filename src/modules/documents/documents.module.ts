import { Module } from '@nestjs/common';
import { ConfigurationsModule } from '../configurations/configurations.module';
import { QuotesModule } from '../quotes/quotes.module';
import { SelectionModule } from '../selection/selection.module';
import { BulkPrinter, Printer } from './pdf/printer';
import { QuoteFilesController } from './quote-files.controller';
import { QuotePdfService } from './quote-pdf.service';
import { ReportsController } from './reports.controller';
import { ReportsService } from './reports.service';

@Module({
  imports: [ConfigurationsModule, QuotesModule, SelectionModule],
  controllers: [ReportsController, QuoteFilesController],
  providers: [ReportsService, QuotePdfService, Printer, BulkPrinter],
  exports: [Printer],
})
export class DocumentsModule {}
