import { type Line, linesOf, overlap, type Phrase, spanOf } from './phrases';
import { isOfFigures } from './table-bands';

/** In ems, between the lines of one cell. */
export const WIDEST_LEADING = 1.4;
const UNFINISHED = /\d ?[x×]$|[\p{Lu}\d]-$/u;
const FOOTNOTE = /^[*(¹²³]|^\d\)/;

/** Makes one phrase of a size or a reference that wraps, level with the rest of its row. Two numbers are never joined. */
export function withWrappedCellsJoined(phrases: readonly Phrase[]): Phrase[] {
  const lines = linesOf(phrases.filter(({ isTurned }) => !isTurned));
  const rows = lines.filter(isOfFigures);
  const closestRows = Math.min(...rows.slice(1).map(({ y }, index) => y - rows[index].y));
  const replaced = new Map<Phrase, Phrase[]>();
  for (const [index, line] of lines.entries()) {
    const under = lines.slice(index + 1, index + 3).filter(({ y }) => y - line.y < WIDEST_LEADING * line.size);
    for (const upper of line.phrases) {
      const next = under.find((one) => one.phrases.some((phrase) => overlap(phrase, upper)));
      const [lower, ...others] = next?.phrases.filter((phrase) => overlap(phrase, upper)) ?? [];
      if (!next || others.length > 0 || replaced.has(upper) || Math.abs(lower.size - upper.size) > 0.1) continue;
      const [row, ...otherRows] = [line, ...under].filter((one) => one.y <= next.y && rows.includes(one));
      if (!row || otherRows.length > 0) continue;
      // In a table whose rows are no further apart than a cell's lines, the lower one may be a note or a title.
      const isPadded = closestRows > 1.1 * (next.y - line.y);
      if (!UNFINISHED.test(upper.text) && !(isPadded && row !== next && isName(upper, lower, next))) continue;
      replaced.set(upper, [joinedAt(row, upper, lower)]).set(lower, []);
    }
  }
  return phrases.flatMap((phrase) => replaced.get(phrase) ?? phrase);
}

function isName(upper: Phrase, lower: Phrase, { phrases }: Line): boolean {
  const isShort = phrases.length < 3 && lower.words.length < 4 && !FOOTNOTE.test(lower.text);
  return isShort && /\p{L}{2}/u.test(upper.text);
}

function joinedAt({ y }: Line, upper: Phrase, lower: Phrase): Phrase {
  const text = upper.text + (upper.text.endsWith('-') ? '' : ' ') + lower.text;
  const word = { ...spanOf([upper, lower]), text };
  return { ...upper, ...word, words: [word], y };
}
