import type { MigrationInterface, QueryRunner } from 'typeorm';

// Costs are kept apart from `entered` and `content`, from which audit entries and the customer's files are made.
export class Margins1797900011000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE company ADD everyone_sees_cost boolean NOT NULL DEFAULT false;
      ALTER TABLE customers ADD maker_discounts jsonb NOT NULL DEFAULT '[]';
      ALTER TABLE quotes ADD costs jsonb;
      CREATE TRIGGER keep_issued_costs BEFORE UPDATE OF costs ON quotes
        FOR EACH ROW WHEN (OLD.issued_at IS NOT NULL) EXECUTE FUNCTION refuse_change();`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TRIGGER keep_issued_costs ON quotes;
      ALTER TABLE quotes DROP costs;
      ALTER TABLE customers DROP maker_discounts;
      ALTER TABLE company DROP everyone_sees_cost;`);
  }
}
