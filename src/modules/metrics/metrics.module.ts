import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module';
import { SelectionModule } from '../selection/selection.module';
import { MetricsController } from './metrics.controller';
import { MetricsService } from './metrics.service';

@Module({ imports: [SelectionModule, JobsModule], controllers: [MetricsController], providers: [MetricsService] })
export class MetricsModule {}
