import { createHash } from 'node:crypto';
import type { DataSource, EntityManager } from 'typeorm';
import { keptOpen } from '../database/kept-open';
import { prepared } from '../database/prepared';
import { hasKey, oncePerKey } from '../idempotency/keyed-request';
import type { Action } from './audit-actions';

/** Who did something. The command line and the server itself have a name and no id. */
export interface Actor {
  id: string | null;
  name: string;
}

/** Notes a change for the trail. Nothing secret may be put in it. */
export type Recorder = (
  action: Action,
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

type Pending = Omit<Link, 'sequence' | 'at'>;

export type Noted = Pick<Link, 'action' | 'subjectId' | 'after'>;
type Follower = (manager: EntityManager, actor: Actor, entries: readonly Noted[]) => Promise<void>;

const followers = new WeakMap<DataSource, Follower>();

/** Has the entries of each `audited` change read inside its transaction. Those of `auditedStatement` are not. */
export function followTrail(dataSource: DataSource, follower: Follower): void {
  followers.set(dataSource, follower);
}

export function hashOfLink(previous: string, link: Link): string {
  const content = JSON.stringify([previous, link.sequence, link.at, ...hashedFields(link)]);
  return createHash('sha256').update(content).digest('hex');
}

function hashedFields({ actorId, actorName, action, subjectId, before, after }: Pending): (string | null)[] {
  return [actorId, actorName, action, subjectId, before, after];
}

/** Runs a change and writes its audit entries in one transaction: both happen, or neither. */
export function audited<Result>(
  dataSource: DataSource,
  actor: Actor,
  change: (manager: EntityManager, record: Recorder) => Promise<Result>,
): Promise<Result> {
  return dataSource.transaction(async (manager) => {
    const pending: Pending[] = [];
    const result = await keptOpen(manager, () =>
      oncePerKey(actor, manager, () => change(manager, recorderFor(actor, pending))),
    );
    await followers.get(dataSource)?.(manager, actor, pending);
    // Even with no entry: Postgres writes one if a sealed record has changed.
    await manager.query(`SELECT ${append('$1')}`, [entriesOf(pending)]);
    return result;
  });
}

/**
 * The same for a change that one statement can make, in one exchange: the chain's lock is then never held while Postgres
 * waits for a busy server. `steps` are the members of a WITH. The one named `done` must follow from all the others, and
 * give one row if the change was made, which is returned.
 */
export async function auditedStatement<Row extends object>(
  dataSource: DataSource,
  actor: Actor,
  { steps, values }: { steps: string; values: unknown[] },
  note: (record: Recorder) => void,
): Promise<Row | undefined> {
  const pending: Pending[] = [];
  note(recorderFor(actor, pending));
  const sql = `WITH ${steps} SELECT done.*, ${append(`$${values.length + 1}`)} FROM done`;
  const all = [...values, entriesOf(pending)];
  const [row] = hasKey(actor)
    ? await dataSource.transaction((manager) => oncePerKey(actor, manager, () => manager.query<Row[]>(sql, all)))
    : await prepared<Row>(dataSource, sql, all);
  return row;
}

/** Appends entries in a transaction that is not a request's, and that the caller commits. */
export async function recordIn(manager: EntityManager, actor: Actor, note: (record: Recorder) => void): Promise<void> {
  const pending: Pending[] = [];
  note(recorderFor(actor, pending));
  await manager.query(`SELECT ${append('$1')}`, [entriesOf(pending)]);
}

function recorderFor(actor: Actor, pending: Pending[]): Recorder {
  return (action, subjectId, { before, after } = {}) => {
    const [was, is] = [before, after].map((state) => (state === undefined ? null : JSON.stringify(state)));
    pending.push({
      actorId: actor.id,
      actorName: actor.name,
      action,
      subjectId: subjectId ?? null,
      before: was,
      after: is,
    });
  };
}

/**
 * The chain's lock is taken last and held to the commit, so writers queue briefly, in order, and cannot deadlock on it.
 * Postgres takes it, and adds each entry's place, time and hash: a lock held over several replies to a busy server
 * would hold up every writer.
 */
function append(placeholder: string): string {
  return `append_to_audit(${placeholder}, '${GENESIS}')`;
}

function entriesOf(pending: Pending[]): string {
  return JSON.stringify(pending.map((entry) => ({ ...entry, hashed: JSON.stringify(hashedFields(entry)) })));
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
