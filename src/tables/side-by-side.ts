import { parseNumber, splitQuantity } from '../units/number';
import { convert } from '../units/quantity';
import type { Vocabulary } from './column-vocabulary';
import { BLANK_ROW, type Cell, type Grid, isNumeric } from './grid';
import { type Heading, headingsOf } from './headings';
import { filledIn, isOneText, type LaidGrid } from './sheet-layout';
import { type Block, findBlocks } from './table-blocks';

type IsHeading = (cell: string) => boolean;

/** Rows of a sheet that are cut at the same columns. `cuts` is empty for ordinary tables. */
interface Band {
  top: number;
  cuts: number[];
}

/** A table's known columns, by what they hold. */
type Side = Map<string, Heading & { cells: Cell[] }>;

const SEARCHED_ROWS = 2000;
const SAMPLED_ROWS = 50;
const LONGEST_TITLE = 40;
/** Groups of columns under such words describe one thing twice. */
const ASPECT =
  /^(?:m[ií]n|m[aá]x|(?:m[ií]n|m[aá]x)im\p{L}+|nominal|rated|normal|peak|pico|start(?:ing)?|arranque|shaft|eje|welle|hub|cubo|nabe|old|new|before|after|antes|despu[eé]s|anterior|actual|nuev[oa]|alt|neu)\.?$/iu;

/** A grid for each table that stands beside another, and for the rows between; nothing if there is no such table. */
export function tablesBeside(grid: Grid, vocabulary: Vocabulary, isHeading: IsHeading): LaidGrid[] | undefined {
  const top = { name: grid.name, rows: grid.rows.slice(0, SEARCHED_ROWS) };
  const blocks = findBlocks(top, isHeading);
  const bands: Band[] = [];
  blocks.forEach((block, index) => {
    const cuts = cutsOf(top, block, vocabulary);
    const open = bands.at(-1);
    const sides = top.rows[block.main].flatMap((cell, at) =>
      cell === '' ? [] : (open?.cuts ?? []).filter((cut) => cut <= at).length,
    );
    // A table under just one of two that stand together is still beside the other.
    if (open && (open.cuts.join() === cuts.join() || (open.cuts.length > 0 && new Set(sides).size === 1))) return;
    bands.push({ top: index === 0 ? 0 : (blocks[index - 1].data.at(-1) ?? blocks[index - 1].main) + 1, cuts });
  });
  if (bands.every(({ cuts }) => cuts.length === 0)) {
    const cuts = blocks.length > 0 ? gapsBetweenTables(top, vocabulary, isHeading) : [];
    return cuts.length > 0 ? gridsOf(grid, { top: 0, cuts }, Infinity, isHeading) : undefined;
  }
  return bands.flatMap((band, index) => gridsOf(grid, band, bands[index + 1]?.top ?? Infinity, isHeading));
}

/** Each table opens with the same heading as the first. */
function cutsOf(grid: Grid, block: Block, vocabulary: Vocabulary): number[] {
  const columns = columnsOf(grid, block, vocabulary);
  const first = columns.findIndex(({ name }) => name !== '');
  const starts = [first];
  columns.forEach(({ name }, at) => {
    const since = columns.slice(starts.at(-1), at);
    if (name === columns[first]?.name && new Set(since.map((one) => one.name).filter(Boolean)).size > 1)
      starts.push(at);
  });
  if (starts.length < 2) return [];
  const cuts = starts.slice(1);
  const hasGaps = cuts.every((cut) => columns[cut - 1].name === '' && filledIn(columns[cut - 1].cells).length === 0);
  const above = block.header.filter((row) => row < block.main).flatMap((row) => starts.map((at) => grid.rows[row][at]));
  if (!hasGaps && above.some((cell) => ASPECT.test(String(cell)))) return [];
  const sides = starts.map((start, index) => sideOf(columns.slice(start, starts[index + 1])));
  return areAlike(sides, hasGaps) ? cuts : [];
}

/** Tables whose headings are at different heights are told apart only by a blank column. */
function gapsBetweenTables({ name, rows }: Grid, vocabulary: Vocabulary, isHeading: IsHeading): number[] {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const width = Math.max(...sample.map((cells) => cells.length));
  const isUsed = Array.from({ length: width }, (_, at) => sample.some((cells) => (cells[at] ?? '') !== ''));
  const starts = isUsed.flatMap((used, at) => (used && !isUsed[at - 1] ? at : []));
  if (starts.length < 2) return [];
  const tables = starts.map((start, index) => {
    const piece = { name, rows: sample.map((cells) => cells.slice(start, starts[index + 1])) };
    const [block] = findBlocks(piece, isHeading);
    return block ? columnsOf(piece, block, vocabulary) : [];
  });
  const openAlike = tables.every(([first]) => first !== undefined && first.name === tables[0][0]?.name);
  return openAlike && areAlike(tables.map(sideOf), true) ? starts.slice(1) : [];
}

