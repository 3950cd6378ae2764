import type { MigrationInterface, QueryRunner } from 'typeorm';

const DRAFTS = `
  ALTER TABLE rulebooks
    DROP CONSTRAINT rulebooks_status_check,
    ADD CONSTRAINT rulebooks_status_check CHECK (status IN ('draft', 'published', 'discarded')),
    ADD COLUMN origin text NOT NULL DEFAULT 'shipped' CHECK (origin IN ('edit', 'rollback', 'import', 'shipped')),
    ADD COLUMN note text NOT NULL DEFAULT '',
    ADD COLUMN based_on uuid REFERENCES rulebooks,
    ADD COLUMN editor_ids uuid[] NOT NULL DEFAULT '{}',
    ADD COLUMN published_by uuid REFERENCES users,
    ADD COLUMN without_second_person boolean NOT NULL DEFAULT false;
  CREATE INDEX rulebooks_by_status ON rulebooks (status, created_at DESC);

  CREATE TABLE shipped_rulebooks (
    content_hash text PRIMARY KEY,
    document json NOT NULL,
    arrived_at timestamptz NOT NULL DEFAULT now()
  );

  CREATE TABLE policy (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    version integer NOT NULL DEFAULT 1,
    second_person boolean NOT NULL DEFAULT true
  );
  INSERT INTO policy DEFAULT VALUES;`;

// A row for each configuration judged, at its revision: what has no row is still to do, whenever a job resumes.
const IMPACTS = `
  CREATE TABLE impacts (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    rulebook_id uuid NOT NULL REFERENCES rulebooks,
    content_hash text NOT NULL,
    against_id uuid NOT NULL REFERENCES rulebooks,
    catalog_revision integer NOT NULL,
    active_at timestamptz,
    UNIQUE (rulebook_id, content_hash, against_id, catalog_revision)
  );
  CREATE TABLE impact_rows (
    impact_id uuid NOT NULL REFERENCES impacts ON DELETE CASCADE,
    configuration_id uuid NOT NULL,
    revision integer NOT NULL,
    changed boolean NOT NULL,
    before text NOT NULL,
    after text NOT NULL,
    PRIMARY KEY (impact_id, configuration_id, revision)
  );`;

export class RulebookDrafts1797800004000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [DRAFTS, IMPACTS]) await runner.query(statements);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE impact_rows, impacts, policy, shipped_rulebooks;
      DROP INDEX rulebooks_by_status;
      ALTER TABLE rulebooks DROP COLUMN origin, DROP COLUMN note, DROP COLUMN based_on, DROP COLUMN editor_ids,
        DROP COLUMN published_by, DROP COLUMN without_second_person;`);
  }
}
