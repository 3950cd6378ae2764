import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { DataSource } from 'typeorm';
import { packageRoot } from '../src/catalog/package-root';
import type { Verification } from '../src/modules/features/audit/audit.schemas';
import { GENESIS, hashOfLink } from '../src/modules/platform/audit/trail';
import { openDatabase } from '../src/modules/app/storage/open-database';
import { against, figure, printTable, type Section } from './section';
import { type Call, withServer } from './signed-in';
import { median, percentile } from './timing';

const ENTRIES = 1_000_000;
const BATCH = 10_000;
const TARGET = { seconds: 60, megabytes: 300 };
const FIRST_ENTRY = Date.UTC(2020, 0, 1);
const ACTIONS = ['configuration.revised', 'configuration.changed', 'login.opened', 'customer.changed'];
const PEOPLE = Array.from({ length: 21 }, () => randomUUID());
const SUBJECTS = Array.from({ length: 50_000 }, () => randomUUID());
/** Sampled, because on Linux a child's `maxRSS` starts from its parent's. */
const REPORT_PEAK = `data:text/javascript,let peak = 0;
  const sample = () => (peak = Math.max(peak, process.memoryUsage.rss()));
  setInterval(sample, 10).unref();
  process.on('exit', () => console.error(sample()));`;

export const measure: Section = async () => {
  const dataDirectory = mkdtempSync(join(tmpdir(), 'hubfit-bench-'));
  const database = await openDatabase({ dataDirectory }, 'own');
  try {
    const checkpoint = await fill(database.dataSource);
    const { seconds, megabytes } = await verifyByCommand(database.url, checkpoint);
    printTable(`Audit trail: ${figure(ENTRIES)} entries, at a load average of ${figure(loadavg()[0])}`, [
      ['Measure', 'Figure', 'Target'],
      ['hubfit audit verify, s', figure(seconds), against(`< ${TARGET.seconds}`, seconds < TARGET.seconds)],
      ['Its peak memory, MB', figure(megabytes), against(`< ${TARGET.megabytes}`, megabytes < TARGET.megabytes)],
      ...(await withServer(database.url, measureServer)),
    ]);
    return { audit: { entries: ENTRIES, seconds, megabytes } };
  } finally {
    await database.close();
    rmSync(dataDirectory, { recursive: true, force: true });
  }
};

/** Writes a true chain in bulk, an entry a minute, and returns its checkpoint. */
async function fill(dataSource: DataSource): Promise<string> {
  let hash = GENESIS;
  let writing: Promise<unknown> = Promise.resolve();
  for (let first = 1; first <= ENTRIES; first += BATCH) {
    const rows = Array.from({ length: BATCH }, (_, offset) => {
      const number = first + offset;
      const link = {
        sequence: String(number),
        at: new Date(FIRST_ENTRY + number * 60_000).toISOString(),
        actorId: PEOPLE[number % PEOPLE.length],
        actorName: `Person ${number % PEOPLE.length}`,
        action: ACTIONS[number % ACTIONS.length],
        subjectId: SUBJECTS[number % SUBJECTS.length],
        before: state(number),
        after: state(number + 1),
      };
      hash = hashOfLink(hash, link);
      return { ...link, hash };
    });
    const batch = JSON.stringify(rows);
    await writing;
    writing = dataSource.query(
      `INSERT INTO audit_entries SELECT sequence, at, "actorId", "actorName", action, "subjectId", before::json, after::json, hash
       FROM json_to_recordset($1) AS entry (sequence bigint, at timestamptz, "actorId" uuid, "actorName" text,
         action text, "subjectId" text, before text, after text, hash text)`,
      [batch],
    );
  }
  await writing;
  await dataSource.query('VACUUM ANALYZE audit_entries');
  return `${ENTRIES}:${hash}`;
}

function state(number: number): string {
  const application = { load: { torque: number % 9000 }, shaft: { diameter: 50, material: 'Ck45' } };
  return JSON.stringify({ revision: number % 7, application, part: 'RfN 7012 50x80', verdict: 'pass' });
}

async function verifyByCommand(url: string, checkpoint: string): Promise<typeof TARGET> {
  const command = [join(packageRoot(), 'bin/hubfit.js'), 'audit', 'verify', '--json', '--checkpoint', checkpoint];
  const start = performance.now();
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['--import', REPORT_PEAK, ...command], {
    env: { ...process.env, DATABASE_URL: url },
  });
  requireIntact(stdout);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1e6 };
}

function requireIntact(answer: string): void {
  const { ok, entries } = JSON.parse(answer) as Verification;
  if (!ok || entries < ENTRIES) throw new Error(`A true chain was verified as ${answer}`);
}

async function measureServer(get: Call): Promise<string[][]> {
  let verifying = true;
  const waits: number[] = [];
  const askMeanwhile = async (): Promise<void> => {
    for (; verifying; await pause(50)) waits.push((await get('/customers')).elapsed);
  };
  const [{ answer }] = await Promise.all([get('/audit/verify').finally(() => (verifying = false)), askMeanwhile()]);
  requireIntact(answer);
  const rows = [['Another request while the server verifies, p95, ms', figure(percentile(waits, 95))]];

  const filters = {
    unfiltered: '',
    'by person': `actor=${PEOPLE[0]}`,
    'by kind of action': 'action=configuration',
    'by subject': `subject=${SUBJECTS[0]}`,
    'by month': 'from=2020-06-01&to=2020-06-30',
  };
  for (const [name, query] of Object.entries(filters)) {
    const times: number[] = [];
    while (times.length < 5) times.push((await get(`/audit?${query}`)).elapsed);
    rows.push([`A page ${name}, median, ms`, figure(median(times))]);
  }
  return rows;
}
