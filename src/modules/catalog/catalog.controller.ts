import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { searchParts } from '../../catalog/part-search';
import { seriesUse } from '../../catalog/shipped';
import type { Language } from '../../text/language';
import { type Page, pageOfList } from '../database/paging';
import { RequestLanguage } from '../http/language';
import { QueryAs } from '../http/parameters';
import { Route } from '../http/route';
import { SnapshotService } from '../selection/snapshot.service';
import { type ListedPart, partPageSchema, type PartQuery, partQuerySchema } from './catalog.schemas';

@ApiTags('Catalogue')
@Controller()
export class CatalogController {
  constructor(private readonly snapshots: SnapshotService) {}

  @Route('GET', 'parts', 'signed-in', {
    summary: 'Search the catalogue',
    query: partQuerySchema,
    result: partPageSchema,
  })
  listParts(@QueryAs(partQuerySchema) query: PartQuery, @RequestLanguage() language: Language): Page<ListedPart> {
    const page = pageOfList(searchParts(this.snapshots.current().catalog, query), query);
    return { ...page, items: page.items.map((part) => ({ part, use: seriesUse(part.series)?.[language] ?? null })) };
  }
}
