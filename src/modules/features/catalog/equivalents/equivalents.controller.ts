import { Controller, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { QueryAs } from '../../../platform/http/parameters';
import { Route } from '../../../platform/http/route';
import { Turns } from '../../../platform/threads/time-slices';
import { SnapshotService } from '../../../snapshot/snapshot.service';
import { equivalents, equivalentSeries } from './equivalent-proposals';
import {
  type EquivalentSeries,
  equivalentSeriesSchema,
  type EquivalentsQuery,
  equivalentsQuerySchema,
  equivalentsSchema,
} from './equivalents.schemas';
import { sendLongJson } from '../../../platform/http/long-json';

@ApiTags('Catalogue')
@Controller()
export class EquivalentsController {
  constructor(
    private readonly snapshots: SnapshotService,
    private readonly turns: Turns,
  ) {}

  @Route('GET', 'parts/equivalents', 'signed-in', {
    summary: "List the parts with no rated torque, each with the other makers' parts that it could borrow from",
    query: equivalentsQuerySchema,
    result: equivalentsSchema,
  })
  async listEquivalents(
    @QueryAs(equivalentsQuerySchema) query: EquivalentsQuery,
    @Res() response: Response,
  ): Promise<void> {
    const { catalog, rulebook } = this.snapshots.current();
    await sendLongJson(response, await this.turns.take(equivalents(query, { catalog, rulebook }), response));
  }

  @Route('GET', 'parts/equivalents/series', 'signed-in', {
    summary: 'Count the unrated parts of each series, and those that have a donor',
    result: equivalentSeriesSchema,
  })
  listEquivalentSeries(@Res({ passthrough: true }) response: Response): Promise<EquivalentSeries> {
    const { catalog, rulebook } = this.snapshots.current();
    return this.turns.take(equivalentSeries({ catalog, rulebook }), response);
  }
}
