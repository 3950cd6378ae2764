import type { EntityManager } from 'typeorm';
import type { Column, Mapping } from '../../../tables/table-reading';
import type { Localized } from '../../../text/language';
import { notFound } from '../../platform/problem';
import { lockReleases } from './releases/part-releases';
import type { ReleaseDetails } from './releases/read-release';
import type { ImportView, ListedImport, Progress } from './staging/imports.schemas';
import type { PdfOutline } from './staging/pdf-pages.schemas';

/** What a reading found, beside its rows. */
export interface Preview {
  sheets: string[];
  pdf?: PdfOutline;
  columns: Column[];
  details: Record<string, unknown> | null;
  remembered: ImportView['remembered'];
  /** The subject's state that the rows were compared with. */
  state: string;
}

export interface StoredImport extends ListedImport {
  /** Its request waits for the preview. */
  small: boolean;
  isPdf: boolean;
  listId: string | null;
  /** None until it is chosen, or the file is first read. */
  mapping: Mapping | null;
  progress: Progress | null;
  failure: Localized | null;
  preview: Preview | null;
}

const HUBFIT = `json_build_object('id', '00000000-0000-0000-0000-000000000000', 'name', 'Hubfit')`;

const deed = (name: string, more = ''): string => `CASE WHEN ${name}_at IS NOT NULL THEN json_build_object(
  'by', coalesce((SELECT json_build_object('id', u.id, 'name', u.name) FROM users u WHERE u.id = ${name}_by), ${HUBFIT}),
  'at', to_char(${name}_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')${more}) END AS ${name}`;

const RELEASE = `(
  SELECT json_build_object('id', r.id, 'version', r.version, 'demo', r.demo, 'successor', nullif((
    SELECT later.id FROM imports later JOIN part_releases l ON l.id = later.release_id
    WHERE l.demo = r.demo ORDER BY l.id DESC, later.uploaded_at DESC LIMIT 1), imports.id))
  FROM part_releases r WHERE r.id = release_id) AS release`;

export const LISTED_COLUMNS = `id, version, subject, supplier, file_name AS "fileName", file_size AS "fileSize",
  file_hash AS "fileHash", status, counts, ${RELEASE}, ${deed('uploaded')}, ${deed('committed')}, ${deed('reverted')},
  ${deed('declined', `, 'reason', declined_reason`)}`;

export async function findImport(manager: EntityManager, id: string): Promise<StoredImport> {
  const [stored] = await manager.query<StoredImport[]>(
    `SELECT ${LISTED_COLUMNS}, small, is_pdf AS "isPdf", list_id AS "listId", mapping, progress, failure, preview
     FROM imports WHERE id = $1`,
    [id],
  );
  if (!stored) throw notFound({ en: 'import', es: 'esa importación' });
  return stored;
}

export async function lockImport(manager: EntityManager, id: string): Promise<StoredImport> {
  if ((await findImport(manager, id)).release) await lockReleases(manager);
  await manager.query('SELECT FROM imports WHERE id = $1 FOR NO KEY UPDATE', [id]);
  return findImport(manager, id);
}

export function releaseDetailsOf({
  release,
  preview,
}: Pick<StoredImport, 'release' | 'preview'>): ReleaseDetails | undefined {
  return release && preview ? (preview.details as ReleaseDetails) : undefined;
}

/** Postgres sends bytes as text of twice the size, so a large file comes in pieces. */
const PIECE = 2 ** 20;

/** Nothing once the import has been committed or discarded. */
export async function fileOf(manager: EntityManager, { id, fileSize }: StoredImport): Promise<Buffer | undefined> {
  const bytes = Buffer.alloc(fileSize);
  for (let start = 0; start < fileSize; start += PIECE) {
    const [row] = await manager.query<{ piece: Buffer }[]>(
      `SELECT substring(bytes FROM $2::integer FOR ${PIECE}) AS piece FROM import_files WHERE import_id = $1`,
      [id, start + 1],
    );
    if (!row) return undefined;
    row.piece.copy(bytes, start);
  }
  return bytes;
}
