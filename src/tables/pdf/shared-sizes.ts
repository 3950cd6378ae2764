import type { PrintedRow } from './page-tables';
import { WIDEST_LEADING } from './wrapped-cells';

/** A size, and the indexes of the first and last of its shafts. */
interface Group {
  size: PrintedRow;
  first: number;
  last: number;
}

/**
 * A size printed once, centred beside its shafts, is written on the row of each. One printed on the first of them
 * stays there, as in a spreadsheet. Where it is not certain whose a shaft is, the rows are marked as unaligned.
 */
export function withSizesShared(rows: readonly PrintedRow[]): PrintedRow[] {
  const whole = shared(rows);
  if (whole) return whole;
  const pages = [...new Set(rows.map(({ place }) => place.page))];
  const ofPages = pages.map((page) => rows.filter(({ place }) => place.page === page));
  // A page may be sound by itself; but one that opens with its size on a shaft's line may be either kind.
  return ofPages.flatMap((own) => (pages.length > 1 && shared(own, true)) || own.map(unaligned));
}

const unaligned = (row: PrintedRow): PrintedRow => ({ ...row, isUnaligned: true });

function shared(rows: readonly PrintedRow[], mustBeCentred = false): PrintedRow[] | undefined {
  const columns = [...rows[0].cells.keys()];
  const onlyWith = (lead: number): number[] =>
    columns.filter(
      (column) => rows.some(({ cells }) => cells[column]) && rows.every(({ cells }) => cells[lead] || !cells[column]),
    );
  const isSparse = (column: number): boolean => rows.filter(({ cells }) => cells[column]).length <= 0.6 * rows.length;
  const lead = rows.some(({ cells }) => !cells[0]) ? 0 : isSparse(1) && onlyWith(1).length > 2 ? 1 : undefined;
  if (lead === undefined) return withoutCrowding(rows);

  const [sizes, bare] = [rows.filter(({ cells }) => cells[lead]), rows.filter(({ cells }) => !cells[lead])];
  const ofShafts = columns.filter((column) => bare.filter(({ cells }) => cells[column]).length * 2 > bare.length);
  const shafts = rows.filter(({ cells }) => ofShafts.some((column) => cells[column]));
  const isLevel = sizes.every((size) => shafts.includes(size));
  // Shafts are most of the lines. A few lines that are not have slipped from their rows.
  if (shafts.length * 2 < rows.length || (bare.length * 8 < rows.length && isLevel && sizes[0] === rows[0]))
    return withoutCrowding(rows);

  const places = sizes.map((size) => {
    const before = rows.slice(0, rows.indexOf(size)).filter((row) => shafts.includes(row)).length;
    return shafts.includes(size) ? before : before - 0.5;
  });
  const centred = centredGroups(sizes, places, shafts.length);
  const above =
    isLevel && places[0] === 0 && !mustBeCentred
      ? sizes.map((size, index) => ({ size, first: places[index], last: (places[index + 1] ?? shafts.length) - 1 }))
      : undefined;
  const shaftAt = (index: number): number => parseFloat(shafts[index].cells[ofShafts[0]].replace(',', '.'));
  const rises = (groups: readonly Group[]): boolean =>
    groups.every(({ first, last }) =>
      shafts.slice(first, last).every((_, step) => !(shaftAt(first + step) > shaftAt(first + step + 1))),
    );
  if (above) {
    const isEven = new Set(above.map(({ first, last }) => last - first)).size === 1;
    if (!centred || isEven || (rises(above) && !rises(centred))) return withoutCrowding(rows);
    if (rises(above) || !rises(centred)) return undefined;
  }
  const ofSizes = onlyWith(lead);
  if (!centred)
    return isLevel && ofSizes.length < 2 && !/\d/.test(sizes[0]?.cells[lead] ?? '') ? withoutCrowding(rows) : undefined;

  const filled = new Map<PrintedRow, PrintedRow>();
  for (const { size, first, last } of centred) {
    const own = shafts.slice(first, last + 1);
    const given = own.includes(size) ? ofSizes : columns.filter((column) => size.cells[column]);
    const isUnaligned =
      size.isUnaligned || own.some((row) => row !== size && given.some((column) => row.cells[column]));
    for (const row of own) {
      const cells = row.cells.map((cell, column) => (given.includes(column) ? cell || size.cells[column] : cell));
      filled.set(row, { ...row, cells, isUnaligned: isUnaligned || row.isUnaligned });
    }
  }
  return rows.flatMap((row) => filled.get(row) ?? (sizes.includes(row) ? [] : unaligned(row)));
}

/** Each size must be in the very middle of its shafts, and every shaft must have one. */
function centredGroups(sizes: readonly PrintedRow[], places: readonly number[], count: number): Group[] | undefined {
  const groups: Group[] = [];
  let first = 0;
  for (const [index, size] of sizes.entries()) {
    const last = 2 * places[index] - first;
    if (last < first) return undefined;
    groups.push({ size, first, last });
    first = last + 1;
  }
  return first === count ? groups : undefined;
}

/** Lines too close to be two rows are one row with a cell out of line, or share a cell that spans them. */
function withoutCrowding(rows: readonly PrintedRow[]): PrintedRow[] {
  // A lone figure just under or over another may be the rest of it, as when "12 400" wraps.
  const isRestOf = ({ cells }: PrintedRow, other: PrintedRow): boolean =>
    cells.filter(Boolean).length === 1 && other.cells[cells.findIndex(Boolean)] !== '';
  const isCrowding = (row: PrintedRow, other?: PrintedRow): boolean =>
    other?.place.page === row.place.page &&
    Math.abs(other.y - row.y) < (isRestOf(row, other) || isRestOf(other, row) ? WIDEST_LEADING : 0.9) * row.size;
  return rows.map((row, at) => (isCrowding(row, rows[at - 1]) || isCrowding(row, rows[at + 1]) ? unaligned(row) : row));
}
