import type { EntityManager } from 'typeorm';
import type { TableProblem } from '../../../../tables/table-reading';
import { canonicalJson } from '../../../../text/canonical-json';
import { inBatches } from '../../../platform/database/cursor';
import type { AffectedQuote } from '../../quotes/quote-impact.schemas';
import type { StagedRow } from './import-subject';
import type { AffectedConfiguration, Change } from './imports.schemas';

const BATCH = 1000;
/** All are counted. Past this many, warnings are the first to go unlisted. */
const MOST_LISTED_PROBLEMS = 50_000;

export function changeOf({ before, after }: StagedRow): Change {
  if (!before) return 'new';
  return canonicalJson(before) === canonicalJson(after) ? 'unchanged' : 'changed';
}

export async function clearStaging(manager: EntityManager, id: string): Promise<void> {
  for (const table of ['import_rows', 'import_problems', 'import_impacts', 'import_quotes', 'import_pages']) {
    await manager.query(`DELETE FROM ${table} WHERE import_id = $1`, [id]);
  }
}

export async function stageRows(
  manager: EntityManager,
  id: string,
  rows: readonly StagedRow[],
  changes: readonly Change[],
  staged: (count: number) => Promise<void>,
): Promise<void> {
  for (let start = 0; start < rows.length; start += BATCH) {
    const batch = rows.slice(start, start + BATCH).map(({ row, reference, before, after, outlook }, index) => {
      const [ordinal, change] = [start + index, changes[start + index]];
      return { ordinal, row, reference, change, before: change === 'changed' ? before : null, after, outlook };
    });
    await manager.query(
      `INSERT INTO import_rows SELECT $1, * FROM jsonb_to_recordset($2)
       AS staged (ordinal integer, "row" integer, reference text, change text, before jsonb, after jsonb, outlook jsonb)`,
      [id, JSON.stringify(batch)],
    );
    await staged(start + batch.length);
  }
}

/** Errors come first; those of the whole file before those of rows. */
export async function stageProblems(
  manager: EntityManager,
  id: string,
  problems: readonly TableProblem[],
): Promise<void> {
  const rank = ({ severity }: TableProblem): number => (severity === 'error' ? 0 : 1);
  const listed = problems
    .toSorted((one, other) => rank(one) - rank(other) || (one.row ?? 0) - (other.row ?? 0))
    .slice(0, MOST_LISTED_PROBLEMS);
  for (let start = 0; start < listed.length; start += BATCH) {
    const batch = listed.slice(start, start + BATCH);
    await manager.query(
      `INSERT INTO import_problems SELECT $1, $2::integer + ordinal, severity, problem::json
       FROM unnest($3::text[], $4::text[]) WITH ORDINALITY AS staged (severity, problem, ordinal)`,
      [id, start, batch.map(({ severity }) => severity), batch.map((problem) => JSON.stringify(problem))],
    );
  }
}

export async function stageImpact(
  manager: EntityManager,
  id: string,
  affected: readonly AffectedConfiguration[],
): Promise<void> {
  await manager.query(
    `INSERT INTO import_impacts SELECT $1, (effect ->> 'configurationId')::uuid, effect
     FROM jsonb_array_elements($2) AS effect`,
    [id, JSON.stringify(affected)],
  );
}

export async function stageQuotes(manager: EntityManager, id: string, quotes: readonly AffectedQuote[]): Promise<void> {
  await manager.query(
    'INSERT INTO import_quotes SELECT $1, ordinal, effect FROM jsonb_array_elements($2) WITH ORDINALITY AS staged (effect, ordinal)',
    [id, JSON.stringify(quotes)],
  );
}

export async function* stagedChanges(manager: EntityManager, id: string): AsyncGenerator<StagedRow[]> {
  for await (const rows of inBatches<Omit<StagedRow, 'before'> & { before: object | null }>(
    manager,
    `SELECT row_number AS row, reference, before, after FROM import_rows
     WHERE import_id = $1 AND change <> 'unchanged' ORDER BY ordinal`,
    [id],
  )) {
    yield rows.map((row) => ({ ...row, before: row.before ?? undefined }));
  }
}
