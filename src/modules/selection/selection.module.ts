import { Module } from '@nestjs/common';
import { PriceBookModule } from '../prices/price-book.module';
import { SelectionController } from './selection.controller';
import { SnapshotService } from './snapshot.service';

@Module({
  imports: [PriceBookModule],
  controllers: [SelectionController],
  providers: [SnapshotService],
  exports: [SnapshotService],
})
export class SelectionModule {}