function columnsOf(grid: Grid, block: Block, vocabulary: Vocabulary): (Heading & { name: string; cells: Cell[] })[] {
  const sampled = block.data.slice(0, SAMPLED_ROWS);
  return headingsOf(grid, block, vocabulary).map((heading, at) => {
    // Its own heading alone, as a title over it may have been read into its meaning.
    const own = String(grid.rows[block.main][at] ?? '');
    const { symbol, terms } = vocabulary.meaning(own);
    const name = symbol ?? (terms.map(({ field }) => field).join() || own);
    return { ...heading, name, cells: sampled.map((row) => grid.rows[row][at] ?? '') };
  });
}

function sideOf(columns: ReturnType<typeof columnsOf>): Side {
  return new Map(columns.filter(({ name }) => name !== '').map((column) => [column.name, column]));
}

/** With no gap between them, only nearly the same headings make two tables. */
function areAlike([first, ...others]: readonly Side[], hasGaps: boolean): boolean {
  return others.every((other) => {
    const shared = [...first.keys()].filter((name) => other.has(name));
    const [fewer, more] = [first.size, other.size].sort((one, two) => one - two);
    const isEnough = hasGaps ? shared.length * 2 > fewer : shared.length >= 0.75 * more;
    return shared.length > 1 && isEnough && !isSameInOtherUnits(first, other);
  });
}

/** Inches beside millimetres, row for row. */
function isSameInOtherUnits(first: Side, second: Side): boolean {
  const agreements = [...first].flatMap(([name, one]) => {
    const [other, unit] = [second.get(name), one.terms[0]?.unit];
    if (!other || !unit || one.unit === other.unit) return [];
    const figure = ({ cells, unit: own }: typeof one, row: number): number => {
      const text = String(cells[row]);
      const typed = parseNumber(splitQuantity(text).number, text.includes(',') ? ',' : '.');
      const reading = typed.ok && own !== undefined ? convert(typed.value, own, unit) : typed;
      return reading.ok ? reading.value : NaN;
    };
    const ratios = one.cells.map((_, row) => figure(one, row) / figure(other, row)).filter(Number.isFinite);
    return ratios.map((ratio) => Math.abs(ratio - 1) < 0.01);
  });
  return agreements.filter(Boolean).length * 2 > agreements.length;
}

function gridsOf(grid: Grid, { top, cuts }: Band, bottom: number, isHeading: IsHeading): LaidGrid[] {
  const rows = grid.rows.slice(0, bottom).map((cells, row) => (row < top ? BLANK_ROW : cells));
  if (cuts.length === 0) return [{ ...grid, rows, text: undefined }];
  const first = rows.findIndex((cells) => filledIn(cells).filter((cell) => isHeading(`${cell}`)).length > 1);
  const last = rows.findLastIndex((cells) => !isOneText(cells) && cells.some(isNumeric));
  // A lone title or note at the left, such as "Torques in kNm", is about them all.
  const isShared = (cells: readonly Cell[], row: number): boolean =>
    (row < first || row > last) &&
    isOneText(cells) &&
    cells.findIndex((cell) => cell !== '') < cuts[0] &&
    /\p{L}{2}/u.test(`${filledIn(cells)[0]}`);

  return [0, ...cuts].map((start, index) => {
    const end = cuts[index] ?? Infinity;
    const within = (column: number): boolean => column >= start && column < end;
    const own = rows.map((cells, row) => {
      const piece = isShared(cells, row) ? filledIn(cells).slice(0, 1) : cells.slice(start, end);
      return piece.some((cell) => cell !== '') ? piece : BLANK_ROW;
    });
    const heading = own.findIndex((cells) => filledIn(cells).filter((cell) => isHeading(`${cell}`)).length > 1);
    const line = own.findLastIndex((cells, row) => row < heading && isOneText(cells) && !isShared(rows[row], row));
    const title = line < 0 ? undefined : String(filledIn(own[line])[0]);
    // Alone in its first column, it cannot be taken for the heading of a group.
    if (title !== undefined) own[line] = [title];
    return {
      ...grid,
      rows: own,
      text: undefined,
      hiddenColumns: grid.hiddenColumns?.filter(within).map((column) => column - start),
      places: new Map([...(grid.places ?? [])].flatMap(([at, byRow]) => (within(at) ? [[at - start, byRow]] : []))),
      beside: { firstColumn: start, ...(title !== undefined && title.length <= LONGEST_TITLE && { title }) },
    };
  });
}
