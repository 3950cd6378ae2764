import { Module } from '@nestjs/common';
import { ConfigurationsModule } from '../configurations/configurations.module';
import { QuotesModule } from '../quotes/quotes.module';
import { SnapshotModule } from '../../snapshot/snapshot.module';
import { PdfModule } from '../../platform/pdf/pdf.module';
import { CheckFilesController } from './check-files.controller';
import { CadThreads } from './files/cad-threads';
import { QuoteArchiveService } from './quote-archive.service';
import { QuoteFilesController } from './quote-files.controller';
import { QuotePdfService } from './quote-pdf.service';
import { ReportsController } from './reports.controller';
import { ReportsService } from './reports.service';
import { RevisionFilesController } from './revision-files.controller';
import { WorkshopFilesService } from './workshop-files.service';

@Module({
  imports: [PdfModule, ConfigurationsModule, QuotesModule, SnapshotModule],
  controllers: [ReportsController, RevisionFilesController, CheckFilesController, QuoteFilesController],
  providers: [ReportsService, QuotePdfService, CadThreads, WorkshopFilesService, QuoteArchiveService],
  exports: [QuoteArchiveService],
})
export class DocumentsModule {}
