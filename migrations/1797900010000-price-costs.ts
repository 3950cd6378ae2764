import type { MigrationInterface, QueryRunner } from 'typeorm';

export class PriceCosts1797900010000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE prices ADD COLUMN cost numeric CHECK (cost BETWEEN 0 AND 999999999);
      ALTER TABLE price_lists ADD COLUMN supplier_discount numeric CHECK (supplier_discount BETWEEN 0 AND 100);`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE prices DROP COLUMN cost;
      ALTER TABLE price_lists DROP COLUMN supplier_discount;`);
  }
}
