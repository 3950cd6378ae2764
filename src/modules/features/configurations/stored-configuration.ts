import { randomUUID } from 'node:crypto';
import type { DataSource, EntityManager } from 'typeorm';
import { auditedStatement, type Recorder } from '../../platform/audit/trail';
import { unknownCustomer } from '../customers/customers.service';
import { searchText } from '../../platform/database/text-search';
import { checkVersion, notFound } from '../../platform/problem';
import type { User } from '../../platform/caller/user.schemas';
import type { Calculation } from '../../../designs/calculation';
import { summaryOf } from './design-summary';
import { HEADING, type HeadingRow } from './configuration-queries';
import { ConfigurationEntity } from './configuration.entity';
import type { NewConfiguration } from './configurations.schemas';
import { ANY_REFUSAL } from './kindred-revisions';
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

function wordsOf({ name, notes, summary }: Pick<ConfigurationEntity, 'name' | 'notes' | 'summary'>): string {
  return searchText(name, notes, summary.reference, summary.maker);
}

export interface Authorship {
  authorId: string;
  /** The revision that it grew from. */
  from?: RevisionEntity;
  /** False when it is only the same design, calculated again. */
  edited: boolean;
}

const ADD_REVISION = `
  INSERT INTO revisions (configuration_id, number, author_id, editor_ids, created_at, part_origin, rulebook_id,
    application, settings, part, result, status) SELECT $1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, 'draft'`;

// The rows referred to are locked first. Foreign keys would lock them only at the end, after the audit chain.
const ADD_CONFIGURATION = `
  customer AS (SELECT FROM customers WHERE id = $12 FOR KEY SHARE),
  owner AS (SELECT FROM users WHERE id = $3 FOR KEY SHARE),
  heading AS (
    INSERT INTO configurations AS c
      (id, revision, owner_id, created_at, updated_at, customer_id, name, notes, summary, search_text, copied_from, status)
    SELECT $1, $2, $3, $5, $5, $12, $13, $14, $15, $16, $17, 'draft' FROM owner
    WHERE $12 IS NULL OR EXISTS (SELECT FROM customer) RETURNING ${HEADING}
  ),
  first AS (${ADD_REVISION} FROM heading RETURNING id),
  done AS (SELECT heading.*, first.id AS "revisionId", ${ANY_REFUSAL} FROM heading, first)`;

type Heading = Pick<NewConfiguration, 'name' | 'notes'> & { customerId?: string | null };

/** Saves a new configuration with its first revision. There is no `row` if the request's key had saved it before. */
export async function addConfiguration(
  dataSource: DataSource,
  user: User,
  heading: Heading,
  calculation: Calculation,
  from?: RevisionEntity,
): Promise<{ id: string; row?: HeadingRow }> {
  const { id, values, note } = firstRevision(user, heading, calculation, from);
  const row = await auditedStatement<HeadingRow>(dataSource, user, { steps: ADD_CONFIGURATION, values }, note);
  if (!row) throw unknownCustomer();
  return row.id === id ? { id, row } : { id: row.id };
}

/** The same, as one step of a larger change. */
export async function insertConfiguration(
  manager: EntityManager,
  record: Recorder,
  user: User,
  heading: Heading,
  calculation: Calculation,
): Promise<string> {
  const { values, note } = firstRevision(user, heading, calculation);
  const [saved] = await manager.query<{ id: string }[]>(`WITH ${ADD_CONFIGURATION} SELECT id FROM done`, values);
  if (!saved) throw unknownCustomer();
  note(record);
  return saved.id;
}

/** The values of `ADD_CONFIGURATION`, and its audit entries. */
function firstRevision(
  user: User,
  { name, notes = '', customerId = null }: Heading,
  calculation: Calculation,
  from?: RevisionEntity,
): { id: string; values: unknown[]; note: (record: Recorder) => void } {
  const id = randomUUID();
  const summary = summaryOf(calculation);
  return {
    id,
    values: [
      ...revisionValues(id, 1, calculation, { authorId: user.id, from, edited: true }),
      ...[customerId, name, notes, summary, wordsOf({ name, notes, summary }), from?.id ?? null],
    ],
    note: (record) => {
      record('configuration.created', id, { after: { name, notes, customerId, copyOf: from?.configurationId } });
      recordRevision(record, id, 1, calculation, from);
    },
  };
}

/** Adds a draft revision, and returns what the configuration must repeat of it. */
export async function addRevision(
  manager: EntityManager,
  record: Recorder,
  { id, revision }: Pick<ConfigurationEntity, 'id' | 'revision'>,
  calculation: Calculation,
  authorship: Authorship,
): Promise<Pick<ConfigurationEntity, 'revision' | 'status' | 'summary'>> {
  const { from } = authorship;
  const number = revision + 1;
  // What has been replaced no longer awaits review.
  if (from?.status === 'submitted') await manager.update(RevisionEntity, from.id, { status: 'draft' });
  await manager.query(ADD_REVISION, revisionValues(id, number, calculation, authorship));
  recordRevision(record, id, number, calculation, from);
  return { revision: number, status: 'draft', summary: summaryOf(calculation) };
}

function revisionValues(
  id: string,
  number: number,
  { partOrigin, rulebookId, application, settings, part, result }: Calculation,
  { authorId, from, edited }: Authorship,
): unknown[] {
  // An engineer's work stays theirs through others' edits and copies, until another engineer has signed it.
  const inherited = from && (from.status !== 'approved' || !edited) ? from.editorIds : [];
  const editorIds = [...new Set([...inherited, ...(edited ? [authorId] : [])])];
  const documents = [application, settings, part, result].map((document) => JSON.stringify(document));
  return [id, number, authorId, editorIds, new Date(), partOrigin, rulebookId, ...documents];
}

function recordRevision(
  record: Recorder,
  id: string,
  number: number,
  calculation: Calculation,
  from?: RevisionEntity,
): void {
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
}
