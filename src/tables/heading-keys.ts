// A heading's words as keys, which are the same whatever its case, accents and word order.

export const FILLERS = new Set(
  'de del la el los las en sobre por of the on at der die das des an auf am di della sul sull'.split(' '),
);
const DIAMETER = /^(?:dia|diam|diametro|durchmesser)$/;

function plain(text: string): string {
  return text
    .replace(/[Øø⌀∅Φφ]/g, ' diameter ')
    .replace(/\bs\/(?=\p{L}{3})/gu, 'sobre ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[’′´]/g, "'");
}

export function wordsOf(text: string): string[] {
  return plain(text).match(/[\p{L}\d]+'?|#/gu) ?? [];
}

export function keyOf(word: string): string {
  return word
    .toLowerCase()
    .replace('ß', 'ss')
    .replace(/([aou])e/g, '$1');
}

/** Two keys: the words run together, and the same in any order. */
export function keysOf(words: readonly string[]): string[] {
  const lower = words.map(keyOf);
  return [
    lower.join(''),
    lower
      .filter((word) => !FILLERS.has(word))
      .map((word) => word.replace(DIAMETER, 'diameter'))
      .sort()
      .join(' '),
  ];
}
