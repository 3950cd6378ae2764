import type { EntityManager } from 'typeorm';
import type { Catalog } from '../../../catalog/catalog';
import { isRated } from '../../../catalog/part-search';
import type { Inputs } from '../../../rulebook/inputs';
import { dutyKey } from './inquiry-keys';

/** An inquiry, and the parts that its answer showed. */
export interface Shown {
  application: Inputs;
  references: readonly string[];
}

/** Notes the unrated parts that someone's inquiries met. Like a selection, it changes no shared record, and is not audited. */
export async function noteMeetings(
  manager: EntityManager,
  userId: string,
  inquiries: readonly Shown[],
  catalog: Catalog,
): Promise<void> {
  const met = inquiries.flatMap(({ application, references }) => {
    const key = dutyKey(application);
    const parts = references.flatMap((reference) => catalog.find(reference) ?? []);
    return parts.filter((part) => !isRated(part)).map(({ reference }) => ({ reference, key }));
  });
  if (met.length === 0) return;
  await manager.query(
    `INSERT INTO gap_meetings (user_id, reference, duty_key)
     SELECT $1, reference, key FROM jsonb_to_recordset($2) AS met (reference text, key text) ORDER BY 2, 3
     ON CONFLICT DO NOTHING`,
    [userId, JSON.stringify(met)],
  );
}
