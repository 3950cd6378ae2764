import { type Cell, checkGridSize, type Grid, isNumeric, textCell } from './grid';
import type { Term } from './table-reading';
import type { Vocabulary } from './column-vocabulary';
import { isUnitText, takesUnit, withoutBrackets } from './heading-units';

/** Stands in a row that cannot be split with certainty; no cell of a file can hold it. */
export const UNSPLIT = '\0';

const LONGEST_LINE = 2000;
const MOST_HEADER_WORDS = 120;
const MOST_REMARKS = 2;
const MOST_LINES_TRIED = 5000;
const MOST_HEADER_LINES = 40;
const MOST_HEADING_WORDS = 6;
const NUMBER = /^(?:[-+]?[\d.,']*\d|[-–—])$/;
const MIXED_NUMBER = /^\d+ \d?[13579]\/(?:2|4|8|16|32|64)"?$/;
/** A rating is within this factor of the one on the row above. */
const LARGEST_STEP = 10;
const PAGE_NUMBER = /^(?:page|p[aá]g(?:ina|\.)|seite) \d+(?: ?(?:of|de|von|\/) ?\d+)?$/i;
const SCREW = /\bM ?(\d+(?:[.,]\d+)?)(?: ?[x×] ?(\d+))?(?= |$)/g;

interface Heading {
  text: string;
  term?: Term;
}

/** Text copied out of a PDF, where only spaces part the cells. The headings say how many there are. */
export function spacedGrid(text: string, name: string, vocabulary: Vocabulary): Grid {
  const lines = text.split(/\r\n?|\n/).map((line) => line.slice(0, LONGEST_LINE).trim());
  const rows: Cell[][] = [];
  let headings: Heading[] = [];
  let above: Cell[] = [];
  let [sought, remarks, lastRow] = [0, 0, ''];
  for (const [index, line] of lines.entries()) {
    const words = wordsOf(line);
    const numbers = words.filter((word) => NUMBER.test(word)).length;
    const isWords = !words.some(isNumeric);
    const mayHead = numbers === 0 && !words.every(isUnitText) && sought++ < MOST_LINES_TRIED;
    const found = mayHead ? headerAt(lines, index, vocabulary) : [];
    const isUnits =
      headings.length > 0 && found.length === 0 && remarks <= MOST_REMARKS && isWords && isLineOfUnits(words);
    if (found.length > 0) [headings, remarks, above] = [found, 0, []];
    // After a stretch of prose, a line of numbers is a row only if it starts as the last row did.
    const isCut = remarks > MOST_REMARKS && !(isNumeric(line) ? isNumeric(lastRow) : lastRow.startsWith(words[0]));
    if (line === '' || PAGE_NUMBER.test(line)) rows.push([]);
    else if (isUnits) rows.push(unitsOf(words, headings) ?? [UNSPLIT, textCell(line)]);
    else if (found.length > 0) rows.push(headings.map((heading) => heading.text));
    else if (headings.length === 0 || isCut || numbers * 2 < Math.min(words.length, headings.length)) {
      rows.push([textCell(line)]);
      remarks++;
    } else {
      const cells = cellsOf(line, headings, above, [lines[index - 1], lines[index + 1]]);
      rows.push(cells ?? [UNSPLIT, textCell(line)]);
      above = cells ?? above;
      [lastRow, remarks] = [line, 0];
    }
  }
  checkGridSize(name, rows.length, headings.length);
  return { name, rows };
}

/** The headings that start on a line. Where their cells came out on lines of their own, those lines are emptied. */
function headerAt(lines: string[], index: number, vocabulary: Vocabulary): Heading[] {
  const following = lines.slice(index + 1, index + MOST_HEADER_LINES);
  const gap = following.findIndex((line) => /\d/.test(line) && isRow(line));
  // Prose names quantities too, but has no rows of numbers under it.
  if (gap < 0) return [];
  const own = gap < 4 ? headingsOf(lines[index], vocabulary) : [];
  const fits = (headings: Heading[]): boolean =>
    headings.length > 0 && cellsOf(following[gap], headings, [], following.slice(gap + 1, gap + 2)) !== undefined;
  const text = [lines[index], ...following.slice(0, gap)].join(' ');
  if (gap === 0 || fits(own)) return own;
  // Each cell has a name, a symbol and a unit; more words than that are prose.
  const isShort = wordsOf(text).length <= 3 * wordsOf(following[gap]).length;
  const isTitle = (): boolean =>
    following
      .slice(0, gap)
      .filter(Boolean)
      .slice(-2)
      .some((line) => fits(headingsOf(line, vocabulary)));
  const joined = isShort && !isTitle() ? headingsOf(textCell(text), vocabulary) : [];
  if (!fits(joined) || joined.some((heading) => !heading.term && isUnitText(heading.text))) return own;
  lines.fill('', index + 1, index + 1 + gap);
  return joined;
}

function isRow(line: string): boolean {
  const words = wordsOf(line);
  return (
    words.length > 1 && !line.includes('=') && words.filter((word) => NUMBER.test(word)).length * 3 >= words.length
  );
}

/** "20/ 47", "d x D" and "M 10 x 40" are one word each, with a space that does not part them. */
function wordsOf(line: string): string[] {
  return textCell(line)
    .replace(/\bd [x×] D\b/gi, (size) => size.replaceAll(' ', '\u00a0'))
    .replace(SCREW, (screw) => screw.replaceAll(' ', '\u00a0'))
    .replace(/(?<=\d) ?[/x×] ?(?=\d)/g, (sign) => sign.replaceAll(' ', '\u00a0'))
    .split(' ')
    .filter(Boolean);
}

function headingsOf(line: string, vocabulary: Vocabulary): Heading[] {
  const heading = (text: string): Heading => ({ text, term: vocabulary.meaning(text).terms[0] });
  const isHeader = (headings: Heading[]): boolean =>
    headings.filter(({ term }) => term).length >= Math.max(2, headings.length * 0.4);
  const wide = line.split(/\s{2,}|\t/).map((text) => heading(textCell(text)));
  if (isHeader(wide) && wide.every(({ text, term }) => term || text.split(' ').length < 3)) return wide;

  const words = wordsOf(line);
  const headings: Heading[] = [];
  if (words.length > MOST_HEADER_WORDS) return [];
  for (let start = 0; start < words.length;) {
    let size = Math.min(MOST_HEADING_WORDS, words.length - start);
    while (size > 1 && !isOneHeading(words.slice(start, start + size), vocabulary)) size--;
    headings.push(heading(textCell(words.slice(start, (start += size)).join(' '))));
  }
  return isHeader(headings) ? headings : [];
}

/** "Par Nm" and "B mm" are one heading; "Referencia d" and "d D" are two, though they could be read as one. */
function isOneHeading(words: readonly string[], vocabulary: Vocabulary): boolean {
  const { terms, unit, symbol } = vocabulary.meaning(words.join(' '));
  const own = words.filter((word) => !unit?.split(' ').includes(withoutBrackets(word)));
  if (own.length === 1) return unit !== undefined && (unit.length > 1 || words[1] !== unit);
  const isSign = (word: string): boolean => vocabulary.meaning(word).symbol !== undefined;
  const [first, ...rest] = own;
  if (symbol !== undefined) return terms.length > 0 && rest.every((word) => /^(h\d+|m[aáií][xn]\.?)$/i.test(word));
  const fits = unit === undefined || terms.some((term) => takesUnit(term, unit));
  const isOwnSign = (word: string): boolean => terms.some((term) => term.symbols?.includes(word));
  const isFiller = (word: string, index: number): boolean => index < rest.length - 1 && /^\p{Ll}{2}$/u.test(word);
  return (
    terms.length > 0 &&
    fits &&
    !isSign(first) &&
    rest.every((word, index) => !isSign(word) || isOwnSign(word) || isFiller(word, index))
  );
}

/** A few other words, such as "pcs", may stand among the units. */
function isLineOfUnits(words: readonly string[]): boolean {
  const units = words.filter(isUnitText);
  const plain = units.filter((unit) => /^(?!in$)\W?\p{L}[\p{L}·/]/u.test(unit)).length;
  return units.length === words.length ? units.length + plain > 1 : plain > 1 && units.length * 2 >= words.length;
}

/** Columns of words have no unit. Nothing, if the rest do not match one for one. */
function unitsOf(words: readonly string[], headings: readonly Heading[]): Cell[] | undefined {
  const paired = words
    .join('\t')
    .replace(/\b(?:(?:ft|in)\.?\tlb[sf]?|lb[sf]?\.?\tft|(?:k?N|kgf)\tm)\b/g, (unit) => unit.replace('\t', ' '));
  const isMeasured = ({ term }: Heading): boolean => !term || (term.unit ?? '1') !== '1' || term.exact === true;
  const choices = [
    headings.filter(isMeasured),
    headings.filter((one) => isMeasured(one) || one.term?.holdsLengths),
    headings,
  ];
  for (const units of [words, paired.split('\t')]) {
    const measured = choices.find(({ length }) => length === units.length);
    if (measured) return headings.map((heading) => units[measured.indexOf(heading)] ?? '');
  }
  return undefined;
}

function cellsOf(
  line: string,
  headings: readonly Heading[],
  above: readonly Cell[],
  neighbours: (string | undefined)[],
): Cell[] | undefined {
  const wide = line.split(/\s{2,}|\t/);
  if (wide.length === headings.length) return wide.map(textCell);

  let words = wordsOf(line);
  const [first] = headings;
  const isNamed = first.term !== undefined && first.term.unit === undefined;
  const leads = headings.some(({ term }) => term?.list === 'leads');
  const lists = headings.filter(({ term }) => term?.list).length;
  // One more shaft of the size above has only its own ratings beside it.
  if (leads && lists > 1 && words.length === lists && words.every((word) => NUMBER.test(word)))
    return headings.map(({ term }) => (term?.list ? (words.shift() ?? '') : ''));
  let nameSize = isNamed ? 1 : 0;
  if (isNamed) {
    const room = words.slice(0, Math.max(1, words.length - headings.length + 1));
    nameSize = Math.max(1, room.findLastIndex((word) => !NUMBER.test(word)) + 1);
    // In "RLK 402 50 80" the series number belongs to the name, as the next line shows by starting alike.
    const start = (size: number): string => `${words.slice(0, size).join(' ')} `;
    const isShared = (size: number): boolean => neighbours.some((other) => other?.startsWith(start(size)));
    // Where a cell may list shafts, only the size itself, as in "SD 50 50", is known to be part of the name.
    const goesOn = (): boolean => (leads ? words[nameSize] === words[nameSize + 1] : isShared(nameSize + 1));
    while (nameSize < room.length && !words.slice(0, nameSize).some((word) => /\d/.test(word)) && goesOn()) nameSize++;
  }
  const fitting = headings.length + Math.max(0, nameSize - 1);
  const joined = withNumbersJoined(words, Math.max(0, nameSize - 1), headings, above);
  if (!leads || joined.length <= fitting) words = joined;
  const surplus = words.length - fitting;
  if (surplus < 0 || (surplus > 0 && (!leads || surplus % lists !== 0))) return undefined;

  let next = 0;
  const cells = headings.map(({ term }, column) => {
    const size = column === 0 && isNamed ? nameSize : 1 + (term?.list ? surplus / lists : 0);
    return textCell(words.slice(next, (next += size)).join(' '));
  });
  return cells.some(isNumeric) ? cells : undefined;
}

/** "1 1/8" is one length. "1 900" is one rating where the row above shows that neither 1 nor 900 could be. */
function withNumbersJoined(
  given: readonly string[],
  offset: number,
  headings: readonly Heading[],
  above: readonly Cell[],
): string[] {
  const words = [...given];
  const sizeOf = (cell: Cell = ''): number => parseFloat(String(cell).replaceAll(' ', ''));
  const size = headings.findIndex(({ term }) => term?.unit === 'mm');
  // A smaller size starts another series, of which the row above says nothing.
  const goesOn = sizeOf(words[size + offset]) >= sizeOf(above[size]);
  headings.forEach(({ term }, column) => {
    const at = column + offset;
    const phrase = (count: number): string => words.slice(at, at + count).join(' ');
    const step = (count: number): number => Math.abs(Math.log(sizeOf(phrase(count)) / sizeOf(above[column])));
    const isRating = (count: number): boolean =>
      /^\d{1,3}(?: \d{3})+$/.test(phrase(count)) && step(count) < Math.min(step(1), Math.log(LARGEST_STEP));
    const isLength = term?.unit === 'mm' && words.length > headings.length + offset && MIXED_NUMBER.test(phrase(2));
    const count = isLength ? 2 : goesOn && term?.list === 'follows' && [2, 3].find(isRating);
    if (count) words.splice(at, count, phrase(count));
  });
  return words;
}
