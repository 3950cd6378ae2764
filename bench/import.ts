import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import type { CheckResult } from '../src/solver/results';
import { usualApplications } from './applications';
import { importFile } from './load/long-work';
import { against, figure, printTable, type Section } from './section';
import { parsed, withServerProcess } from './server-process';
import { tableOfParts } from './synthetic-parts';
import { percentile } from './timing';

const ROWS = 100_000;
const TARGET = { seconds: 30, megabytes: 500 };
const [application] = usualApplications(50);

/** From the first byte of a CSV file until its parts are offered, with a selection asked for every 50 ms. */
export const measure: Section = () =>
  withServerProcess(0, async ({ admin, memory }) => {
    const file = tableOfParts(ROWS);
    await admin('/select', { application });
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
      importFile(admin, file).finally(() => (importing = false)),
      selecting(),
    ]);

    assert.equal(counts?.new, ROWS);
    assert(parsed<CheckResult>(await admin('/check', { application, configuration: { part: 'S0-50' } })).part.torque);
    const seconds = preview + commit;
    printTable(`Import of ${figure(ROWS)} rows, ${figure(file.length / 1e6)} MB of CSV`, [
      ['Upload and preview, s', figure(preview), ''],
      ['Commit, until the parts are offered, s', figure(commit)],
      ['In all, s', figure(seconds), against(`< ${TARGET.seconds}`, seconds < TARGET.seconds)],
      ['Peak memory, MB', figure(megabytes), against(`< ${TARGET.megabytes}`, megabytes < TARGET.megabytes)],
      ['A selection meanwhile, p95, ms', figure(percentile(waits, 95))],
      [`The slowest of those ${waits.length}, ms`, figure(Math.max(...waits))],
    ]);
    return { import: { rows: ROWS, seconds, megabytes } };
  });
