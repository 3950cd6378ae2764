import { spellingKey } from '../units/conversions';
import { isMultiplier, scaledUnit } from '../units/unit-scales';
import type { Block } from './table-blocks';
import type { Grid } from './grid';
import type { Meaning, Vocabulary } from './column-vocabulary';
import { CURRENCY, isUnitText, takesUnit, withoutBrackets } from './heading-units';

/** What a column's rows of headings say together. */
export interface Heading extends Meaning {
  key: string;
  /** All that stands over it, with the headings of the groups that it is in. */
  fullText: string;
  /** In a row of units, the one before its own blank cell: a merged cell is saved so. */
  unitBeside?: string;
}

const isWritten = (line: string): boolean => !/^[-–—]?$/.test(withoutBrackets(line));
const isUnit = (line: string): boolean => isUnitText(line) || CURRENCY.test(withoutBrackets(line));

export function headingsOf({ rows }: Grid, { header, main }: Block, vocabulary: Vocabulary): Heading[] {
  const width = Math.max(...header.map((row) => rows[row].length));
  const lines = header.map((row) => Array.from({ length: width }, (_, column) => String(rows[row][column] ?? '')));
  // M, N and Pa are symbols as well as units; the rest of their row shows which.
  const mayBeSymbol = (cell: string): boolean => /^\p{L}$/u.test(cell) || vocabulary.meaning(cell).terms.length > 0;
  const isOfUnits = lines.map((cells, line) => {
    const [written, units] = [cells.filter(isWritten), cells.filter(isUnit)];
    const isPlain = units.length === written.length || !units.every(mayBeSymbol);
    return header[line] !== main && isPlain && units.length * 2 >= written.length;
  });
  const seen = new Map<string, number>();
  let spanning: string[] = [];
  let unitBeside: string | undefined;

  return Array.from({ length: width }, (_, column) => {
    const own = lines.map((cells) => cells[column]);
    const [top, bottom] = [own.findIndex(isWritten), own.findLastIndex(isWritten)];
    const canBeUnit = (cell: string, line: number): boolean =>
      isUnit(cell) && (isOfUnits[line] || (line === bottom && line > top && !mayBeSymbol(cell)));
    const unitLine = own.findLastIndex(canBeUnit);
    // A group's heading spans the blank cells to its right, as far as a column that has its own at that height.
    spanning = own.map((cell, line) => (line < top && !isOfUnits[line] ? (spanning[line] ?? '') : cell));
    const meaning = meaningOf(own, spanning, unitLine, vocabulary);
    const inRowOfUnits = own[isOfUnits.lastIndexOf(true)];
    if (inRowOfUnits !== '') unitBeside = unitLine < 0 ? undefined : meaning.unit;

    const start = own.findLastIndex((cell, line) => cell !== '' && line <= header.indexOf(main) && !isOfUnits[line]);
    const heading = [...new Set(own.slice(Math.max(0, start)).filter(Boolean))].join(' ');
    const count = (seen.get(heading) ?? 0) + 1;
    seen.set(heading, count);
    const key = heading === '' ? `(${column + 1})` : heading + (count > 1 ? ` (${count})` : '');
    return { ...meaning, key, fullText: spanning.filter(Boolean).join(' '), unitBeside };
  });
}

/** A heading on several lines is read whole, then by its lower lines, then line by line. */
function meaningOf(
  own: readonly string[],
  spanning: readonly string[],
  unitLine: number,
  vocabulary: Vocabulary,
): Meaning {
  const without = (cells: readonly string[], left: number): string[] => [
    ...new Set(cells.filter((cell, line) => line !== left && isWritten(cell))),
  ];
  const typed = withoutBrackets(own[unitLine] ?? '');
  const upper = vocabulary.meaning(without(own, unitLine).join(' '));
  // A lone M or F under a name is its symbol, not metres or Fahrenheit.
  const isSign = /^\p{L}$/u.test(own[unitLine] ?? '') && !upper.terms.some((term) => takesUnit(term, typed));
  const hasUnit = unitLine >= 0 && !isSign;
  if (hasUnit && upper.unit !== undefined && (upper.terms.length > 0 || upper.symbol)) {
    // Two units for one column are refused as one that is not known.
    return spellingKey(upper.unit) === spellingKey(typed) ? upper : { ...upper, unit: `${upper.unit}, ${typed}` };
  }
  const lines = without(spanning, hasUnit ? unitLine : -1);
  const tried = [
    ...lines.map((_, start) => lines.slice(start).join(' ')),
    ...lines.toReversed().filter((line) => own.includes(line)),
  ].map((text) => vocabulary.meaning(hasUnit ? `${text} [${typed}]` : text));
  const unread = tried[0] ?? { terms: [], rank: 0, ...(hasUnit && { unit: typed }) };
  const whole = tried.find(({ terms, symbol }) => terms.length > 0 || symbol) ?? unread;
  // A column's own symbol is surer than a title, or a group that may have ended before it.
  const sign = tried[lines.length - 1];
  const isLoose = lines.some((line) => !own.includes(line)) || whole.terms.every((term) => !term.unit && !term.exact);
  const agreed = whole.terms.filter((term) => sign?.terms.includes(term));
  const bySign = agreed.length > 0 ? { ...whole, terms: agreed } : sign;
  const meaning = isLoose && sign?.symbol && sign.terms.length > 0 ? bySign : whole;
  // A unit under a column of words says nothing.
  if (hasUnit && meaning.terms.length === 0 && upper.terms.some((term) => !term.unit && !term.exact)) return upper;
  // A multiplier that was not read with the unit must be refused, not dropped.
  const multiplier = own.map(withoutBrackets).find(isMultiplier);
  if (multiplier && meaning.terms.some((term) => term.unit) && !scaledUnit(meaning.unit ?? ''))
    return { ...meaning, unit: `${multiplier} ${meaning.unit ?? ''}`.trim() };
  if (meaning.unit !== undefined) return meaning;

  const above = lines.map((line) => vocabulary.meaning(line).unit).findLast((unit) => unit !== undefined);
  const suits =
    above !== undefined && (meaning.terms.length === 0 || meaning.terms.some((term) => takesUnit(term, above)));
  // What stands in the row of units but is not known must be refused, not taken for our own unit.
  const written = without(own, -1);
  const last = withoutBrackets(written.at(-1) ?? '');
  const isMeasured = written.length > 1 && meaning.terms.some((term) => term.unit && term.unit !== '1');
  const isRead = tried.slice(0, lines.length).some(({ terms }) => terms.length > 0);
  return { ...meaning, unit: isMeasured && !isRead ? last : suits ? above : undefined };
}
