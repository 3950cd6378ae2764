import type { RowPlace } from '../grid';
import { type Cells, cellsOf, type Strip, stripsOf } from './body-columns';
import { type PageWords, turned } from './page-words';
import {
  isDash,
  isFigure,
  type Line,
  median,
  middle,
  overlap,
  type Phrase,
  phrasesOf,
  type Span,
  spanOf,
} from './phrases';
import { headingLines, headingsOver } from './printed-headings';
import { type Band, bandsOf, sidesOf } from './table-bands';
import { withWrappedCellsJoined } from './wrapped-cells';

export interface PrintedRow extends Cells {
  place: RowPlace;
  y: number;
  size: number;
}

/** A table, or as much of one as stands together on a page. */
export interface Segment {
  page: number;
  strips: Strip[];
  /** By column. None if it has no headings of its own. */
  headings?: string[][];
  headingPlace: RowPlace;
  rows: PrintedRow[];
  em: number;
  /** The text over it, as far up as the table before. */
  over: Phrase[];
}

/** Fewer figures than this, turned, are a drawing's. */
const FEWEST_FIGURES = 4;

export function segmentsOf({ page, words }: PageWords): Segment[] {
  return [0, 1, 2, 3].flatMap((turn) => {
    if (words.filter((word) => word.turn === turn && isFigure(word)).length < (turn ? FEWEST_FIGURES : 1)) return [];
    const phrases = withWrappedCellsJoined(phrasesOf(words, turn));
    const placeOf = (lines: readonly Line[], { left, right }: Span): RowPlace => {
      const top = Math.min(...lines.flatMap((line) => line.phrases.map((one) => one.top)));
      const bottom = Math.max(...lines.map(({ y, size }) => y + 0.6 * size));
      const [[x1, y1], [x2, y2]] = [turned(left, top, -turn), turned(right, bottom, -turn)];
      const box = [Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1)];
      return { page, box: box.map((points) => Math.round(points * 10) / 10 + 0) as RowPlace['box'] };
    };
    const found = bandsOf(phrases).flatMap((band) => segmentsOfBand(band, placeOf));
    return found.map(({ top, ...segment }): Segment => {
      const extent = spanOf(segment.strips);
      const others = found.filter(({ rows, headings }) => rows !== segment.rows && (headings || rows.length > 2));
      const bottomOf = ({ rows }: Found): number => rows[rows.length - 1].y + rows[0].size / 2;
      const higher = others.filter((other) => bottomOf(other) < top && overlap(spanOf(other.strips), extent));
      const floor = Math.max(...higher.map(bottomOf));
      const beside = others.filter((other) => bottomOf(other) > top && !overlap(spanOf(other.strips), extent));
      const inReach = phrases.filter(({ y, isTurned }) => y > floor && y < top && !isTurned);
      const distance = (phrase: Span, span: Span): number =>
        Math.max(0, span.left - middle(phrase), middle(phrase) - span.right);
      const isNeighbours = (phrase: Phrase): boolean =>
        beside.some((other) => distance(phrase, spanOf(other.strips)) < distance(phrase, extent));
      const own = inReach.filter((phrase) => !isNeighbours(phrase));
      return { ...segment, page, over: own.length > 0 ? own : inReach };
    });
  });
}

type Found = Omit<Segment, 'page' | 'over'> & { top: number };
type PlaceOf = (lines: readonly Line[], span: Span) => RowPlace;

function segmentsOfBand({ body, above }: Band, placeOf: PlaceOf): Found[] {
  const em = median(body.map(({ size }) => size));
  const rough = stripsOf(body, [], em);
  if (rough.length < 2) return [];
  const lines = headingLines(above, body, rough, em);
  let strips = stripsOf(body, lines, em);
  const { columns, isUnclear } = headingsOver(lines, strips, em);
  let rows = cellsOf(body, strips, em);
  const isHeaded =
    new Set(columns.filter(({ length }) => length > 0).map(String)).size > Math.max(1, strips.length / 4) &&
    columns.filter(({ length }) => length > 0).length > strips.length / 2 &&
    lines.some(({ phrases }) => phrases.length > 1);
  let headings = isHeaded ? columns : undefined;

  if (headings) {
    const isSame = (one: number, other: number): boolean => `${columns[one]}` === `${columns[other]}`;
    const again = columns.findIndex((texts, at) => at > 1 && texts.length > 0 && isSame(at, 0) && isSame(at + 1, 1));
    if (again > 0) {
      const cut = (strips[again - 1].right + strips[again].left) / 2;
      const sides = sidesOf([...lines, ...body], cut);
      return sides.flatMap((side) => bandsOf(side)).flatMap((band) => segmentsOfBand(band, placeOf));
    }
    const kept = settleUnheaded(columns, strips, rows, em);
    [strips, headings] = [kept.map((at) => strips[at]), kept.map((at) => columns[at])];
    rows = rows.map(({ cells, isUnaligned }) => ({
      cells: kept.map((at) => cells[at]),
      isUnaligned: isUnaligned || isUnclear,
    }));
  }
  const extent = spanOf([...strips, ...(headings ? lines.flatMap(({ phrases }) => phrases) : [])]);
  const placed = rows
    .map((row, index) => ({ ...row, place: placeOf([body[index]], extent), y: body[index].y, size: em }))
    .filter(({ cells }) => cells.some(Boolean));
  const head = headings ? lines : body.slice(0, 1);
  const top = Math.min(...head[0].phrases.map((phrase) => phrase.top));
  return placed.length > 0 ? [{ strips, headings, headingPlace: placeOf(head, extent), rows: placed, em, top }] : [];
}

/** The columns to keep. A figure that stands alone under no heading has strayed from one, so its row is in doubt. */
function settleUnheaded(
  headings: readonly string[][],
  strips: readonly Span[],
  rows: readonly Cells[],
  em: number,
): number[] {
  const [first, last] = [
    headings.findIndex(({ length }) => length > 0),
    headings.findLastIndex(({ length }) => length > 0),
  ];
  return [...strips.keys()].filter((column) => {
    if (headings[column].length > 0) return true;
    const filled = rows.filter(({ cells }) => cells[column] !== '');
    const pieces = filled.map(({ cells }) => ({ ...strips[column], text: cells[column] }));
    if (pieces.every(isDash)) return false;
    if (column > 0 && pieces.every(({ text }) => /^(?:\*+\)?|\d\)|[¹²³⁴-⁹]⁾?)$/.test(text))) {
      for (const { cells } of filled) cells[column - 1] += ` ${cells[column]}`;
      return false;
    }
    if (filled.length * 2 > rows.length) return true;
    const isAside =
      strips[column].right < strips[first].left - 3 * em || strips[column].left > strips[last].right + 3 * em;
    if (!isAside) for (const [index, row] of filled.entries()) row.isUnaligned ||= /\d/.test(pieces[index].text);
    return !isAside && column < last;
  });
}
