import { Module } from '@nestjs/common';
import { SnapshotModule } from '../../snapshot/snapshot.module';
import { WorkbookThread } from './catalog-exports';
import { CatalogController } from './catalog.controller';
import { CatalogReader } from './catalog.reader';
import { CatalogService } from './catalog.service';
import { EquivalentsController } from './equivalents/equivalents.controller';

@Module({
  imports: [SnapshotModule],
  controllers: [EquivalentsController, CatalogController],
  providers: [CatalogReader, CatalogService, WorkbookThread],
  exports: [CatalogService],
})
export class CatalogModule {}
