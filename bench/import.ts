import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, openAsBlob, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { openDatabase } from '../src/modules/database/database';
import type { ImportView } from '../src/modules/imports/imports.schemas';
import type { CheckResult } from '../src/solver/results';
import { usualApplications } from './applications';
import { against, figure, printTable, type Section } from './section';
import { type Call, withServer } from './signed-in';
import { tableOfParts } from './synthetic-parts';
import { percentile } from './timing';

const ROWS = 100_000;
const TARGET = { seconds: 30, megabytes: 500 };
const [APPLICATION] = usualApplications(50);

/** From the first byte of a CSV file until its parts are offered, with a selection asked for every 50 ms. */
export const measure: Section = async () => {
  const dataDirectory = mkdtempSync(join(tmpdir(), 'hubfit-bench-'));
  const database = await openDatabase({ dataDirectory }, 'own');
  try {
    return await withServer(database.url, async (call) => {
      // Made in another process and sent from disk, so that the sender's memory is not counted as the server's.
      const path = join(dataDirectory, 'parts.csv');
      execFileSync(process.execPath, [__filename, path]);
      const file = await openAsBlob(path);
      await call('/select', { application: APPLICATION });
      const waits: number[] = [];
      let [peak, importing] = [0, true];
      // Sampled, because on Linux a child's `maxRSS` starts from its parent's. The reading thread counts too.
      const sampler = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 10);
      const selecting = async (): Promise<void> => {
        for (; importing; await pause(50)) waits.push((await call('/select', { application: APPLICATION })).elapsed);
      };
      const [{ preview, commit }] = await Promise.all([
        importFile(call, file).finally(() => (importing = false)),
        selecting(),
      ]).finally(() => clearInterval(sampler));

      const check = { application: APPLICATION, configuration: { part: 'S0-50' } };
      assert((JSON.parse((await call('/check', check)).answer) as CheckResult).part.torque);
      const [seconds, megabytes] = [preview + commit, peak / 1e6];
      printTable(`Import of ${figure(ROWS)} rows, ${figure(file.size / 1e6)} MB of CSV`, [
        ['Upload and preview, s', figure(preview), ''],
        ['Commit, until the parts are offered, s', figure(commit)],
        ['In all, s', figure(seconds), against(`< ${TARGET.seconds}`, seconds < TARGET.seconds)],
        ['Peak memory, MB', figure(megabytes), against(`< ${TARGET.megabytes}`, megabytes < TARGET.megabytes)],
        ['A selection meanwhile, p95, ms', figure(percentile(waits, 95))],
        [`The slowest of those ${waits.length}, ms`, figure(Math.max(...waits))],
      ]);
      return { import: { rows: ROWS, seconds, megabytes } };
    });
  } finally {
    await database.close();
    rmSync(dataDirectory, { recursive: true, force: true });
  }
};

async function importFile(call: Call, file: Blob): Promise<{ preview: number; commit: number }> {
  const view = async (path: string, body?: object): Promise<ImportView> =>
    JSON.parse((await call(path, body)).answer) as ImportView;
  const start = performance.now();
  let imported = await view('/imports?name=parts.csv', file);
  while (imported.status === 'reading') imported = await pause(100).then(() => view(`/imports/${imported.id}`));
  const preview = (performance.now() - start) / 1000;
  assert.deepEqual([imported.failure, imported.counts?.new, imported.counts?.errors], [null, ROWS, 0]);
  const { elapsed } = await call(`/imports/${imported.id}/commit`, { version: imported.version });
  return { preview, commit: elapsed / 1000 };
}

if (require.main === module) for (const piece of tableOfParts(ROWS)) appendFileSync(process.argv[2], piece);
