import { Module } from '@nestjs/common';
import { ApprovalsModule } from '../approvals/approvals.module';
import { ConfigurationsModule } from '../configurations/configurations.module';
import { SnapshotModule } from '../../snapshot/snapshot.module';
import { DraftingService } from './drafting.service';
import { IssuingService } from './issuing.service';
import { OrderingService } from './ordering.service';
import { QuotesController } from './quotes.controller';
import { QuotesReader } from './quotes.reader';
import { TodayService } from './quote-basis.service';

@Module({
  imports: [SnapshotModule, ConfigurationsModule, ApprovalsModule],
  controllers: [QuotesController],
  providers: [QuotesReader, DraftingService, IssuingService, OrderingService, TodayService],
  exports: [QuotesReader, DraftingService, IssuingService],
})
export class QuotesModule {}
