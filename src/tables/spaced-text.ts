import { type Cell, checkGridSize, type Grid, isNumeric, textCell } from './grid';
import type { Term } from './reading';
import { isUnitText, takesUnit, type Vocabulary, withoutBrackets } from './vocabulary';

/** Stands in a row that cannot be split with certainty; no cell of a file can hold it. */
export const UNSPLIT = '\0';

const LONGEST_LINE = 2000;
const MOST_REMARKS = 2;
const MOST_HEADERS = 2000;
const MOST_HEADING_WORDS = 6;
const NUMBER = /^(?:[-+]?[\d.,']*\d|[-–—])$/;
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
  let [sought, remarks, lastRow] = [0, 0, ''];
  for (const [index, line] of lines.entries()) {
    const words = wordsOf(line);
    const numbers = words.filter((word) => NUMBER.test(word)).length;
    const isUnits = headings.length > 0 && rows.at(-1)?.[0] === headings[0].text && words.every(isUnitText);
    // Prose names quantities too, but has no rows of numbers under it.
    const mayHead = numbers === 0 && !isUnits && line !== '' && lines.slice(index + 1, index + 5).some(isRow);
    const found = mayHead && sought++ < MOST_HEADERS ? headingsOf(line, vocabulary) : [];
    if (found.length > 0) [headings, remarks] = [found, 0];
    // After a stretch of prose, a line of numbers is a row only if it starts as the last row did.
    const isCut = remarks > MOST_REMARKS && !(isNumeric(line) ? isNumeric(lastRow) : lastRow.startsWith(words[0]));
    if (line === '') rows.push([]);
    else if (isUnits) rows.push(unitsOf(words, headings));
    else if (found.length > 0) rows.push(headings.map((heading) => heading.text));
    else if (headings.length === 0 || isCut || numbers * 2 < Math.min(words.length, headings.length)) {
      rows.push([textCell(line)]);
      remarks++;
    } else {
      rows.push(cellsOf(line, headings, [lines[index - 1], lines[index + 1]]) ?? [UNSPLIT, textCell(line)]);
      [lastRow, remarks] = [line, 0];
    }
  }
  checkGridSize(name, rows.length, headings.length);
  return { name, rows };
}

function isRow(line: string): boolean {
  const words = wordsOf(line);
  return (
    words.length > 1 && !line.includes('=') && words.filter((word) => NUMBER.test(word)).length * 3 >= words.length
  );
}

/** "20/ 47" and "M 10 x 40" are one word each, with a space that does not part them. */
function wordsOf(line: string): string[] {
  return textCell(line)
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
  for (let start = 0; start < words.length;) {
    let size = Math.min(MOST_HEADING_WORDS, words.length - start);
    while (size > 1 && !isOneHeading(words.slice(start, start + size), vocabulary)) size--;
    headings.push(heading(words.slice(start, (start += size)).join(' ')));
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

/** Columns of words have no unit. If the rest do not match one for one, the row is refused. */
function unitsOf(units: readonly string[], headings: readonly Heading[]): Cell[] {
  const measured = headings.filter(({ term }) => !term || (term.unit ?? '1') !== '1' || term.exact);
  if (measured.length !== units.length) return [UNSPLIT, units.join(' ')];
  return headings.map((heading) => units[measured.indexOf(heading)] ?? '');
}

function cellsOf(line: string, headings: readonly Heading[], neighbours: (string | undefined)[]): Cell[] | undefined {
  const wide = line.split(/\s{2,}|\t/);
  if (wide.length === headings.length) return wide.map(textCell);

  const words = wordsOf(line);
  const isNamed = headings[0].term !== undefined && headings[0].term.unit === undefined;
  const leads = headings.some(({ term }) => term?.list === 'leads');
  let nameSize = isNamed ? 1 : 0;
  if (isNamed) {
    const room = words.slice(0, Math.max(1, words.length - headings.length + 1));
    nameSize = Math.max(1, room.findLastIndex((word) => !NUMBER.test(word)) + 1);
    // In "RLK 402 50 80" the series number belongs to the name, as the next line shows by starting alike.
    const start = (size: number): string => `${words.slice(0, size).join(' ')} `;
    const isShared = (size: number): boolean => neighbours.some((other) => other?.startsWith(start(size)));
    while (
      !leads &&
      nameSize < room.length &&
      !words.slice(0, nameSize).some((word) => /\d/.test(word)) &&
      isShared(nameSize + 1)
    )
      nameSize++;
  }
  const surplus = words.length - nameSize - (headings.length - (isNamed ? 1 : 0));
  const lists = headings.filter(({ term }) => term?.list).length;
  if (surplus < 0 || (surplus > 0 && (!leads || surplus % lists !== 0))) return undefined;

  let next = 0;
  const cells = headings.map(({ term }, column) => {
    const size = column === 0 && isNamed ? nameSize : 1 + (term?.list ? surplus / lists : 0);
    return textCell(words.slice(next, (next += size)).join(' '));
  });
  return cells.some(isNumeric) ? cells : undefined;
}
