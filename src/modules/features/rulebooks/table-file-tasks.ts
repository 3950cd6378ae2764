import { tableImport } from '../../../rulebook/spreadsheet/table-import';
import { readTableSheet, type TableSheet } from '../../../rulebook/spreadsheet/table-sheet';
import { tableWorkbook } from '../../../rulebook/spreadsheet/table-workbook';
import type { TableEntry } from '../../../rules/language/rule-document';
import type { Language } from '../../../text/language';

export const tasks = {
  write(task: { table: TableEntry; language: Language }): Promise<Uint8Array> {
    return tableWorkbook(task.table, task.language);
  },

  read(task: { bytes: Uint8Array; name: string; table: TableEntry; tables: TableEntry[] }): Promise<TableSheet> {
    return readTableSheet(Buffer.from(task.bytes), task.name, task.table, task.tables);
  },

  compare: tableImport,
};
