import { Module } from '@nestjs/common';
import { JobsModule } from '../../platform/jobs/jobs.module';
import { SnapshotModule } from '../../snapshot/snapshot.module';
import { EquivalentsImportController } from './equivalents-import.controller';
import { ImportsController } from './imports.controller';
import { ImportsReader } from './imports.reader';
import { ImportsService } from './imports.service';
import { PartPreviewController } from './parts/part-preview.controller';
import { PartPreviewService } from './parts/part-preview.service';
import { PreviewsService } from './previews.service';

@Module({
  imports: [SnapshotModule, JobsModule],
  controllers: [ImportsController, PartPreviewController, EquivalentsImportController],
  providers: [ImportsService, ImportsReader, PreviewsService, PartPreviewService],
})
export class ImportsModule {}
