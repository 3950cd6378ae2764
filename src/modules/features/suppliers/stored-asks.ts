import type { EntityManager } from 'typeorm';
import type { Inputs } from '../../../rulebook/inputs';

/** One person's wait for a part's figures. A question is all the asks for one part. */
export interface Ask {
  id: string;
  reference: string;
  sentAt: Date | null;
  by: { id: string; name: string };
  at: Date;
  /** Those of its saved configuration's latest revision, while that has this part from the catalogue. */
  application: Inputs | null;
  settings: Inputs | null;
  configuration: { id: string; name: string; usesPart: boolean } | null;
  requiredTorque: number | null;
  /** The keys of the figures that it lacked when it was made. */
  lacked: string[];
  /** The part lacked nothing then, and was asked about because it borrows. */
  wantsOwn: boolean;
  /** What its asker was told, and dismissed. */
  dismissedNews: string | null;
  /** Dismissed so long ago that nobody waits on it. It only keeps its question on record. */
  isOver: boolean;
}

/** For so long after a dismissal, its asker is told again if a correction changes the news. */
const FOLLOWED_DAYS = 90;

/** Oldest first. */
export function readAsks(
  manager: EntityManager,
  { references, userId }: { references?: readonly string[]; userId?: string } = {},
): Promise<Ask[]> {
  return manager.query(
    `SELECT a.id, a.reference, q.sent_at AS "sentAt", json_build_object('id', u.id, 'name', u.name) AS by,
       a.asked_at AS at, coalesce(r.application, a.application) AS application, coalesce(r.settings, a.settings) AS settings,
       CASE WHEN c.id IS NOT NULL THEN json_build_object('id', c.id, 'name', c.name, 'usesPart', r.id IS NOT NULL) END AS configuration,
       a.required_torque AS "requiredTorque", a.lacked, a.wants_own AS "wantsOwn", a.dismissed_news AS "dismissedNews",
       coalesce(a.dismissed_at < now() - interval '${FOLLOWED_DAYS} days', false) AS "isOver"
     FROM supplier_asks a JOIN supplier_questions q USING (reference) JOIN users u ON u.id = a.user_id
       LEFT JOIN configurations c ON c.id = a.configuration_id
       LEFT JOIN revisions r ON r.configuration_id = c.id AND r.number = c.revision
         AND r.part_origin = 'catalogue' AND r.part ->> 'reference' = a.reference
     WHERE ($1::text[] IS NULL OR a.reference = ANY($1)) AND ($2::uuid IS NULL OR a.user_id = $2)
     ORDER BY a.asked_at, a.reference, a.id`,
    [references ?? null, userId ?? null],
  );
}

/** The audit trail names a part by its id. */
export async function partIds(manager: EntityManager, references: readonly string[]): Promise<Map<string, string>> {
  const rows = await manager.query<{ reference: string; id: string }[]>(
    'SELECT reference, id FROM parts WHERE reference = ANY($1)',
    [references],
  );
  return new Map(rows.map(({ reference, id }) => [reference, id]));
}
