import type { Cell } from '../../src/tables/grid';
import { readGrids } from '../../src/tables/read-grids';
import { xlsxBytes } from '../../src/tables/write-table';
import type { Member } from '../harness/team';

export async function exportedTable(
  member: Member,
  id: string,
  table = 'metricScrews',
  language = 'en',
): Promise<Buffer> {
  const path = `/rulebooks/${id}/tables/${table}/export.xlsx?language=${language}`;
  return (await member.get(path).responseType('blob').expect(200)).body;
}

/** A workbook saved again, after a change to the cells of its first sheet. */
export async function editedWorkbook(bytes: Buffer, edit: (rows: Cell[][]) => unknown): Promise<Buffer> {
  const [{ rows }] = await readGrids(bytes, 'table.xlsx');
  edit(rows);
  return xlsxBytes([{ name: 'Sheet', rows }]);
}
