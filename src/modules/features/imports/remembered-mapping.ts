import { isUtf8 } from 'node:buffer';
import type { EntityManager } from 'typeorm';
import type { Column, Mapping, Reading, TableProblem } from '../../../tables/table-reading';
import { InputError } from '../../../input/input-error';
import { quoted } from '../../../text/matching';
import type { ImportSubject } from './staging/import-subject';
import type { PdfOutline } from './staging/pdf-pages.schemas';
import type { Preview, StoredImport } from './stored-import';

/** A supplier may send tables of several layouts in turn. */
const MOST_REMEMBERED = 50;

export interface Memory {
  mapping: Mapping;
  fileName: string;
  columns: Column[];
  isSameFile: boolean;
  /** Only of the same file. */
  pdf?: PdfOutline;
}

/** The mappings of the supplier's committed imports, latest first, less what held for those files alone. */
export async function memoriesFor(
  manager: EntityManager,
  { subject, supplier, fileHash, listId }: StoredImport,
  bytes: Buffer,
  { remembered }: Pick<ImportSubject, 'remembered'>,
): Promise<Memory[]> {
  const earlier = await manager.query<{ mapping: Mapping; fileName: string; same: boolean; preview: Preview }[]>(
    `SELECT mapping, file_name AS "fileName", file_hash = $3 AS same, preview FROM imports
     WHERE lower(supplier) = lower($1) AND subject = $2 AND status = 'committed'
     ORDER BY same DESC, committed_at DESC LIMIT ${MOST_REMEMBERED}`,
    [supplier, subject, fileHash],
  );
  return earlier.map(({ mapping, fileName, same, preview }) => {
    // The list that a file was uploaded to comes before the one that it went into last time.
    if (listId) delete mapping.set?.listName;
    const { set = {}, encoding, pages: _pages, bySeries: _bySeries, ...layout } = mapping;
    const lasting = Object.entries(set).filter(([field]) => remembered.includes(field));
    const carried: Mapping = {
      ...layout,
      ...(encoding && !encoding.startsWith('utf') && !isUnicode(bytes) && { encoding }),
      ...(lasting.length > 0 && { set: Object.fromEntries(lasting) }),
    };
    const { columns, pdf } = preview;
    return { fileName, columns, isSameFile: same, ...(same ? { mapping, pdf } : { mapping: carried }) };
  });
}

/** Reads with the memory of a file that had the same headings, or else with none. The latest is tried first. */
export async function readAsRemembered<Result extends Reading>(
  memories: readonly Memory[],
  read: (mapping: Mapping) => Promise<Result>,
): Promise<{ reading: Result; memory?: Memory }> {
  const tryMemory = async (memory: Memory | undefined): Promise<{ reading: Result; memory: Memory } | undefined> => {
    if (!memory) return undefined;
    try {
      const reading = await read(memory.mapping);
      if (!areAlike(reading.columns, memory.columns, 'key', 'unit')) return undefined;
      const mapping = memory.isSameFile ? undefined : withoutAnswers(memory.mapping, reading.problems);
      return mapping ? await tryMemory({ ...memory, mapping }) : { reading, memory };
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  const [latest, ...older] = memories;
  const asLatest = await tryMemory(latest);
  if (asLatest) return asLatest;
  const reading = await read({});
  return (await tryMemory(older.find(({ columns }) => areAlike(reading.columns, columns, 'key')))) ?? { reading };
}

/** What was said of one file must not overrule what another says. Nothing comes back if it overrules nothing. */
function withoutAnswers(mapping: Mapping, problems: readonly TableProblem[]): Mapping | undefined {
  const [set, columns] = [new Map(Object.entries(mapping.set ?? {})), new Map(Object.entries(mapping.columns ?? {}))];
  const dropped = problems.filter(
    ({ code, field, column }) =>
      code === 'answered-for-file' && (column === undefined ? set.delete(field) : columns.delete(column)),
  );
  if (dropped.length === 0) return undefined;
  return { ...mapping, set: Object.fromEntries(set), columns: Object.fromEntries(columns) };
}

/** Two series of one maker can have the same headings and differ in kind or method. */
export function reusedValues(name: string, { mapping: { set = {} }, fileName }: Memory): TableProblem[] {
  const values = Object.entries(set)
    .map(([field, value]) => `${field} ${quoted(value)}`)
    .join(', ');
  if (!values) return [];
  const message = {
    en: `These values are set for every row, as they were for ${quoted(fileName)}: ${values}. Check that they hold for this file too.`,
    es: `Estos valores se aplican a todas las filas, como en ${quoted(fileName)}: ${values}. Compruebe que valen también para este archivo.`,
  };
  return [{ severity: 'warning', field: name, code: 'remembered-values', message }];
}

/** In whatever order. */
function areAlike(one: readonly Column[], other: readonly Column[], ...traits: ('key' | 'unit')[]): boolean {
  const isIn = (column: Column): boolean =>
    other.some((match) => traits.every((trait) => match[trait] === column[trait]));
  return one.length === other.length && one.every(isIn);
}

function isUnicode(bytes: Buffer): boolean {
  return isUtf8(bytes) || ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2));
}
