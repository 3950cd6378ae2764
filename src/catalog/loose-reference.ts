import { oncePer } from '../rules/language/once-per';
import { groupBy } from './grouping';
import type { Part } from './part';
import { sizesIn } from './typed-size';

export { sizeIn } from './typed-size';

/**
 * A reference as its runs of letters and its numbers, whatever stands between them: `RfN 7012 50x80` is `rfn.7012.50.80`.
 * Zeros that pad a number are dropped, but not those after a decimal mark. Prices are stored under this key.
 */
export function looseKey(text: string): string {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|ø/gu, '')
    .replace(/(?<=\d\s*)x(?=\s*\d)/g, ' ')
    .replace(/(?<=\p{L})[^\p{L}\d]+(?=\p{L})/gu, '')
    // In `7012.050.080` and `7012.050x080` the points only part the numbers.
    .replace(/(?<=\d{4})\.(?=\d{3} +\d)/g, ' ')
    .replace(/(?<=\d)(?:\.\d{3,}){2,}/g, (groups) => groups.replaceAll('.', ' '))
    .replace(/(?<!\d[.,]?)0+(?=\d)/g, '');
  return (plain.match(/\p{L}+|\d+/gu) ?? []).join('.');
}

/** What a look-up needs of a catalogue. */
interface PartList {
  readonly parts: readonly Part[];
  find(reference: string): Part | undefined;
}

const partsByKey = oncePer((catalog: PartList) => groupBy(catalog.parts, ({ reference }) => looseKey(reference)));
/** By inner diameter, rounded to the millimetre. */
const partsByBore = oncePer((catalog: PartList) =>
  groupBy(catalog.parts, ({ innerDiameter }) => Math.round(innerDiameter)),
);

export function partsWithBore(catalog: PartList, innerDiameter: number, tolerance: number): Part[] {
  const byBore = partsByBore(catalog);
  const wholes = new Set([-tolerance, 0, tolerance].map((offset) => Math.round(innerDiameter + offset)));
  return [...wholes]
    .flatMap((whole) => byBore.get(whole) ?? [])
    .filter((part) => Math.abs(part.innerDiameter - innerDiameter) <= tolerance + 1e-9);
}

/** Two ways of writing one size, in millimetres and in inches, agree to this. */
export const SAME_SIZE = 0.02;
/** What people write round a size. */
export const FILLERS = ['x', 'mm'];

/** The one part that a text can mean: its reference in any spelling, or its maker, series and size in any order. */
export function findLoosely(catalog: PartList, typed: string, tolerance = SAME_SIZE): Part | undefined {
  const only = (parts: Part[] | undefined): Part | undefined => (parts?.length === 1 ? parts[0] : undefined);
  const found = catalog.find(typed.trim()) ?? only(partsByKey(catalog).get(looseKey(typed)));
  if (found) return found;
  return only(
    sizesIn(typed).flatMap(({ innerDiameter, outerDiameter, rest }) => {
      const runs = runsOf(rest).filter((run) => !FILLERS.includes(run));
      return partsWithBore(catalog, innerDiameter, tolerance).filter(
        (part) =>
          (outerDiameter === undefined || Math.abs((part.outerDiameter ?? NaN) - outerDiameter) <= tolerance) &&
          isNamedBy(part, runs),
      );
    }),
  );
}

/** The runs of letters and the numbers of a text, each word by itself. */
export function runsOf(text: string): string[] {
  return (text.match(/(?:[\p{L}\p{M}\d]|(?<=\d)[.,](?=\d))+/gu) ?? []).flatMap((word) =>
    looseKey(word).split('.').filter(Boolean),
  );
}

/** Every run must be the part's own, and they must say more than its maker, who has other series than ours. */
function isNamedBy({ maker = '', series = '', reference }: Part, runs: readonly string[]): boolean {
  const makers = runsOf(maker);
  const own = [...makers, ...runsOf(series), ...runsOf(sizesIn(reference).at(0)?.rest ?? reference)];
  const typed = looseKey(runs.join(',')).split('.');
  const isSpelt = (run: string, pieces: string[]): boolean =>
    /^\d/.test(run) ? pieces.includes(run) : isMadeOf(run, pieces);
  return typed.every((run) => isSpelt(run, own)) && !typed.every((run) => isSpelt(run, makers));
}

/** `sitasacalpa` is made of `sitasa`, `cal` and `pa`. */
function isMadeOf(letters: string, pieces: readonly string[]): boolean {
  const reached = new Set([0]);
  for (const at of reached)
    for (const piece of pieces) if (letters.startsWith(piece, at)) reached.add(at + piece.length);
  return reached.has(letters.length);
}
