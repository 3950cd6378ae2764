import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import type { CheckResult } from '../src/solver/result-schemas';
import { usualApplications } from './applications';
import { importFile } from './load/long-work';
import { against, figure, printTable, type Section } from './section';
import { parsed, type Server, withServerProcess } from './server-process';
import { seededRandom, tableOfParts } from './synthetic-parts';
import { percentile } from './timing';

const ROWS = 100_000;
const TARGET = { seconds: 30, megabytes: 800 };
const [application] = usualApplications(50);

/** A catalogue, and then a price for each of its parts. */
export const measure: Section = () =>
  withServerProcess(0, async (server) => {
    const { admin } = server;
    await admin('/select', { application });
    const table = tableOfParts(ROWS);
    const parts = await measureImport(server, 'parts', table);
    assert(parsed<CheckResult>(await admin('/check', { application, configuration: { part: 'S0-50' } })).part.torque);
    const prices = await measureImport(server, 'prices', pricesFor(table));
    assert(parsed<{ price: unknown }>(await admin('/prices/valid?reference=S0-50')).price);
    return { import: parts, priceImport: prices };
  });

function pricesFor(table: Buffer): Buffer {
  const random = seededRandom(ROWS);
  const rows = table.toString().trim().split('\n').slice(1);
  const priced = rows.map((row) => `${row.split(',')[0]},${(20 + 200 * random()).toFixed(2)},EUR,5,40`);
  return Buffer.from(['Reference,Unit price,Currency,Lead time,Stock', ...priced].join('\n'));
}

/** From the first byte of a CSV file until its rows are in use, with a selection asked for every 50 ms. */
async function measureImport({ admin, memory }: Server, subject: 'parts' | 'prices', file: Buffer): Promise<object> {
  const waits: number[] = [];
  let [megabytes, importing] = [0, true];
  const selecting = async (): Promise<void> => {
    do {
      await pause(50);
      const start = performance.now();
      await admin('/select', { application });
      waits.push(performance.now() - start);
      megabytes = Math.max(megabytes, (await memory()).peak);
    } while (importing);
  };
  const [{ preview, commit, counts }] = await Promise.all([
    importFile(admin, file, subject).finally(() => (importing = false)),
    selecting(),
  ]);

  assert.equal(counts?.new, ROWS);
  const seconds = preview + commit;
  printTable(`Import of ${figure(ROWS)} ${subject}, ${figure(file.length / 1e6)} MB of CSV`, [
    ['Measure', 'Figure', 'Target'],
    ['Upload and preview, s', figure(preview)],
    ['Commit, until they are in use, s', figure(commit)],
    ['In all, s', figure(seconds), against(`< ${TARGET.seconds}`, seconds < TARGET.seconds)],
    ['Peak memory so far, MB', figure(megabytes), against(`< ${TARGET.megabytes}`, megabytes < TARGET.megabytes)],
    ['A selection meanwhile, p95, ms', figure(percentile(waits, 95))],
    [`The slowest of those ${waits.length}, ms`, figure(Math.max(...waits))],
  ]);
  return { rows: ROWS, seconds, megabytes };
}
