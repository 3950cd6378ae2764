import { mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from '../src/modules/app/storage/open-database';
import type { SalesReport } from '../src/modules/features/quotes/sales/sales.schemas';
import { compareAmounts, sum } from '../src/money/amount';
import { against, figure, printTable, type Section } from './section';
import { withServer } from './signed-in';
import { median } from './timing';

const QUOTES = 100_000;
const REVIEWS = 30_000;
const TARGET_MS = 1000;
const RUNS = 5;

const partLine = (position: number, maker: string, net: string): string => `jsonb_build_object(
  'position', ${position}, 'type', 'part', 'net', (${net})::text, 'items', jsonb_build_array(jsonb_build_object('maker', ${maker})))`;

// Three years in one currency, 20 sellers, 12 makers, three lines a quote and 2,000 typed reasons. Only the trigger
// that keeps the sales figures runs, and the reviews are of no stored configuration.
const FILL = `
  ALTER TABLE quotes DISABLE TRIGGER ALL, ENABLE TRIGGER count_added;
  ALTER TABLE review_events DISABLE TRIGGER ALL;
  CREATE TEMPORARY TABLE sellers AS SELECT seat, gen_random_uuid() AS id FROM generate_series(0, 19) AS seat;
  INSERT INTO users SELECT (jsonb_populate_record(users, jsonb_build_object(
    'id', sellers.id, 'name', 'Seller ' || seat, 'email', seat || '@example.test'))).* FROM users, sellers;
  INSERT INTO quotes (status, version, number, revision, owner_id, entered, content, valid_until, issued_at, reason,
    created_at, updated_at, search_text)
  SELECT (ARRAY['accepted', 'lost', 'issued'])[1 + n % 3], 2, 'Q-' || n, 1, sellers.id, '{}',
    jsonb_build_object('date', day, 'currency', 'EUR', 'net', (3 * net + 25)::text, 'lines', jsonb_build_array(
      ${partLine(1, `'Maker ' || n % 12`, 'net')}, ${partLine(2, `'Maker ' || n % 7`, '2 * net')},
      '{"position": 3, "type": "free", "net": "25.00", "items": []}'::jsonb)),
    day + 30, day, CASE WHEN n % 3 <> 1 THEN '' WHEN n % 2 = 0 THEN 'Price' ELSE 'Reason ' || n % 4000 END, day, day, ''
  FROM generate_series(1, ${QUOTES}) AS n JOIN sellers ON seat = n % 20,
    LATERAL (SELECT current_date - 1 - n % 1093 AS day, round(50 + n % 9973 * 0.37, 2) AS net) AS made;
  INSERT INTO review_events (configuration_id, revision, kind, user_id, text, at)
  SELECT md5(n::text)::uuid, 1, kind, (SELECT id FROM sellers LIMIT 1), '', current_date - 5 - n % 1000 + hours * interval '1 hour'
  FROM generate_series(1, ${REVIEWS}) AS n, LATERAL (VALUES ('submitted', 0), ('approved', n % 72)) AS step (kind, hours);
  ANALYZE`;

export const measure: Section = async () => {
  const dataDirectory = mkdtempSync(join(tmpdir(), 'hubfit-bench-'));
  const database = await openDatabase({ dataDirectory }, 'own');
  try {
    return await withServer(database.url, async (call) => {
      await database.dataSource.query(FILL);
      const timeOf = async (path: string): Promise<number> => {
        const times: number[] = [];
        while (times.length < RUNS) times.push((await call(path)).elapsed);
        return median(times);
      };
      checkWhole(JSON.parse((await call('/sales-report?from=2000-01-01')).answer) as SalesReport);
      const yearMs = await timeOf('/sales-report');
      const wholeMs = await timeOf('/sales-report?from=2000-01-01');
      const exportMs = await timeOf('/sales-report.xlsx?from=2000-01-01');
      const row = (name: string, ms: number): string[] => [name, figure(ms), against(`< ${TARGET_MS}`, ms < TARGET_MS)];
      printTable(`Sales: ${figure(QUOTES)} quotes, median of ${RUNS}, at a load average of ${figure(loadavg()[0])}`, [
        ['Measure', 'Figure', 'Target'],
        row('The last 12 months, ms', yearMs),
        row('Every quote, ms', wholeMs),
        row('Every quote as a workbook, ms', exportMs),
      ]);
      return { sales: { quotes: QUOTES, yearMs, wholeMs, exportMs } };
    });
  } finally {
    await database.close();
    rmSync(dataDirectory, { recursive: true, force: true });
  }
};

function checkWhole({ total, months, sellers, makers, reviews }: SalesReport): void {
  const addsUp = [months, sellers, makers].every(
    (rows) => compareAmounts(sum(rows.map(({ quoted }) => quoted.value)), total.quoted.value) === 0,
  );
  if (!addsUp || total.quoted.count !== QUOTES || reviews.decided !== REVIEWS)
    throw new Error('The sales report does not add up.');
}
