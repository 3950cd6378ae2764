import { Injectable } from '@nestjs/common';
import { DataSource, In } from 'typeorm';
import { type Diagnosis, diagnoseWork } from '../../../rulebook/authoring/diagnose';
import { differenceWork } from '../../../rulebook/authoring/difference';
import { glossaryWork } from '../../../rulebook/authoring/glossary';
import type { Clash } from '../../../rulebook/authoring/merge';
import { cellsToFill, clashInWords } from '../../../rulebook/authoring/merge-words';
import { scenarioReport } from '../../../solver/scenarios/scenario-report';
import { check } from '../../../solver/questions/check';
import type { Rulebook } from '../../../rulebook/rulebook';
import { selectWork } from '../../../solver/questions/select';
import { InputError } from '../../../input/input-error';
import type { Language } from '../../../text/language';
import type { Style } from '../../../units/quantity-format';
import { decimalMarkOf } from '../../../units/number';
import { type Page, pageOf, type Paging } from '../../platform/database/paging';
import { personOf } from '../../platform/caller/caller';
import { UserEntity } from '../identity/user.entity';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { type Asker, inSlices, Turns } from '../../platform/threads/time-slices';
import { RulebookEntity } from '../../snapshot/rulebook.entity';
import type {
  ListedRulebook,
  RulebookDifference,
  RulebookView,
  ScenarioReport,
  TrialEdit,
  TrialEditResult,
  TrialResult,
  WordedDiagnostic,
} from './rulebooks.schemas';
import { answeredFor, rebased, releaseOf } from './release-draft';
import { edited } from './sound-rulebook';
import { compiled, diagnosed } from '../../snapshot/compiled-rulebooks';
import {
  currentRulebook,
  currentRulebookEdition,
  documentIn,
  findRulebook,
  loadRulebook,
} from '../../snapshot/stored-rulebook';
import { mapSlowly } from '../../../slicing/interruptible-work';
import { Problem } from '../../platform/problem';

const HEADINGS = [
  'id',
  'version',
  'status',
  'number',
  'origin',
  'note',
  'basedOn',
  'editorIds',
  'createdAt',
  'publishedAt',
  'publishedBy',
  'withoutSecondPerson',
  'contentHash',
];

