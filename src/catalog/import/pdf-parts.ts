import type { Grid, RowPlace } from '../../tables/grid';
import { pageRanges, withPages } from '../../tables/pdf/page-ranges';
import type { PlacedTable } from '../../tables/read-tables';
import type { TableProblem } from '../../tables/table-reading';
import type { Kind } from '../kinds';
import { LONGEST_SOURCE } from '../part-fields';
import { nameKey, type SeriesNames } from './series-names';

const SIZES = ['innerDiameter', 'shaftDiameter', 'size', 'reference'];
const FIGURES = ['outerDiameter', 'torque', 'axialForce', 'shaftPressure', 'hubPressure'];

/**
 * A catalogue has tables of fits, screws and hubs as well. If any is plainly of parts, the others are passed over, and
 * a warning names their pages.
 */
export function tablesOfParts(
  grids: readonly Grid[],
  tables: readonly PlacedTable[],
  fileName: string,
): { kept: readonly Grid[]; passed: TableProblem[] } {
  const has = ({ columns }: PlacedTable, fields: readonly string[]): boolean =>
    columns.some(({ field, candidates = [] }) => [field, ...candidates].some((one) => fields.includes(one ?? '')));
  const isOfParts = (table: PlacedTable): boolean =>
    has(table, SIZES) && has(table, FIGURES) && !table.columns.every(({ field }) => field === null);
  const names = new Set(tables.filter(isOfParts).map(({ name }) => name));
  const isKept = ({ name, pdf }: Grid): boolean =>
    !pdf || names.size === 0 || [...names].some((one) => one === name || (!pdf.headingRows && one.startsWith(name)));
  const pages = grids.filter((grid) => !isKept(grid)).flatMap(({ pdf }) => pdf?.places.map(({ page }) => page) ?? []);
  const message = {
    en: `Tables whose headings are not those of parts were passed over (PDF pages: ${pageRanges(pages)}). To read one, choose its page alone.`,
    es: `Se han omitido las tablas cuyos encabezados no son de piezas (páginas del PDF: ${pageRanges(pages)}). Para leer una, elija solo su página.`,
  };
  const passed: TableProblem = { field: fileName, code: 'other-table', message, severity: 'warning' };
  return { kept: grids.filter(isKept), passed: pages.length > 0 ? [passed] : [] };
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

/** The series of a printed table: the catalogue's own name for it, unless the title tells it apart from that one. */
export function printedSeries({ grid: { pdf }, titles }: PlacedTable, known?: SeriesNames): string | undefined {
  const { series, seriesWithRange } = pdf ?? {};
  if (series === undefined || !known) return series;
  if (seriesWithRange && known.has(nameKey(seriesWithRange))) return seriesWithRange;
  const named = known.namedIn(titles);
  if (named !== undefined && isVariant(series, named)) return series;
  const isOtherRange = (cited: string): boolean =>
    cited.startsWith(`${series} `) &&
    /range|reihe/i.test(cited) &&
    !/, pages? \d/.test(cited) &&
    nameKey(cited) !== nameKey(seriesWithRange ?? cited);
  const cited = [...known.sourcesOf(named ?? series)].flatMap((source) => source.split('; '));
  return cited.some(isOtherRange) ? seriesWithRange : (named ?? series);
}

/** As "3071 Half/Split" is of "3071". After a name with no number, further words are mostly a description. */
function isVariant(series: string, of: string): boolean {
  const [own, other] = [nameKey(series), nameKey(of)];
  return /\d/.test(other) && own.includes(other) && !own.endsWith(other);
}

/** The file and page, after any source that was given, and the range that the series' name leaves out. */
export function printedSource(
  given: unknown,
  fileName: string,
  places: readonly RowPlace[],
  seriesWithRange?: string,
): string {
  const pages = withPages(
    fileName.replace(/^.*[\\/]/, '').slice(-200),
    places.map(({ page }) => page),
  );
  const printed = seriesWithRange ? `${seriesWithRange}; ${pages}` : pages;
  return typeof given === 'string' && given !== ''
    ? `${given.slice(0, LONGEST_SOURCE - printed.length - 2)}; ${printed}`
    : printed;
}
