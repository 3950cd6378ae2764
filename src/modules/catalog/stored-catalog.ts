import type { EntityManager } from 'typeorm';
import { type Part, partSchema } from '../../catalog/part';
import { parseInput } from '../../units/schema';
import { inBatches } from '../database/cursor';

/** Goes up with every statement that changes the parts. */
export async function catalogRevision(manager: EntityManager): Promise<number> {
  const [{ revision }] = await manager.query<{ revision: number }[]>('SELECT revision FROM catalog_revision');
  return revision;
}

/** By reference, with nothing borrowed. */
export type StoredParts = ReadonlyMap<string, Part>;

/** Records are checked again on the way in, since SQL can put anything there. */
export function storedPart({ reference, record }: { reference: string; record: object }): Part {
  return parseInput(partSchema, record, { at: `parts[${reference}]` });
}

/** Reads only the rows written since `known`. `manager` must be in a repeatable-read transaction. */
export async function loadParts(
  manager: EntityManager,
  { demo }: { demo: boolean },
  known?: { parts: StoredParts; revision: number },
): Promise<StoredParts> {
  const offered = `FROM parts WHERE (NOT demo OR $1)`;
  const parts = new Map(known?.parts);
  for await (const rows of inBatches<{ reference: string; record: object }>(
    manager,
    `SELECT reference, record ${offered} AND revision > $2 ORDER BY reference COLLATE "C"`,
    [demo, known?.revision ?? -1],
  )) {
    for (const row of rows) parts.set(row.reference, storedPart(row));
  }
  const [{ total }] = await manager.query<{ total: number }[]>(`SELECT count(*)::integer AS total ${offered}`, [demo]);
  if (total === parts.size) return parts;

  // A row that is gone leaves no stamp, only a count that is short.
  const kept = new Map<string, Part>();
  for await (const rows of inBatches<{ reference: string }>(manager, `SELECT reference ${offered}`, [demo])) {
    for (const { reference } of rows) {
      const part = parts.get(reference);
      if (part) kept.set(reference, part);
    }
  }
  return kept;
}

export async function addMissingParts(
  manager: EntityManager,
  parts: readonly Part[],
  { demo }: { demo: boolean },
): Promise<void> {
  await manager.query(
    `INSERT INTO parts (record, demo) SELECT value, $2 FROM jsonb_array_elements($1) ON CONFLICT (reference) DO NOTHING`,
    [JSON.stringify(parts), demo],
  );
}
