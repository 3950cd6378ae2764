import { Injectable } from '@nestjs/common';
import { DataSource, type SelectQueryBuilder } from 'typeorm';
import type { Style } from '../../units/format';
import { signatureOf } from '../approvals/signature';
import { type Page, pageOf, type Paging } from '../database/paging';
import { notFound } from '../http/problem';
import { personOf } from '../identity/caller';
import type { User } from '../identity/identity.schemas';
import { PublishedRulebooks } from '../rulebooks/published-rulebooks';
import { describe, summaryOf } from './calculation';
import { type Heading, readHeadings, readLatest } from './configuration-queries';
import { ConfigurationEntity } from './configuration.entity';
import type {
  ConfigurationQuery,
  ListedConfiguration,
  ListedRevision,
  Revision,
  SavedConfiguration,
} from './configurations.schemas';
import { pathsThatDiffer, recordOf } from './recorded-result';
import { RevisionEntity } from './revision.entity';
import { CONFIGURATION } from './stored-configuration';

/** Reads saved configurations, and words their results for the reader. */
@Injectable()
export class ConfigurationsReader {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebooks: PublishedRulebooks,
  ) {}

  async list(user: User, query: ConfigurationQuery): Promise<Page<ListedConfiguration>> {
    const page = await readHeadings(this.dataSource, user.id, query);
    return { ...page, items: page.items.map(listedConfiguration) };
  }

  async get(id: string, style: Style): Promise<SavedConfiguration> {
    const found = await readLatest(this.dataSource, id);
    if (!found) throw notFound(CONFIGURATION);
    return { ...(await this.present(found.revision, found.heading, style)), ...listedConfiguration(found.heading) };
  }

  async revisions(id: string, paging: Paging): Promise<Page<ListedRevision>> {
    const configuration = await this.find(id);
    return pageOf(this.revisionsOf(id).orderBy('r.number', 'DESC'), paging, (revision) =>
      listedRevision(revision, configuration),
    );
  }

  async revision(id: string, number: number, style: Style): Promise<Revision> {
    const configuration = await this.find(id);
    return this.present(await this.revisionOf(configuration, number), configuration, style);
  }

  async find(id: string): Promise<ConfigurationEntity> {
    const configuration = await withPeople(this.dataSource.manager.createQueryBuilder(ConfigurationEntity, 'c'))
      .where({ id })
      .getOne();
    if (!configuration) throw notFound(CONFIGURATION);
    return configuration;
  }

  async revisionOf({ id }: ConfigurationEntity, number: number): Promise<RevisionEntity> {
    const revision = await this.revisionsOf(id).andWhere({ number }).getOne();
    if (!revision) throw notFound({ en: 'revision', es: 'esa revisión' });
    return revision;
  }

  async present(revision: RevisionEntity, configuration: Heading, style: Style): Promise<Revision> {
    const published = await this.rulebooks.get(revision.rulebookId);
    const { rulebook, rulebookEdition } = published;
    const result = describe(revision, rulebook, style);
    const { part, partOrigin } = revision;
    return {
      ...listedRevision(revision, configuration),
      application: result.application,
      configuration: { ...result.configuration, part: partOrigin === 'typed' ? part : part.reference },
      partOrigin,
      rulebook: rulebookEdition,
      result,
      signature: await signatureOf(this.dataSource.manager, revision, published, style.language),
      reproduced: pathsThatDiffer(revision.result, recordOf(result)).length === 0,
    };
  }

  private revisionsOf(configurationId: string): SelectQueryBuilder<RevisionEntity> {
    return this.dataSource.manager
      .createQueryBuilder(RevisionEntity, 'r')
      .innerJoinAndSelect('r.author', 'author')
      .where({ configurationId });
  }
}

export function withPeople(query: SelectQueryBuilder<ConfigurationEntity>): SelectQueryBuilder<ConfigurationEntity> {
  return query
    .leftJoin('c.owner', 'owner')
    .leftJoin('c.customer', 'customer')
    .addSelect(['owner.id', 'owner.name', 'customer.id', 'customer.name']);
}

export function listedConfiguration(configuration: Heading): ListedConfiguration {
  const { id, version, name, notes, customer, owner, archived, status, revision, summary, createdAt, updatedAt } =
    configuration;
  const people = { customer: customer && personOf(customer), owner: personOf(owner) };
  return {
    id,
    version,
    name,
    notes,
    ...people,
    archived,
    status,
    revision,
    summary,
    createdAt: createdAt.toISOString(),
    updatedAt: updatedAt.toISOString(),
  };
}

function listedRevision(revision: RevisionEntity, configuration: Heading): ListedRevision {
  const { number, status, author, createdAt } = revision;
  return {
    revision: number,
    status,
    superseded: number < configuration.revision,
    author: personOf(author),
    revisedAt: createdAt.toISOString(),
    summary: summaryOf(revision),
  };
}
