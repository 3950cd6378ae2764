import { Module } from '@nestjs/common';
import { SelectionModule } from '../selection/selection.module';
import { CatalogController } from './catalog.controller';

@Module({ imports: [SelectionModule], controllers: [CatalogController] })
export class CatalogModule {}
