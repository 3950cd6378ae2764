import { type Cell, type Grid, isNumeric } from './grid';
import { CURRENCY, isUnitText, withoutBrackets } from './vocabulary';

/** One table's place in a grid. Rows are counted from 0. */
export interface Block {
  /** Its rows of headings, from the top: groups, names, symbols, units. */
  header: number[];
  /** The row among them that names the most columns. */
  main: number;
  titles: string[];
  data: number[];
  /** Lines of words among its rows, which may have been meant as rows. */
  strays: number[];
}

const MOST_HEADER_ROWS = 4;
const MOST_TITLES = 10;
const TOTAL = /^(?:(?:sub)?total(?:s|es)?|suma?|summe|gesamt)\s*:?$/i;
const RULER = /^[-:=_+ ]+$/;

/** Finds each table of a grid. `isHeading` says whether a cell names a column that is known. */
export function findBlocks({ rows }: Grid, isHeading: (cell: string) => boolean): Block[] {
  const blocks: Block[] = [];
  let titles: string[] = [];
  let block: Block | undefined;
  const named = (cells: readonly Cell[]): number => cells.filter((cell) => cell !== '' && isHeading(`${cell}`)).length;

  for (let index = 0; index < rows.length; index++) {
    const cells = rows[index].filter((cell) => cell !== '');
    if (cells.length === 0 || cells.every((cell) => typeof cell === 'string' && RULER.test(cell))) continue;
    const numbers = cells.filter(isNumeric).length;
    // Inside a table, only a row that is plainly one of headings starts another.
    const mayHead = cells.length > 1 && (block?.data.length ? numbers === 0 : index < 2000);
    const count = mayHead ? named(cells) : 0;
    if (count >= 2 && (!block || (count * 2 >= cells.length && numbers === 0) || count > named(rows[block.main]))) {
      const header = headerAround(rows, index, block?.data.at(-1) ?? -1);
      index = header[header.length - 1];
      const main = header.reduce((best, row) => (named(rows[row]) > named(rows[best]) ? row : best));
      block = { header, main, titles: titles.slice(-MOST_TITLES), data: [], strays: [] };
      blocks.push(block);
      titles = [];
    } else if (block && !isRemark(cells)) {
      block.data.push(index);
      titles = [];
    } else {
      titles.push(cells.join(' '));
      if (block?.data.at(-1) === index - 1 && cells.length === 1 && /\d/.test(`${cells[0]}`)) block.strays.push(index);
    }
  }
  return joinRepeated(blocks, rows).filter(({ data }, _, all) => data.length > 0 || all.length === 1);
}

/** The first row of words, for a table whose headings are all unknown: a person can still say what they mean. */
export function guessBlock(grid: Grid): Block | undefined {
  const filled = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => cell !== '');
  const widest = grid.rows.slice(0, 50).reduce((most, cells) => Math.max(most, filled(cells).length), 2);
  const first = grid.rows.find((cells) => filled(cells).length >= Math.max(2, widest / 2) && !cells.some(isNumeric));
  return first && findBlocks(grid, (cell) => cell !== '' && first.includes(cell))[0];
}

function isRemark(cells: readonly Cell[]): boolean {
  const first = String(cells[0]);
  if (cells.length > 1) return TOTAL.test(first) && cells.slice(1).every(isNumeric);
  // A number alone may be one more shaft of the size above; "1) at 20 °C" is a footnote.
  return !isNumeric(cells[0]) || /\p{L}{2,}.* \p{L}{2,}|^\d\) /u.test(first);
}

function headerAround(rows: readonly Cell[][], found: number, floor: number): number[] {
  const filled = (row: number): string[] => (rows[row] ?? []).filter((cell) => cell !== '').map(String);
  const header = [found];
  // A lone heading over later columns is a group's; one in the first column is the table's title.
  const isGroup = (row: number): boolean =>
    !filled(row).some(isNumeric) && (filled(row).length > 1 || (filled(row).length === 1 && rows[row][0] === ''));
  while (header[0] - 1 > floor && header.length < 3 && isGroup(header[0] - 1)) header.unshift(header[0] - 1);

  for (let row = found + 1; row < rows.length && row < found + 2 * MOST_HEADER_ROWS; row++) {
    const own = rows[row].filter((cell, column) => cell !== '' && cell !== rows[found][column]).map(String);
    if (filled(row).length === 0) continue;
    const isUnits = own.some(isUnitCell) && own.every((cell) => isUnitCell(cell) || !/\d/.test(cell));
    const isSymbols = own.length > 1 && own.every((cell) => isUnitCell(cell) || (!isNumeric(cell) && cell.length < 16));
    // A row of short words is a heading only above numbers: in a table of words it is a row.
    const aboveNumbers = rows
      .slice(row + 1, row + 4)
      .some((cells) => own.some((cell) => isNumeric(cells[rows[row].indexOf(cell)] ?? '')));
    const isBelow =
      row === header[header.length - 1] + 1 && isSymbols && aboveNumbers && !own.some((cell) => /\d{2}/.test(cell));
    if (header.length >= MOST_HEADER_ROWS || !(isUnits || isBelow)) break;
    header.push(row);
  }
  return header;
}

function isUnitCell(cell: string): boolean {
  const unit = withoutBrackets(cell);
  return isUnitText(unit) || /^(?:EUR|USD|GBP|\p{Sc})$/u.test(unit) || (unit !== cell && CURRENCY.test(unit));
}

/** Headings repeated at the top of each page go on with the same table, and keep its row of units. */
function joinRepeated(blocks: readonly Block[], rows: readonly Cell[][]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    const lines = last?.header.map((row) => rows[row].join('\t')) ?? [];
    if (last && block.titles.length === 0 && block.header.every((row) => lines.includes(rows[row].join('\t')))) {
      for (const row of block.data) last.data.push(row);
      last.strays.push(...block.strays);
    } else joined.push(block);
  }
  return joined;
}
