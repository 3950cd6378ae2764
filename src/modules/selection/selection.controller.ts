import { Controller, HttpCode, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { check } from '../../solver/check';
import { checkRequestSchema, selectRequestSchema } from '../../solver/requests';
import { type CheckResult, checkResultSchema, type SelectResult, selectResultSchema } from '../../solver/results';
import { select } from '../../solver/select';
import type { Language } from '../../text/language';
import { JsonBody } from '../http/json-body';
import { RequestLanguage } from '../http/language';
import { Documented } from '../http/documented';
import { CHECK_EXAMPLE, SELECT_EXAMPLE } from './examples';
import { SnapshotService } from './snapshot.service';

@ApiTags('Selection')
@Controller()
export class SelectionController {
  constructor(private readonly snapshots: SnapshotService) {}

  @Post('select')
  @HttpCode(200)
  @Documented('Rank the parts that suit an application', selectResultSchema, selectRequestSchema, SELECT_EXAMPLE)
  select(@JsonBody() request: unknown, @RequestLanguage() language: Language): SelectResult {
    const { catalog, rulebook } = this.snapshots.current();
    return select(request, { catalog, rulebook, language });
  }

  @Post('check')
  @HttpCode(200)
  @Documented('Check one configuration against every rule', checkResultSchema, checkRequestSchema, CHECK_EXAMPLE)
  check(@JsonBody() request: unknown, @RequestLanguage() language: Language): Promise<CheckResult> {
    const { catalog, rulebook } = this.snapshots.current();
    return check(request, { catalog, rulebook, language });
  }
}
