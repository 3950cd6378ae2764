import type { MigrationInterface, QueryRunner } from 'typeorm';

// `entered` is what people typed. `content` is what that came to: at the last save of a draft, and for good once issued.
const QUOTES = `
  ALTER TABLE customers ADD discount_percent text NOT NULL DEFAULT '0';

  CREATE TABLE quotes (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    status text NOT NULL
      CHECK (status IN ('draft', 'issued', 'accepted', 'lost', 'expired', 'superseded', 'discarded')),
    version integer NOT NULL,
    number text,
    revision integer NOT NULL,
    customer_id uuid REFERENCES customers,
    owner_id uuid NOT NULL REFERENCES users,
    entered jsonb NOT NULL,
    content jsonb NOT NULL,
    sign_off jsonb,
    valid_until date,
    issued_at timestamptz,
    reason text NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    search_text text NOT NULL,
    search tsvector GENERATED ALWAYS AS (to_tsvector('simple', search_text)) STORED,
    CONSTRAINT numbered_when_issued
      CHECK (status IN ('draft', 'discarded') OR (number, valid_until, issued_at) IS NOT NULL)
  );
  CREATE UNIQUE INDEX quotes_by_number ON quotes (number, revision) WHERE status <> 'discarded';
  CREATE INDEX quotes_by_change ON quotes (updated_at DESC, id);
  CREATE INDEX quotes_by_status ON quotes (status, updated_at DESC, id);
  CREATE INDEX quotes_by_customer ON quotes (customer_id, updated_at DESC, id);
  CREATE INDEX quotes_by_owner ON quotes (owner_id, updated_at DESC, id);
  CREATE INDEX quotes_by_expiry ON quotes (valid_until) WHERE status = 'issued';
  CREATE INDEX quotes_awaiting_sign_off ON quotes (updated_at) WHERE status = 'draft' AND sign_off ->> 'state' = 'requested';
  CREATE INDEX quotes_by_words ON quotes USING gin (search);

  CREATE TRIGGER keep_issued
    BEFORE UPDATE OF id, number, revision, customer_id, entered, content, sign_off, valid_until, issued_at ON quotes
    FOR EACH ROW WHEN (OLD.issued_at IS NOT NULL) EXECUTE FUNCTION refuse_change();
  CREATE TRIGGER keep_all BEFORE DELETE OR TRUNCATE ON quotes EXECUTE FUNCTION refuse_change();`;

// Finds the quotes of a configuration. A draft's revision is null: it follows the latest.
const CONNECTIONS = `
  CREATE TABLE quoted_configurations (
    quote_id uuid NOT NULL REFERENCES quotes,
    position integer NOT NULL,
    configuration_id uuid NOT NULL REFERENCES configurations,
    revision integer,
    PRIMARY KEY (quote_id, position)
  );
  CREATE INDEX quotes_by_configuration ON quoted_configurations (configuration_id);`;

// A row and not a sequence: a number that is rolled back is given again, so there is no gap.
const NUMBERS = `CREATE TABLE quote_numbers (year integer PRIMARY KEY, last integer NOT NULL);`;

export class Quotes1797800009000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [QUOTES, CONNECTIONS, NUMBERS]) await runner.query(statements);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE quote_numbers, quoted_configurations, quotes;
      ALTER TABLE customers DROP discount_percent`);
  }
}
