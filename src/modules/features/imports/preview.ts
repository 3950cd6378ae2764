import type { DataSource, EntityManager } from 'typeorm';
import { type Listing, listingOf } from '../../../catalog/prices/known-references';
import { shownColumns } from '../../../tables/shown-columns';
import type { Mapping } from '../../../tables/table-reading';
import { canonicalJson } from '../../../text/canonical-json';
import { InputError } from '../../../input/input-error';
import { inEachLanguage, type Localized } from '../../../text/language';
import { loadReferences } from '../../snapshot/stored-catalog';
import { affectedQuotes } from '../quotes/quote-impact';
import type { AffectedQuote } from '../quotes/quote-impact.schemas';
import { type Snapshot, snapshotIn } from '../../snapshot/snapshot';
import type { ReadingContext, SubjectReading } from './staging/import-subject';
import type { AffectedConfiguration, Change, Counts, Progress } from './staging/imports.schemas';
import { readRelease } from './releases/read-release';
import { type Memory, memoriesFor, readAsRemembered, reusedValues } from './remembered-mapping';
import { outlineOf, pagesOf, type StagedPages, stagePages } from './staging/staged-pages';
import { changeOf, clearStaging, stageImpact, stageProblems, stageQuotes, stageRows } from './staging/staging';
import { fileOf, findImport, type Preview, type StoredImport } from './stored-import';
import { SUBJECTS } from './import-subjects';

export interface PreviewTask {
  id: string;
  /** A preview is dropped once its import has another version: a new mapping, or a discard. */
  version: number;
  demo: boolean;
}

interface Findings {
  mapping: Mapping;
  preview: Preview;
  reading: SubjectReading;
  pages: StagedPages;
  changes: Change[];
  affected: AffectedConfiguration[];
  quotes: AffectedQuote[];
}

type Report = (stage: Progress['stage'], done?: number, total?: number) => Promise<void>;

const STILL_WANTED = `id = $1 AND version = $2 AND status = 'reading'`;

const BEYOND_READER = {
  en: 'Something in the file is too long or too deeply nested to be read. Copy its table alone to a new file.',
  es: 'Algo en el archivo es demasiado largo o está demasiado anidado para leerlo. Copie solo su tabla a un archivo nuevo.',
};

class Superseded extends Error {}

/** Reads an import's file, and stages all that its commit will store. It either does so whole or leaves no trace. */
export async function makePreview(dataSource: DataSource, task: PreviewTask, known?: Snapshot): Promise<void> {
  const stored = await findImport(dataSource.manager, task.id);
  const report: Report = async (stage, done = 0, total = 0) => {
    if (!stored.small) await update(dataSource.manager, task, { progress: { stage, done, total } });
  };
  try {
    await report('reading');
    const findings = await dataSource.transaction('REPEATABLE READ', (manager) =>
      examine(stored, contextFor(manager, stored, task, known), report),
    );
    await dataSource.transaction((manager) => store(manager, task, findings, report));
  } catch (error) {
    if (error instanceof InputError) {
      const failure = inEachLanguage((language) => error.summary(language));
      await failPreview(dataSource, task, failure);
    } else if (!(error instanceof Superseded)) {
      // The language's own limits, as of a text's length or the stack, would be met again.
      if (error instanceof RangeError) await failPreview(dataSource, task, BEYOND_READER);
      throw error;
    }
  }
}

export async function failPreview(
  dataSource: DataSource,
  { id, version }: Pick<PreviewTask, 'id' | 'version'>,
  failure: Localized,
): Promise<void> {
  await dataSource.query(`UPDATE imports SET status = 'failed', failure = $3, preview = NULL WHERE ${STILL_WANTED}`, [
    id,
    version,
    JSON.stringify(failure),
  ]);
}

export function contextFor(
  manager: EntityManager,
  { supplier, listId }: StoredImport,
  task: Pick<PreviewTask, 'demo'>,
  known?: Snapshot,
): ReadingContext {
  let read: Promise<Snapshot> | undefined;
  const snapshot = (): Promise<Snapshot> => (read ??= snapshotIn(manager, task, known));
  const listing = async (): Promise<Listing> =>
    known ? (await snapshot()).catalog : listingOf(await loadReferences(manager, task));
  return { manager, supplier, listId, snapshot, listing, demo: task.demo };
}

interface Source {
  reading: SubjectReading;
  /** The supplier's mappings, and the one that the file was read with. */
  memories: Memory[];
  memory?: Memory;
}

