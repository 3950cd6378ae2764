import type { Grid, RowPlace } from '../../tables/grid';
import { withPages } from '../../tables/pdf/page-ranges';
import type { PlacedTable } from '../../tables/read-tables';
import type { TableProblem } from '../../tables/table-reading';
import { LONGEST_SOURCE } from '../part-fields';

const SIZES = ['innerDiameter', 'shaftDiameter', 'size', 'reference'];
const FIGURES = ['outerDiameter', 'torque', 'axialForce', 'shaftPressure', 'hubPressure'];

/**
 * A catalogue has tables of fits, screws and hubs as well. If any is plainly of parts, the others are passed over, and
 * a warning names them.
 */
export function tablesOfParts(
  grids: readonly Grid[],
  tables: readonly PlacedTable[],
): { kept: readonly Grid[]; passed: TableProblem[] } {
  const has = ({ columns }: PlacedTable, fields: readonly string[]): boolean =>
    columns.some(({ field, candidates = [] }) => [field, ...candidates].some((one) => fields.includes(one ?? '')));
  const isOfParts = (table: PlacedTable): boolean =>
    has(table, SIZES) && has(table, FIGURES) && !table.columns.every(({ field }) => field === null);
  const names = new Set(tables.filter(isOfParts).map(({ name }) => name));
  const isKept = ({ name, pdf }: Grid): boolean =>
    !pdf || names.size === 0 || [...names].some((one) => one === name || (!pdf.headingRows && one.startsWith(name)));
  const passed = grids
    .filter((grid) => !isKept(grid))
    .map(({ name }): TableProblem => {
      const message = {
        en: `A table was passed over, as its headings are not those of parts: ${name}. To read it, choose its page alone.`,
        es: `Se ha omitido una tabla, porque sus encabezados no son de piezas: ${name}. Para leerla, elija solo su página.`,
      };
      return { field: name, code: 'other-table', message, severity: 'warning' };
    });
  return { kept: grids.filter(isKept), passed };
}

/** The file and page, after any source that was given. */
export function printedSource(given: unknown, fileName: string, places: readonly RowPlace[]): string {
  const printed = withPages(
    fileName.replace(/^.*[\\/]/, '').slice(-200),
    places.map(({ page }) => page),
  );
  return typeof given === 'string' && given !== ''
    ? `${given.slice(0, LONGEST_SOURCE - printed.length - 2)}; ${printed}`
    : printed;
}
