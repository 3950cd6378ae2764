import { Module } from '@nestjs/common';
import { SelectionModule } from '../selection/selection.module';
import { HealthController } from './health.controller';

@Module({ imports: [SelectionModule], controllers: [HealthController] })
export class HealthModule {}
