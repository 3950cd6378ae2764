import type { MigrationInterface, QueryRunner } from 'typeorm';

// A quote outlives its run, so it keeps the file's name and the rows that it lacks.
const INQUIRY_QUOTES = `
  ALTER TABLE inquiry_runs ADD COLUMN shared boolean NOT NULL DEFAULT false;

  CREATE TABLE inquiry_quotes (
    quote_id uuid PRIMARY KEY REFERENCES quotes,
    run_id uuid REFERENCES inquiry_runs ON DELETE SET NULL,
    file_name text NOT NULL,
    left_out json NOT NULL,
    rechecked json NOT NULL
  );
  CREATE INDEX inquiry_quotes_by_run ON inquiry_quotes (run_id);`;

export class InquiryQuotes1797900009000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(INQUIRY_QUOTES);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE inquiry_quotes; ALTER TABLE inquiry_runs DROP COLUMN shared');
  }
}
