import { createHash } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { merged, mergedRelease } from '../../../rulebook/authoring/merge';
import { same } from '../../../rulebook/authoring/merge-values';
import { releaseNotes } from './release-notes';
import type { RulebookDocument } from '../../../rulebook/rulebook';
import { canonicalJson } from '../../../text/canonical-json';
import type { Localized } from '../../../text/language';
import type { Recorder } from '../../platform/audit/trail';
import { RulebookEntity } from '../../snapshot/rulebook.entity';
import { currentRulebook, documentIn } from '../../snapshot/stored-rulebook';
import { chosenIn, keepMerge, lockPublishing, rebased, releaseOf } from './release-draft';
import { inSlices } from '../../platform/threads/time-slices';

interface Shipped {
  hash: string;
  document: object;
}

const SHIPPED = 'SELECT content_hash AS hash, document FROM shipped_rulebooks s';
const IS_TAKEN = `(arrived_at = (SELECT min(arrived_at) FROM shipped_rulebooks) OR EXISTS (
  SELECT FROM release_drafts JOIN rulebooks ON id = rulebook_id WHERE shipped_hash = s.content_hash AND status = 'published'))`;
const LATEST = 'ORDER BY arrived_at DESC LIMIT 1';

function awaitingDraft(manager: EntityManager): Promise<RulebookEntity | null> {
  const where = { status: 'draft', origin: 'shipped' } as const;
  return manager.findOne(RulebookEntity, { where, lock: { mode: 'for_no_key_update' } });
}

/** The first rulebook that a database meets is published. Each later one arrives once, as a draft. */
export async function receiveShippedRulebook(
  manager: EntityManager,
  record: Recorder,
  shipped: RulebookDocument,
  notes: readonly Localized[] = releaseNotes().rules,
): Promise<void> {
  // A second server waits here for the first one's transaction, and then finds it received.
  const claimed = await manager.query<unknown[]>(
    `INSERT INTO shipped_rulebooks (content_hash, document, notes, arrived_at) VALUES ($1, $2, $3, clock_timestamp())
     ON CONFLICT DO NOTHING RETURNING 1`,
    [createHash('sha256').update(canonicalJson(shipped)).digest('hex'), JSON.stringify(shipped), JSON.stringify(notes)],
  );
  if (claimed.length === 0) return;
  if (!(await manager.existsBy(RulebookEntity, { status: 'published' }))) {
    await manager.insert(RulebookEntity, { status: 'published', number: 1, document: shipped });
    return;
  }
  await lockPublishing(manager);
  // The new draft holds all that a waiting one did, as both start from the last release that was published.
  const superseded = await awaitingDraft(manager);
  if (superseded) {
    await manager.update(RulebookEntity, superseded.id, { status: 'discarded', version: superseded.version + 1 });
    await manager.query('DELETE FROM impacts WHERE rulebook_id = $1', [superseded.id]);
    record('rulebook.discarded', superseded.id);
  }
  await offerRelease(manager, record, superseded ?? undefined);
}

/**
 * The draft of the latest release, with the edits and choices of an `earlier` one; none if it would change nothing.
 * The caller holds `lockPublishing`.
 */
export async function offerRelease(
  manager: EntityManager,
  record: Recorder,
  earlier?: RulebookEntity,
): Promise<string | undefined> {
  const awaiting = await awaitingDraft(manager);
  if (awaiting) return awaiting.id;
  const [latest] = await manager.query<Shipped[]>(`${SHIPPED} ${LATEST}`);
  const [base] = await manager.query<Shipped[]>(`${SHIPPED} WHERE ${IS_TAKEN} ${LATEST}`);
  const inForce = await currentRulebook(manager);
  const current = await documentIn(inForce);
  const before = earlier && (await releaseOf(manager, earlier));
  const release = await inSlices(
    mergedRelease(
      { base: await documentIn(base), draft: await documentIn(latest), current },
      chosenIn(before?.clashes ?? []),
    ),
  );
  if (same(release.document, current) && release.clashes.length === 0) return undefined;
  const { document } = before
    ? await inSlices(merged({ base: before.merged, draft: await documentIn(earlier), current: release.document }))
    : release;
  const { identifiers } = await manager.insert(RulebookEntity, {
    status: 'draft',
    document,
    origin: 'shipped',
    basedOn: inForce.id,
    note: earlier?.note ?? '',
    editorIds: earlier?.editorIds ?? [],
  });
  const id = String(identifiers[0].id);
  await manager.query(
    'INSERT INTO release_drafts (rulebook_id, shipped_hash, base_hash, merged, clashes) VALUES ($1, $2, $3, $4, $5)',
    [id, latest.hash, base.hash, JSON.stringify(release.document), JSON.stringify(release.clashes)],
  );
  record('rulebook.drafted', id, { after: { origin: 'shipped', basedOn: inForce.number } });
  return id;
}

/** Keeps a waiting release level with a new publication. It is left behind only if that clashes with edits made to it. */
export async function followPublication(manager: EntityManager, record: Recorder): Promise<void> {
  const draft = await awaitingDraft(manager);
  if (!draft) return;
  const current = await currentRulebook(manager);
  const { document, clashes, release } = await rebased(manager, draft, current);
  if (clashes.length > 0) return;
  await manager.update(RulebookEntity, draft.id, { document, basedOn: current.id, version: draft.version + 1 });
  if (release) await keepMerge(manager, draft.id, release);
  record('rulebook.rebased', draft.id, { after: { basedOn: current.number } });
}
