import type { MigrationInterface, QueryRunner } from 'typeorm';

// What comes from a file's cells is json, not jsonb, which refuses a NUL character.
const INQUIRIES = `
  CREATE TABLE inquiry_runs (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    version integer NOT NULL DEFAULT 1,
    user_id uuid NOT NULL REFERENCES users,
    file_name text NOT NULL,
    bytes bytea NOT NULL,
    status text NOT NULL DEFAULT 'checking' CHECK (status IN ('checking', 'running', 'done')),
    units text NOT NULL DEFAULT 'metric',
    total integer NOT NULL,
    mapping json NOT NULL,
    reading json NOT NULL,
    sheets json,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX inquiry_runs_by_user ON inquiry_runs (user_id, created_at DESC);

  CREATE TABLE inquiry_rows (
    run_id uuid NOT NULL REFERENCES inquiry_runs ON DELETE CASCADE,
    ordinal integer NOT NULL,
    inquiry json NOT NULL,
    verdict text,
    answers json,
    basis text,
    PRIMARY KEY (run_id, ordinal)
  );`;

export class Inquiries1797800008000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(INQUIRIES);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE inquiry_rows, inquiry_runs');
  }
}
