import { Module } from '@nestjs/common';
import { JobsModule } from '../../platform/jobs/jobs.module';
import { SnapshotModule } from '../../snapshot/snapshot.module';
import { TodayService } from '../quotes/quote-basis.service';
import { QuotesModule } from '../quotes/quotes.module';
import { AnsweringService } from './answering.service';
import { InquiriesController } from './inquiries.controller';
import { InquiriesReader } from './inquiries.reader';
import { InquiriesService } from './inquiries.service';
import { InquiryFiles } from './inquiry-files';
import { RunQuotesController } from './run-quotes.controller';
import { RunQuotingService } from './run-quoting.service';

@Module({
  imports: [SnapshotModule, JobsModule, QuotesModule],
  controllers: [InquiriesController, RunQuotesController],
  providers: [InquiriesService, InquiriesReader, AnsweringService, InquiryFiles, RunQuotingService, TodayService],
})
export class InquiriesModule {}
