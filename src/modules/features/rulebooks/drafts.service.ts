import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { type Edits, withEdits } from '../../../rulebook/authoring/rulebook-edits';
import { entriesOf } from '../../../rulebook/authoring/rulebook-entries';
import type { RulebookDocument } from '../../../rulebook/rulebook';
import { canonicalJson } from '../../../text/canonical-json';
import { InputError } from '../../../input/input-error';
import { decimalMarkOf } from '../../../units/number';
import { audited, type Recorder } from '../../platform/audit/trail';
import { Problem } from '../../platform/problem';
import type { User } from '../../platform/caller/user.schemas';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { RulebookEntity } from '../../snapshot/rulebook.entity';
import { keepMerge, lockPublishing, rebased } from './release-draft';
import { offerRelease } from './shipped-arrival';
import type { Discard, DraftEdit, NewDraft, Rebase } from './rulebooks.schemas';
import { edited, soundRulebook } from './sound-rulebook';
import { currentRulebook, documentIn, findRulebook, lockDraft } from '../../snapshot/stored-rulebook';
import { inSlices } from '../../platform/threads/time-slices';
import type { Work } from '../../../slicing/interruptible-work';

/** Makes and changes drafts. */
@Injectable()
export class DraftsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
  ) {}

  create(user: User, { from, document: imported, note = '' }: NewDraft): Promise<string> {
    if (from && imported) {
      const message = { en: 'Give from or document, not both.', es: 'Indique from o document, no ambos.' };
      throw new InputError([{ field: 'from', code: 'not-applicable', message }]);
    }
    return audited(this.dataSource, user, async (manager, record) => {
      const current = await currentRulebook(manager);
      const source = from ? await findRulebook(manager, from) : current;
      if (source.origin === 'shipped' && source.status === 'discarded') {
        await lockPublishing(manager);
        const offered = await offerRelease(manager, record, source);
        if (offered) return offered;
        throw new Problem(409, 'nothing-awaits', {
          en: 'The rules in force already hold what the latest release brought.',
          es: 'Las reglas en vigor ya contienen lo que trajo la última actualización.',
        });
      }
      const document = imported ? (await soundRulebook(imported)).document : await documentIn(source);
      const origin = imported ? 'import' : source.id === current.id ? 'edit' : 'rollback';
      // To choose a file or an old version is to edit; and a copy of a draft is still its editors' work.
      const editorIds =
        origin === 'edit' ? [] : [...new Set([user.id, ...(source.status === 'published' ? [] : source.editorIds)])];
      return insertDraft(manager, record, current, { document, origin, note, editorIds }, from ?? undefined);
    });
  }

  /** Starts a draft that holds edits of the version in force, which its caller saw as `basedOn`. */
  createEdited(user: User, basedOn: string, edits: Edits, note: string): Promise<string> {
    return audited(this.dataSource, user, async (manager, record) => {
      const current = await currentRulebook(manager);
      if (current.id !== basedOn) {
        throw new Problem(409, 'stale-version', {
          en: `Version ${current.number} is in force, and a draft starts from it. Repeat your change on that version.`,
          es: `Está en vigor la versión ${current.number}, y de ella parte un borrador. Repita su cambio en esa versión.`,
        });
      }
      const { document } = await soundRulebook(withEdits(await documentIn(current), edits));
      return insertDraft(manager, record, current, { document, origin: 'edit', note, editorIds: [user.id] });
    });
  }

  edit(user: User, id: string, { version, note, locale, ...edits }: DraftEdit): Promise<void> {
    const { catalog } = this.snapshots.current();
    return audited(this.dataSource, user, async (manager, record) => {
      const draft = await lockDraft(manager, id, version, 'edited');
      const before = await documentIn(draft);
      const { document } = await soundRulebook(await edited(before, edits, catalog, decimalMarkOf(locale)));
      const change = await inSlices(changedEntries(before, document));
      await save(manager, draft, { document, note }, Object.keys(change.after).length > 0 ? user : undefined);
      record(
        'rulebook.edited',
        id,
        note === undefined
          ? change
          : { before: { note: draft.note, ...change.before }, after: { note, ...change.after } },
      );
    });
  }

  /** Carries a draft's changes over to the current version. Where both changed an entry, the admin must say which stays. */
  rebase(user: User, id: string, { version, keep = {} }: Rebase): Promise<void> {
    return audited(this.dataSource, user, async (manager, record) => {
      await lockPublishing(manager);
      const draft = await lockDraft(manager, id, version, 'edited');
      const current = await currentRulebook(manager);
      const base = await findRulebook(manager, draft.basedOn ?? current.id);
      const { document, clashes: own, release } = await rebased(manager, draft, current, keep);
      const clashes = [...(release?.clashes ?? []), ...own];
      const [first, ...others] = clashes
        .filter(({ chosen }) => !chosen)
        .map(({ path, only, fault }) => ({
          field: `keep.${path}`,
          code: 'conflict',
          message: (only && fault) || {
            en: 'Both this draft and a newer version changed this. Say which to keep: draft or current.',
            es: 'Lo han cambiado tanto este borrador como una versión más reciente. Indique cuál se queda: draft o current.',
          },
        }));
      if (first) throw new Problem(409, first.code, first.message, { field: first.field, others });
      await save(
        manager,
        draft,
        { document: (await soundRulebook(document)).document, basedOn: current.id },
        clashes.length > 0 ? user : undefined,
      );
      if (release) await keepMerge(manager, id, release);
      record('rulebook.rebased', id, {
        before: { basedOn: base.number },
        after: { basedOn: current.number, kept: Object.fromEntries(clashes.map(({ path, chosen }) => [path, chosen])) },
      });
    });
  }

  /** To discard a release's draft is to decline its corrections. Programs written for 0.1.0 give no reason. */
  discard(user: User, id: string, { version, reason }: Discard): Promise<void> {
    return audited(this.dataSource, user, async (manager, record) => {
      const draft = await lockDraft(manager, id, version, 'discarded');
      await save(manager, draft, { status: 'discarded' });
      await manager.query('UPDATE release_drafts SET declined_reason = $2 WHERE rulebook_id = $1', [id, reason ?? '']);
      await manager.query('DELETE FROM impacts WHERE rulebook_id = $1', [id]);
      record('rulebook.discarded', id, reason ? { after: { reason } } : undefined);
    });
  }
}

