import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ImportPages1797900008000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE imports ADD COLUMN is_pdf boolean NOT NULL DEFAULT false;
      CREATE TABLE import_pages (
        import_id uuid NOT NULL,
        page integer NOT NULL,
        tables json NOT NULL,
        PRIMARY KEY (import_id, page)
      );`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE import_pages;
      ALTER TABLE imports DROP COLUMN is_pdf;`);
  }
}
