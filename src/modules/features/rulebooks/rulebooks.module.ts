import { Module } from '@nestjs/common';
import { IdentityModule } from '../identity/identity.module';
import { JobsModule } from '../../platform/jobs/jobs.module';
import { SnapshotModule } from '../../snapshot/snapshot.module';
import { DraftsController } from './drafts.controller';
import { DraftsService } from './drafts.service';
import { ImpactService } from './impact.service';
import { PublishingService } from './publishing.service';
import { RulebooksController } from './rulebooks.controller';
import { RulebooksReader } from './rulebooks.reader';
import { TableFilesController } from './table-files.controller';
import { TableFilesService, TableFileThreads } from './table-files.service';

@Module({
  imports: [SnapshotModule, IdentityModule, JobsModule],
  controllers: [RulebooksController, DraftsController, TableFilesController],
  providers: [RulebooksReader, DraftsService, PublishingService, ImpactService, TableFilesService, TableFileThreads],
})
export class RulebooksModule {}