async function insertDraft(
  manager: EntityManager,
  record: Recorder,
  current: RulebookEntity,
  draft: Pick<RulebookEntity, 'origin' | 'note' | 'editorIds'> & { document: RulebookDocument },
  from?: string,
): Promise<string> {
  const { identifiers } = await manager.insert(RulebookEntity, {
    ...draft,
    status: 'draft',
    version: 1,
    basedOn: current.id,
  });
  const id = String(identifiers[0].id);
  const { document, origin, note } = draft;
  const { before, after } = await inSlices(changedEntries(await documentIn(current), document));
  record('rulebook.drafted', id, { before, after: { origin, note, basedOn: current.number, from, ...after } });
  return id;
}

async function save(
  manager: EntityManager,
  draft: RulebookEntity,
  changes: Partial<RulebookEntity>,
  editor?: User,
): Promise<void> {
  const editorIds = [...new Set([...draft.editorIds, ...(editor ? [editor.id] : [])])];
  await manager.update(RulebookEntity, draft.id, { ...changes, editorIds, version: draft.version + 1 });
}

/** For the audit trail: each entry that differs, as it was and as it is; null where there is none. */
function* changedEntries(before: RulebookDocument, after: RulebookDocument): Work<{ before: object; after: object }> {
  const [was, is] = [before, after].map(entriesOf);
  const paths: string[] = [];
  for (const path of new Set([...was.keys(), ...is.keys()])) {
    if (canonicalJson(was.get(path)) !== canonicalJson(is.get(path))) paths.push(path);
    yield;
  }
  const [old, now] = [was, is].map((entries) =>
    Object.fromEntries(paths.map((path) => [path, entries.get(path) ?? null])),
  );
  return { before: old, after: now };
}
