import type { EntityManager } from 'typeorm';
import { type Day, dayAt } from '../../../../catalog/prices/day';
import type { Period } from './sales-period';
import type { SalesReport } from './sales.schemas';

const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;

const inHours = (seconds: string): string => `round((${seconds})::numeric / 3600, 2)::float8`;

// A decision answers the submission just before it: one that was withdrawn or overtaken by an edit has none.
const WAITS = `
  WITH steps AS (
    SELECT kind, at, lag(at) OVER (PARTITION BY configuration_id ORDER BY id) AS since
    FROM review_events WHERE kind IN ('submitted', 'approved', 'rejected')
  ), decided AS (
    SELECT count(since)::integer AS decided,
      percentile_cont(ARRAY[0.5, 0.9]) WITHIN GROUP (ORDER BY date_part('epoch', at - since)) AS seconds
    FROM steps WHERE kind <> 'submitted' AND at >= $1 AND at < $2
  ), queue AS (
    SELECT count(*)::integer AS waiting, min(submitted_at) AS oldest
    FROM configurations WHERE status = 'submitted' AND NOT archived
  )
  SELECT decided, ${inHours('seconds[1]')} AS "medianHours", ${inHours('seconds[2]')} AS "ninetiethPercentileHours",
    waiting, ${inHours(`date_part('epoch', $3 - oldest)`)} AS "longestWaitingHours"
  FROM decided, queue`;

export async function reviewWaits(
  manager: EntityManager,
  { from, to }: Period,
  timeZone: string,
): Promise<SalesReport['reviews']> {
  const start = firstMoment(from, (moment) => dayAt(moment, timeZone) >= from);
  const end = firstMoment(to, (moment) => dayAt(moment, timeZone) > to);
  const [waits] = await manager.query<SalesReport['reviews'][]>(WAITS, [start, end, new Date()]);
  return waits;
}

/** The first minute near a day that has come. Postgres is not asked, since its time zones are not those of `Intl`. */
function firstMoment(near: Day, hasCome: (moment: Date) => boolean): Date {
  let [before, after] = [Date.parse(near) - DAY_MS, Date.parse(near) + 2 * DAY_MS];
  while (after - before > MINUTE_MS) {
    const middle = before + Math.floor((after - before) / MINUTE_MS / 2) * MINUTE_MS;
    if (hasCome(new Date(middle))) after = middle;
    else before = middle;
  }
  return new Date(after);
}
