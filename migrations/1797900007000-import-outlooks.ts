import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ImportOutlooks1797900007000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE imports ADD COLUMN list_id uuid;
      ALTER TABLE import_rows ADD COLUMN outlook jsonb;`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE imports DROP COLUMN list_id;
      ALTER TABLE import_rows DROP COLUMN outlook;`);
  }
}
