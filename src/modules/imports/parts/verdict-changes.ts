import { setImmediate } from 'node:timers/promises';
import { resolveBorrowing } from '../../../catalog/borrowing';
import type { Part } from '../../../catalog/part';
import { canonicalJson } from '../../../text/canonical-json';
import { describe, type Design } from '../../configurations/calculation';
import { inBatches } from '../../database/cursor';
import { designToJudge } from '../../rulebooks/effect';
import type { ReadingContext, StagedRow } from '../import-subject';
import type { AffectedConfiguration } from '../imports.schemas';
import { Prospect } from './prospect';

type Saved = Design & Omit<AffectedConfiguration, 'reference' | 'borrowsFrom' | 'before' | 'after'>;

/** Both verdicts are under today's rules, so that what differs is the file's doing alone. */
export async function verdictChanges(
  rows: StagedRow<Part>[],
  { manager, snapshot: { catalog, storedParts, rulebook } }: ReadingContext,
): Promise<AffectedConfiguration[]> {
  if (rows.length === 0) return [];
  const changes = new Map(rows.map(({ reference, after }) => [reference, after]));
  const prospect = new Prospect(storedParts, changes);
  const inUse = await manager.query<{ reference: string }[]>(
    `SELECT DISTINCT summary ->> 'reference' AS reference FROM configurations`,
  );
  const altered = new Map<string, Part>();
  for (const { reference } of inUse) {
    const stored = prospect.find(reference);
    const part = stored && resolveBorrowing(stored, prospect);
    if (part && canonicalJson(part) !== canonicalJson(catalog.find(reference))) altered.set(reference, part);
  }

  const affected: AffectedConfiguration[] = [];
  for await (const batch of inBatches<Saved>(
    manager,
    `SELECT c.id AS "configurationId", c.name, k.name AS customer, c.status, c.archived,
       r.application, r.settings, r.part, r.part_origin AS "partOrigin"
     FROM configurations c JOIN revisions r ON r.configuration_id = c.id AND r.number = c.revision
     LEFT JOIN customers k ON k.id = c.customer_id
     WHERE r.part_origin = 'catalogue' AND c.summary ->> 'reference' = ANY($1)`,
    [[...altered.keys()]],
  )) {
    for (const { configurationId, name, customer, status, archived, ...saved } of batch) {
      const part = altered.get(saved.part.reference) as Part;
      const [before, after] = [designToJudge(saved, catalog), { ...saved, part }].map(
        (design) => describe(design, rulebook, { language: 'en' }).verdict,
      );
      await setImmediate();
      if (before === after) continue;
      const { reference, ratedAs = null } = part;
      const borrowsFrom = changes.has(reference) ? null : ratedAs;
      affected.push({ configurationId, name, customer, status, archived, reference, borrowsFrom, before, after });
    }
  }
  return affected;
}
