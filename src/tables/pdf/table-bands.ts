import {
  clusters,
  isDash,
  isFigure,
  type Line,
  linesOf,
  median,
  overlap,
  type Phrase,
  type Span,
  spanOf,
} from './phrases';

/** Lines of figures that follow one another, and the lines over them, among which their headings are. */
export interface Band {
  body: Line[];
  above: Line[];
}

/** In ems, between the lines of one table. */
const WIDEST_STEP = 5;
const MOST_CUTS = 6;

const figuresIn = ({ phrases }: Line): Phrase[] => phrases.filter((one) => !one.isTurned && isFigure(one));
const shapeOf = ({ text }: Phrase): string => text.replace(/[\d.,]+/g, '0');

export function isOfFigures(line: Line): boolean {
  const [figures, dashes] = [figuresIn(line).length, line.phrases.filter(isDash).length];
  return figures >= 1 && figures + dashes >= 2 && (figures + dashes) * 3 >= line.phrases.length;
}

/** Finds the bands of a page or a part of one, from the top, and from the left where they stand side by side. */
export function bandsOf(phrases: readonly Phrase[], cuts = 0): Band[] {
  const lines = linesOf(phrases);
  const runs: [first: number, last: number][] = [];
  lines.forEach((line, index) => {
    if (!isOfFigures(line)) return;
    const run = runs.at(-1);
    if (run && line.y - lines[run[1]].y < WIDEST_STEP * line.size) run[1] = index;
    else runs.push([index, index]);
  });
  return runs.flatMap(([first, last], index) => {
    const [start, end] = [index > 0 ? runs[index - 1][1] + 1 : 0, runs[index + 1]?.[0] ?? lines.length];
    const cut = cuts < MOST_CUTS ? gapBetweenNeighbours(lines.slice(first, last + 1)) : undefined;
    if (cut === undefined) return stacked(lines.slice(start, end), first - start, last - start);
    const near = lines.slice(start, Math.min(end, last + 2));
    return sidesOf(near, cut).flatMap((side) => bandsOf(side, cuts + 1));
  });
}

export function sidesOf(lines: readonly Line[], cut: number): Phrase[][] {
  const phrases = lines.flatMap((line) => line.phrases);
  return [
    phrases.filter(({ left, right }) => left + right < 2 * cut),
    phrases.filter(({ left, right }) => left + right >= 2 * cut),
  ];
}

/** Where a table ends and another, a drawing or prose begins beside it: their lines do not keep step. */
function gapBetweenNeighbours(lines: readonly Line[]): number | undefined {
  const em = median(lines.map(({ size }) => size));
  const strips = clusters(lines.flatMap(({ phrases }) => phrases));
  const gaps = strips.slice(1).map(({ left }, index): Span => ({ left: strips[index].right, right: left }));
  const width = ({ left, right }: Span): number => right - left;
  gaps.sort((one, other) => width(other) - width(one));
  const found = gaps.find((gap, index) => {
    if (width(gap) < em) return false;
    const [one, other] = sidesOf(lines, gap.left + 0.1).map(linesOf);
    const [heights, others] = [one, other].map((side) => side.map(({ y }) => y));
    const isTable = (side: Line[]): boolean => side.filter(isOfFigures).length > 1;
    if (!isTable(one) && !isTable(other)) return false;
    const isProse = (side: Line[]): boolean =>
      side.length > 1 &&
      side.every(({ phrases }) => phrases.length === 1) &&
      median(side.map(({ phrases }) => phrases[0].words.length)) > 5;
    if (isProse(one) || isProse(other)) return true;
    if (
      Math.min(one.length, other.length) > 1 &&
      Math.max(inStep(heights, others, em), inStep(others, heights, em)) < 0.7
    )
      return true;
    const isWide = index === 0 && width(gap) > 3 * em && width(gap) > 2 * width(gaps[1] ?? gap);
    const ends = Math.abs(heights[0] - others[0]) + Math.abs(Math.max(...heights) - Math.max(...others));
    const areAlike = Math.abs(stepOf(one) - stepOf(other)) < em;
    return isWide && isTable(one) && isTable(other) && areAlike && ends > stepOf(one) / 2;
  });
  return found && (found.left + found.right) / 2;
}

export function stepOf(lines: readonly Line[]): number {
  return median(lines.slice(1).map(({ y }, index) => y - lines[index].y)) ?? 1.6 * lines[0].size;
}

/** The share of these heights that are one of the others, or halfway between two, as a centred cell is. */
function inStep(heights: readonly number[], others: readonly number[], em: number): number {
  const places = others.flatMap((y, index) => [y, (y + (others[index + 1] ?? y)) / 2]);
  return heights.filter((y) => places.some((place) => Math.abs(place - y) < 0.15 * em)).length / heights.length;
}

/** Parts a run of figures at the headings and titles within it. */
function stacked(lines: readonly Line[], first: number, last: number): Band[] {
  const run = lines.slice(first, last + 1);
  const full = run.filter(isOfFigures);
  const cells = full.flatMap(({ phrases }) => phrases);
  const [extent, step] = [spanOf(cells), stepOf(full)];
  const all = run.flatMap(({ phrases }) => phrases);
  const isCell = (phrase: Phrase): boolean =>
    !phrase.isTurned &&
    (isFigure(phrase) ||
      (/\d/.test(phrase.text) &&
        all.some(
          (one) =>
            one !== phrase && overlap(one, phrase) && shapeOf(one) === shapeOf(phrase) && one.size === phrase.size,
        )));
  const isRow = (line: Line): boolean =>
    isOfFigures(line) ||
    line.phrases.some((one) => overlap(one, extent) && isFigure(one) && !one.isTurned) ||
    (line.phrases.some(isCell) && line.phrases.every((one) => isCell(one) || isDash(one) || !overlap(one, extent)));
  const adjoins = (index: number, beside: number): boolean =>
    lines[index] !== undefined &&
    Math.abs(lines[index].y - lines[beside].y) < 1.3 * step &&
    Math.abs(lines[index].size - lines[beside].size) < 0.15 * lines[beside].size &&
    isRow(lines[index]) &&
    (index > beside || lines[index].phrases.every(isCell));
  let [start, end] = [first, last];
  while (adjoins(start - 1, start)) start--;
  while (adjoins(end + 1, end)) end++;

  const bands: Band[] = [{ above: lines.slice(0, start), body: [] }];
  for (const line of lines.slice(start, end + 1)) {
    const band = bands[bands.length - 1];
    const upright = line.phrases.filter(({ isTurned }) => !isTurned);
    if (isRow(line)) band.body.push({ ...line, phrases: upright });
    else if (band.body.length === 0) band.above.push(line);
    else if (upright.some((one) => overlap(one, extent))) bands.push({ above: [line], body: [] });
  }
  return bands.filter(({ body }) => body.some(isOfFigures));
}
