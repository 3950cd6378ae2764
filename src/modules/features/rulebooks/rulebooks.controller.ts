import { Controller, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { DataSource } from 'typeorm';
import type { z } from 'zod';
import type { Style } from '../../../units/quantity-format';
import type { Page } from '../../platform/database/paging';
import { JsonBody } from '../../platform/http/json-body';
import { BodyAs, Id, QueryAs, Reader, readerQuerySchema as query } from '../../platform/http/parameters';
import { DRAFT_READERS } from '../../platform/caller/roles';
import { Route } from '../../platform/http/route';
import type { QuotePaging } from '../quotes/quote-impact.schemas';
import { ImpactService } from './impact.service';
import { RulebooksReader } from './rulebooks.reader';
import {
  differenceQuerySchema,
  differenceSchema,
  type Impact,
  impactQuerySchema,
  impactSchema,
  type ListedRulebook,
  type RulebookDifference,
  rulebookPageSchema,
  rulebookQuerySchema,
  rulebookSchema,
  type RulebookView,
  type ScenarioReport,
  scenarioReportSchema,
  type TrialEdit,
  type TrialEditResult,
  trialEditResultSchema,
  trialEditSchema,
  type TrialResult,
  trialResultSchema,
  trialSchema,
} from './rulebooks.schemas';
import { currentRulebookEdition, findRulebook } from '../../snapshot/stored-rulebook';

@ApiTags('Rulebooks')
@Controller()
export class RulebooksController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly reader: RulebooksReader,
    private readonly impacts: ImpactService,
  ) {}

  @Route('GET', 'rulebooks', DRAFT_READERS, {
    summary: 'List drafts, then published versions',
    query: rulebookQuerySchema,
    result: rulebookPageSchema,
  })
  listRulebooks(
    @QueryAs(rulebookQuerySchema) filter: z.output<typeof rulebookQuerySchema>,
  ): Promise<Page<ListedRulebook>> {
    return this.reader.list(filter);
  }

  @Route('GET', 'rulebooks/current', 'signed-in', {
    summary: 'Read the rulebook in force',
    query,
    result: rulebookSchema,
  })
  async getCurrentRulebook(@Reader() style: Style): Promise<RulebookView> {
    return this.reader.get((await currentRulebookEdition(this.dataSource.manager)).id, style);
  }

  @Route('GET', 'rulebooks/:id', DRAFT_READERS, {
    summary: 'Read a draft or a published version',
    query,
    result: rulebookSchema,
  })
  getRulebook(@Id() id: string, @Reader() style: Style): Promise<RulebookView> {
    return this.reader.get(id, style);
  }

  @Route('GET', 'rulebooks/:id/export', DRAFT_READERS, {
    summary: 'The whole rulebook as one file',
    result: 'application/json',
  })
  async exportRulebook(@Id() id: string, @Res() response: Response): Promise<void> {
    const { document, number } = await findRulebook(this.dataSource.manager, id);
    response.attachment(`hubfit-rulebook-${number ?? 'draft'}.json`).send(`${JSON.stringify(document, null, 2)}\n`);
  }

  @Route('POST', 'rulebooks/:id/check', ['admin'], {
    summary: 'Check edits without saving them',
    request: trialEditSchema,
    result: trialEditResultSchema,
  })
  checkEdits(
    @Id() id: string,
    @BodyAs(trialEditSchema) edits: TrialEdit,
    @Reader() style: Style,
    @Req() { socket }: Request,
  ): Promise<TrialEditResult> {
    return this.reader.checkEdits(id, edits, style, socket);
  }

  @Route('GET', 'rulebooks/:id/difference', DRAFT_READERS, {
    summary: 'How it differs from another, in plain words',
    query: differenceQuerySchema,
    result: differenceSchema,
  })
  getDifference(
    @Id() id: string,
    @QueryAs(differenceQuerySchema) { against }: { against?: string | null },
    @Reader() style: Style,
  ): Promise<RulebookDifference> {
    return this.reader.difference(id, against, style);
  }

  @Route('GET', 'rulebooks/:id/scenarios', DRAFT_READERS, {
    summary: 'The scenarios that differ, and the rules that none exercises',
    query,
    result: scenarioReportSchema,
  })
  runScenarios(@Id() id: string, @Reader() { language }: Style): Promise<ScenarioReport> {
    return this.reader.scenarios(id, language);
  }

  @Route('POST', 'rulebooks/:id/try', DRAFT_READERS, {
    summary: 'Answer an inquiry under it and under the current rules',
    request: trialSchema,
    result: trialResultSchema,
  })
  tryRulebook(@Id() id: string, @JsonBody() request: unknown, @Reader() { language }: Style): Promise<TrialResult> {
    return this.reader.trial(id, request, language);
  }

  @Route('GET', 'rulebooks/:id/impact', DRAFT_READERS, {
    summary: 'The saved work whose result it changes; 202 while that is being worked out',
    query: impactQuerySchema,
    result: impactSchema,
    polled: true,
  })
  async getImpact(
    @Id() id: string,
    @QueryAs(impactQuerySchema) paging: QuotePaging,
    @Reader() style: Style,
    @Res() response: Response,
  ): Promise<void> {
    const impact: Impact = await this.impacts.of(id, paging, style);
    response.status(impact.status === 'done' ? 200 : 202).json(impact);
  }
}
