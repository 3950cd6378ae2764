import { Injectable } from '@nestjs/common';
import { DataSource, type SelectQueryBuilder } from 'typeorm';
import type { Style } from '../../../units/quantity-format';
import { holdsOn } from './holds';
import { liveStandings, standingsOfFound } from './live-standing';
import { signatureOf } from './signature';
import { type Page, pageOf, type Paging } from '../../platform/database/paging';
import { notFound } from '../../platform/problem';
import { personOf } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { PublishedRulebooks } from '../../snapshot/published-rulebooks';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { type Calculation, describe } from '../../../designs/calculation';
import { summaryOf } from './design-summary';
import { type Heading, readHeadings, readLatest } from './configuration-queries';
import { ConfigurationEntity } from './configuration.entity';
import type {
  ConfigurationQuery,
  ListedConfiguration,
  ListedRevision,
  Revision,
  SavedConfiguration,
} from './configurations.schemas';
import type { Created } from './configurations.service';
import type { Refusals } from './kindred-revisions';
import { pathsThatDiffer, recordOf } from '../../../designs/recorded-result';
import { RevisionEntity } from './revision.entity';
import { CONFIGURATION } from './stored-configuration';

/** Reads saved configurations, and words their results for the reader. */
@Injectable()
export class ConfigurationsReader {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebooks: PublishedRulebooks,
    private readonly snapshots: SnapshotService,
  ) {}

  async list(user: User, query: ConfigurationQuery): Promise<Page<ListedConfiguration>> {
    const page = await readHeadings(this.dataSource, user.id, query);
    const found = page.items.map(({ revisionId, status, summary }) => ({
      revisionId,
      status,
      reference: summary.reference,
    }));
    const standings = await standingsOfFound(
      this.dataSource.manager,
      this.snapshots.current(),
      found,
      page.items.at(0),
    );
    const items = page.items.map((row, index) =>
      Object.assign(listedConfiguration(row), { standing: standings[index] }),
    );
    return { ...page, items };
  }

  async get(id: string, style: Style): Promise<SavedConfiguration> {
    const found = await readLatest(this.dataSource, id);
    if (!found) throw notFound(CONFIGURATION);
    const { revision, heading } = found;
    return { ...(await this.present(revision, heading, style, heading)), ...listedConfiguration(heading) };
  }

  /** What `get` would answer. */
  async created({ id, written }: Created, style: Style): Promise<SavedConfiguration> {
    if (!written) return this.get(id, style);
    const { row, calculation, result, rulebookEdition } = written;
    const revision = {
      number: row.revision,
      status: row.status,
      author: row.owner,
      createdAt: row.createdAt,
      ...calculation,
    };
    return {
      ...revisionWith(result, revision, row, rulebookEdition),
      signature: null,
      hold: await this.holdOn(row.revisionId, row),
      reproduced: true,
      ...listedConfiguration(row),
    };
  }

  async revisions(id: string, paging: Paging): Promise<Page<ListedRevision>> {
    const configuration = await this.find(id);
    const page = await pageOf(this.revisionsOf(id).orderBy('r.number', 'DESC'), paging, (revision) => revision);
    const keys = page.items.map(({ number }) => ({ id, revision: number }));
    const standingOf = await liveStandings(this.dataSource.manager, this.snapshots.current(), keys);
    const items = page.items.map((revision, index) => ({
      ...listedRevision(revision, configuration),
      standing: standingOf(keys[index]),
    }));
    return { ...page, items };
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

  async present(
    revision: RevisionEntity,
    configuration: Heading,
    style: Style,
    refusals?: Refusals,
  ): Promise<Revision> {
    const published = await this.rulebooks.get(revision.rulebookId);
    const { rulebook, rulebookEdition } = published;
    const result = describe(revision, rulebook, style);
    return {
      ...revisionWith(result, revision, configuration, rulebookEdition),
      signature: await signatureOf(this.dataSource.manager, revision, published, style.language),
      hold: await this.holdOn(revision.id, refusals),
      reproduced: pathsThatDiffer(revision.result, recordOf(result)).length === 0,
    };
  }

  private async holdOn(revisionId: string, refusals?: Refusals): Promise<Revision['hold']> {
    return (await holdsOn(this.dataSource.manager, [revisionId], refusals)).get(revisionId) ?? null;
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

export function listedConfiguration(configuration: Heading): Omit<ListedConfiguration, 'standing'> {
  const { id, version, name, notes, customer, owner, archived, status, revision, summary, createdAt, updatedAt } =
    configuration;
  return {
    id,
    version,
    name,
    notes,
    customer: customer && personOf(customer),
    owner: personOf(owner),
    archived,
    status,
    revision,
    summary,
    createdAt: createdAt.toISOString(),
    updatedAt: updatedAt.toISOString(),
  };
}

type Revised = Calculation & Pick<RevisionEntity, 'number' | 'status' | 'createdAt'> & { author: Heading['owner'] };

function revisionWith(
  result: Revision['result'],
  revision: Revised,
  configuration: Heading,
  rulebook: Revision['rulebook'],
): Omit<Revision, 'signature' | 'hold' | 'reproduced'> {
  const { part, partOrigin } = revision;
  return {
    ...listedRevision(revision, configuration),
    application: result.application,
    configuration: { ...result.configuration, part: partOrigin === 'typed' ? part : part.reference },
    partOrigin,
    rulebook,
    result,
  };
}

function listedRevision(revision: Revised, configuration: Heading): Omit<ListedRevision, 'standing'> {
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
