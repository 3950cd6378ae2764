import type { Grid, RowPlace } from '../../tables/grid';
import { withPages } from '../../tables/pdf/page-ranges';
import type { PlacedTable } from '../../tables/read-tables';
import type { TableProblem } from '../../tables/table-reading';
import type { Kind } from '../kinds';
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

/** Only the names that makers keep for one kind: a "clamping element" or a "casquillo" may be any. */
const KINDS_IN_TITLES: [Kind, RegExp][] = [
  ['locking-assembly', /locking assembl|spanns[aä]tz|bujes? de fijaci[oó]n/i],
  ['shrink-disc', /shrink[ -]?dis[ck]|schrumpfscheibe|discos? de contracci[oó]n/i],
  ['star-disc', /star dis[ck]|sternscheibe|arandelas? de estrella/i],
  ['rigid-coupling', /rigid (?:shaft )?coupling|starre kupplung|acoplamientos? r[ií]gido/i],
];

/** The kind of a printed table's new parts, if its title names one and its columns do not say. */
export function kindInTitle({ grid, columns }: PlacedTable): Kind | undefined {
  const has = (field: string): boolean => columns.some((column) => column.field === field);
  if (has('kind') || (has('innerDiameter') && has('shaftDiameter'))) return undefined;
  const named = KINDS_IN_TITLES.filter(([, name]) => name.test(grid.pdf?.title ?? ''));
  return named.length === 1 ? named[0][0] : undefined;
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
