import type { MigrationInterface, QueryRunner } from 'typeorm';

const ACCOUNTS = `
  CREATE TABLE users (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    email text NOT NULL CONSTRAINT one_account_per_email UNIQUE,
    name text NOT NULL,
    password_hash text NOT NULL,
    roles text[] NOT NULL CHECK (cardinality(roles) > 0 AND roles <@ ARRAY['sales', 'engineer', 'admin']),
    disabled boolean NOT NULL DEFAULT false,
    version integer NOT NULL DEFAULT 1,
    created_at timestamptz NOT NULL DEFAULT now()
  );

  CREATE TABLE logins (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    user_id uuid NOT NULL REFERENCES users,
    token_hash text NOT NULL UNIQUE,
    kind text NOT NULL CHECK (kind IN ('session', 'token')),
    name text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    last_used_at timestamptz NOT NULL DEFAULT now(),
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX logins_by_user ON logins (user_id, created_at DESC);
  CREATE INDEX logins_by_expiry ON logins (expires_at);

  CREATE TABLE password_failures (key text PRIMARY KEY, failures integer NOT NULL, forgotten_at timestamptz NOT NULL);
  CREATE INDEX password_failures_by_age ON password_failures (forgotten_at);

  CREATE TABLE setup_links (token_hash text PRIMARY KEY, expires_at timestamptz NOT NULL);`;

// Before and after are json, not jsonb: the hash covers their text as it was written.
const AUDIT = `
  CREATE TABLE audit_entries (
    sequence bigint PRIMARY KEY,
    at timestamptz(3) NOT NULL,
    actor_id uuid,
    actor_name text NOT NULL,
    action text NOT NULL,
    subject_id text,
    before json,
    after json,
    hash text NOT NULL
  );
  CREATE INDEX audit_by_subject ON audit_entries (subject_id, sequence);
  CREATE INDEX audit_by_actor ON audit_entries (actor_id, sequence);
  CREATE INDEX audit_by_action ON audit_entries (action text_pattern_ops, sequence);
  CREATE INDEX audit_by_time ON audit_entries (at);

  CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    RAISE EXCEPTION 'What % holds is kept as it was written.', TG_TABLE_NAME
      USING ERRCODE = 'integrity_constraint_violation';
  END $$;
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_entries EXECUTE FUNCTION refuse_change();`;

export class AccountsAndAudit1797800001000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [ACCOUNTS, AUDIT]) await runner.query(statements);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP TABLE audit_entries, setup_links, password_failures, logins, users; DROP FUNCTION refuse_change',
    );
  }
}
