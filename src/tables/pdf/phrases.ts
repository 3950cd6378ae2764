import { LETTER_GAP, turned, type Word } from './page-words';

export interface Span {
  left: number;
  right: number;
}
export interface Piece extends Span {
  text: string;
}

/** Words that only a space parts, with their subscripts and superscripts: most often, a cell. */
export interface Phrase extends Piece {
  words: Piece[];
  /** Of the middle of its letters; of its lowest letter, if it is turned. */
  y: number;
  top: number;
  size: number;
  isTurned?: boolean;
}

/** Phrases at one height, from the left. */
export interface Line {
  y: number;
  size: number;
  phrases: Phrase[];
}

/** In ems: wider than a space, and narrower than most gaps between columns. */
export const SPACE = 0.45;
const [PLAIN, RAISED, LOWERED] = ['0123456789-−–()', '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁽⁾', '₀₁₂₃₄₅₆₇₈₉'];
const FIGURE =
  /^[-+−±<>≤≥≈~Øø⌀€$£(]? ?[.,]?[\d¼-¾⅐-⅞](?:[^\p{L}]|[x×]|(?<=\d) ?[a-kA-K]\d{1,2}\b)*(?: ?(?:mm|in|[a-e]\)?))?$/u;
const LEADERS = /^[._·…]{3,}$/;

export const isDash = ({ text }: Piece): boolean => /^[-–—−]+$/.test(text);
/** A number, a fraction or a size; not "1/min", "10³" or the mark of a footnote. */
export const isFigure = ({ text }: Piece): boolean => FIGURE.test(text) && !/^(?:\(?\d\)$|10[⁻²³⁴-⁹])/.test(text);
export const overlap = (one: Span, other: Span): boolean => one.left < other.right && other.left < one.right;
export const middle = ({ left, right }: Span): number => (left + right) / 2;
export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
export const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join(' ');

export function spanOf(spans: readonly Span[]): Span {
  return {
    left: spans.reduce((least, { left }) => Math.min(least, left), Infinity),
    right: spans.reduce((most, { right }) => Math.max(most, right), -Infinity),
  };
}

/** Gathers the spans that overlap, or that others link, from the left. */
export function clusters<One extends Span>(spans: readonly One[]): (Span & { members: One[] })[] {
  const found: (Span & { members: One[] })[] = [];
  for (const span of spans.toSorted((one, other) => one.left - other.left)) {
    const last = found.at(-1);
    if (last && span.left < last.right) {
      last.members.push(span);
      last.right = Math.max(last.right, span.right);
    } else found.push({ left: span.left, right: span.right, members: [span] });
  }
  return found;
}

export function linesOf(phrases: readonly Phrase[]): Line[] {
  const lines: Line[] = [];
  for (const phrase of phrases.toSorted((one, other) => one.y - other.y)) {
    const last = lines.at(-1);
    if (last && phrase.y - last.y < 0.3 * Math.min(last.size, phrase.size)) last.phrases.push(phrase);
    else lines.push({ y: phrase.y, size: phrase.size, phrases: [phrase] });
  }
  return lines.map(({ phrases: own }) => ({
    y: median(own.map(({ y }) => y)),
    size: median(own.map(({ size }) => size)),
    phrases: own.sort((one, other) => one.left - other.left),
  }));
}

/** The page as read with this turn. Text across it, such as a heading set on end, is kept as upright boxes. */
export function phrasesOf(words: readonly Word[], turn: number): Phrase[] {
  const of = (quarter: number): Phrase[] => joined(words.filter((word) => word.turn === (turn + quarter) % 4));
  const across = [1, 3].flatMap((quarter) =>
    paragraphs(of(quarter)).map(({ text, left, right, top, y, size }): Phrase => {
      const [[x1, y1], [x2, y2]] = [turned(left, top, -quarter), turned(right, y + size / 2, -quarter)];
      const box = { text, left: Math.min(x1, x2), right: Math.max(x1, x2) };
      return { ...box, words: [box], size, top: Math.min(y1, y2), y: Math.max(y1, y2) - size / 2, isTurned: true };
    }),
  );
  return [...of(0), ...across];
}

function paragraphs(phrases: readonly Phrase[]): Phrase[] {
  const found: Phrase[] = [];
  for (const phrase of phrases.toSorted((one, other) => one.y - other.y)) {
    const above = found.findLast((one) => phrase.y - one.y < 1.35 * phrase.size && overlap(one, phrase));
    if (above) Object.assign(above, spanOf([above, phrase]), { text: textOf([above, phrase]), y: phrase.y });
    else found.push(phrase);
  }
  return found;
}

