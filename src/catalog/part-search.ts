import { oncePer } from '../rules/language/once-per';
import { builtOncePer } from '../slicing/built-once-per';
import { mapAll, type Work } from '../slicing/interruptible-work';
import { sortedWork } from '../slicing/merge-sort';
import { matchKey } from '../text/matching';
import type { Catalog } from './catalog';
import { FILLERS, isOtherNumber, looseKey, runsOf, SAME_SIZE } from './loose-reference';
import { compareText } from './ordering';
import type { Kind, Part } from './part';
import { inchSizeIn, loneBoresIn } from './typed-size';
import { hundredths, isInchPart } from './size-words';

export interface PartCriteria {
  q?: string;
  maker?: string;
  series?: string;
  kind?: Kind;
  rated?: boolean;
}

const shelfOf = builtOncePer(({ parts }: Catalog): Work<readonly Part[]> =>
  sortedWork(
    parts,
    (a, b) =>
      compareText(a.maker ?? '', b.maker ?? '') ||
      compareText(a.series ?? '', b.series ?? '') ||
      a.innerDiameter - b.innerDiameter,
  ),
);

/** Its runs of letters and its numbers, each between dots. They outlast a change to other parts. */
const searchWordsOf = oncePer((part: Part) => {
  const { maker, series, reference, innerDiameter, outerDiameter } = part;
  // The digits of a fraction are no numbers of their own: 11/2 must not find 1-11/16x2.
  const words = isInchPart(part)
    ? [inchSizeIn(reference)?.rest ?? reference, hundredths(innerDiameter), outerDiameter && hundredths(outerDiameter)]
    : [reference, innerDiameter, outerDiameter];
  return ['', looseKey([maker, series, ...words].join(' ')), ''].join('.');
});
const wordsOnShelf = builtOncePer(function* (catalog: Catalog) {
  return yield* mapAll(yield* shelfOf.ahead(catalog), searchWordsOf);
});

/** Builds with pauses what a catalogue's first such search would otherwise build in one go. */
export function prepareSearch(catalog: Catalog, { q }: PartCriteria): Work<unknown> {
  return (q ? wordsOnShelf : shelfOf).ahead(catalog);
}

export function isRated({ torque, points }: Part): boolean {
  return torque !== undefined || (points?.some((point) => point.torque !== undefined) ?? false);
}

/** A typed number must match whole, and letters anywhere. A size in inches matches the part's own size. */
function matcherOf(typed: string): ((part: Part, words: string) => boolean) | undefined {
  const piecesOf = (text: string): string[] =>
    runsOf(text)
      .filter((run) => !FILLERS.includes(run))
      .map((run) => (/^\d/.test(run) ? `.${run}.` : run));
  const holds = (words: string, pieces: string[]): boolean => pieces.every((piece) => words.includes(piece));
  const [wanted, inches] = [piecesOf(typed), inchSizeIn(typed)];
  const agrees = (size: number | undefined, asked: number | undefined): boolean =>
    asked === undefined || Math.abs((size ?? NaN) - asked) <= SAME_SIZE;
  if (!inches) {
    if (wanted.length === 0) return undefined;
    const bores = loneBoresIn(typed).map(({ innerDiameter, rest }) => ({ innerDiameter, pieces: piecesOf(rest) }));
    return (part, words) =>
      holds(words, wanted) ||
      bores.some(
        ({ innerDiameter, pieces }) =>
          agrees(part.innerDiameter, innerDiameter) && isInchPart(part) && holds(words, pieces),
      );
  }
  const [rest, written] = [piecesOf(inches.rest), `.${looseKey(inches.written)}.`];
  const isInReference = (part: Part, words: string): boolean =>
    words.includes(written) && /\d[/.,]\d/.test(part.reference) && !isOtherNumber(typed, part);
  return (part, words) =>
    part.reference === typed ||
    (holds(words, rest) &&
      ((agrees(part.innerDiameter, inches.innerDiameter) && agrees(part.outerDiameter, inches.outerDiameter)) ||
        isInReference(part, words)));
}

/** A few digits are more likely a size than the beginning of a code. */
const SHORTEST_CODE_START = 4;

function hasCode({ erpCode }: Part, typed: string): boolean {
  const code = erpCode?.toLowerCase();
  return code === typed || (typed.length >= SHORTEST_CODE_START && code?.startsWith(typed) === true);
}

/** By maker, series and size, as a printed catalogue has them. */
export function searchParts(catalog: Catalog, { q = '', maker, series, kind, rated }: PartCriteria): readonly Part[] {
  const isWanted = matcherOf(q);
  const code = q.trim().toLowerCase();
  const among = (typed: string | undefined, known: readonly string[]): Set<string | undefined> | undefined =>
    typed === undefined ? undefined : new Set(known.filter((name) => matchKey(name) === matchKey(typed)));
  const [makers, serieses] = [among(maker, catalog.makers), among(series, catalog.series)];
  const words = isWanted ? wordsOnShelf(catalog) : undefined;
  if (!words && !makers && !serieses && !kind && rated === undefined) return shelfOf(catalog);
  return shelfOf(catalog).filter(
    (part, index) =>
      (!words || isWanted?.(part, words[index]) || hasCode(part, code)) &&
      (!kind || kind === part.kind) &&
      (makers?.has(part.maker) ?? true) &&
      (serieses?.has(part.series) ?? true) &&
      (rated === undefined || rated === isRated(part)),
  );
}
