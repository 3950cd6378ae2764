import { distance } from 'fastest-levenshtein';
import type { Localized } from './language';

/** Names match whatever their case, spaces and hyphens: `Ck 45` is `ck45`. */
export function matchKey(name: string): string {
  return name.toLowerCase().replace(/[\s\-\u2010-\u2015]+/g, '');
}

const LONGEST_COMPARED = 80;

/** The known name that is fewest edits from the typed one; the first of equals. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  const key = matchKey(typed.slice(0, LONGEST_COMPARED));
  let best: string | undefined;
  let least = Infinity;
  for (const name of known) {
    const other = matchKey(name);
    // `diameter` for `outerDiameter` is a near miss, though many edits away.
    const contained = key.length >= 3 && (other.includes(key) || (other.length >= 3 && key.includes(other)));
    const edits = distance(key, other) / (contained ? 4 : 1);
    if (edits < least) [best, least] = [name, edits];
  }
  return best;
}

/** A sentence to append to an error, with its leading space; empty when there is nothing to suggest. */
export function didYouMean(suggestion: string | undefined): Localized {
  if (suggestion === undefined) return { en: '', es: '' };
  return { en: ` Did you mean "${suggestion}"?`, es: ` ¿Quería decir "${suggestion}"?` };
}

/** A user's text inside a message: quoted, cut short, and without control characters. */
export function quoted(text: string): string {
  const plain = text.slice(0, 61).replace(/\p{Cc}/gu, '\uFFFD');
  return `"${plain.length > 60 ? `${plain.slice(0, 60)}…` : plain}"`;
}
