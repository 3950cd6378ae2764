import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { openDatabase } from '../src/modules/app/storage/open-database';
import type { Impact } from '../src/modules/features/rulebooks/rulebooks.schemas';
import type { SelectResult } from '../src/solver/result-schemas';
import { usualApplications } from './applications';
import { against, figure, printTable, type Section } from './section';
import { type Call, withServer } from './signed-in';
import { percentile } from './timing';

const CONFIGURATIONS = 10_000;
const TARGET_SECONDS = 10;

const COPY = `
  WITH originals AS (
    SELECT c.id AS original, gen_random_uuid() AS id FROM configurations c, generate_series(1, $1) LIMIT $1
  ), copies AS (
    INSERT INTO configurations (id, name, owner_id, revision, status, summary, search_text)
    SELECT o.id, name, owner_id, 1, status, summary, search_text FROM originals o JOIN configurations c ON c.id = o.original
  )
  INSERT INTO revisions (configuration_id, number, application, settings, part, part_origin, rulebook_id, result, author_id, editor_ids, status)
  SELECT o.id, 1, application, settings, part, part_origin, rulebook_id, result, author_id, editor_ids, status
  FROM originals o JOIN revisions r ON r.configuration_id = o.original`;

/** From asking for a draft's impact to its first page, with the job queue not yet started. */
export const measure: Section = async () => {
  const dataDirectory = mkdtempSync(join(tmpdir(), 'hubfit-bench-'));
  const database = await openDatabase({ dataDirectory }, 'own');
  try {
    return await withServer(database.url, async (call) => {
      await database.dataSource.query(COPY, [CONFIGURATIONS - (await saveOriginals(call))]);
      await database.dataSource.query('ANALYZE');
      const { id } = JSON.parse((await call('/rulebooks', {})).answer) as { id: string };
      await call(
        `/rulebooks/${id}`,
        { version: 1, parameters: { 'shapeFactor.lengthGrowth': 4, 'shrinkDisc.maxContactRatio': 1.05 } },
        'PATCH',
      );

      const start = performance.now();
      const waits: number[] = [];
      let impact: Impact;
      while (
        (impact = JSON.parse((await call(`/rulebooks/${id}/impact?pageSize=50`)).answer) as Impact).status === 'running'
      ) {
        await pause(200);
        waits.push((await call('/customers')).elapsed);
      }
      const seconds = (performance.now() - start) / 1000;
      assert(impact.total === CONFIGURATIONS && impact.changedTotal > 0);
      printTable(
        `Impact of a draft on ${figure(CONFIGURATIONS)} configurations, of which ${impact.changedTotal} change`,
        [
          ['Measure', 'Figure', 'Target'],
          ['Time to the first page, s', figure(seconds), against(`< ${TARGET_SECONDS}`, seconds < TARGET_SECONDS)],
          ['Another request meanwhile, p95, ms', figure(percentile(waits, 95))],
        ],
      );
      return { impact: { configurations: CONFIGURATIONS, seconds } };
    });
  } finally {
    await database.close();
    rmSync(dataDirectory, { recursive: true, force: true });
  }
};

/** Every candidate of some usual inquiries. Returns how many. */
async function saveOriginals(call: Call): Promise<number> {
  let saved = 0;
  for (const application of [30, 40, 50].flatMap((size) => usualApplications(size))) {
    const { candidates } = JSON.parse((await call('/select', { application })).answer) as SelectResult;
    for (const { configuration } of candidates)
      await call('/configurations', { name: `Drive ${++saved}`, application, configuration });
  }
  return saved;
}