/** Reads rulebooks, and tries drafts out. Nothing here changes anything. */
@Injectable()
export class RulebooksReader {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly turns: Turns,
  ) {}

  async list({
    status,
    origin,
    ...paging
  }: Paging & Partial<Pick<RulebookEntity, 'status' | 'origin'>>): Promise<Page<ListedRulebook>> {
    const query = this.dataSource.manager
      .createQueryBuilder(RulebookEntity, 'b')
      .select(HEADINGS.map((column) => `b.${column}`));
    if (origin) query.where({ origin, ...(status && { status }) });
    else query.where({ status: status ?? In(['draft', 'published']) }).orderBy('b.number', 'DESC', 'NULLS FIRST');
    query.addOrderBy('b.createdAt', 'DESC');
    const page = await pageOf(query, paging, (row) => row);
    return { ...page, items: await this.headings(page.items) };
  }

  async get(id: string, style: Style): Promise<RulebookView> {
    const stored = await findRulebook(this.dataSource.manager, id);
    const { rulebook = await compiled(stored.document), diagnostics } = await diagnosed(stored.document);
    const [heading] = await this.headings([stored]);
    return {
      ...heading,
      document: rulebook.document,
      diagnostics: worded(diagnostics, style.language),
      glossary: await inSlices(glossaryWork(rulebook, style)),
      release: await this.release(stored, style),
    };
  }

  private async release(stored: RulebookEntity, style: Style): Promise<RulebookView['release']> {
    const release = await releaseOf(this.dataSource.manager, stored);
    if (!release) return undefined;
    const { notes, shipped, declinedReason } = release;
    const current = this.snapshots.current().rulebook.document;
    return {
      notes: notes.map((note) => note[style.language]),
      cellsToFill:
        stored.status === 'draft' ? cellsToFill({ draft: await documentIn(stored), current, shipped }, style) : [],
      declinedReason,
    };
  }

  private async clashes(draft: RulebookEntity, current: RulebookEntity): Promise<Clash[]> {
    const { manager } = this.dataSource;
    if (draft.status !== 'draft') return [];
    if (draft.basedOn === current.id) return (await releaseOf(manager, draft))?.clashes ?? [];
    const { clashes, release } = await rebased(manager, draft, current);
    return [...new Map([...(release?.clashes ?? []), ...clashes].map((clash) => [clash.path, clash])).values()];
  }

  async checkEdits(id: string, { locale, ...edits }: TrialEdit, style: Style, asker: Asker): Promise<TrialEditResult> {
    const stored = await findRulebook(this.dataSource.manager, id);
    try {
      const { catalog } = this.snapshots.current();
      const document = await edited(await documentIn(stored), edits, catalog, decimalMarkOf(locale));
      // The editor asks at each pause in typing, and drops what it asked before.
      const { rulebook, diagnostics } = await this.turns.take(diagnoseWork(document), asker);
      return {
        ok: rulebook !== undefined,
        diagnostics: worded(diagnostics, style.language),
        sentences: rulebook ? (await inSlices(glossaryWork(rulebook, style))).sentences : {},
      };
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Problem) throw error;
      const diagnostics = error
        .worded(style.language)
        .map(({ field, code, message }) => ({ severity: 'error' as const, path: field, code, message }));
      return { ok: false, diagnostics, sentences: {} };
    }
  }

  async difference(id: string, againstId: string | null | undefined, style: Style): Promise<RulebookDifference> {
    const { manager } = this.dataSource;
    const stored = await findRulebook(manager, id);
    const base = stored.basedOn ? await findRulebook(manager, stored.basedOn) : stored;
    const against = againstId ? await findRulebook(manager, againstId) : base;
    const current = await currentRulebook(manager);
    const clashes = await this.clashes(stored, current);
    const sides = { draft: await compiled(stored.document), current: await compiled(current.document) };
    return {
      against: { id: against.id, number: against.number },
      changes: await inSlices(differenceWork(await compiled(against.document), sides.draft, style)),
      conflicts: [...new Set(clashes.filter(({ chosen }) => !chosen).map(({ entry }) => entry))],
      clashes: await inSlices(
        mapSlowly(clashes, (clash) => ({
          path: clash.path,
          ...clashInWords(clash, sides, style),
          chosen: clash.chosen,
          only: clash.only,
        })),
      ),
    };
  }

  async scenarios(id: string, language: Language): Promise<ScenarioReport> {
    const stored = await findRulebook(this.dataSource.manager, id);
    const base =
      stored.basedOn && stored.status === 'draft'
        ? await loadRulebook(this.dataSource.manager, stored.basedOn)
        : undefined;
    const rulebook = await compiled(stored.document);
    const earlier = base && answeredFor(base, rulebook.document, await releaseOf(this.dataSource.manager, stored));
    return scenarioReport(rulebook, this.snapshots.current().catalog, language, earlier);
  }

  /** One inquiry under both. A side that cannot read it (a material that it lacks) says so; if neither can, it is refused. */
  async trial(id: string, request: unknown, language: Language): Promise<TrialResult> {
    const { catalog, rulebook: inForce } = this.snapshots.current();
    const isCheck = (request as { configuration?: unknown } | null)?.configuration !== undefined;
    const refusals: InputError[] = [];
    const answer = async (rulebook: Rulebook): Promise<TrialResult['draft']> => {
      const context = { rulebook, catalog, language };
      try {
        return isCheck
          ? { check: await check(request, context) }
          : { select: await this.turns.take(selectWork(request, context)) };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refusals.push(error);
        return { refusal: error.summary(language) };
      }
    };
    const draft = await answer(await loadRulebook(this.dataSource.manager, id));
    const current = await answer(inForce);
    if (refusals.length === 2) throw refusals[0];
    return { current, draft };
  }

  private async headings(rows: RulebookEntity[]): Promise<ListedRulebook[]> {
    const { manager } = this.dataSource;
    const current = await currentRulebookEdition(manager);
    const users = await manager.findBy(UserEntity, {
      id: In(rows.flatMap(({ editorIds, publishedBy }) => [...editorIds, ...(publishedBy ? [publishedBy] : [])])),
    });
    const bases = await manager.find(RulebookEntity, {
      select: { id: true, number: true },
      where: { id: In(rows.flatMap(({ basedOn }) => basedOn ?? [])) },
    });
    const people = (ids: (string | null)[]): ListedRulebook['editors'] =>
      users.filter((user) => ids.includes(user.id)).map(personOf);
    return rows.map((row) => {
      const { id, version, status, number, origin, note, withoutSecondPerson, contentHash } = row;
      const base = bases.find((other) => other.id === row.basedOn);
      return {
        ...{ id, version, status, number, origin, note, withoutSecondPerson, contentHash },
        current: id === current.id,
        basedOn: base ? { id: base.id, number: base.number ?? 0 } : null,
        behind: status === 'draft' && row.basedOn !== current.id,
        editors: people(row.editorIds),
        createdAt: row.createdAt.toISOString(),
        publishedAt: row.publishedAt?.toISOString() ?? null,
        publishedBy: people([row.publishedBy])[0] ?? null,
      };
    });
  }
}

function worded(diagnostics: Diagnosis['diagnostics'], language: Language): WordedDiagnostic[] {
  return diagnostics.map((diagnostic) => ({ ...diagnostic, message: diagnostic.message[language] }));
}
