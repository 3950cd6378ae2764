import type { Grid, RowPlace } from './grid';

interface PrintedColumn {
  key: string;
  field: string | null;
  unit?: string;
}

/** A table in a PDF, cell by cell, for a person to compare with its pages. */
export interface PrintedTable {
  series?: string;
  columns: PrintedColumn[];
  rows: { row: number; place: RowPlace; cells: string[] }[];
}

export function printedTables(
  tables: readonly { grid: Grid; block: { data: readonly number[] }; columns: PrintedColumn[] }[],
): { printed?: PrintedTable[] } {
  const printed = tables.flatMap(({ grid: { pdf, rows }, block, columns }) => {
    if (!pdf) return [];
    return {
      series: pdf.series,
      columns: columns.map(({ key, field, unit }) => ({ key, field, unit })),
      rows: block.data.map((index) => ({ row: index + 1, place: pdf.places[index], cells: rows[index].map(String) })),
    };
  });
  return printed.length > 0 ? { printed } : {};
}
