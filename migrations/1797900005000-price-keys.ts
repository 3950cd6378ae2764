import type { MigrationInterface, QueryRunner } from 'typeorm';
import { priceKey } from '../src/catalog/prices/price';

/** Gives `BX 19.05x47` a key apart from that of `BX 19.5x47`. Keys only divide, so no two prices can collide. */
export class PriceKeys1797900005000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const stored = await runner.manager.query<{ id: string; reference: string; key: string }[]>(
      'SELECT id, reference, key FROM prices',
    );
    const moved = stored.filter(({ reference, key }) => priceKey(reference) !== key);
    if (moved.length === 0) return;
    await runner.query(
      'UPDATE prices SET key = moved.key FROM unnest($1::uuid[], $2::text[]) AS moved (id, key) WHERE prices.id = moved.id',
      [moved.map(({ id }) => id), moved.map(({ reference }) => priceKey(reference))],
    );
  }

  async down(): Promise<void> {
    // Joining the keys again could put two prices in one place.
  }
}
