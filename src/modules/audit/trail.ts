import { createHash } from 'node:crypto';
import type { DataSource, EntityManager } from 'typeorm';

/** Who did something. The command line and the server itself have a name and no id. */
export interface Actor {
  id: string | null;
  name: string;
}

/** Notes a change for the trail. An action reads `subject.verb`. Nothing secret may be put in it. */
export type Recorder = (
  action: string,
  subjectId: string | undefined,
  change?: { before?: object; after?: object },
) => void;

/** An entry as it is hashed: every field is text, or null. */
export interface Link {
  sequence: string;
  at: string;
  actorId: string | null;
  actorName: string;
  action: string;
  subjectId: string | null;
  before: string | null;
  after: string | null;
}

export const GENESIS = '0'.repeat(64);

export function hashOfLink(
  previous: string,
  { sequence, at, actorId, actorName, action, subjectId, before, after }: Link,
): string {
  const content = JSON.stringify([previous, sequence, at, actorId, actorName, action, subjectId, before, after]);
  return createHash('sha256').update(content).digest('hex');
}

/** Runs a change and writes its audit entries in one transaction: both happen, or neither. */
export function audited<Result>(
  dataSource: DataSource,
  actor: Actor,
  change: (manager: EntityManager, record: Recorder) => Promise<Result>,
): Promise<Result> {
  return dataSource.transaction(async (manager) => {
    const pending: Omit<Link, 'sequence' | 'at'>[] = [];
    const result = await change(manager, (action, subjectId, { before, after } = {}) => {
      const [was, is] = [before, after].map((state) => (state === undefined ? null : JSON.stringify(state)));
      pending.push({
        actorId: actor.id,
        actorName: actor.name,
        action,
        subjectId: subjectId ?? null,
        before: was,
        after: is,
      });
    });
    if (pending.length > 0) await append(manager, pending);
    return result;
  });
}

/** The chain's lock is taken last and held to the commit, so writers queue briefly, in order, and cannot deadlock on it. */
async function append(manager: EntityManager, pending: Omit<Link, 'sequence' | 'at'>[]): Promise<void> {
  await manager.query(`SELECT pg_advisory_xact_lock(hashtext('hubfit.audit'))`);
  const [head] = await manager.query<{ now: Date; sequence: string | null; hash: string | null }[]>(
    `SELECT clock_timestamp() AS now, sequence, hash
     FROM (SELECT) AS always LEFT JOIN (SELECT sequence, hash FROM audit_entries ORDER BY sequence DESC LIMIT 1) AS last ON true`,
  );
  let hash = head.hash ?? GENESIS;
  const rows = pending.map((entry, index) => {
    const link = { ...entry, sequence: String(Number(head.sequence) + index + 1), at: head.now.toISOString() };
    hash = hashOfLink(hash, link);
    return { ...link, hash };
  });
  await manager.query(
    `INSERT INTO audit_entries (sequence, at, actor_id, actor_name, action, subject_id, before, after, hash)
     SELECT sequence, at, "actorId", "actorName", action, "subjectId", before::json, after::json, hash
     FROM json_to_recordset($1) AS entry (sequence bigint, at timestamptz, "actorId" uuid, "actorName" text,
       action text, "subjectId" text, before text, after text, hash text)`,
    [JSON.stringify(rows)],
  );
}

/** The fields that a change alters, before and after; undefined when it alters none. */
export function differences<Row extends object>(
  row: Row,
  changes: Partial<Row>,
): { before: Partial<Row>; after: Partial<Row> } | undefined {
  const fields = (Object.keys(changes) as (keyof Row)[]).filter(
    (field) => changes[field] !== undefined && JSON.stringify(changes[field]) !== JSON.stringify(row[field]),
  );
  const pick = (from: Partial<Row>): Partial<Row> =>
    Object.fromEntries(fields.map((field) => [field, from[field]])) as Partial<Row>;
  return fields.length > 0 ? { before: pick(row), after: pick(changes) } : undefined;
}
