import { isUnitText, withoutBrackets } from '../heading-units';
import { clusters, type Line, middle, overlap, type Phrase, type Span, spanOf } from './phrases';
import { isOfFigures, stepOf } from './table-bands';

export interface Headings {
  /** For each column, what stands over it, from the top. */
  columns: string[][];
  /** Some heading could be either of two columns'. */
  isUnclear: boolean;
}

const OTHER_UNIT = /^(?:st(?:ück|c?k)\.?|pcs\.?|uds?\.?|kg ?·?c?m²)$/i;
const MOST_LINES = 10;
const LENGTH_UNIT = /(?:^|[\s[(])(?:mm|in\.?|inch(?:es)?|zoll|pulgadas)[\])]?$/i;

/** Of the lines over a table's body, those that may be its headings. */
export function headingLines(
  above: readonly Line[],
  body: readonly Line[],
  strips: readonly Span[],
  em: number,
): Line[] {
  const { left, right } = spanOf(strips);
  const margin = Math.max(2 * em, (right - left) / strips.length / 1.5);
  const lines: Line[] = [];
  // Headings are as far apart as the rows, where the cells are padded.
  const widestGap = Math.max(2.2 * em, 1.15 * stepOf(body));
  let reach = body[0].y - 1.5 * em;
  for (const line of above.toReversed()) {
    const phrases = line.phrases.filter((one) => overlap(one, { left: left - margin, right: right + margin }));
    if (phrases.length === 0) continue;
    const isProse = phrases.length < 3 && phrases.some(({ words, isTurned }) => !isTurned && words.length > 7);
    const isTitle = phrases.every(({ size }) => size > (phrases.length > 2 ? 1.6 : 1.25) * em);
    if (reach - line.y > widestGap || isProse || isTitle || isOfFigures(line) || lines.length >= MOST_LINES) break;
    lines.unshift({ ...line, phrases });
    reach = Math.min(line.y, ...phrases.map(({ top }) => top + em / 2), lines.length > 1 ? reach : Infinity);
  }
  // A lone phrase at the top left is the table's title.
  const isCaption = ({ phrases: [first, ...rest], y }: Line, next?: Line): boolean =>
    rest.length === 0 &&
    !first.isTurned &&
    first.left < strips[0].right &&
    (first.right > (strips[1]?.left ?? Infinity) || /\d/.test(first.text) || (next?.y ?? y) - y > 1.5 * em) &&
    !LENGTH_UNIT.test(first.text);
  while (lines.length > 0 && isCaption(lines[0], lines[1])) lines.shift();
  return lines;
}

export function headingsOver(lines: readonly Line[], strips: readonly Span[], em: number): Headings {
  const under = (span: Span): number[] => strips.flatMap((strip, index) => (overlap(strip, span) ? index : []));
  const rows = lines.map(({ phrases }) => phrases.flatMap((phrase) => parted(phrase, under)));
  const spansOthers = (phrase: Phrase): boolean =>
    under(phrase).length > 1 ||
    rows.some((row) => {
      const met = row.filter((other) => other !== phrase && overlap(other, phrase));
      return met.length > 1 && new Set(met.map((other) => under(other)[0] ?? other)).size > 1;
    });
  const spanning = rows.flat().filter(spansOthers);
  const own = strips.map((): Phrase[] => []);
  let loose = clusters(rows.flat().filter((phrase) => !spanning.includes(phrase))).filter((stack) => {
    if (under(stack).length === 0) return true;
    // A stack may reach two columns by way of a heading between them.
    for (const phrase of stack.members) {
      const columns = under(stack).length === 1 ? under(stack) : under(phrase);
      (columns.length === 1 ? own[columns[0]] : spanning).push(phrase);
    }
    return false;
  });

  // A heading set to the left over figures set to the right stands in a gap, and is of the neighbour that has none.
  const neighbours = (span: Span): number[] => {
    const next = strips.filter(({ left }) => left < span.left).length;
    return [next - 1, next].filter((column) => column in strips);
  };
  const lacking = (stack: Span & { members: Phrase[] }): number[] =>
    neighbours(stack).filter((column) => own[column].length === 0);
  for (let before = Infinity; loose.length < before;) {
    before = loose.length;
    loose = loose.filter((stack, _, all) => {
      const free = lacking(stack);
      const hasRival = all.some((other) => other !== stack && `${lacking(other)}` === `${free}`);
      if (free.length === 1 && !hasRival) own[free[0]].push(...stack.members);
      return free.length !== 1 || hasRival;
    });
  }
  const isUnclear = loose.some((stack) => lacking(stack).length > 0);
  const isLevel = (one: Phrase, other: Phrase): boolean => one.top < other.y + 0.3 * em && other.top < one.y + 0.3 * em;
  // What is left heads a column with no figures, if its neighbours have headings beside it; else it is of them both.
  for (const { members } of loose) {
    const beside = neighbours(members[0]).flatMap((column) => own[column]);
    if (!members.some((phrase) => beside.some((other) => isLevel(phrase, other)))) spanning.push(...members);
  }
  // "Dimensions [in]" over the middle one of its columns is of them all.
  own.forEach((phrases, column) => {
    const beside = [own[column - 1], own[column + 1]].flatMap((others) => (others ? [others] : []));
    const isShared = (phrase: Phrase): boolean =>
      phrases.length > 1 &&
      LENGTH_UNIT.test(phrase.text) &&
      beside.some((others) => !others.some((other) => isLevel(phrase, other) || hasUnit(other.text)));
    spanning.push(...phrases.filter(isShared));
    own[column] = phrases.filter((phrase) => !isShared(phrase));
  });

  const extents = strips.map((strip, column) => spanOf([strip, ...own[column]]));
  for (const phrase of spanning.sort((one, other) => one.left - other.left)) {
    const isFree = (column: number): boolean =>
      column in strips &&
      !own[column].some((other) => isLevel(phrase, other)) &&
      !spanning.some(
        (other) =>
          other.left > phrase.left &&
          isLevel(phrase, other) &&
          overlap(other, strips[column]) &&
          !overlap(phrase, strips[column]),
      );
    const reached = extents.flatMap((extent, column) => (overlap(extent, phrase) ? column : []));
    const core = (reached.length > 0 ? reached : neighbours(phrase)).filter(isFree);
    if (core.length > 0) for (const column of spanned(phrase, core, extents, isFree, em)) own[column].push(phrase);
  }
  return { columns: own.map(textsOf), isUnclear };
}

