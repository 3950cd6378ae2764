import { widthOf } from '../sheet';
import type { LayerName, Point, Text } from './entities';

/** A capital's height, as a share of the font's size. */
export const CAPITAL = 0.729;
/** From one baseline to the next, in capitals. */
export const LEADING = 1.75;
export const SMALL = 1.8;

export type Manner = Partial<Pick<Text, 'align' | 'upright' | 'bold'>>;

/** The letters that are wider than `widthOf` allows, and those of other scripts. */
const WIDE = /[MW@%ÆŒæœ…—]|[^\0-\u024f\u2010-\u2265]/gu;

export function textWidth(text: string, height: number, bold = false): number {
  const size = height / CAPITAL;
  return (widthOf(text, size) + (text.match(WIDE)?.length ?? 0) * 0.35 * size) * (bold ? 1.06 : 1);
}

export function lettered(layer: LayerName, text: string, at: Point, height: number, manner: Manner = {}): Text {
  return { type: 'text', layer, text, at, height, width: textWidth(text, height, manner.bold), align: 'left', ...manner };
}

/** Lines no wider than `width`. A word is cut only if it would not fit a line of its own. */
export function wrapped(text: string, width: number, height: number, bold = false): string[] {
  const fits = (line: string): boolean => textWidth(line, height, bold) <= width;
  const lines = [''];
  for (const word of text.normalize().split(/(?:(?!\u00a0)[\s\p{Cc}])+/u)) {
    const joined = `${lines[lines.length - 1]} ${word}`.trim();
    if (fits(joined)) lines[lines.length - 1] = joined;
    else if (fits(word)) lines.push(word);
    else {
      if (lines[lines.length - 1]) lines[lines.length - 1] += ' ';
      for (const letter of word) {
        if (fits(lines[lines.length - 1] + letter)) lines[lines.length - 1] += letter;
        else lines.push(letter);
      }
    }
  }
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** At most so many lines, ending in an ellipsis if there were more. */
export function curtailed(lines: readonly string[], most: number): string[] {
  if (lines.length <= most) return [...lines];
  return [...lines.slice(0, most - 1), `${[...lines[most - 1]].slice(0, -4).join('')}…`];
}

/** Lines of text downward from a first baseline. */
export function paragraph(
  layer: LayerName,
  lines: readonly string[],
  [x, y]: Point,
  height: number,
  manner?: Manner,
): Text[] {
  return lines.map((line, index) => lettered(layer, line, [x, y - index * height * LEADING], height, manner));
}
