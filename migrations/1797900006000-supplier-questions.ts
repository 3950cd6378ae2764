import type { MigrationInterface, QueryRunner } from 'typeorm';

// Parts are named by reference, with no foreign key, since a revert may remove one and an import bring it back.
// Whether a question is answered is not stored: the catalogue says so.
const TABLES = `
  CREATE TABLE supplier_questions (
    reference text PRIMARY KEY,
    sent_at timestamptz
  );

  CREATE TABLE supplier_asks (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    reference text NOT NULL REFERENCES supplier_questions,
    user_id uuid NOT NULL REFERENCES users,
    inquiry_key text NOT NULL,
    application jsonb,
    settings jsonb,
    configuration_id uuid REFERENCES configurations,
    required_torque double precision,
    lacked text[] NOT NULL,
    wants_own boolean NOT NULL,
    asked_at timestamptz NOT NULL DEFAULT now(),
    dismissed_at timestamptz,
    dismissed_news text,
    UNIQUE (reference, user_id, inquiry_key)
  );
  CREATE INDEX supplier_asks_by_user ON supplier_asks (user_id);

  CREATE TABLE supplier_languages (
    maker text PRIMARY KEY,
    language text NOT NULL
  );

  CREATE TABLE gap_meetings (
    reference text NOT NULL,
    user_id uuid NOT NULL REFERENCES users,
    duty_key text NOT NULL,
    met_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (reference, user_id, duty_key)
  );

  CREATE TABLE rating_offers (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    version integer NOT NULL DEFAULT 1,
    reference text NOT NULL,
    configuration_id uuid NOT NULL REFERENCES configurations,
    shaft_diameter double precision NOT NULL,
    figures jsonb NOT NULL,
    attributes jsonb NOT NULL,
    source text NOT NULL,
    user_id uuid NOT NULL REFERENCES users,
    offered_at timestamptz NOT NULL DEFAULT now(),
    status text NOT NULL DEFAULT 'offered' CHECK (status IN ('offered', 'accepted', 'declined'))
  );
  CREATE UNIQUE INDEX rating_offers_undecided ON rating_offers (reference, configuration_id, shaft_diameter)
    WHERE status = 'offered';`;

export class SupplierQuestions1797900006000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(TABLES);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE rating_offers, gap_meetings, supplier_languages, supplier_asks, supplier_questions');
  }
}
