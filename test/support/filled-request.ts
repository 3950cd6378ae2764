import { readGrids } from '../../src/tables/read-grids';
import type { Cell } from '../../src/tables/grid';
import { xlsxBytes } from '../../src/tables/write-table';

/** A request for figures as its supplier would return it. `figures` gives a row's cells by the start of their heading. */
export async function filledRequest(
  request: Buffer,
  figures: (row: Cell[]) => Record<string, Cell> | undefined,
  date = '',
) {
  const [{ rows }] = await readGrids(request, 'request.xlsx');
  const headings = rows[5].map(String);
  const filled = rows.map((row, index) => {
    if (index === 3) return [row[0], date];
    const cells = headings.map((_, column) => row[column] ?? '');
    for (const [heading, value] of Object.entries((index > 5 && figures(row)) || {}))
      cells[headings.findIndex((each) => each.startsWith(heading))] = value;
    return cells;
  });
  return xlsxBytes([{ name: 'Answer', rows: filled }]);
}
