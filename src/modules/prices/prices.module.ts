import { Module } from '@nestjs/common';
import { SelectionModule } from '../selection/selection.module';
import { PriceBookModule } from './price-book.module';
import { PriceListsService } from './price-lists.service';
import { PricesController } from './prices.controller';
import { PricesService } from './prices.service';

@Module({
  imports: [PriceBookModule, SelectionModule],
  controllers: [PricesController],
  providers: [PriceListsService, PricesService],
})
export class PricesModule {}
