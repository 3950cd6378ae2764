import { Module } from '@nestjs/common';
import { SnapshotModule } from '../../snapshot/snapshot.module';
import { CatalogModule } from '../catalog/catalog.module';
import { GapsService } from './gaps.service';
import { OffersService } from './offers.service';
import { QuestionsReader } from './questions.reader';
import { QuestionsService } from './questions.service';
import { SuppliersController } from './suppliers.controller';

@Module({
  imports: [SnapshotModule, CatalogModule],
  controllers: [SuppliersController],
  providers: [QuestionsReader, QuestionsService, GapsService, OffersService],
})
export class SuppliersModule {}
