import type { EntityManager } from 'typeorm';
import { fingerprintOf, type Stamp } from '../../../rulebook/spreadsheet/sheet-headings';
import { type TableEntry, tableSchema } from '../../../rules/language/rule-document';

/** Of each kind of place, the newest first. A file that is older than these is imported without a merge. */
const MOST_SEARCHED = 200;

const PLACES = [
  {
    list: 'SELECT id FROM rulebooks ORDER BY created_at DESC LIMIT $1',
    read: `SELECT entry FROM rulebooks, json_array_elements(document -> 'tables') entry
           WHERE id = $1 AND entry ->> 'name' = $2`,
  },
  {
    // A draft is edited in place, so its earlier states are in the audit trail alone.
    list: `SELECT sequence AS id FROM audit_entries WHERE action IN ('rulebook.edited', 'rulebook.drafted')
           ORDER BY sequence DESC LIMIT $1`,
    read: `SELECT side -> ('tables.' || $2) AS entry FROM audit_entries, unnest(ARRAY[before, after]) side
           WHERE sequence = $1`,
  },
];

/** The table as it was when a file was exported. Each place is read alone, since a table may be large. */
export async function earlierTable(manager: EntityManager, stamp: Stamp): Promise<TableEntry | undefined> {
  for (const { list, read } of PLACES) {
    for (const { id } of await manager.query<{ id: string }[]>(list, [MOST_SEARCHED])) {
      for (const { entry } of await manager.query<{ entry: TableEntry | null }[]>(read, [id, stamp.table])) {
        if (entry && fingerprintOf(entry) === stamp.fingerprint) return tableSchema.parse(entry);
      }
    }
  }
  return undefined;
}
