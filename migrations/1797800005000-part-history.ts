import type { MigrationInterface, QueryRunner } from 'typeorm';

// Kept by reference, so that a history outlives its part. Each row holds both sides of its change: a shipped part has
// no row until it is first changed, and a change can be undone from its own row.
const PART_VERSIONS = `
  CREATE TABLE part_versions (
    reference text NOT NULL,
    version integer NOT NULL,
    previous jsonb,
    record jsonb,
    at timestamptz NOT NULL DEFAULT now(),
    actor_id uuid,
    actor_name text NOT NULL,
    import_id uuid,
    PRIMARY KEY (reference, version),
    CONSTRAINT changes_something CHECK (previous IS DISTINCT FROM record)
  );
  CREATE INDEX part_versions_by_import ON part_versions (import_id) WHERE import_id IS NOT NULL;`;

export class PartHistory1797800005000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(PART_VERSIONS);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE part_versions');
  }
}
