import { setImmediate } from 'node:timers/promises';
import { type EntityManager, In } from 'typeorm';
import type { Part } from '../../../catalog/part';
import { oncePer } from '../../../rules/language/once-per';
import { inEachLanguage, type Localized } from '../../../text/language';
import type { LiveStanding, ReviewStatus } from './configurations.schemas';
import { RevisionEntity } from './revision.entity';
import { type Grounds, isOutdated } from './current-design';
import type { Snapshot } from '../../snapshot/snapshot';
import { holdsOn } from './holds';
import { ANY_REFUSAL, type Refusals } from './kindred-revisions';
import { standingOf } from '../../../designs/recheck-doubts';

/** A revision of the configuration with this id. */
export interface RevisionKey {
  id: string;
  revision: number;
}

/** What must be known of a revision to find where it stands. */
interface Found {
  revisionId: string;
  status: ReviewStatus;
  reference: string;
}

const REVISIONS = `
  SELECT wanted.*, r.id AS "revisionId", r.status, r.part ->> 'reference' AS reference, ${ANY_REFUSAL}
  FROM unnest($1::uuid[], $2::integer[]) AS wanted (id, revision)
  JOIN revisions r ON r.configuration_id = wanted.id AND r.number = wanted.revision`;

const GROUNDS =
  'SELECT id, rulebook_id AS "rulebookId", part, part_origin AS "partOrigin" FROM revisions WHERE id = ANY($1)';

/** Small, so that other requests get their turn between batches. */
const BATCH = 100;

/** Whether each revision is in doubt, by id, for as long as the rules and the catalogue stay the same. */
const judged = oncePer<Snapshot, Map<string, boolean>>(() => new Map());

/** Where these revisions stand today. Every list, page, tray and document shows what this gives. */
export async function liveStandings(
  manager: EntityManager,
  snapshot: Snapshot,
  wanted: readonly RevisionKey[],
): Promise<(key: RevisionKey) => LiveStanding> {
  const keys = [wanted.map(({ id }) => id), wanted.map(({ revision }) => revision)];
  const found = wanted.length > 0 ? await manager.query<(Found & RevisionKey & Refusals)[]>(REVISIONS, keys) : [];
  const standings = await standingsOfFound(manager, snapshot, found, found.at(0));
  const nameOf = ({ id, revision }: RevisionKey): string => `${id} ${revision}`;
  const byName = new Map(found.map((row, index) => [nameOf(row), standings[index]]));
  return (key) => byName.get(nameOf(key)) ?? standingOfPart({});
}

/** The same, in order, for a caller whose own query has found the revisions. */
export async function standingsOfFound(
  manager: EntityManager,
  snapshot: Snapshot,
  found: readonly Found[],
  refusals?: Refusals,
): Promise<LiveStanding[]> {
  const ids = found.map(({ revisionId }) => revisionId);
  const holds = await holdsOn(manager, ids, refusals);
  const doubted = await doubtsAmong(manager, snapshot, ids);
  return found.map(({ revisionId, status, reference }) => {
    const hold = holds.get(revisionId) ?? null;
    const inDoubt = doubted.get(revisionId) === true;
    const mark = hold?.kind ?? (inDoubt ? 'in-doubt' : null);
    const { discontinued } = standingOfPart(snapshot.catalog.find(reference) ?? {});
    return { status, mark, hold, inDoubt, discontinued };
  });
}

export async function liveStanding(
  manager: EntityManager,
  snapshot: Snapshot,
  key: RevisionKey,
): Promise<LiveStanding> {
  return (await liveStandings(manager, snapshot, [key]))(key);
}

export async function withLiveStandings<Item extends RevisionKey>(
  manager: EntityManager,
  snapshot: Snapshot,
  items: readonly Item[],
): Promise<(Item & { standing: LiveStanding })[]> {
  const standingOfItem = await liveStandings(manager, snapshot, items);
  return items.map((item) => ({ ...item, standing: standingOfItem(item) }));
}

/** Of a part with no calculation. One that has left the catalogue counts as discontinued. */
export function standingOfPart(part: Pick<Part, 'discontinued'> | undefined): LiveStanding {
  return { status: null, mark: null, hold: null, inDoubt: false, discontinued: !part || part.discontinued === true };
}

/** Why a revision that is in doubt would not stand under today's rules and catalogue. */
export function doubtsAbout(revision: RevisionEntity, snapshot: Snapshot): Localized {
  return inEachLanguage((language) => standingOf(revision, snapshot, { language }).reasons.join(' '));
}

/** A revision that has just been calculated under a snapshot cannot be in doubt under it. */
export function noteCalculated(revisionId: string, snapshot: Snapshot): void {
  judged(snapshot).set(revisionId, false);
}

async function doubtsAmong(manager: EntityManager, snapshot: Snapshot, ids: string[]): Promise<Map<string, boolean>> {
  const known = judged(snapshot);
  const due = ids.filter((id) => !known.has(id));
  for (let start = 0; start < due.length; start += BATCH) {
    // Only those whose rules or part have changed need be read whole.
    const outdated: string[] = [];
    const batch = due.slice(start, start + BATCH);
    for (const grounds of await manager.query<(Grounds & { id: string })[]>(GROUNDS, [batch])) {
      if (isOutdated(grounds, snapshot)) outdated.push(grounds.id);
      else known.set(grounds.id, false);
    }
    if (outdated.length === 0) continue;
    for (const revision of await manager.findBy(RevisionEntity, { id: In(outdated) })) {
      // One that failed or lacked a value was never relied on.
      const wasReliedOn = ['pass', 'review'].includes(revision.result.verdict);
      known.set(revision.id, wasReliedOn && standingOf(revision, snapshot, { language: 'en' }).inDoubt);
      if (wasReliedOn) await setImmediate();
    }
  }
  return known;
}
