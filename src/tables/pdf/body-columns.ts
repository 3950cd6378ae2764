import {
  clusters,
  isFigure,
  type Line,
  middle,
  overlap,
  type Phrase,
  type Piece,
  SPACE,
  type Span,
  spanOf,
  textOf,
} from './phrases';

/** Where the cells of a column have ink. */
export interface Strip extends Span {
  /** Made of several, as "20", "x" and "47" are. */
  isJoined?: boolean;
}

export interface Cells {
  cells: string[];
  isUnaligned: boolean;
}

/** Enough rows to judge a phrase by. */
const SAMPLED_ROWS = 60;

/** The columns of a table's body. `headings` show where two that stand only a space apart divide. */
export function stripsOf(body: readonly Line[], headings: readonly Line[], em: number): Strip[] {
  const sample = body.filter((_, index) => index % Math.ceil(body.length / SAMPLED_ROWS) === 0);
  const bridges = (phrase: Phrase): boolean => {
    const met = sample.map(({ phrases }) => phrases.filter((one) => one !== phrase && overlap(one, phrase)).length);
    return met.filter((count) => count > 1).length > met.filter((count) => count === 1).length;
  };
  const cells = body.flatMap(({ phrases }) => phrases).filter((phrase) => !bridges(phrase));
  const strips = clusters(cells).flatMap(({ members }) => {
    const parts: Span[] = [];
    for (const part of clusters(members.flatMap(({ words }) => words))) {
      const last = parts.at(-1);
      if (last && !divides(last, part, body, headings)) last.right = part.right;
      else parts.push({ left: part.left, right: part.right });
    }
    return parts;
  });
  return withSizesJoined(strips, cells, em);
}

/** A gap that runs through every row is a space between thousands, unless a wider one or two headings show otherwise. */
function divides(one: Span, other: Span, body: readonly Line[], headings: readonly Line[]): boolean {
  const [onlyIn, pairs] = [
    (piece: Span, own: Span, rest: Span): boolean => overlap(piece, own) && !overlap(piece, rest),
    ({ phrases }: Line): [Phrase, Phrase][] => phrases.slice(1).map((next, index) => [phrases[index], next]),
  ];
  const isParted = ([first, second]: [Phrase, Phrase]): boolean =>
    onlyIn(first, one, other) && onlyIn(second, other, one);
  return (
    headings.some((line) => pairs(line).some(isParted)) ||
    body.some((line) =>
      pairs(line).some((pair) => isParted(pair) && pair.every(({ text }) => /^[\d.,\s]+$/.test(text))),
    )
  );
}

function withSizesJoined(strips: readonly Span[], cells: readonly Phrase[], em: number): Strip[] {
  const textsIn = (strip: Span): string[] => cells.filter((cell) => overlap(cell, strip)).map(({ text }) => text);
  const joined: Strip[] = [];
  for (const strip of strips) {
    const last = joined.at(-1);
    const isSize =
      last !== undefined &&
      strip.left - last.right < 2.5 * em &&
      (textsIn(strip).every((text) => /^[x×](?: |$)/.test(text)) ||
        textsIn(last).some((text) => /(?:^|[\d ])[x×]$/.test(text)));
    if (last && isSize) Object.assign(last, { right: strip.right, isJoined: true });
    else joined.push({ ...strip });
  }
  return joined;
}

/** Gives each line's text to the columns, and says of each whether that was certain. */
export function cellsOf(body: readonly Line[], strips: readonly Strip[], em: number): Cells[] {
  const under = (piece: Span): number[] => strips.flatMap((strip, index) => (overlap(strip, piece) ? index : []));
  const whole = strips.map((): Phrase[] => []);
  for (const phrase of body.flatMap(({ phrases }) => phrases)) {
    const columns = under(phrase);
    if (columns.length === 1) whole[columns[0]].push(phrase);
  }
  const linesUp = (one: Span, other: Span): boolean =>
    [one.left - other.left, one.right - other.right, middle(one) - middle(other)].some((by) => Math.abs(by) < 0.2 * em);

  const rows = body.map(({ phrases }) => {
    const pieces = strips.map((): Piece[] => []);
    let isUnaligned = false;
    for (const phrase of phrases) {
      const columns = under(phrase);
      if (columns.length === 1) {
        pieces[columns[0]].push(phrase);
        continue;
      }
      // Cells that all but touch are one phrase. Each part of it must then stand as its column's other cells do.
      const parts = columns.map((column) => phrase.words.filter((word) => under(word)[0] === column));
      isUnaligned ||= columns.length === 0 || phrase.words.some((word) => under(word).length !== 1);
      if (columns.length === 0) pieces[0].push(phrase);
      parts.forEach((words, index) => {
        const [piece, others] = [{ ...spanOf(words), text: textOf(words) }, whole[columns[index]]];
        isUnaligned ||= words.length === 0 || (others.length > 1 && !others.some((other) => linesUp(piece, other)));
        if (words.length > 0) pieces[columns[index]].push(piece);
      });
    }
    return { pieces, isUnaligned };
  });

  // Two numbers in one cell show that its column is really two, and then "120 450" may be either.
  const holdsTwo = (own: readonly Piece[]): boolean =>
    own
      .slice(1)
      .some(
        (piece, index) => /\d$/.test(own[index].text) && /^\d/.test(piece.text) && !isFraction(own[index], piece, em),
      );
  const doubled = strips.map((_, column) => rows.some(({ pieces }) => holdsTwo(pieces[column])));
  return rows.map(({ pieces, isUnaligned }) => {
    const cells = pieces.map(textOf);
    return { cells, isUnaligned: isUnaligned || cells.some((cell, column) => doubled[column] && /\d \d/.test(cell)) };
  });
}

function isFraction(whole: Piece, fraction: Piece, em: number): boolean {
  return isFigure(whole) && /^\d+\/\d+"?$/.test(fraction.text) && fraction.left - whole.right < 2 * SPACE * em;
}
