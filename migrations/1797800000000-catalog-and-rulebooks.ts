import type { MigrationInterface, QueryRunner } from 'typeorm';

// Columns are generated from the record, so the two cannot disagree. Servers search the parts in memory, not here.
const PARTS = `
  CREATE TABLE parts (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    record jsonb NOT NULL,
    reference text NOT NULL UNIQUE GENERATED ALWAYS AS (record ->> 'reference') STORED,
    kind text NOT NULL GENERATED ALWAYS AS (record ->> 'kind') STORED,
    maker text GENERATED ALWAYS AS (record ->> 'maker') STORED,
    series text GENERATED ALWAYS AS (record ->> 'series') STORED,
    inner_diameter double precision NOT NULL
      GENERATED ALWAYS AS ((record ->> 'innerDiameter')::double precision) STORED,
    demo boolean NOT NULL DEFAULT false,
    version integer NOT NULL DEFAULT 1,
    created_at timestamptz NOT NULL DEFAULT now()
  );`;

// The document is json, not jsonb, which would reorder its keys.
const RULEBOOKS = `
  CREATE TABLE rulebooks (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    status text NOT NULL DEFAULT 'draft' CHECK (status IN ('draft', 'published')),
    number integer UNIQUE CHECK (number > 0),
    version integer NOT NULL DEFAULT 1,
    document json NOT NULL,
    content_hash text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    published_at timestamptz,
    CONSTRAINT numbered_when_published CHECK ((status = 'published') = (number IS NOT NULL))
  );

  CREATE FUNCTION stamp_rulebook() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    NEW.content_hash := encode(sha256(convert_to(NEW.document::text, 'UTF8')), 'hex');
    NEW.published_at := CASE WHEN NEW.status = 'published' THEN coalesce(NEW.published_at, now()) END;
    RETURN NEW;
  END $$;
  CREATE TRIGGER stamp BEFORE INSERT OR UPDATE ON rulebooks FOR EACH ROW EXECUTE FUNCTION stamp_rulebook();

  CREATE FUNCTION refuse_rulebook_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    RAISE EXCEPTION 'A published rulebook never changes: publish a new version.'
      USING ERRCODE = 'integrity_constraint_violation';
  END $$;
  CREATE TRIGGER keep_published BEFORE UPDATE OR DELETE ON rulebooks
    FOR EACH ROW WHEN (OLD.status = 'published') EXECUTE FUNCTION refuse_rulebook_change();
  CREATE TRIGGER keep_all BEFORE TRUNCATE ON rulebooks EXECUTE FUNCTION refuse_rulebook_change();`;

// A notification can be missed; the revision and the rulebook's number tell a server whether it is behind.
const CHANGES = `
  CREATE TABLE catalog_revision (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    revision integer NOT NULL
  );
  INSERT INTO catalog_revision (revision) VALUES (0);

  CREATE FUNCTION count_catalog_revision() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    UPDATE catalog_revision SET revision = revision + 1;
    RETURN NULL;
  END $$;
  CREATE TRIGGER count_revision BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON parts
    EXECUTE FUNCTION count_catalog_revision();

  CREATE FUNCTION announce_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    PERFORM pg_notify('hubfit_changes', TG_TABLE_NAME);
    RETURN NULL;
  END $$;
  CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON parts EXECUTE FUNCTION announce_change();
  CREATE TRIGGER announce AFTER INSERT OR UPDATE ON rulebooks
    FOR EACH ROW WHEN (NEW.status = 'published') EXECUTE FUNCTION announce_change();`;

const SEEDS = `CREATE TABLE seeds (name text PRIMARY KEY, loaded_at timestamptz NOT NULL DEFAULT now());`;

export class CatalogAndRulebooks1797800000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [PARTS, RULEBOOKS, CHANGES, SEEDS]) await runner.query(statements);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE seeds, catalog_revision, rulebooks, parts;
      DROP FUNCTION announce_change, count_catalog_revision, refuse_rulebook_change, stamp_rulebook;`);
  }
}