async function readSource(stored: StoredImport, context: ReadingContext): Promise<Source> {
  if (stored.release) return { reading: await readRelease(stored.release.id, context), memories: [] };
  const { manager } = context;
  const subject = SUBJECTS[stored.subject];
  const bytes = await fileOf(manager, stored);
  if (!bytes) throw new Superseded();
  const read = (mapping: Mapping): Promise<SubjectReading> =>
    subject.read({ name: stored.fileName, bytes }, mapping, context);
  const memories = await memoriesFor(manager, stored, bytes, subject);
  const answers = answersOf(stored);
  if (answers) return { memories, reading: await read(answers) };
  return { memories, ...(await readAsRemembered(memories, (mapping) => read({ ...mapping, ...stored.mapping }))) };
}

/** Pages named before the first preview say what to read and not how, so the supplier's memory still applies. */
function answersOf({ mapping, preview }: StoredImport): Mapping | null {
  return mapping && !preview && Object.keys(mapping).join() === 'pages' ? null : mapping;
}

async function examine(stored: StoredImport, context: ReadingContext, report: Report): Promise<Findings> {
  const { manager } = context;
  const subject = SUBJECTS[stored.subject];
  const { reading, memories, memory } = await readSource(stored, context);
  const mapping = { ...memory?.mapping, ...stored.mapping };

  await report('comparing', 0, reading.rows.length);
  const changes = reading.rows.map(changeOf);
  const changing = reading.rows.filter((_, index) => changes[index] !== 'unchanged');
  if (memory && changing.length > 0) reading.problems.push(...reusedValues(stored.fileName, memory));
  const { configurations: affected, effects } = await subject.foresee(
    { rows: changing, details: reading.details ?? null },
    context,
  );
  const { quotes } = await affectedQuotes(manager, effects);

  const offered = memory ?? memories.at(0);
  const remembered = offered && {
    mapping: offered.mapping,
    fileName: offered.fileName,
    applied: answersOf(stored) ? isLaidOutAlike(offered.mapping, mapping) : memory !== undefined,
  };
  const pages = pagesOf(reading);
  const earlierPages = stored.preview?.pdf ?? memories.find(({ pdf }) => pdf)?.pdf;
  const preview = {
    sheets: reading.sheets,
    ...(stored.isPdf && { pdf: outlineOf(pages, reading.pages?.count, earlierPages) }),
    columns: shownColumns(stored.fileName, reading.columns),
    details: reading.details ?? null,
    remembered: remembered ?? null,
    state: await subject.state(manager),
  };
  return { mapping, preview, reading, pages, changes, affected, quotes };
}

function isLaidOutAlike(one: Mapping, other: Mapping): boolean {
  return canonicalJson({ ...one, pages: '' }) === canonicalJson({ ...other, pages: '' });
}

async function store(manager: EntityManager, task: PreviewTask, findings: Findings, report: Report): Promise<void> {
  const { mapping, preview, reading, pages, changes, affected, quotes } = findings;
  await clearStaging(manager, task.id);
  await stageRows(manager, task.id, reading.rows, changes, (done) => report('storing', done, changes.length));
  await stageProblems(manager, task.id, reading.problems);
  await stagePages(manager, task.id, pages);
  await stageImpact(manager, task.id, affected);
  await stageQuotes(manager, task.id, quotes);
  await update(manager, task, { status: 'ready', mapping, preview, counts: countsOf(findings) });
}

function countsOf({ reading: { problems, spared }, changes, affected, quotes }: Findings): Counts {
  const rows = { new: 0, changed: 0, unchanged: 0 };
  for (const change of changes) rows[change]++;
  const errors = problems.filter(({ severity }) => severity === 'error');
  return {
    ...rows,
    errors: errors.length,
    fileErrors: errors.filter(({ row }) => row === undefined).length,
    warnings: problems.length - errors.length,
    configurations: affected.length,
    approvedConfigurations: affected.filter(({ status }) => status === 'approved').length,
    quotes: quotes.length,
    spared,
  };
}

async function update(
  manager: EntityManager,
  { id, version }: PreviewTask,
  values: Partial<Pick<StoredImport, 'status' | 'progress' | 'mapping' | 'preview' | 'counts'>>,
): Promise<void> {
  const settings = Object.keys(values).map((column, index) => `${column} = $${index + 3}`);
  const [, updated] = await manager.query<[unknown, number]>(
    `UPDATE imports SET ${settings.join(', ')} WHERE ${STILL_WANTED}`,
    [id, version, ...Object.values(values)],
  );
  if (updated === 0) throw new Superseded();
}
