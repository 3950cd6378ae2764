import type { MigrationInterface, QueryRunner } from 'typeorm';

// What comes from a file's cells is json, not jsonb, which refuses a NUL character.
const IMPORTS = `
  CREATE TABLE imports (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    version integer NOT NULL DEFAULT 1,
    subject text NOT NULL,
    supplier text,
    file_name text NOT NULL,
    file_size integer NOT NULL,
    file_hash text NOT NULL,
    small boolean NOT NULL,
    status text NOT NULL DEFAULT 'reading'
      CHECK (status IN ('reading', 'ready', 'failed', 'committed', 'reverted', 'discarded')),
    mapping json,
    progress json,
    failure json,
    preview json,
    counts json,
    uploaded_by uuid NOT NULL REFERENCES users,
    uploaded_at timestamptz NOT NULL DEFAULT now(),
    committed_by uuid REFERENCES users,
    committed_at timestamptz,
    reverted_by uuid REFERENCES users,
    reverted_at timestamptz
  );
  CREATE INDEX imports_by_date ON imports (uploaded_at DESC, id);
  CREATE INDEX imports_by_supplier ON imports (lower(supplier), subject);

  CREATE TABLE import_files (import_id uuid PRIMARY KEY REFERENCES imports, bytes bytea NOT NULL);
  ALTER TABLE import_files ALTER bytes SET STORAGE EXTERNAL;`;

// No foreign keys: an import is never deleted, and they would be checked for each of 500,000 rows.
const PREVIEWS = `
  CREATE TABLE import_rows (
    import_id uuid NOT NULL,
    ordinal integer NOT NULL,
    row_number integer NOT NULL,
    reference text NOT NULL,
    change text NOT NULL CHECK (change IN ('new', 'changed', 'unchanged')),
    before jsonb,
    after jsonb NOT NULL,
    PRIMARY KEY (import_id, ordinal)
  );
  CREATE TABLE import_problems (
    import_id uuid NOT NULL,
    ordinal integer NOT NULL,
    severity text NOT NULL,
    problem json NOT NULL,
    PRIMARY KEY (import_id, ordinal)
  );
  CREATE TABLE import_impacts (
    import_id uuid NOT NULL,
    configuration_id uuid NOT NULL,
    effect jsonb NOT NULL,
    PRIMARY KEY (import_id, configuration_id)
  );

  CREATE TABLE import_quotes (
    import_id uuid NOT NULL,
    ordinal integer NOT NULL,
    effect jsonb NOT NULL,
    PRIMARY KEY (import_id, ordinal)
  );`;

// Writers queue on the catalogue's revision, so a server that has read one revision needs only the rows stamped later.
const STAMPS = `
  ALTER TABLE parts ADD revision integer NOT NULL DEFAULT 0, ADD checked boolean NOT NULL DEFAULT false;
  CREATE INDEX parts_by_revision ON parts (revision);
  CREATE INDEX demo_parts ON parts (reference) WHERE demo;
  CREATE FUNCTION stamp_part() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    NEW.revision := (SELECT revision FROM catalog_revision);
    NEW.checked := current_setting('hubfit.checked', true) IS NOT DISTINCT FROM 'on';
    RETURN NEW;
  END $$;
  CREATE TRIGGER stamp BEFORE INSERT OR UPDATE ON parts FOR EACH ROW EXECUTE FUNCTION stamp_part();`;

const JOBS = `
  CREATE TABLE jobs (
    id integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
    queue text NOT NULL,
    record_id uuid NOT NULL,
    requests integer NOT NULL DEFAULT 1,
    attempts integer NOT NULL DEFAULT 0,
    due_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (queue, record_id)
  );`;

export class Imports1797800006000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [IMPORTS, PREVIEWS, STAMPS, JOBS]) await runner.query(statements);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE jobs, import_quotes, import_impacts, import_problems, import_rows, import_files, imports;
      DROP FUNCTION stamp_part CASCADE;
      DROP INDEX demo_parts;
      ALTER TABLE parts DROP revision, DROP checked;`);
  }
}
