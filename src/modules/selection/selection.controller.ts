import { Controller, HttpCode, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { check } from '../../solver/check';
import type { Context } from '../../solver/context';
import { options, optionsRequestSchema, type OptionsResult, optionsResultSchema } from '../../solver/options';
import {
  replacements,
  replacementsRequestSchema,
  type ReplacementsResult,
  replacementsResultSchema,
} from '../../solver/replacements';
import { checkRequestSchema, selectRequestSchema } from '../../solver/requests';
import { type CheckResult, checkResultSchema, type SelectResult, selectResultSchema } from '../../solver/results';
import { limits, type LimitsResult, limitsResultSchema } from '../../solver/reverse/limits';
import { select } from '../../solver/select';
import { whyNot, whyNotRequestSchema, type WhyNotResult, whyNotResultSchema } from '../../solver/why-not';
import type { Language } from '../../text/language';
import { JsonBody } from '../http/json-body';
import { RequestLanguage } from '../http/language';
import { Documented } from '../http/documented';
import { CHECK_EXAMPLE, OPTIONS_EXAMPLE, REPLACEMENTS_EXAMPLE, SELECT_EXAMPLE, WHY_NOT_EXAMPLE } from './examples';
import { SnapshotService } from './snapshot.service';

@ApiTags('Selection')
@Controller()
export class SelectionController {
  constructor(private readonly snapshots: SnapshotService) {}

  @Post('select')
  @HttpCode(200)
  @Documented('Rank the parts that suit an application', selectResultSchema, selectRequestSchema, SELECT_EXAMPLE)
  select(@JsonBody() request: unknown, @RequestLanguage() language: Language): SelectResult {
    return select(request, this.context(language));
  }

  @Post('check')
  @HttpCode(200)
  @Documented('Check one configuration against every rule', checkResultSchema, checkRequestSchema, CHECK_EXAMPLE)
  check(@JsonBody() request: unknown, @RequestLanguage() language: Language): Promise<CheckResult> {
    return check(request, this.context(language));
  }

  @Post('options')
  @HttpCode(200)
  @Documented('List the values that still have a solution', optionsResultSchema, optionsRequestSchema, OPTIONS_EXAMPLE)
  options(@JsonBody() request: unknown, @RequestLanguage() language: Language): OptionsResult {
    return options(request, this.context(language));
  }

  @Post('why-not')
  @HttpCode(200)
  @Documented(
    'Say why a part is not offered, and what would admit it',
    whyNotResultSchema,
    whyNotRequestSchema,
    WHY_NOT_EXAMPLE,
  )
  whyNot(@JsonBody() request: unknown, @RequestLanguage() language: Language): WhyNotResult {
    return whyNot(request, this.context(language));
  }

  @Post('limits')
  @HttpCode(200)
  @Documented(
    'Find how far each input of a configuration can go',
    limitsResultSchema,
    checkRequestSchema,
    CHECK_EXAMPLE,
  )
  limits(@JsonBody() request: unknown, @RequestLanguage() language: Language): LimitsResult {
    return limits(request, this.context(language));
  }

  @Post('replacements')
  @HttpCode(200)
  @Documented(
    'Find the parts that fit in place of another',
    replacementsResultSchema,
    replacementsRequestSchema,
    REPLACEMENTS_EXAMPLE,
  )
  replacements(@JsonBody() request: unknown, @RequestLanguage() language: Language): ReplacementsResult {
    return replacements(request, this.context(language));
  }

  private context(language: Language): Context {
    const { catalog, rulebook } = this.snapshots.current();
    return { catalog, rulebook, language };
  }
}
