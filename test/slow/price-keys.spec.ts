import { hubfit } from '../harness/command';
import { emptyDatabase } from '../harness/database';
import { RELEASES } from '../harness/releases';
import { serverOn } from '../harness/server';
import { priceKey } from '../../src/catalog/prices/price';

test("a release's prices are found under today's keys, and 19.05 is parted from 19.5", async () => {
  const database = await emptyDatabase();
  const restored = hubfit(['restore', RELEASES[0].backup], { env: { DATABASE_URL: database.url } });
  expect(restored).toMatchObject({ status: 0, stderr: '' });
  const stored = await database.sql('SELECT reference, key FROM prices');
  expect(stored).not.toEqual([]);
  expect(stored.filter(({ reference, key }) => key !== priceKey(reference))).toEqual([]);

  // The backup has no such references, so they are added with the keys that 0.1.0 gave them.
  await database.sql(`
    INSERT INTO prices (list_id, reference, key, min_quantity, unit_price)
    SELECT (SELECT id FROM price_lists LIMIT 1), * FROM (VALUES
      ('BX 19.05x47', 'bx.19.5.47', 1, 30), ('BX 19,05x47', 'bx.19.5.47', 10, 28),
      ('BX 19.5x47', 'bx.19.5.47', 50, 20), ('BX 020x047', 'bx.20.47', 1, 21)) AS old;
    DELETE FROM migrations WHERE name = 'PriceKeys1797900005000'`);
  await serverOn(database);
  expect(await database.sql(`SELECT key, unit_price::int FROM prices WHERE reference LIKE 'BX %' ORDER BY 2`)).toEqual([
    { key: 'bx.19.5.47', unit_price: 20 },
    { key: 'bx.20.47', unit_price: 21 },
    { key: 'bx.19.05.47', unit_price: 28 },
    { key: 'bx.19.05.47', unit_price: 30 },
  ]);
});
