// The reads that an office makes all day, as plain SQL: building their queries and entities costs more than running them.
import type { DataSource } from 'typeorm';
import { DEFAULT_PAGE_SIZE, type Page } from '../../platform/database/paging';
import { prepared } from '../../platform/database/prepared';
import { matchesQuery, prefixQueries } from '../../platform/database/text-search';
import type { ConfigurationEntity } from './configuration.entity';
import type { ConfigurationQuery, ListedConfiguration } from './configurations.schemas';
import { ANY_REFUSAL, type Refusals } from './kindred-revisions';
import type { RevisionEntity } from './revision.entity';

/** What a list shows of a configuration. */
export type Heading = Pick<ListedConfiguration, 'customer' | 'owner'> &
  Pick<
    ConfigurationEntity,
    'id' | 'version' | 'name' | 'notes' | 'archived' | 'status' | 'revision' | 'summary' | 'createdAt' | 'updatedAt'
  >;

/** With what is needed to find where its latest revision stands. */
export type HeadingRow = Heading & Refusals & { revisionId: string };

const person = (table: string, id: string): string =>
  `(SELECT json_build_object('id', id, 'name', name) FROM ${table} WHERE id = ${id})`;

export const HEADING = `c.id, c.version, c.name, c.notes, c.archived, c.status, c.revision, c.summary,
  c.created_at AS "createdAt", c.updated_at AS "updatedAt",
  ${person('customers', 'c.customer_id')} AS customer, ${person('users', 'c.owner_id')} AS owner`;

const LATEST = `
  SELECT ${HEADING}, ${ANY_REFUSAL}, r.created_at AS "revisedAt", json_build_object('id', r.id, 'configurationId', c.id,
    'number', r.number, 'application', r.application, 'settings', r.settings, 'part', r.part, 'partOrigin', r.part_origin,
    'rulebookId', r.rulebook_id, 'result', r.result, 'authorId', r.author_id, 'author', ${person('users', 'r.author_id')},
    'editorIds', r.editor_ids, 'status', r.status) AS latest
  FROM configurations c JOIN revisions r ON r.configuration_id = c.id AND r.number = c.revision WHERE c.id = $1`;

/** Of the revision's author, only the id and the name. */
export async function readLatest(
  dataSource: DataSource,
  id: string,
): Promise<{ heading: Heading & Refusals; revision: RevisionEntity } | undefined> {
  type Row = Heading & Refusals & { revisedAt: Date; latest: RevisionEntity };
  const [row] = await prepared<Row>(dataSource, LATEST, [id]);
  return row && { heading: row, revision: { ...row.latest, createdAt: row.revisedAt } };
}

const ORDER = 'ORDER BY updated_at DESC, id';
/** From the start of the page. To count all of a large office's work would take many times as long as to read a page. */
const COUNTED_AHEAD = 1000;

/** The last changed first. */
export async function readHeadings(
  dataSource: DataSource,
  userId: string,
  { q, customerId, status, archived = false, mine, ...paging }: ConfigurationQuery,
): Promise<Page<HeadingRow>> {
  const parameters: unknown[] = [];
  const given = (value: unknown): string => `$${parameters.push(value)}`;
  const terms = [`archived = ${given(archived)}`];
  if (customerId) terms.push(`customer_id = ${given(customerId)}`);
  if (status) terms.push(`status = ${given(status)}`);
  if (mine) terms.push(`owner_id = ${given(userId)}`);
  for (const word of prefixQueries(q)) {
    // Asked first, so that Postgres knows how many they are when it plans the rest.
    const customers = await prepared<{ id: string }>(
      dataSource,
      `SELECT id FROM customers WHERE ${matchesQuery('customers', '$1')}`,
      [word],
    );
    const ofCustomer = customers.length > 0 ? ` OR customer_id = ANY(${given(customers.map(({ id }) => id))})` : '';
    terms.push(`(${matchesQuery('configurations', given(word))}${ofCustomer})`);
  }
  const wanted = `FROM configurations WHERE ${terms.join(' AND ')}`;
  const { page = 1, pageSize = DEFAULT_PAGE_SIZE } = paging;
  const offset = (page - 1) * pageSize;
  const most = offset + COUNTED_AHEAD;
  // Planned as if all were wanted, so that the index of words is used. Hoping to stop early, Postgres would scan the table.
  const counting = q ? `FROM (SELECT ${wanted} OFFSET 0) AS matching` : wanted;
  // One row even when the page is empty, to carry the count.
  const sql = `
    SELECT counted, ${HEADING}, ${ANY_REFUSAL},
      (SELECT id FROM revisions WHERE configuration_id = c.id AND number = c.revision) AS "revisionId"
    FROM (SELECT count(*)::integer AS counted FROM (SELECT ${counting} LIMIT ${given(most + 1)}) AS ahead) AS tally
    LEFT JOIN (SELECT * ${wanted} ${ORDER} LIMIT ${given(pageSize)} OFFSET ${given(offset)}) AS c ON true ${ORDER}`;
  type Row = HeadingRow & { counted: number };
  // The best plan for words depends on how common they are.
  const rows = await (q ? dataSource.query<Row[]>(sql, parameters) : prepared<Row>(dataSource, sql, parameters));
  const [{ counted }] = rows;
  return { items: rows.filter(({ id }) => id), total: Math.min(counted, most), more: counted > most, page, pageSize };
}
