import { Controller, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { flattened, type Nested } from '../../../rulebook/inputs';
import { sizeReadings } from '../../../solver/application/inch-sizes';
import { withReadings } from '../../../solver/questions/check';
import type { Style } from '../../../units/quantity-format';
import { parseInput } from '../../../input/input-schemas';
import type { Page, Paging } from '../../platform/database/paging';
import { BodyAs, Id, Ordinal, QueryAs, Reader, readerQuerySchema } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { CHECK_EXAMPLE } from '../selection/request-examples';
import { ConfigurationsReader } from './configurations.reader';
import {
  type ConfigurationChange,
  configurationChangeSchema,
  configurationPageSchema,
  type ConfigurationQuery,
  configurationQuerySchema,
  duplicationSchema,
  type ListedConfiguration,
  type ListedRevision,
  type NewConfiguration,
  newConfigurationSchema,
  pagingQuerySchema,
  type Revision,
  revisionPageSchema,
  revisionSchema,
  type SavedConfiguration,
  savedConfigurationSchema,
} from './configurations.schemas';
import { ConfigurationsService } from './configurations.service';

@ApiTags('Configurations')
@Controller()
export class ConfigurationsController {
  constructor(
    private readonly configurations: ConfigurationsService,
    private readonly reader: ConfigurationsReader,
  ) {}

  @Route('GET', 'configurations', 'signed-in', {
    summary: 'List and search saved configurations',
    query: configurationQuerySchema,
    result: configurationPageSchema,
  })
  listConfigurations(
    @CurrentUser() user: User,
    @QueryAs(configurationQuerySchema) query: ConfigurationQuery,
  ): Promise<Page<ListedConfiguration>> {
    return this.reader.list(user, query);
  }

  @Route('POST', 'configurations', 'signed-in', {
    summary: 'Check a configuration and save it',
    request: newConfigurationSchema,
    example: { name: 'Drive pulley', ...CHECK_EXAMPLE },
    result: savedConfigurationSchema,
    status: 201,
  })
  async saveConfiguration(
    @CurrentUser() user: User,
    @BodyAs(newConfigurationSchema) request: NewConfiguration,
    @Reader() style: Style,
  ): Promise<SavedConfiguration> {
    const created = await this.configurations.create(user, request, style);
    return withSizesTaken(await this.reader.created(created, style), request.application, style);
  }

  @Route('GET', 'configurations/:id', 'signed-in', {
    summary: 'Read a configuration at its latest revision',
    query: readerQuerySchema,
    result: savedConfigurationSchema,
  })
  getConfiguration(@Id() id: string, @Reader() style: Style): Promise<SavedConfiguration> {
    return this.reader.get(id, style);
  }

  @Route('PUT', 'configurations/:id', 'signed-in', {
    summary: 'Change or archive a configuration',
    request: configurationChangeSchema,
    result: savedConfigurationSchema,
  })
  async changeConfiguration(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(configurationChangeSchema) change: ConfigurationChange,
    @Reader() style: Style,
  ): Promise<SavedConfiguration> {
    await this.configurations.change(user, id, change);
    return withSizesTaken(await this.reader.get(id, style), change.application ?? {}, style);
  }

  @Route('POST', 'configurations/:id/duplicate', 'signed-in', {
    summary: 'Copy a configuration as a new draft',
    request: duplicationSchema,
    bodyOptional: true,
    result: savedConfigurationSchema,
    status: 201,
  })
  async duplicateConfiguration(
    @CurrentUser() user: User,
    @Id() id: string,
    @Req() request: Request,
    @Reader() style: Style,
  ): Promise<SavedConfiguration> {
    const duplication = parseInput(duplicationSchema, request.body ?? {});
    return this.reader.get(await this.configurations.duplicate(user, id, duplication, style.language), style);
  }

  @Route('GET', 'configurations/:id/revisions', 'signed-in', {
    summary: 'List its revisions, the latest first',
    query: pagingQuerySchema,
    result: revisionPageSchema,
  })
  listRevisions(@Id() id: string, @QueryAs(pagingQuerySchema) paging: Paging): Promise<Page<ListedRevision>> {
    return this.reader.revisions(id, paging);
  }

  @Route('GET', 'configurations/:id/revisions/:number', 'signed-in', {
    summary: 'Read one revision',
    query: readerQuerySchema,
    result: revisionSchema,
  })
  getRevision(@Id() id: string, @Ordinal('number') number: number, @Reader() style: Style): Promise<Revision> {
    return this.reader.revision(id, number, style);
  }
}

/** Only the size that was meant is stored, so the answer to a save is where rounded inches are owned up to. */
function withSizesTaken(saved: SavedConfiguration, typed: Nested, style: Style): SavedConfiguration {
  const readings = sizeReadings(typed, flattened(saved.application as Nested), style);
  return { ...saved, result: withReadings(saved.result, readings, style) };
}
