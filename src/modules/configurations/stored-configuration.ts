import type { EntityManager } from 'typeorm';
import type { Recorder } from '../audit/trail';
import { searchText } from '../database/text-search';
import { checkVersion, notFound } from '../http/problem';
import { type Calculation, summaryOf } from './calculation';
import { ConfigurationEntity } from './configuration.entity';
import { RevisionEntity } from './revision.entity';

export const CONFIGURATION = { en: 'configuration', es: 'esa configuración' };

export interface Stored {
  configuration: ConfigurationEntity;
  revision: RevisionEntity;
}

/** A configuration and its latest revision. Every change takes this lock first, so of two at once one finds the version stale. */
export async function lockConfiguration(manager: EntityManager, id: string, version: number): Promise<Stored> {
  const configuration = await manager.findOne(ConfigurationEntity, {
    where: { id },
    lock: { mode: 'for_no_key_update' },
  });
  if (!configuration) throw notFound(CONFIGURATION);
  checkVersion(configuration, version);
  return { configuration, revision: await latestRevision(manager, configuration) };
}

export async function findConfiguration(manager: EntityManager, id: string): Promise<Stored> {
  const configuration = await manager.findOneBy(ConfigurationEntity, { id });
  if (!configuration) throw notFound(CONFIGURATION);
  return { configuration, revision: await latestRevision(manager, configuration) };
}

function latestRevision(manager: EntityManager, { id, revision }: ConfigurationEntity): Promise<RevisionEntity> {
  return manager.findOneByOrFail(RevisionEntity, { configurationId: id, number: revision });
}

/** Writes changes to a locked configuration, as its next version. */
export async function updateConfiguration(
  manager: EntityManager,
  configuration: ConfigurationEntity,
  changes: Partial<ConfigurationEntity>,
): Promise<void> {
  const next = { ...changes, version: configuration.version + 1, updatedAt: new Date() };
  await manager.update(ConfigurationEntity, configuration.id, {
    ...next,
    searchText: wordsOf({ ...configuration, ...changes }),
  });
  Object.assign(configuration, next);
}

export function wordsOf({ name, notes, summary }: Pick<ConfigurationEntity, 'name' | 'notes' | 'summary'>): string {
  return searchText(name, notes, summary.reference, summary.maker);
}

export interface Authorship {
  authorId: string;
  /** The revision that it grew from. */
  from?: RevisionEntity;
  /** False when it is only the same design, calculated again. */
  edited: boolean;
}

/** Adds a draft revision, and returns what the configuration must repeat of it. */
export async function addRevision(
  manager: EntityManager,
  record: Recorder,
  { id, revision }: Pick<ConfigurationEntity, 'id' | 'revision'>,
  calculation: Calculation,
  { authorId, from, edited }: Authorship,
): Promise<Pick<ConfigurationEntity, 'revision' | 'status' | 'summary'>> {
  // An engineer's work stays theirs through others' edits and copies, until another engineer has signed it.
  const inherited = from && (from.status !== 'approved' || !edited) ? from.editorIds : [];
  const editorIds = [...new Set([...inherited, ...(edited ? [authorId] : [])])];
  const number = revision + 1;
  // What has been replaced no longer awaits review.
  if (from?.configurationId === id && from.status === 'submitted')
    await manager.update(RevisionEntity, from.id, { status: 'draft' });
  const { partOrigin, rulebookId } = calculation;
  const documents = (['application', 'settings', 'part', 'result'] as const).map((name) =>
    JSON.stringify(calculation[name]),
  );
  await manager.query(
    `INSERT INTO revisions (configuration_id, number, author_id, editor_ids, created_at, part_origin, rulebook_id,
       application, settings, part, result, status) VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, 'draft')`,
    [id, number, authorId, editorIds, new Date(), partOrigin, rulebookId, ...documents],
  );
  const noted = ({ application, settings, part, result }: Calculation): object => ({
    application,
    settings,
    part: part.reference,
    verdict: result.verdict,
  });
  record('configuration.revised', id, {
    before: from && { revision: from.number, ...noted(from) },
    after: { revision: number, ...noted(calculation) },
  });
  return { revision: number, status: 'draft', summary: summaryOf(calculation) };
}
