import type { MigrationInterface, QueryRunner } from 'typeorm';

// An issued quote names its logo, so none is ever changed or deleted.
const LOGOS = `
  CREATE TABLE logos (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    type text NOT NULL CHECK (type IN ('image/png', 'image/jpeg')),
    bytes bytea NOT NULL
  );
  CREATE TRIGGER keep_all BEFORE UPDATE OR DELETE OR TRUNCATE ON logos EXECUTE FUNCTION refuse_change();`;

const DETAILS = `
  ALTER TABLE company
    ADD name text NOT NULL DEFAULT '',
    ADD address text NOT NULL DEFAULT '',
    ADD tax_id text NOT NULL DEFAULT '',
    ADD email text NOT NULL DEFAULT '',
    ADD phone text NOT NULL DEFAULT '',
    ADD website text NOT NULL DEFAULT '',
    ADD bank_details text NOT NULL DEFAULT '',
    ADD logo_id uuid REFERENCES logos,
    ADD terms jsonb NOT NULL DEFAULT '{"en": "", "es": ""}',
    ADD validity_days integer NOT NULL DEFAULT 30,
    ADD tax_percent text NOT NULL DEFAULT '0',
    ADD quote_prefix text NOT NULL DEFAULT 'Q';`;

export class Company1797800008500 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [LOGOS, DETAILS]) await runner.query(statements);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE company
        DROP name, DROP address, DROP tax_id, DROP email, DROP phone, DROP website, DROP bank_details,
        DROP logo_id, DROP terms, DROP validity_days, DROP tax_percent, DROP quote_prefix;
      DROP TABLE logos`);
  }
}
