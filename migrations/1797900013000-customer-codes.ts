import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CustomerCodes1797900013000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE customers ADD COLUMN erp_code text NOT NULL DEFAULT '';
      CREATE UNIQUE INDEX customers_by_erp_code ON customers (lower(erp_code)) WHERE erp_code <> '';`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE customers DROP COLUMN erp_code');
  }
}
