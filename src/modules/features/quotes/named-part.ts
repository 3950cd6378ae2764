import type { Catalog } from '../../../catalog/catalog';
import { findLoosely } from '../../../catalog/loose-reference';
import type { Part } from '../../../catalog/part';

/** Enough for a maker, a series and a size with spaces in it. */
const LONGEST_NAME = 6;
/** A line says what it sells before it goes into detail, and every reading of a draft pays for this search. */
const WORDS_READ = 30;

/** The first catalogue part that a free text names. A bare number among other words is not taken for a reference. */
export function partNamedIn(text: string, catalog: Catalog): Part | undefined {
  const whole = findLoosely(catalog, text);
  if (whole) return whole;
  const words = text
    .split(/(?:[\s();:“«»]|(?<!\d)["”]|(?<=["“][^"“”]*\d)["”])+|[.,](?!\d)/u)
    .filter(Boolean)
    .slice(0, WORDS_READ);
  for (let start = 0; start < words.length; start++) {
    // The longest first, as one reference may begin with another.
    for (let end = Math.min(start + LONGEST_NAME, words.length); end > start; end--) {
      const name = words.slice(start, end).join(' ');
      const part = /\d/.test(name) && /\p{L}/u.test(name) ? findLoosely(catalog, name) : undefined;
      if (part) return part;
    }
  }
  return undefined;
}
