import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module';
import { SelectionModule } from '../selection/selection.module';
import { ImportsController } from './imports.controller';
import { ImportsReader } from './imports.reader';
import { ImportsService } from './imports.service';
import { PreviewsService } from './previews.service';

@Module({
  imports: [SelectionModule, JobsModule],
  controllers: [ImportsController],
  providers: [ImportsService, ImportsReader, PreviewsService],
})
export class ImportsModule {}
