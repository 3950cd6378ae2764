import { Module } from '@nestjs/common';
import { SelectionModule } from '../selection/selection.module';
import { CatalogController } from './catalog.controller';
import { CatalogReader } from './catalog.reader';
import { CatalogService } from './catalog.service';

@Module({ imports: [SelectionModule], controllers: [CatalogController], providers: [CatalogReader, CatalogService] })
export class CatalogModule {}
