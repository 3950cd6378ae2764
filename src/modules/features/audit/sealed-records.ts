// Which records the trail vouches for. Triggers note the state of each before and after every change, in `seals`, and
// the transaction's last entry holds the hash of those notes. See docs/audit.md.

export interface SealedKind {
  table: string;
  /** Only the rows that match are sealed. */
  where?: string;
  key: string;
  /** What to call a record, even when it is gone. */
  label: string;
  /** The values that each aspect covers. A fault names the aspect. */
  aspects: Record<string, string>;
}

/** The same in every time zone, date style and version of Postgres. */
const moment = (column: string): string => `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD HH24:MI:SS.US')`;

/**
 * Stored seals are compared with these for ever, so never change one. Columns are named, so that a new column changes
 * nothing; to seal it, add a kind, and a migration that calls `startSealing`.
 */
export const SEALED = {
  user: {
    table: 'users',
    key: 'id',
    label: 'name',
    aspects: { roles: 'roles', active: 'disabled', identity: 'email, name', password: 'password_hash' },
  },
  // A new database has the switch on, and so has nothing to seal.
  policy: { table: 'policy', where: 'NOT second_person', key: `'secondPerson'`, label: `''`, aspects: {} },
  part: { table: 'parts', key: 'reference', label: 'reference', aspects: { ratings: 'record, demo' } },
  rulebook: {
    table: 'rulebooks',
    key: 'id',
    label: 'number',
    aspects: {
      content: 'document::text, note',
      number: 'number',
      status: 'status',
      authors: `editor_ids, origin, based_on, published_by, ${moment('published_at')}, without_second_person`,
    },
  },
  revision: {
    table: 'revisions',
    key: 'id',
    label: `configuration_id || '/' || number`,
    aspects: {
      content: 'configuration_id, number, application, settings, part, part_origin, rulebook_id, result',
      authors: `author_id, editor_ids, ${moment('created_at')}`,
      status: 'status',
    },
  },
  // An engineer's rejection follows a design into its copies.
  copy: {
    table: 'configurations',
    where: 'copied_from IS NOT NULL',
    key: 'id',
    label: `id || '/1'`,
    aspects: { content: 'copied_from' },
  },
  review: {
    table: 'review_events',
    key: 'id',
    label: `configuration_id || '/' || revision`,
    aspects: { content: `configuration_id, revision, kind, user_id, text, ${moment('at')}` },
  },
  quote: {
    table: 'quotes',
    key: 'id',
    label: `number || CASE WHEN revision > 1 THEN ' rev. ' || revision ELSE '' END`,
    aspects: {
      // A draft's content is worked out anew at each read.
      content: `customer_id, owner_id, entered, CASE WHEN issued_at IS NOT NULL THEN content END`,
      dates: `valid_until, ${moment('issued_at')}`,
      number: 'number, revision',
      status: 'status, reason',
      signOff: 'sign_off',
    },
  },
  order: {
    table: 'quotes',
    where: 'customer_order IS NOT NULL',
    key: 'id',
    label: 'number',
    aspects: { content: `customer_order, ${moment('decided_at')}` },
  },
  // By these, a revocation reaches the quotes that were issued on its approval.
  connection: {
    table: 'quoted_configurations',
    where: 'revision IS NOT NULL',
    key: `quote_id || '/' || position`,
    label: `configuration_id || '/' || revision`,
    aspects: { content: 'configuration_id, revision' },
  },
  logo: { table: 'logos', key: 'id', label: `''`, aspects: { content: `type, encode(sha256(bytes), 'hex')` } },
} satisfies Record<string, SealedKind>;

export type Kind = keyof typeof SEALED;

/** A query for the `key`, `label` and `state` of each record. A state holds the SHA-256 of each aspect. */
export function statesOf(kind: Kind, rows: string = SEALED[kind].table): string {
  const { where = 'true', key, label, aspects }: SealedKind = SEALED[kind];
  const hashes = Object.entries(aspects).map(
    ([aspect, values]) =>
      `'${aspect}', encode(sha256(convert_to(jsonb_build_array(${values})::text, 'UTF8')), 'base64')`,
  );
  return `SELECT (${key})::text AS key, coalesce((${label})::text, '') AS label,
    jsonb_build_object(${hashes.join(', ')}) AS state FROM ${rows} AS sealed WHERE ${where}`;
}

/** An aggregate over the seals of one transaction: the hash that its entry holds. */
export const BATCH_HASH = `encode(sha256(string_agg(
  sha256(convert_to(jsonb_build_array(id, kind, key, label, before, after)::text, 'UTF8')), '' ORDER BY id)), 'hex')`;

/** How an entry's `after` ends when it holds a seal: the batch, and its hash. It reads the same in Postgres. */
export const SEAL_AT_END = /"seal":"([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}):([0-9a-f]{64})"\}$/;

/** An entry's `after` as it was recorded, before Postgres added the seal. */
export function withoutSeal(after: string | null): string | null {
  const at = after?.search(SEAL_AT_END) ?? -1;
  if (after === null || at < 0) return after;
  return at === 1 ? null : `${after.slice(0, at - 1)}}`;
}
