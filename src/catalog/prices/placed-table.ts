import type { Cell, Grid } from '../../tables/grid';
import type { Block } from '../../tables/table-blocks';
import type { Table } from '../../tables/table-reading';

/** A table with its place in its grid, from which the text round it is read. */
export interface PlacedTable extends Table {
  grid: Grid;
  block: Pick<Block, 'header' | 'main' | 'data'>;
}

export function placeTables(grids: readonly Grid[], tables: readonly Table[]): PlacedTable[] {
  const byName = new Map(grids.map((grid) => [grid.name, { ...grid, rows: [...grid.rows] }]));
  let lastRow = { name: '', index: -1 };
  return tables.map((table) => {
    const grid = byName.get(table.name) ?? { name: table.name, rows: [] };
    const data: number[] = [];
    for (const { number, cells } of table.rows()) {
      // Text that only spaces part is split by the table, and not in the grid.
      grid.rows[number - 1] = cells as Cell[];
      data.push(number - 1);
    }
    const main = table.headerRow - 1;
    const isHeading = (row: number): boolean => {
      const filled = (grid.rows[row] ?? []).filter((cell) => cell !== '');
      return filled.length > 1 || (filled.length === 1 && grid.rows[row][0] === '');
    };
    const floor = Math.max(main - 3, lastRow.name === table.name ? lastRow.index : -1);
    const header = [main];
    while (header[0] - 1 > floor && isHeading(header[0] - 1)) header.unshift(header[0] - 1);
    for (let row = main + 1; row < (data.at(0) ?? 0) && isHeading(row); row++) header.push(row);
    lastRow = { name: table.name, index: data.at(-1) ?? main };
    return { ...table, grid, block: { header, main, data } };
  });
}
