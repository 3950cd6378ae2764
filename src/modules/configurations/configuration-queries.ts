// The reads that an office makes all day, as plain SQL: building their queries and entities costs more than running them.
import type { EntityManager } from 'typeorm';
import { type Page, paged } from '../database/paging';
import { matchesQuery, prefixQueries } from '../database/text-search';
import type { ConfigurationEntity } from './configuration.entity';
import type { ConfigurationQuery, ListedConfiguration } from './configurations.schemas';
import type { RevisionEntity } from './revision.entity';

/** What a list shows of a configuration. */
export type Heading = Pick<ListedConfiguration, 'customer' | 'owner'> &
  Pick<
    ConfigurationEntity,
    'id' | 'version' | 'name' | 'notes' | 'archived' | 'status' | 'revision' | 'summary' | 'createdAt' | 'updatedAt'
  >;

const person = (table: string, id: string): string =>
  `(SELECT json_build_object('id', id, 'name', name) FROM ${table} WHERE id = ${id})`;

const HEADING = `c.id, c.version, c.name, c.notes, c.archived, c.status, c.revision, c.summary,
  c.created_at AS "createdAt", c.updated_at AS "updatedAt",
  ${person('customers', 'c.customer_id')} AS customer, ${person('users', 'c.owner_id')} AS owner`;

const LATEST = `
  SELECT ${HEADING}, r.created_at AS "revisedAt", json_build_object('id', r.id, 'configurationId', c.id,
    'number', r.number, 'application', r.application, 'settings', r.settings, 'part', r.part, 'partOrigin', r.part_origin,
    'rulebookId', r.rulebook_id, 'result', r.result, 'authorId', r.author_id, 'author', ${person('users', 'r.author_id')},
    'editorIds', r.editor_ids, 'status', r.status) AS latest
  FROM configurations c JOIN revisions r ON r.configuration_id = c.id AND r.number = c.revision WHERE c.id = $1`;

/** Of the revision's author, only the id and the name. */
export async function readLatest(
  manager: EntityManager,
  id: string,
): Promise<{ heading: Heading; revision: RevisionEntity } | undefined> {
  const [row] = await manager.query<(Heading & { revisedAt: Date; latest: RevisionEntity })[]>(LATEST, [id]);
  return row && { heading: row, revision: { ...row.latest, createdAt: row.revisedAt } };
}

/** The last changed first. */
export async function readHeadings(
  manager: EntityManager,
  userId: string,
  { q, customerId, status, archived = false, mine, ...paging }: ConfigurationQuery,
): Promise<Page<Heading>> {
  const parameters: unknown[] = [];
  const given = (value: unknown): string => `$${parameters.push(value)}`;
  const terms = [`archived = ${given(archived)}`];
  if (customerId) terms.push(`customer_id = ${given(customerId)}`);
  if (status) terms.push(`status = ${given(status)}`);
  if (mine) terms.push(`owner_id = ${given(userId)}`);
  for (const word of prefixQueries(q)) {
    // Asked first, so that Postgres knows how many they are when it plans the rest.
    const customers = await manager.query<{ id: string }[]>(
      `SELECT id FROM customers WHERE ${matchesQuery('customers', '$1')}`,
      [word],
    );
    const ofCustomer = customers.length > 0 ? ` OR customer_id = ANY(${given(customers.map(({ id }) => id))})` : '';
    terms.push(`(${matchesQuery('configurations', given(word))}${ofCustomer})`);
  }
  const wanted = `FROM configurations WHERE ${terms.join(' AND ')}`;
  const order = 'ORDER BY updated_at DESC, id';
  return paged(
    paging,
    (limit, offset) =>
      manager.query<Heading[]>(
        `SELECT ${HEADING} FROM (SELECT * ${wanted} ${order} LIMIT ${limit} OFFSET ${offset}) AS c ${order}`,
        parameters,
      ),
    async () =>
      (await manager.query<{ total: number }[]>(`SELECT count(*)::integer AS total ${wanted}`, parameters))[0].total,
  );
}
