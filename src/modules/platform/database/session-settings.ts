import { type ClientBase, escapeLiteral } from 'pg';

/** What Hubfit's SQL and its driver rely on, whatever the server, the database, the role or the URL has as its default. */
const SETTINGS = {
  // How values are read and written as text: in answers, in hashes and in backups.
  client_encoding: 'UTF8',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  // Unlike UTC, it is known to a Postgres that has no time zone files.
  TimeZone: 'GMT',
  extra_float_digits: '3',
  bytea_output: 'hex',
  // What a statement means.
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  transform_null_equals: 'off',
  // A writer that has waited for a lock must see what its holder wrote.
  default_transaction_isolation: 'read committed',
  // Some work rightly takes minutes, and a job's lock lasts only as long as its idle session.
  statement_timeout: '0',
  lock_timeout: '0',
  transaction_timeout: '0',
  idle_session_timeout: '0',
  idle_in_transaction_session_timeout: '0',
  // So that Postgres frees the locks of a machine that went away without closing anything.
  tcp_keepalives_idle: '10',
  tcp_keepalives_interval: '5',
  tcp_keepalives_count: '3',
};

const WANTED = Object.entries(SETTINGS).map((setting) => `(${setting.map(escapeLiteral).join(', ')})`);

// An older Postgres lacks some of the time limits. A commit must reach the disk before it is answered, but one that
// also waits for a standby is left as it is.
const APPLY = `
  SELECT set_config(name, value, false) FROM (VALUES ${WANTED.join(', ')}) AS wanted (name, value)
  WHERE current_setting(name, true) IS NOT NULL;
  SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`;

/** For each new connection. It is a statement, because a pooler refuses or drops settings sent while connecting. */
export async function applySessionSettings(client: ClientBase): Promise<void> {
  await client.query(APPLY);
}