function hasUnit(text: string): boolean {
  return isUnitText(text.split(' ').at(-1) ?? '') && (text.length > 1 || text === 'N');
}

/** Symbols or units of columns that all but touch, as "N/mm² N/mm²". */
function parted(phrase: Phrase, under: (span: Span) => number[]): Phrase[] {
  const columns = phrase.words.map(under);
  const isOneEach = columns.every((own) => own.length === 1) && new Set(columns.flat()).size === columns.length;
  const isOfSigns = phrase.words.every(({ text }) => !/\p{Ll}{4}/u.test(text));
  return isOneEach && isOfSigns ? phrase.words.map((word) => ({ ...phrase, ...word, words: [word] })) : [phrase];
}

/** The most columns over which a heading is centred; or, if it is set to the left, those up to the next heading. */
function spanned(
  phrase: Phrase,
  core: number[],
  extents: readonly Span[],
  isFree: (column: number) => boolean,
  em: number,
): number[] {
  let [lowest, highest] = [core[0], core[core.length - 1]];
  while (isFree(lowest - 1)) lowest--;
  while (isFree(highest + 1)) highest++;
  // Too wide a guess would rename other columns, so only a unit reaches further than one beyond its text.
  if (!hasUnit(phrase.text) && !LENGTH_UNIT.test(phrase.text))
    [lowest, highest] = [Math.max(lowest, core[0] - 1), Math.min(highest, core[core.length - 1] + 1)];
  let best: [number, number] | undefined;
  for (let first = lowest; first <= core[0]; first++) {
    for (let last = core[core.length - 1]; last <= highest; last++) {
      const isCentred = Math.abs((extents[first].left + extents[last].right) / 2 - middle(phrase)) < em;
      if (isCentred && (!best || last - first > best[1] - best[0])) best = [first, last];
    }
  }
  const isFlush = Math.abs(extents[core[0]].left - phrase.left) < 0.1 * em;
  const [first, last] =
    isFlush && LENGTH_UNIT.test(phrase.text) ? [core[0], highest] : (best ?? [core[0], core[core.length - 1]]);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function textsOf(phrases: readonly Phrase[]): string[] {
  const lines: Phrase[][] = [];
  for (const phrase of phrases.toSorted((one, other) => one.y - other.y)) {
    const last = lines.at(-1);
    if (last && phrase.y - last[0].y < 0.3 * phrase.size) last.push(phrase);
    else lines.push([phrase]);
  }
  return lines.map((line) =>
    [...new Set(line.sort((one, other) => one.left - other.left).map(({ text }) => text))].join(' '),
  );
}

/** Rows of headings as a spreadsheet would have them, with the units in the last. No cell is left to span another. */
export function headingRows(columns: readonly string[][]): string[][] {
  const isUnit = (texts: readonly string[]): boolean => {
    const last = texts.at(-1) ?? '';
    return (
      texts.length > 1 &&
      ((hasUnit(last) && isUnitText(last)) || withoutBrackets(last) !== last || OTHER_UNIT.test(last))
    );
  };
  const names = columns.map((texts) => (isUnit(texts) ? texts.slice(0, -1) : texts));
  const height = Math.max(...names.map(({ length }) => length));
  const rows = Array.from({ length: height }, (_, row) =>
    names.map((texts) => texts[Math.max(0, row - height + texts.length)] ?? ''),
  );
  const units = columns.map((texts) => (isUnit(texts) ? texts[texts.length - 1] : '-'));
  return columns.some(isUnit) ? [...rows, units.map((unit) => (unit === '-' ? '' : unit))] : rows;
}
