import { oncePer } from '../rules/once-per';
import { matchKey } from '../text/matching';
import type { Catalog } from './catalog';
import { looseKey } from './loose-reference';
import { compareText } from './ordering';
import type { Kind, Part } from './part';

export interface PartCriteria {
  q?: string;
  maker?: string;
  series?: string;
  kind?: Kind;
  rated?: boolean;
}

const shelfOf = oncePer(({ parts }: Catalog): readonly Part[] =>
  parts.toSorted(
    (a, b) =>
      compareText(a.maker ?? '', b.maker ?? '') ||
      compareText(a.series ?? '', b.series ?? '') ||
      a.innerDiameter - b.innerDiameter,
  ),
);

/** Its runs of letters and its numbers, each between dots. They outlast a change to other parts. */
export const searchWordsOf = oncePer(({ maker, series, reference, innerDiameter, outerDiameter }: Part) =>
  ['', looseKey([maker, series, reference, innerDiameter, outerDiameter].join(' ')), ''].join('.'),
);
const wordsOnShelf = oncePer((catalog: Catalog) => shelfOf(catalog).map(searchWordsOf));

export function isRated({ torque, points }: Part): boolean {
  return torque !== undefined || (points?.some((point) => point.torque !== undefined) ?? false);
}

/** By maker, series and size, as a printed catalogue has them. A typed number must match whole; letters, anywhere. */
export function searchParts(catalog: Catalog, { q = '', maker, series, kind, rated }: PartCriteria): readonly Part[] {
  const wanted = q
    .split(/\s+/)
    .flatMap((word) => looseKey(word).split('.'))
    .filter((run) => run !== '' && run !== 'x')
    .map((run) => (/^\d/.test(run) ? `.${run}.` : run));
  const among = (typed: string | undefined, known: readonly string[]): Set<string | undefined> | undefined =>
    typed === undefined ? undefined : new Set(known.filter((name) => matchKey(name) === matchKey(typed)));
  const [makers, serieses] = [among(maker, catalog.makers), among(series, catalog.series)];
  const words = wanted.length > 0 ? wordsOnShelf(catalog) : undefined;
  if (!words && !makers && !serieses && !kind && rated === undefined) return shelfOf(catalog);
  return shelfOf(catalog).filter(
    (part, index) =>
      (!words || wanted.every((run) => words[index].includes(run))) &&
      (!kind || kind === part.kind) &&
      (makers?.has(part.maker) ?? true) &&
      (serieses?.has(part.series) ?? true) &&
      (rated === undefined || rated === isRated(part)),
  );
}
