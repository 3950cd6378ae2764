import { builtOncePer } from '../slicing/built-once-per';
import type { Work } from '../slicing/interruptible-work';
import { groupByWork } from './grouping';
import type { Part } from './part';
import { isInchPart } from './size-words';
import { inchSizeIn, loneBoresIn, sizesIn, type TypedSize } from './typed-size';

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

const partsByKey = builtOncePer((catalog: PartList) =>
  groupByWork(catalog.parts, ({ reference }) => looseKey(reference)),
);
/** By inner diameter, rounded to the millimetre. */
const partsByBore = builtOncePer((catalog: PartList) =>
  groupByWork(catalog.parts, ({ innerDiameter }) => Math.round(innerDiameter)),
);

export function* prepareLooseFinding(catalog: PartList): Work<void> {
  yield* partsByKey.ahead(catalog);
  yield* partsByBore.ahead(catalog);
}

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
  const only = (parts: Part[] | undefined): Part | undefined => (new Set(parts).size === 1 ? parts?.[0] : undefined);
  const spelt = (): Part[] | undefined =>
    partsByKey(catalog)
      .get(looseKey(typed))
      ?.filter((part) => !isOtherNumber(typed, part));
  // A key keeps the zeros after a point, so `25050 0025` needs its point back.
  const pointed = typed.replace(/(?<=\d) (?=0\d)/g, '.');
  const found = catalog.find(typed.trim()) ?? only(spelt()) ?? catalog.find(pointed.trim());
  if (found) return found;
  const partsOf = ({ innerDiameter, outerDiameter, rest }: TypedSize): Part[] => {
    const runs = runsOf(rest).filter((run) => !FILLERS.includes(run));
    // Inches to three decimals miss their fraction by more than a rulebook's tolerance.
    const slack = (part: Part): number => (isInchPart(part) ? Math.max(tolerance, SAME_SIZE) : tolerance) + 1e-9;
    return partsWithBore(catalog, innerDiameter, Math.max(tolerance, SAME_SIZE)).filter(
      (part) =>
        Math.abs(part.innerDiameter - innerDiameter) <= slack(part) &&
        (outerDiameter === undefined || Math.abs((part.outerDiameter ?? NaN) - outerDiameter) <= slack(part)) &&
        (runs.length === 0 ? isInchPart(part) : isNamedBy(part, runs)),
    );
  };
  const sized = sizesIn(typed).flatMap(partsOf);
  if (sized.length > 0) return only(sized);
  // A whole number beside a series may be anything, such as a quantity.
  const bores = loneBoresIn(typed).filter(({ written }) => /[.,]/.test(written));
  return only(bores.flatMap(partsOf).filter(isInchPart));
}

/** `1/2` and `1.2` have one key, and are not one size. */
export function isOtherNumber(typed: string, part: Part): boolean {
  const [asked, own] = [inchSizeIn(typed), inchSizeIn(part.reference)];
  if (own && isInchPart(part)) return !(Math.abs((asked?.innerDiameter ?? NaN) - own.innerDiameter) <= SAME_SIZE);
  const fraction = /\d+\/\d+/.exec(asked?.written ?? '')?.[0];
  return fraction !== undefined && part.reference.replaceAll(',', '.').includes(fraction.replace('/', '.'));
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
