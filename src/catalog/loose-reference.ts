import { oncePer } from '../rules/once-per';
import type { Catalog } from './catalog';
import { groupBy } from './grouping';
import type { Part } from './part';

/** A reference as its runs of letters and its numbers, whatever stands between them: `RfN 7012 50x80` is `rfn.7012.50.80`. */
export function looseKey(text: string): string {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|ø/gu, '')
    .replace(/(?<=\d\s*)x(?=\s*\d)/g, ' ')
    .replace(/(?<=\p{L})[^\p{L}\d]+(?=\p{L})/gu, '');
  return (plain.match(/\p{L}+|\d+/gu) ?? []).map((run) => run.replace(/^0+(?=\d)/, '')).join('.');
}

/** The last d × D in a text, such as `50x80`, `50/80` or `25,4 - 50`. */
export function sizeIn(text: string): { innerDiameter: number; outerDiameter: number } | undefined {
  const numbers = [...text.matchAll(/\d+(?:[.,]\d+)?/g)];
  const pairs = numbers.slice(1).flatMap((second, index) => {
    const first = numbers[index];
    const between = text.slice(first.index + first[0].length, second.index);
    const [innerDiameter, outerDiameter] = [first, second].map(([digits]) => Number(digits.replace(',', '.')));
    const joined = /^\s*(mm)?\s*[x×*/-]?\s*$/i.test(between);
    // No part's outside is five times its bore; a series number beside a size often is.
    return joined && innerDiameter < outerDiameter && outerDiameter < 5 * innerDiameter
      ? [{ innerDiameter, outerDiameter, crossed: /[x×*/]/i.test(between) }]
      : [];
  });
  const { innerDiameter, outerDiameter } = pairs.find(({ crossed }) => crossed) ?? pairs.at(-1) ?? {};
  return innerDiameter && outerDiameter ? { innerDiameter, outerDiameter } : undefined;
}

const partsByKey = oncePer((catalog: Catalog) => groupBy(catalog.parts, ({ reference }) => looseKey(reference)));
/** By inner diameter, rounded to the millimetre. */
const partsByBore = oncePer((catalog: Catalog) =>
  groupBy(catalog.parts, ({ innerDiameter }) => Math.round(innerDiameter)),
);

export function partsWithBore(catalog: Catalog, innerDiameter: number, tolerance: number): Part[] {
  const byBore = partsByBore(catalog);
  const wholes = new Set([-tolerance, 0, tolerance].map((offset) => Math.round(innerDiameter + offset)));
  return [...wholes]
    .flatMap((whole) => byBore.get(whole) ?? [])
    .filter((part) => Math.abs(part.innerDiameter - innerDiameter) <= tolerance + 1e-9);
}

/** The one part that a loosely typed reference can mean: also with its maker before it, or its first word left out. */
export function findLoosely(catalog: Catalog, typed: string, tolerance: number): Part | undefined {
  const exact = catalog.find(typed);
  if (exact) return exact;
  const key = looseKey(typed);
  const only = (parts: Part[] | undefined): Part | undefined => (parts?.length === 1 ? parts[0] : undefined);
  const found = only(partsByKey(catalog).get(key));
  const size = sizeIn(typed);
  if (found || !size || key.split('.').length <= 2) return found;
  return only(
    partsWithBore(catalog, size.innerDiameter, tolerance).filter(({ maker = '', reference }) => {
      const own = looseKey(reference);
      return looseKey(`${maker} ${reference}`) === key || own.endsWith(`.${key}`) || own.startsWith(`${key}.`);
    }),
  );
}
