import { Module } from '@nestjs/common';
import { ConfigurationsModule } from '../configurations/configurations.module';
import { SelectionModule } from '../selection/selection.module';
import { Printer } from './pdf/printer';
import { ReportsController } from './reports.controller';
import { ReportsService } from './reports.service';

@Module({
  imports: [ConfigurationsModule, SelectionModule],
  controllers: [ReportsController],
  providers: [ReportsService, Printer],
  exports: [ReportsService, Printer],
})
export class DocumentsModule {}
