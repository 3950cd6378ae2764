import { randomUUID } from 'node:crypto';
import type { DataSource } from 'typeorm';
import type { SelectResult } from '../../src/solver/result-schemas';
import { variedApplication } from '../applications';
import { TODAY } from '../builds';
import { type Ask, parsed, type Server } from '../server-process';
import { seededRandom } from '../synthetic-parts';

/** The people at work, and what they refer to. */
export interface Office {
  people: Ask[];
  /** What their selections ask for. Release 0.1.0 has only the full answer. */
  detail?: 'summary';
  customerIds: string[];
  configurationId: string;
}

export const MACHINES = 'conveyor crusher hoist mixer press pump winch kiln fan mill lathe crane'.split(' ');

const ORIGINALS = 200;
const CONFIGURATIONS_TO_A_CUSTOMER = 100;

const CUSTOMERS = `
  INSERT INTO customers (name, search_text) SELECT 'Customer ' || n, 'customer ' || n FROM generate_series(1, $1) AS n
  RETURNING id`;

// One every quarter of an hour, going back; one in a hundred awaits review.
const COPIES = `
  WITH copies AS MATERIALIZED (
    SELECT gen_random_uuid() AS id, ($2::uuid[])[1 + n % cardinality($2::uuid[])] AS original,
      ($3::uuid[])[1 + n / 7 % cardinality($3::uuid[])] AS owner, ($4::uuid[])[1 + n / 3 % cardinality($4::uuid[])] AS customer,
      CASE WHEN n % 100 = 0 THEN 'submitted' ELSE 'draft' END AS status, now() - n * interval '15 minutes' AS at
    FROM generate_series($1::integer, 1, -1) AS n
  ), heads AS (
    INSERT INTO configurations
      (id, name, owner_id, customer_id, revision, status, summary, search_text, created_at, updated_at, submitted_at)
    SELECT copies.id, name, owner, customer, 1, copies.status, summary, search_text, at, at,
      CASE WHEN copies.status = 'submitted' THEN at END
    FROM copies JOIN configurations c ON c.id = original ORDER BY at
  )
  INSERT INTO revisions
    (configuration_id, number, application, settings, part, part_origin, rulebook_id, result, author_id, editor_ids, status)
  SELECT copies.id, 1, application, settings, part, part_origin, rulebook_id, result, owner, ARRAY[owner], copies.status
  FROM copies JOIN revisions r ON r.configuration_id = original`;

/** Signs the people in, and gives them saved work: some through the API, and the rest as copies of that. */
export async function openOffice(
  server: Server,
  dataSource: DataSource,
  { people: headcount, configurations }: { people: number; configurations: number },
): Promise<Office> {
  const idOf = ({ id }: { id: string }): string => id;
  const people: Ask[] = [];
  const userIds: string[] = [];
  for (let index = 1; index <= headcount; index++) {
    const account = { email: `sales${index}@example.test`, password: randomUUID() };
    userIds.push(idOf(parsed(await server.admin('/users', { ...account, name: `Sales ${index}`, roles: ['sales'] }))));
    people.push(await server.signIn(account));
  }
  const customers = await dataSource.query<{ id: string }[]>(CUSTOMERS, [
    configurations / CONFIGURATIONS_TO_A_CUSTOMER,
  ]);
  const customerIds = customers.map(idOf);

  const random = seededRandom(1);
  const originals: string[] = [];
  while (originals.length < ORIGINALS) {
    const application = variedApplication(random);
    const [best] = parsed<SelectResult>(await people[0]('/select', { application, limit: 1 })).candidates;
    if (!best) continue;
    const name = `${MACHINES[originals.length % MACHINES.length]} drive ${originals.length}`;
    const saved = await people[0]('/configurations', { name, application, configuration: best.configuration });
    originals.push(idOf(parsed(saved)));
  }
  await dataSource.query(COPIES, [configurations - ORIGINALS, originals, userIds, customerIds]);
  // As autovacuum would have left tables that grew over years.
  await dataSource.query('VACUUM ANALYZE');
  await dataSource.query('CHECKPOINT');
  const detail = server.build === TODAY ? 'summary' : undefined;
  return { people, detail, customerIds, configurationId: originals[0] };
}
