import type { MigrationInterface, QueryRunner } from 'typeorm';

const SEARCH = `
    search_text text NOT NULL,
    search tsvector GENERATED ALWAYS AS (to_tsvector('simple', search_text)) STORED`;

const CUSTOMERS = `
  CREATE TABLE customers (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    name text NOT NULL,
    contact text NOT NULL DEFAULT '',
    email text NOT NULL DEFAULT '',
    phone text NOT NULL DEFAULT '',
    address text NOT NULL DEFAULT '',
    tax_id text NOT NULL DEFAULT '',
    language text NOT NULL DEFAULT 'en' CHECK (language IN ('en', 'es')),
    notes text NOT NULL DEFAULT '',
    archived boolean NOT NULL DEFAULT false,
    version integer NOT NULL DEFAULT 1,
    created_at timestamptz NOT NULL DEFAULT now(),${SEARCH}
  );
  CREATE INDEX customers_by_name ON customers (archived, lower(name), id);
  CREATE INDEX customers_by_words ON customers USING gin (search);`;

// A configuration repeats its latest revision's status and summary, so that lists read one table.
const CONFIGURATIONS = `
  CREATE TABLE configurations (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    name text NOT NULL,
    notes text NOT NULL DEFAULT '',
    customer_id uuid REFERENCES customers,
    owner_id uuid NOT NULL REFERENCES users,
    archived boolean NOT NULL DEFAULT false,
    version integer NOT NULL DEFAULT 1,
    revision integer NOT NULL,
    status text NOT NULL CHECK (status IN ('draft', 'submitted', 'approved', 'rejected', 'revoked')),
    summary jsonb NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now(),${SEARCH}
  );
  CREATE INDEX configurations_by_change ON configurations (archived, updated_at DESC, id);
  CREATE INDEX configurations_by_status ON configurations (status, archived, updated_at DESC, id);
  CREATE INDEX configurations_by_customer ON configurations (customer_id, archived, updated_at DESC, id);
  CREATE INDEX configurations_by_owner ON configurations (owner_id, archived, updated_at DESC, id);
  CREATE INDEX configurations_by_words ON configurations USING gin (search);

  CREATE TABLE revisions (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    configuration_id uuid NOT NULL REFERENCES configurations,
    number integer NOT NULL,
    application jsonb NOT NULL,
    settings jsonb NOT NULL,
    part jsonb NOT NULL,
    part_origin text NOT NULL CHECK (part_origin IN ('catalogue', 'typed')),
    rulebook_id uuid NOT NULL REFERENCES rulebooks,
    result jsonb NOT NULL,
    author_id uuid NOT NULL REFERENCES users,
    editor_ids uuid[] NOT NULL,
    status text NOT NULL CHECK (status IN ('draft', 'submitted', 'approved', 'rejected', 'revoked')),
    created_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (configuration_id, number)
  );
  CREATE TRIGGER keep_content BEFORE DELETE OR TRUNCATE OR UPDATE OF
    id, configuration_id, number, application, settings, part, part_origin, rulebook_id, result, author_id, editor_ids, created_at
    ON revisions EXECUTE FUNCTION refuse_change();`;

export class SavedWork1797800002000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [CUSTOMERS, CONFIGURATIONS]) await runner.query(statements);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE revisions, configurations, customers');
  }
}