/** A phrase while its words are gathered. `y` is its baseline. */
type Run = Pick<Phrase, 'words' | 'right' | 'y' | 'size'> & { last: Word };

function joined(words: readonly Word[]): Phrase[] {
  const runs: Run[] = [];
  let open: Run[] = [];
  for (const word of words.toSorted((one, other) => one.left - other.left || one.y - other.y)) {
    if (LEADERS.test(word.text)) continue;
    open = open.filter(({ right, size }) => word.left - right < size);
    const near = open
      .filter(({ y, size }) => Math.abs(word.y - y) < 0.65 * Math.max(size, word.size))
      .sort((one, other) => Math.abs(word.y - one.y) - Math.abs(word.y - other.y));
    if (near.some(({ last }) => isOverprint(last, word)) || near.some((run) => extend(run, word))) continue;
    const { text, left, right, y, size } = word;
    const run = { words: [{ text, left, right }], right, y, size, last: word };
    runs.push(run);
    open.push(run);
  }
  return runs.map(({ words: own, y, size }) => {
    for (const word of own) word.text = withPlainFractions(word.text);
    return { ...spanOf(own), text: textOf(own), words: own, y: y - 0.35 * size, top: y - 0.85 * size, size };
  });
}

/** Bold is sometimes made by printing twice. */
function isOverprint(one: Word, other: Word): boolean {
  return one.text === other.text && Math.abs(one.left - other.left) + Math.abs(one.y - other.y) < 0.15 * one.size;
}

function extend(run: Run, word: Word): boolean {
  const em = Math.max(run.size, word.size);
  const [gap, drop] = [(word.left - run.right) / em, (word.y - run.y) / em];
  const last = run.words[run.words.length - 1];
  const [isSmaller, isLarger] = [word.size < 0.87 * run.size, run.size < 0.87 * word.size];
  const glue = (text: string): void => void Object.assign(last, { text: last.text + text, right: word.right });

  if (isLarger && drop > 0.12 && Math.abs(gap) < 0.3 && run.words.length === 1 && last.text.length < 4) {
    last.text = restyled(last.text, RAISED);
    Object.assign(run, { y: word.y, size: word.size });
    glue(word.text);
  } else if (Math.abs(drop) > (isSmaller ? 0.08 : 0.15)) {
    const isScript = isSmaller ? gap < 0.35 && gap > -1 : !isLarger && Math.abs(gap) < 0.1 && Math.abs(drop) < 0.42;
    if (!isScript) return false;
    const isLetters = /\p{L}/u.test(word.text);
    if (isLetters) glue(drop < 0 || /\d$/.test(last.text) ? ` ${word.text}` : word.text);
    else glue(restyled(word.text, drop < 0 ? RAISED : LOWERED));
  } else if (gap < -0.3) return false;
  else if (gap < LETTER_GAP) {
    const isOtherNumber = (isSmaller || isLarger) && /\d$/.test(last.text) && /^\d/.test(word.text);
    glue(!isOtherNumber ? word.text : word.text.includes('/') ? ` ${word.text}` : restyled(word.text, LOWERED));
  } else {
    // A screw or a size is padded to line up, as in "M 8 x  30".
    const isPadded = /(?:\d ?[x×/]|^M)$/.test(textOf(run.words)) && /^\d/.test(word.text);
    if (gap >= (isPadded ? 1 : SPACE)) return false;
    run.words.push({ text: word.text, left: word.left, right: word.right });
  }
  last.right = Math.max(last.right, run.words.at(-1) === last ? run.right : -Infinity);
  Object.assign(run, { right: Math.max(run.right, word.right), last: word });
  return true;
}

function restyled(text: string, style: string): string {
  return [...text].map((letter) => style[PLAIN.indexOf(letter)] ?? letter).join('');
}

/** "1⁷/₁₆" is 1 7/16 and "L₁" is L1. Any other small figure stays small, and so is never read as part of a number. */
function withPlainFractions(text: string): string {
  const plain = (small: string): string => small.normalize('NFKC');
  return text
    .replace(
      /([⁰¹²³⁴-⁹]+)(?:[/⁄]([\d₀-₉]+|[⁰¹²³⁴-⁹]+)|([₀-₉]+))/g,
      (whole, over: string, slashed, under, at: number) =>
        /\p{L}/u.test(text[at - 1] ?? '') ? whole : ` ${plain(over)}/${plain(slashed ?? under)}`,
    )
    .replace(/(?<=\p{L}|[/⁄])[₀-₉]+/gu, plain)
    .replace(/⁄/g, '/')
    .trim();
}
