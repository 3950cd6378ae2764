// Which quotes have changed since a moment. The time of a write cannot say: its transaction may commit after a poll
// that is later. So a trigger notes each write in `quote_changes`, and each poll gives the notes that it can see a
// stamp in `quote_feed`: the time of the change, or just after the last moment handed out if that is later. Stamps
// are unique and come from the database's clock alone, so a moment also serves as a cursor.
import type { DataSource, EntityManager } from 'typeorm';
import type { Day } from '../../../catalog/prices/day';
import type { Action } from '../../platform/audit/audit-actions';
import { readCompany } from '../company/stored-company';

/** To the microsecond, which a `Date` would lose. */
export const momentText = (column: string): string =>
  `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')`;

interface State {
  day: Day;
  sequence: string;
  latest: string;
  restored: boolean;
}

// A restore makes the table anew, with another comment, and writes its row in another transaction.
const origin = (transaction: string): string =>
  `concat(obj_description('quote_feed_state'::regclass, 'pg_class'), ${transaction})`;

// Audit entries commit in the order of their sequence, so none can turn up below `latest`.
const STATE = `
  SELECT to_char(day, 'YYYY-MM-DD') AS day, sequence, origin <> ${origin('xmin')} AS restored,
    (SELECT coalesce(max(sequence), 0) FROM audit_entries) AS latest
  FROM quote_feed_state`;

const NOTE = 'INSERT INTO quote_changes';
const DRAFT = `q.status = 'draft'`;
/** As long as the home page warns of its lines. */
const LIVE = `(${DRAFT} OR (q.status IN ('issued', 'expired') AND q.valid_until >= current_date - 1)
  OR (q.status = 'accepted' AND q.updated_at > now() - interval '90 days'))`;
const CONNECTED = 'q.id IN (SELECT quote_id FROM quoted_configurations)';
const SELLS_SUBJECT = `q.id IN (
  SELECT quote_id FROM quoted_configurations WHERE configuration_id::text IN (SELECT unnest(subjects) FROM cause))`;
const ANY_REFUSAL = `EXISTS (SELECT FROM revisions WHERE status IN ('rejected', 'revoked'))`;

/** What alters a quote without writing to it, and the quotes that it may have altered. Too many are only repeats. */
const CAUSES: [actions: Action[], quotes: string][] = [
  [['price.created', 'price.changed', 'price.list-changed', 'company.changed'], DRAFT],
  [['customer.changed'], `${DRAFT} AND q.customer_id::text = ANY (cause.subjects)`],
  [['configuration.changed', 'configuration.submitted', 'configuration.withdrawn'], `${DRAFT} AND ${SELLS_SUBJECT}`],
  [['configuration.revised', 'configuration.rated'], SELLS_SUBJECT],
  // An engineer's no, and the yes that lifts it, also reach copies and designs that are alike.
  [
    ['configuration.rejected', 'configuration.revoked', 'configuration.approved'],
    `${SELLS_SUBJECT} OR (${LIVE} AND ${CONNECTED} AND ${ANY_REFUSAL})`,
  ],
  [['part.added', 'part.changed', 'part.discontinued', 'part.restored', 'supplier.rating-accepted'], LIVE],
  [['import.committed', 'import.reverted', 'rulebook.published'], LIVE],
];

// Each stamp is the later of its change's time and a microsecond after the stamp before it.
const STAMP = `
  WITH taken AS (DELETE FROM quote_changes RETURNING *),
  due AS (
    SELECT quote_id, max(at) AS at, row_number() OVER (ORDER BY max(at), quote_id) * interval '1 microsecond' AS step
    FROM taken GROUP BY quote_id
  )
  INSERT INTO quote_feed
  SELECT quote_id, greatest(max(at - step) OVER (ORDER BY step), moment) + step FROM due, quote_feed_state
  ON CONFLICT (quote_id) DO UPDATE SET stamp = excluded.stamp`;

const ADVANCE = `
  WITH advanced AS (
    UPDATE quote_feed_state SET day = $1, sequence = $2, origin = ${origin('pg_current_xact_id()::xid')},
      moment = greatest(moment, clock_timestamp(), (SELECT max(stamp) FROM quote_feed))
    RETURNING moment
  )
  SELECT ${momentText('moment')} AS moment FROM advanced`;

/** Stamps every change that has committed. Any other will get a stamp later than the moment returned. */
export function stampChanges(dataSource: DataSource): Promise<string> {
  return dataSource.transaction(async (manager) => {
    await manager.query(`SELECT pg_advisory_xact_lock(hashtext('hubfit.quote-feed'))`);
    const [state] = await manager.query<State[]>(STATE);
    const { today, timeZone } = await readCompany(manager);
    if (state.restored) await manager.query(`${NOTE} SELECT id, clock_timestamp() FROM quotes`);
    if (state.day !== today) await noteNewDay(manager, state.day, today, timeZone);
    if (state.latest !== state.sequence) await noteCauses(manager, state);
    await manager.query(STAMP);
    const [{ moment }] = await manager.query<{ moment: string }[]>(ADVANCE, [today, state.latest]);
    return moment;
  });
}

/** Quotes expire, and drafts take the day's prices. The day goes back if the time zone or the server is another. */
async function noteNewDay(manager: EntityManager, before: Day, today: Day, timeZone: string): Promise<void> {
  await manager.query(
    `${NOTE} SELECT id, clock_timestamp() FROM quotes
     WHERE status IN ('issued', 'expired') AND valid_until >= $1 AND valid_until < $2`,
    [before, today].sort(),
  );
  const wallClock = new Date().toLocaleTimeString('en-GB', { timeZone, hourCycle: 'h23' });
  await manager.query(`${NOTE} SELECT id, clock_timestamp() - $1::interval FROM quotes q WHERE ${DRAFT}`, [wallClock]);
}

async function noteCauses(manager: EntityManager, { sequence, latest }: State): Promise<void> {
  for (const [actions, quotes] of CAUSES) {
    await manager.query(
      `WITH cause AS MATERIALIZED (
         SELECT max(at) AS at, array_agg(DISTINCT subject_id) AS subjects FROM audit_entries
         WHERE sequence > $1 AND sequence <= $2 AND action = ANY ($3) HAVING count(*) > 0
       )
       ${NOTE} SELECT q.id, cause.at FROM cause, quotes q WHERE ${quotes}`,
      [sequence, latest, actions],
    );
  }
}
