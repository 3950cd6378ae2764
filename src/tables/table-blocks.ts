import type { InputError } from '../input/input-error';
import { isMultiplier, scaledUnit } from '../units/unit-scales';
import { type Cell, FILE_LIMITS, fileError, type Grid, isNumeric } from './grid';
import { CURRENCY, isUnitText, withoutBrackets } from './heading-units';

/** One table's place in a grid. Rows are counted from 0. */
export interface Block {
  /** Its rows of headings, from the top: groups, names, symbols, units. */
  header: number[];
  /** The row among them that names the most columns. */
  main: number;
  titles: string[];
  /** The lines of text under the grid's last table. */
  notes: string[];
  data: number[];
  /** Lines of words among its rows, which may have been meant as rows. */
  strays: number[];
}

const MOST_HEADER_ROWS = 6;
const MOST_TITLES = 10;
/** Enough of a line to tell a sentence from a figure. */
const JUDGED_LENGTH = 200;
const TOTAL = /^(?:(?:sub)?total(?:s|es)?|suma?|summe|gesamt)\s*:?$/i;
const FOOTNOTE_MARK = /^(?:\*+\)?|\(?\d\)|[¹²³⁴-⁹][⁾)]?)$/;
const PLAIN_NUMBER = /^[\d.,'’ ]+$/;
const RULER = /^[-:=_+ ]+$/;

/** Finds each table of a grid. `isHeading` says whether a cell names a column that is known. */
export function findBlocks({ name, rows }: Grid, isHeading: (cell: string) => boolean): Block[] {
  const blocks: Block[] = [];
  let titles: string[] = [];
  let block: Block | undefined;
  const headings = new Set<string>();
  const named = (cells: readonly Cell[]): number => cells.filter((cell) => cell !== '' && isHeading(`${cell}`)).length;

  for (let index = 0; index < rows.length; index++) {
    if (rows[index].length === 0) continue;
    const cells = rows[index].filter((cell) => cell !== '');
    if (cells.length === 0 || cells.every((cell) => typeof cell === 'string' && RULER.test(cell))) continue;
    const numbers = cells.filter(isNumeric).length;
    // Inside a table, only a row that is plainly one of headings starts another.
    const mayHead =
      cells.length > 1 &&
      (block?.data.length ? numbers === 0 && (index < 2000 || isAboveNumbers(rows, index)) : index < 2000);
    const count = mayHead ? named(cells) : 0;
    if (count >= 2 && (!block || (count * 2 >= cells.length && numbers === 0) || count > named(rows[block.main]))) {
      const header = headerAround(rows, index, block?.data.at(-1) ?? -1, isHeading);
      index = header[header.length - 1];
      const main = header.reduce((best, row) => (named(rows[row]) > named(rows[best]) ? row : best));
      block = { header, main, titles: titles.slice(-MOST_TITLES), notes: [], data: [], strays: [] };
      blocks.push(block);
      for (const cell of rows[main]) headings.add(String(cell));
      if (headings.size > FILE_LIMITS.headings || blocks.length > FILE_LIMITS.headings) throw tooManyTables(name);
      titles = [];
    } else if (block && (!isRemark(cells) || (rows[index][0] === '' && isUnitText(`${cells[0]}`)))) {
      block.data.push(index);
      titles = [];
    } else {
      titles.push(cells.join(' '));
      if (block?.data.at(-1) === index - 1 && cells.length === 1 && /\d/.test(`${cells[0]}`)) block.strays.push(index);
    }
  }
  const notes = titles.slice(0, MOST_TITLES);
  for (const one of blocks) one.notes = notes;
  return joinRepeated(blocks, rows).filter(({ data }, _, all) => data.length > 0 || all.length === 1);
}

/** The first row of words, for a table whose headings are all unknown: a person can still say what they mean. */
export function guessBlock(grid: Grid): Block | undefined {
  const filled = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => cell !== '');
  const widest = grid.rows.slice(0, 50).reduce((most, cells) => Math.max(most, filled(cells).length), 2);
  const first = grid.rows.find(
    (cells) => cells.length > 1 && filled(cells).length >= Math.max(2, widest / 2) && !cells.some(isNumeric),
  );
  const headings = new Set(filled(first ?? []));
  return first && findBlocks(grid, (cell) => headings.has(cell))[0];
}

function isAboveNumbers(rows: readonly Cell[][], row: number): boolean {
  return rows.slice(row + 1, row + 2 * MOST_HEADER_ROWS).some((cells) => cells.some(isNumeric));
}

function tooManyTables(name: string): InputError {
  return fileError(
    name,
    'too-large',
    `A file may have ${FILE_LIMITS.headings} tables, and as many different headings. Split it.`,
    `Un archivo puede tener ${FILE_LIMITS.headings} tablas, y otros tantos encabezados distintos. Divídalo.`,
  );
}

