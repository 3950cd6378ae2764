import { Module } from '@nestjs/common';
import { PriceBookModule } from '../prices/price-book.module';
import { SelectionController } from './selection.controller';
import { SnapshotService } from './snapshot.service';
import { Turns } from './turns';

@Module({
  imports: [PriceBookModule],
  controllers: [SelectionController],
  providers: [SnapshotService, Turns],
  exports: [SnapshotService, Turns],
})
export class SelectionModule {}
