import { distance } from 'fastest-levenshtein';
import { inEachLanguage, type Localized } from './language';

/** What parts the whole inches from their fraction. */
const IN_MIXED_NUMBER = /(?<=(?<![\p{L}\d.,/])\d{1,2})[\s\-\u2010-\u2015]+(?=\d?[13579]\/(?:2|4|8|16|32)(?!\d))/gu;

/** Names match whatever their case, spaces and hyphens: `Ck 45` is `ck45`. But `1-1/16` is not `11/16`. */
export function matchKey(name: string): string {
  const parted = name.includes('/') ? name.replace(IN_MIXED_NUMBER, '+') : name;
  return parted.toLowerCase().replace(/[\s\-\u2010-\u2015]+/g, '');
}

const LONGEST_COMPARED = 80;
const MOST_LISTED = 40;
const MOST_SLIPS = 3;

/** The known name that the typed one is most likely a slip for, the first of equals; none when no name is near. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  const key = matchKey(typed.slice(0, LONGEST_COMPARED));
  let best: string | undefined;
  let least = Infinity;
  for (const name of known) {
    const slips = slipsBetween(key, matchKey(name));
    if (slips < least) [best, least] = [name, slips];
  }
  return best;
}

/** Infinite for names that are too unlike for one to have been meant by the other. */
function slipsBetween(one: string, other: string): number {
  const [short, long] = one.length <= other.length ? [one, other] : [other, one];
  const edits = distance(one, other);
  // `diameter` for `outerDiameter` is a near miss, though many edits away.
  const isPiece = short.length >= Math.max(3, long.length / 4) && /\p{L}/u.test(short) && long.includes(short);
  if (isPiece) return edits / 4;
  if (edits === 2 && isSwap(one, other)) return 1;
  // A designation has less to spare than a word: two edits turn one steel into another.
  const lettersPerSlip = /\d/.test(long) ? 4 : 3;
  const allowed = Math.min(MOST_SLIPS, Math.max(1, Math.floor(long.length / lettersPerSlip)));
  return edits <= allowed && edits < long.length && hasNearDigits(one, other) ? edits : Infinity;
}

/** A long prefix in common buys no slips in the number: AISI 1045 is no slip for AISI 304. */
function hasNearDigits(one: string, other: string): boolean {
  const [first, second] = [one, other].map((name) => name.replace(/\D/g, ''));
  return distance(first, second) <= Math.max(1, Math.floor(Math.max(first.length, second.length) / 4));
}

/** Whether two neighbouring characters have changed places, which is one slip of the hand. */
function isSwap(one: string, other: string): boolean {
  const at = one.split('').findIndex((character, index) => character !== other[index]);
  return at >= 0 && other === one.slice(0, at) + one.charAt(at + 1) + one.charAt(at) + one.slice(at + 2);
}

/**
 * A sentence to append to an error, with its leading space. With nothing to suggest it is `otherwise`, which says where
 * the known names are.
 */
export function didYouMean(suggestion: string | undefined, otherwise?: Localized): Localized {
  if (suggestion !== undefined) return { en: ` Did you mean "${suggestion}"?`, es: ` ¿Quería decir "${suggestion}"?` };
  return inEachLanguage((language) => (otherwise ? ` ${otherwise[language]}` : ''));
}

/** For `didYouMean`, where the known names are few enough to list. */
export function knownAre(names: readonly string[]): Localized | undefined {
  if (names.length === 0) return undefined;
  const shown = names.slice(0, MOST_LISTED).map(quoted).join(', ') + (names.length > MOST_LISTED ? '…' : '.');
  return { en: `Use one of ${shown}`, es: `Use uno de estos: ${shown}` };
}

/** For `didYouMean`, of a part. */
export const SEE_CATALOGUE: Localized = {
  en: 'Look for it in the catalogue, by its maker, series or size.',
  es: 'Búsquela en el catálogo por su fabricante, serie o medida.',
};

/** A user's text inside a message: quoted, cut short, and without control characters. */
export function quoted(text: string): string {
  const plain = text.slice(0, 61).replace(/\p{Cc}/gu, '\uFFFD');
  return `"${plain.length > 60 ? `${plain.slice(0, 60)}…` : plain}"`;
}