function isRemark(cells: readonly Cell[]): boolean {
  const first = String(cells[0]);
  if (FOOTNOTE_MARK.test(first) && !cells.slice(1).some(isNumeric)) return true;
  if (cells.length > 1) return TOTAL.test(first) && cells.slice(1).every(isNumeric);
  // A number alone may be one more shaft of the size above; "1) at 20 °C" is a footnote.
  return !isNumeric(cells[0]) || /\p{L}{2}.* \p{L}{2}|^\d\) /u.test(first.slice(0, JUDGED_LENGTH));
}

function headerAround(
  rows: readonly Cell[][],
  found: number,
  floor: number,
  isHeading: (cell: string) => boolean,
): number[] {
  const filled = (row: number): string[] => (rows[row] ?? []).filter((cell) => cell !== '').map(String);
  const header = [found];
  // A lone heading over later columns is a group's; one in the first column is the table's title.
  const isGroup = (row: number): boolean =>
    !filled(row).some(isNumeric) && (filled(row).length > 1 || (filled(row).length === 1 && rows[row][0] === ''));
  while (header[0] - 1 > floor && header.length < 3 && isGroup(header[0] - 1)) header.unshift(header[0] - 1);

  for (let row = found + 1; row < rows.length && row < found + 2 * MOST_HEADER_ROWS; row++) {
    const own = rows[row].filter((cell, column) => cell !== '' && cell !== rows[found][column]).map(String);
    if (filled(row).length === 0) continue;
    const units = own.filter(isUnitCell).length;
    const isMostlyUnits = units > 1 && units * 2 >= own.length && !own.some((cell) => PLAIN_NUMBER.test(cell));
    // Alone over bare figures, "1000 Nm" and "103 Nm" are units too.
    const isScales =
      own.length > 0 &&
      own.every((cell) => {
        const below = rows[row + 1]?.[rows[row].indexOf(cell)] ?? '';
        return isUnitCell(cell) || (isBareScale(cell) && PLAIN_NUMBER.test(`${below}`));
      });
    const isUnits =
      isMostlyUnits || isScales || (units > 0 && own.every((cell) => isUnitCell(cell) || !/\d/.test(cell)));
    // Most tables have one row of headings, and their first row of figures need not be looked up.
    if (!isUnits && own.some(isNumeric)) break;
    const known = own.filter((cell) => {
      const above = rows[header[header.length - 1]].slice(0, rows[row].indexOf(cell) + 1).findLast(Boolean);
      return /^\p{L}{1,2}\d?$/u.test(cell) || isUnitCell(cell) || isHeading(cell) || isHeading(`${above} ${cell}`);
    }).length;
    const isShort =
      own.length === 1
        ? !own[0].includes(' ') || own[0].split(' ').some(isUnitText)
        : own.every((cell) => cell.length < 16 && !/\d{2}/.test(cell));
    // Words that mean nothing, as in "Fan;lots;big", are a row unless they leave the first column blank.
    const isIndented = rows[row][rows[found].findIndex(Boolean)] === '';
    const isKnown = known > 1 && known * 2 >= own.length;
    const isWords = isKnown || (isIndented && (isShort || known > 0));
    // A row of words is a heading only above numbers: in a table of words it is a row.
    const aboveNumbers = rows
      .slice(row + 1, row + MOST_HEADER_ROWS)
      .some((cells) => own.some((cell) => isNumeric(cells[rows[row].indexOf(cell)] ?? '')));
    const isBelow = row === header[header.length - 1] + 1 && isWords && aboveNumbers;
    if (header.length >= MOST_HEADER_ROWS || !(isUnits || isBelow)) break;
    header.push(row);
  }
  return header;
}

function isBareScale(cell: string): boolean {
  return /^(?:10[36]|1[., ]?000) /.test(cell) && isUnitText(scaledUnit(cell)?.unit ?? '');
}

function isUnitCell(cell: string): boolean {
  const unit = withoutBrackets(cell);
  return (
    isUnitText(cell) ||
    isMultiplier(unit) ||
    /^(?:EUR|USD|GBP|\p{Sc})$/u.test(unit) ||
    (unit !== cell && CURRENCY.test(unit))
  );
}

/** Headings repeated at the top of each page go on with the same table, and keep its row of units. */
function joinRepeated(blocks: readonly Block[], rows: readonly Cell[][]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    const lines = last?.header.map((row) => rows[row].join('\t')) ?? [];
    const places = block.header.map((row) => lines.indexOf(rows[row].join('\t')));
    if (!last || places.includes(-1)) joined.push(block);
    else if (block.titles.length > 0) {
      const header = last.header.map((row, line) => block.header[places.indexOf(line)] ?? row);
      joined.push({ ...block, header });
    } else {
      for (const row of block.data) last.data.push(row);
      for (const row of block.strays) last.strays.push(row);
    }
  }
  return joined;
}
