import { type DecimalMark, markShownBy, parseNumber, readsTwoWays, splitQuantity } from '../units/number';
import { convert } from '../units/quantity';
import { isInches } from '../units/rounded-inches';
import { choiceFor } from './columns';
import type { Cell, Grid } from './grid';
import type { Column, Mapping, Term } from './table-reading';

/** A number in a cell. */
interface Figure {
  number: string;
  /** What one of it is in the term's unit. */
  scale: number;
  isInches: boolean;
}

/** What a column's cells say of its decimal mark. */
interface Evidence {
  /** The numbers that read two ways, such as "2.400". */
  doubtful: Figure[];
  /** The marks of the numbers that read one way, such as "12,5". */
  shown: Set<DecimalMark>;
  figures(): Iterable<Figure>;
}

const MARKS: readonly DecimalMark[] = ['.', ','];
/** A spreadsheet parts its cells with semicolons where the comma is taken. A tab says nothing. */
const MARK_BESIDE: Partial<Record<string, DecimalMark>> = { ';': ',', ',': '.' };
/** These are written with a point in every language. */
const SCREW_GRADE = /^(?:8\.8|10\.9|12\.9)$/;
const DIGITS = /\d[\d.,' ’]*\d|\d/;
/** Thousands that would lie this many times beyond every other cell of their column are in doubt. */
const FAR_APART = 150;
const LOADS = ['N·m', 'kN'];
const SMALL_UNIT = /^(?:N|lb|ft|in)/;

/**
 * Gives each column of numbers its decimal mark. A column whose "2.400" nothing settles is left with none, so that the
 * cell is asked about, and with the mark that the rest of the table makes likely.
 */
export function settleDecimalMarks(
  columns: Column[],
  terms: readonly (Term | undefined)[],
  cellsIn: (column: number) => Iterable<Cell>,
  mapping: Mapping,
  { delimiter = '', formatted, pdf }: Pick<Grid, 'delimiter' | 'formatted' | 'pdf'>,
): void {
  function* typedIn(column: number): Generator<Cell> {
    for (const cell of cellsIn(column)) if (cell !== undefined && !formatted?.has(String(cell))) yield cell;
  }
  const evidence = terms.map((term, index) =>
    term && (term.unit || term.exact || term.holdsNumbers)
      ? evidenceOf(() => typedIn(index), term, columns[index].unit)
      : undefined,
  );
  const usual = MARK_BESIDE[delimiter];
  evidence.forEach((own, index) => {
    if (!own) return;
    const column = columns[index];
    const votes = evidence.flatMap((other) => (other && other !== own && onlyOf(other.shown)) || []);
    const [points, commas] = MARKS.map((mark) => votes.filter((vote) => vote === mark).length);
    const likely = points === commas ? usual : points > commas ? '.' : ',';
    const mark =
      choiceFor(mapping, column.key).decimalMark ??
      markAgreed(own, likely) ??
      (pdf && !mapping.isDecimalMarkSure ? markOfPrint(own, terms[index], column.unit, votes) : undefined) ??
      // The delimiter alone is too little to set against a person's locale.
      markOfLocale(own, mapping, terms[index], points !== commas && mapping.decimalMark !== usual ? likely : undefined);
    const suggested = likely ?? nearerMark(own);
    if (mark) column.decimalMark = mark;
    else if (own.doubtful.length > 0 && suggested) column.likelyDecimalMark = suggested;
  });
}

function onlyOf<Value>(values: ReadonlySet<Value>): Value | undefined {
  return values.size === 1 ? [...values][0] : undefined;
}

function evidenceOf(cells: () => Iterable<Cell>, term: Term, columnUnit = ''): Evidence {
  const evidence: Evidence = {
    doubtful: [],
    shown: new Set(),
    *figures() {
      for (const cell of cells()) yield* figuresIn(cell, term, columnUnit);
    },
  };
  const seen = new Set<string>();
  for (const cell of cells()) {
    if (typeof cell !== 'string' || !/[.,]/.test(cell) || seen.has(cell)) continue;
    seen.add(cell);
    for (const figure of figuresIn(cell, term, columnUnit)) {
      const mark = markShownBy(figure.number);
      if (mark) evidence.shown.add(mark);
      else if (readsTwoWays(figure.number)) evidence.doubtful.push(figure);
    }
  }
  return evidence;
}

function figuresIn(cell: Cell, term: Term, columnUnit: string): Figure[] {
  const plain = (number: string): Figure => ({ number, scale: 1, isInches: false });
  // A workbook's own number has a size, and in this form shows no mark.
  const text = typeof cell === 'number' ? cell.toExponential() : cell;
  if (typeof cell === 'string' && term.exact) return [plain(DIGITS.exec(text)?.[0] ?? '')];
  if (term.unit === undefined)
    return text.split(/[ ;]/).flatMap((word) => (SCREW_GRADE.test(word) ? [] : plain(splitQuantity(word).number)));
  if (/grade/i.test(term.field)) return [];
  const { number, unit } = splitQuantity(text);
  const typedUnit = unit || columnUnit;
  const one = typedUnit === '' || term.unit === '°C' ? undefined : convert(1, typedUnit, term.unit);
  return [{ number, scale: one?.ok ? one.value : 1, isInches: term.unit === 'mm' && isInches(typedUnit) }];
}

/** The mark that the column's cells agree on. `likely` is what the rest of the table suggests. */
function markAgreed(evidence: Evidence, likely: DecimalMark | undefined): DecimalMark | undefined {
  const { doubtful, shown } = evidence;
  const separators = new Set(doubtful.map(({ number }): DecimalMark => (number.includes(',') ? ',' : '.')));
  // Nothing here is a thousand inches long.
  if (doubtful.length > 0 && doubtful.every((figure) => figure.isInches)) return onlyOf(separators);
  const mark = onlyOf(shown);
  if (mark === undefined || doubtful.length === 0) return mark;

  const [near, otherwise] = gapsOf(evidence, [mark, mark === '.' ? ',' : '.']);
  // Beside "950,5", "1.200" is a decimal only if its author both changed marks and wrote three places.
  if (!separators.has(mark)) return near < FAR_APART || near <= otherwise ? mark : undefined;
  if (near > otherwise) return undefined;

  // Beside "12.5", "2.400" may well be thousands, so it takes more: cells in the same unit, and written alike or many.
  const scales = new Set(doubtful.map(({ scale }) => scale));
  let [witnesses, doubts] = [0, 0];
  for (const { number, scale } of evidence.figures()) {
    if (readsTwoWays(number)) doubts++;
    if (!scales.has(scale) || markShownBy(number) !== mark) continue;
    if (number.length - number.lastIndexOf(mark) > 3) return mark;
    witnesses++;
  }
  const support = witnesses + Number(witnesses > 0 && likely === mark);
  const looksRound = doubtful.some(({ number }) => number.endsWith('0'));
  return support > 1 && (!looksRound || (support > doubts && near < otherwise)) ? mark : undefined;
}

/**
 * A printed table is set in one style, so its "1,044" is thousands when two things say so and none says otherwise: the
 * other columns' decimals, the column's whole numbers, or a load's small unit, which no maker gives to three places.
 */
function markOfPrint(
  evidence: Evidence,
  term: Term | undefined,
  unit: string | undefined,
  votes: readonly DecimalMark[],
): DecimalMark | undefined {
  const mark = onlyOf(new Set(evidence.doubtful.map(({ number }): DecimalMark => (number.includes(',') ? '.' : ','))));
  const nearer = nearerMark(evidence);
  if (!mark || [...votes, ...evidence.shown, nearer ?? mark].some((other) => other !== mark)) return undefined;
  const isSmallUnit = LOADS.includes(term?.unit ?? '') && SMALL_UNIT.test(unit ?? '');
  return [votes.length > 0, nearer === mark, isSmallUnit].filter(Boolean).length > 1 ? mark : undefined;
}

/** For each mark, how many times beyond the column's other cells it puts the nearest of the doubtful ones. */
function gapsOf({ doubtful, figures }: Evidence, marks: readonly DecimalMark[]): number[] {
  let [least, most] = [Infinity, 0];
  for (const figure of figures()) {
    const size = sizeOf(figure);
    if (size > 0) [least, most] = [Math.min(least, size), Math.max(most, size)];
  }
  const gapOf = (size: number): number => Math.max(1, least / size, size / most);
  return marks.map((mark) => doubtful.reduce((gap, figure) => Math.min(gap, gapOf(sizeOf(figure, mark))), Infinity));
}

function sizeOf({ number, scale }: Figure, mark?: DecimalMark): number {
  const reading = parseNumber(number, mark);
  return reading.ok ? Math.abs(reading.value) * scale : 0;
}

/** The mark that brings the doubtful cells nearer to the others. */
function nearerMark(evidence: Evidence): DecimalMark | undefined {
  if (evidence.doubtful.length === 0) return undefined;
  const [point, comma] = gapsOf(evidence, MARKS);
  return point === comma ? undefined : point < comma ? '.' : ',';
}

/** A locale is its user's habit and not the file's author's, so it settles nothing that the file speaks against. */
function markOfLocale(
  evidence: Evidence,
  { decimalMark, isDecimalMarkSure }: Mapping,
  term: Term | undefined,
  elsewhere: DecimalMark | undefined,
): DecimalMark | undefined {
  if (decimalMark === undefined || isDecimalMarkSure || evidence.doubtful.length === 0) return decimalMark;
  if (term?.isLoad && evidence.doubtful.every(({ number }) => !number.includes(decimalMark))) return decimalMark;
  const shown = onlyOf(evidence.shown);
  const own = shown === nearerMark(evidence) ? shown : undefined;
  return (own ?? elsewhere ?? decimalMark) === decimalMark ? decimalMark : undefined;
}
