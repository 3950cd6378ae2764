import type { EntityManager } from 'typeorm';
import type { Hold, ReviewStatus } from './configurations.schemas';
import { type Compared, CONVERSION_TOLERANCE } from '../../../designs/design-likeness';

/** A revision, with what decides whether an engineer's no reaches it. */
export interface Kindred extends Compared {
  id: string;
  /** The revision before it, or the one that its configuration was copied from. */
  parentId: string | null;
  status: ReviewStatus;
  /** `order` rises with each review event, whatever the clock says. */
  refusals: { order: number; hold: Hold }[];
  /** The order of its approval, unless that was revoked. */
  approval: number | null;
}

const IS_REFUSAL = `e.kind IN ('rejected', 'revoked')`;

/** A column that a query may carry, to spare `kindredOf` an exchange with the database. */
export const ANY_REFUSAL = `EXISTS (SELECT FROM review_events e WHERE ${IS_REFUSAL}) AS "anyRefusal"`;

export interface Refusals {
  /** Whether an engineer has ever refused any revision. */
  anyRefusal: boolean;
}

const EVENTS = 'review_events e WHERE e.configuration_id = r.configuration_id AND e.revision = r.number';
const PARENT = `CASE WHEN r.number = 1 THEN (SELECT copied_from FROM configurations WHERE id = r.configuration_id)
  ELSE (SELECT id FROM revisions WHERE configuration_id = r.configuration_id AND number = r.number - 1) END`;

// As in the index revisions_by_duty.
const SIZE = `round((r.part ->> 'innerDiameter')::float8)`;
const TORQUE = `coalesce((r.result #>> '{values,nominalTorque}')::float8, 0)`;

// A row of the walk is a revision, which leads to its parent and its duty, or a duty, which leads to its revisions.
// Of those, one with no parent that no engineer has judged can pass on nothing of its own, and is left out.
const KINDRED = `
  WITH RECURSIVE walk (id, size, torque) AS (
    SELECT unnest($1::uuid[]), NULL::float8, NULL::float8
    UNION
    SELECT next.* FROM walk, LATERAL (
      SELECT ${PARENT}, NULL::float8, NULL::float8 FROM revisions r WHERE r.id = walk.id
      UNION ALL
      SELECT NULL, ${SIZE}, ${TORQUE} FROM revisions r WHERE r.id = walk.id
      UNION ALL
      SELECT r.id, NULL, NULL FROM revisions r
      WHERE ${SIZE} = walk.size AND ${TORQUE} BETWEEN walk.torque * (1 - $2::float8) AND walk.torque * (1 + $2::float8)
        AND (${PARENT} IS NOT NULL OR r.status = 'approved' OR EXISTS (SELECT FROM ${EVENTS} AND ${IS_REFUSAL}))
    ) AS next
  ), kindred AS (SELECT * FROM revisions WHERE id = ANY(ARRAY(SELECT id FROM walk)))
  SELECT r.id, ${PARENT} AS "parentId", r.status, r.application, r.settings, r.part, r.part_origin AS "partOrigin",
    r.result -> 'values' AS "values",
    (SELECT max(e.id)::float8 FROM ${EVENTS} AND e.kind = 'approved' AND r.status = 'approved') AS approval,
    to_json(ARRAY(
      SELECT json_build_object('order', e.id, 'hold', json_build_object(
        'kind', e.kind, 'reason', e.text, 'revision', e.revision,
        'at', to_char(e.at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
        'by', (SELECT json_build_object('id', id, 'name', name) FROM users WHERE id = e.user_id),
        'configuration', (SELECT json_build_object('id', id, 'name', name) FROM configurations WHERE id = e.configuration_id)
      )) FROM ${EVENTS} AND ${IS_REFUSAL} ORDER BY e.id
    )) AS refusals
  FROM kindred r WHERE EXISTS (SELECT FROM kindred r WHERE EXISTS (SELECT FROM ${EVENTS} AND ${IS_REFUSAL}))
  ORDER BY r.created_at, r.number`;

/**
 * These revisions and all through which a no or a yes could reach them, the oldest first: their ancestors, those of
 * the same size and torque, and theirs in turn. Empty when no engineer has refused any of them.
 */
export async function kindredOf(manager: EntityManager, ids: readonly string[], known?: Refusals): Promise<Kindred[]> {
  if (ids.length === 0) return [];
  const { anyRefusal } = known ?? (await manager.query<Refusals[]>(`SELECT ${ANY_REFUSAL}`))[0];
  if (!anyRefusal) return [];
  return manager.transaction(async (transaction) => {
    // The planner overestimates the walk so far that, where it has JIT, it would compile the query on every call.
    await transaction.query('SET LOCAL jit = off');
    return transaction.query<Kindred[]>(KINDRED, [ids, 2 * CONVERSION_TOLERANCE]);
  });
}
