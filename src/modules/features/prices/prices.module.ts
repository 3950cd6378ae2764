import { Module } from '@nestjs/common';
import { SnapshotModule } from '../../snapshot/snapshot.module';
import { PriceExportsController, PriceWorkbookThread } from './price-exports.controller';
import { PriceListsService } from './price-lists.service';
import { PricesController } from './prices.controller';
import { PricesService } from './prices.service';

@Module({
  imports: [SnapshotModule],
  controllers: [PricesController, PriceExportsController],
  providers: [PriceListsService, PricesService, PriceWorkbookThread],
})
export class PricesModule {}
