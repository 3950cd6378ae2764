// What a release's draft was merged from, and how a draft of any origin is merged with the version in force.
import type { EntityManager } from 'typeorm';
import { type Chooser, type Clash, merged, type Merged, mergedRelease } from '../../../rulebook/authoring/merge';
import { same, type Side } from '../../../rulebook/authoring/merge-values';
import type { Rulebook, RulebookDocument } from '../../../rulebook/rulebook';
import type { Localized } from '../../../text/language';
import type { RulebookEntity } from '../../snapshot/rulebook.entity';
import { documentIn, findRulebook } from '../../snapshot/stored-rulebook';
import { inSlices } from '../../platform/threads/time-slices';

export interface ReleaseDraft {
  shipped: RulebookDocument;
  /** The last release that was published here. */
  base: RulebookDocument;
  /** The draft as it was merged, before anyone edited it. */
  merged: RulebookDocument;
  clashes: Clash[];
  /** What it corrects since `base`. */
  notes: Localized[];
  declinedReason: string | null;
}

/** Taken before any draft's row by whatever publishes, merges or declines. */
export async function lockPublishing(manager: EntityManager): Promise<void> {
  await manager.query('SELECT FROM policy FOR UPDATE');
}

export async function releaseOf(
  manager: EntityManager,
  { id, origin }: Pick<RulebookEntity, 'id' | 'origin'>,
): Promise<ReleaseDraft | undefined> {
  if (origin !== 'shipped') return undefined;
  const [row] = await manager.query<(ReleaseDraft & { known: Localized[] })[]>(
    `SELECT s.document AS shipped, b.document AS base, merged, clashes, s.notes, b.notes AS known,
       declined_reason AS "declinedReason"
     FROM release_drafts JOIN shipped_rulebooks s ON s.content_hash = shipped_hash
     JOIN shipped_rulebooks b ON b.content_hash = base_hash WHERE rulebook_id = $1`,
    [id],
  );
  if (!row) return undefined;
  const [shipped, base, unedited] = [
    await documentIn({ document: row.shipped }),
    await documentIn({ document: row.base }),
    await documentIn({ document: row.merged }),
  ];
  const notes = row.notes.filter(({ en }) => !row.known.some((known) => known.en === en));
  return { shipped, base, merged: unedited, clashes: row.clashes, notes, declinedReason: row.declinedReason };
}

/** A choice holds for as long as neither side changes. */
export function chosenIn(earlier: readonly Clash[]): Chooser {
  return ({ path, sides }) => earlier.find((clash) => clash.path === path && same(clash.sides, sides))?.chosen;
}

export interface Rebased extends Merged {
  /** For a release's draft: the release merged anew, to which the draft's edits were then carried. */
  release?: Merged;
}

export async function rebased(
  manager: EntityManager,
  draft: RulebookEntity,
  inForce: RulebookEntity,
  keep: Record<string, Side> = {},
): Promise<Rebased> {
  const asked: Chooser = ({ path, entry }) => keep[path] ?? keep[entry];
  const current = await documentIn(inForce);
  const stored = await releaseOf(manager, draft);
  if (!stored) {
    const base = await documentIn(await findRulebook(manager, draft.basedOn ?? inForce.id));
    return inSlices(merged({ base, draft: await documentIn(draft), current }, asked));
  }
  const release = await inSlices(
    mergedRelease(
      { base: stored.base, draft: stored.shipped, current },
      (clash) => asked(clash) ?? chosenIn(stored.clashes)(clash),
    ),
  );
  const versions = { base: stored.merged, draft: await documentIn(draft), current: release.document };
  return { ...(await inSlices(merged(versions, asked))), release };
}

export async function keepMerge(manager: EntityManager, id: string, { document, clashes }: Merged): Promise<void> {
  await manager.query('UPDATE release_drafts SET merged = $2, clashes = $3 WHERE rulebook_id = $1', [
    id,
    JSON.stringify(document),
    JSON.stringify(clashes),
  ]);
}

/** The version in force, less the scenarios that the release itself rewrites or removes: nobody need answer for those. */
export function answeredFor(current: Rulebook, draft: RulebookDocument, release?: ReleaseDraft): Rulebook {
  if (!release) return current;
  const scenarios = current.document.scenarios.filter(({ name }) => {
    const [base, shipped, drafted] = [release.base, release.shipped, draft].map((document) =>
      document.scenarios.find((scenario) => scenario.name === name),
    );
    return same(base, shipped) || !same(shipped, drafted);
  });
  return { ...current, document: { ...current.document, scenarios } };
}
