import { Controller, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { DataSource } from 'typeorm';
import { check } from '../../../solver/questions/check';
import type { Context } from '../../../solver/solver-context';
import {
  optionsRequestSchema,
  type OptionsResult,
  optionsResultSchema,
  optionsWork,
} from '../../../solver/questions/options';
import {
  replacements,
  replacementsRequestSchema,
  type ReplacementsResult,
  replacementsResultSchema,
} from '../../../solver/questions/replacements';
import { checkRequestSchema, selectRequestSchema } from '../../../solver/application/request-schemas';
import { type CheckResult, checkResultSchema, selectResultSchema } from '../../../solver/result-schemas';
import { limits, type LimitsResult, limitsResultSchema } from '../../../solver/questions/load-limits';
import { selectSummarySchema } from '../../../solver/summary-schemas';
import {
  whyNotRequestSchema,
  type WhyNotResult,
  whyNotResultSchema,
  whyNotWork,
} from '../../../solver/questions/why-not';
import type { Language } from '../../../text/language';
import { JsonBody } from '../../platform/http/json-body';
import { RequestLanguage } from '../../platform/http/request-language';
import { idSchema, QueryAs, readerQuerySchema } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { PriceBookService } from '../../snapshot/price-book.service';
import { readableRulebook } from './readable-rulebook';
import {
  CHECK_EXAMPLE,
  OPTIONS_EXAMPLE,
  REPLACEMENTS_EXAMPLE,
  SELECT_EXAMPLE,
  WHY_NOT_EXAMPLE,
} from './request-examples';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { Turns } from '../../platform/threads/time-slices';
import { type Vocabulary, vocabularyOf, vocabularySchema } from './vocabulary';
import { SelectionSender } from './selection-sender';

const vocabularyQuerySchema = readerQuerySchema.extend({
  rulebook: idSchema.describe(
    'In place of the one in force: a published version, or for an engineer or admin a draft.',
  ),
});

@ApiTags('Selection')
@Controller()
export class SelectionController {
  constructor(
    private readonly snapshots: SnapshotService,
    private readonly priceBook: PriceBookService,
    private readonly dataSource: DataSource,
    private readonly turns: Turns,
    private readonly sender: SelectionSender,
  ) {}

  @Route('POST', 'select', 'inquirer', {
    summary: 'Rank the parts that suit an application',
    result: selectResultSchema.or(selectSummarySchema),
    request: selectRequestSchema,
    example: SELECT_EXAMPLE,
  })
  async select(
    @JsonBody() request: unknown,
    @RequestLanguage() language: Language,
    @CurrentUser() user: User | undefined,
    @Res() response: Response,
  ): Promise<void> {
    const prices = user && (await this.priceBook.current());
    await this.sender.send(response, request, { ...this.context(language), prices });
  }

  @Route('POST', 'check', 'inquirer', {
    summary: 'Check one configuration against every rule',
    result: checkResultSchema,
    request: checkRequestSchema,
    example: CHECK_EXAMPLE,
  })
  check(@JsonBody() request: unknown, @RequestLanguage() language: Language): Promise<CheckResult> {
    return check(request, this.context(language));
  }

  @Route('POST', 'options', 'inquirer', {
    summary: 'List the values that still have a solution',
    result: optionsResultSchema,
    request: optionsRequestSchema,
    example: OPTIONS_EXAMPLE,
  })
  options(
    @JsonBody() request: unknown,
    @RequestLanguage() language: Language,
    @Req() { socket }: Request,
  ): Promise<OptionsResult> {
    return this.turns.take(optionsWork(request, this.context(language)), socket);
  }

  @Route('POST', 'why-not', 'inquirer', {
    summary: 'Say why a part is not offered, and what would admit it',
    result: whyNotResultSchema,
    request: whyNotRequestSchema,
    example: WHY_NOT_EXAMPLE,
  })
  whyNot(
    @JsonBody() request: unknown,
    @RequestLanguage() language: Language,
    @Req() { socket }: Request,
  ): Promise<WhyNotResult> {
    return this.turns.take(whyNotWork(request, this.context(language)), socket);
  }

  @Route('POST', 'limits', 'inquirer', {
    summary: 'Find how far each input of a configuration can go',
    result: limitsResultSchema,
    request: checkRequestSchema,
    example: CHECK_EXAMPLE,
  })
  limits(@JsonBody() request: unknown, @RequestLanguage() language: Language): LimitsResult {
    return limits(request, this.context(language));
  }

  @Route('POST', 'replacements', 'inquirer', {
    summary: 'Find the parts that fit in place of another',
    result: replacementsResultSchema,
    request: replacementsRequestSchema,
    example: REPLACEMENTS_EXAMPLE,
  })
  replacements(@JsonBody() request: unknown, @RequestLanguage() language: Language): ReplacementsResult {
    return replacements(request, this.context(language));
  }

  @Route('GET', 'vocabulary', 'signed-in', {
    summary: 'The fields of an application, and the values to choose from',
    query: vocabularyQuerySchema,
    result: vocabularySchema,
  })
  async vocabulary(
    @QueryAs(vocabularyQuerySchema) query: { rulebook?: string | null },
    @RequestLanguage() language: Language,
    @CurrentUser() user: User,
  ): Promise<Vocabulary> {
    const snapshot = this.snapshots.current();
    const rulebook = query.rulebook
      ? await readableRulebook(this.dataSource.manager, user, query.rulebook)
      : snapshot.rulebook;
    return vocabularyOf({ ...snapshot, rulebook }, language);
  }

  private context(language: Language): Context {
    const { catalog, rulebook } = this.snapshots.current();
    return { catalog, rulebook, language };
  }
}
