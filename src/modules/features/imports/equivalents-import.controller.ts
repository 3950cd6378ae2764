import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Language } from '../../../text/language';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { BodyAs } from '../../platform/http/parameters';
import { RequestLanguage } from '../../platform/http/request-language';
import { Route } from '../../platform/http/route';
import { Turns } from '../../platform/threads/time-slices';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { acceptedTable } from '../catalog/equivalents/accepted-equivalents';
import { type Acceptance, acceptanceSchema } from '../catalog/equivalents/equivalents.schemas';
import { ImportsReader } from './imports.reader';
import { ImportsService } from './imports.service';
import { importSchema, type ImportView } from './staging/imports.schemas';

@ApiTags('Imports')
@Controller()
export class EquivalentsImportController {
  constructor(
    private readonly snapshots: SnapshotService,
    private readonly turns: Turns,
    private readonly imports: ImportsService,
    private readonly reader: ImportsReader,
  ) {}

  @Route('POST', 'parts/equivalents', ['admin'], {
    summary: "Make an import of a series' equivalents, and preview it",
    request: acceptanceSchema,
    result: importSchema,
    status: 201,
  })
  async acceptEquivalents(
    @CurrentUser() user: User,
    @BodyAs(acceptanceSchema) acceptance: Acceptance,
    @RequestLanguage() language: Language,
  ): Promise<ImportView> {
    const { catalog, rulebook } = this.snapshots.current();
    const file = await this.turns.take(acceptedTable(acceptance, { catalog, rulebook }, language));
    return this.reader.view(await this.imports.upload(user, file, { subject: 'parts' }), language);
  }
}
