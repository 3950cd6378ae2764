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

interface Entry {
  part: Part;
  /** Its runs of letters and its numbers, each between dots. */
  words: string;
}

const shelves = new WeakMap<Catalog, Entry[]>();

export function isRated({ torque, points }: Part): boolean {
  return torque !== undefined || (points?.some((point) => point.torque !== undefined) ?? false);
}

/** By maker, series and size, as a printed catalogue has them. A typed number must match whole; letters, anywhere. */
export function searchParts(catalog: Catalog, { q = '', maker, series, kind, rated }: PartCriteria): Part[] {
  const wanted = q
    .split(/\s+/)
    .flatMap((word) => looseKey(word).split('.'))
    .filter((run) => run !== '' && run !== 'x')
    .map((run) => (/^\d/.test(run) ? `.${run}.` : run));
  const among = (typed: string | undefined, known: readonly string[]): Set<string | undefined> | undefined =>
    typed === undefined ? undefined : new Set(known.filter((name) => matchKey(name) === matchKey(typed)));
  const [makers, serieses] = [among(maker, catalog.makers), among(series, catalog.series)];
  return shelfOf(catalog)
    .filter(
      ({ part, words }) =>
        (kind ?? part.kind) === part.kind &&
        (makers?.has(part.maker) ?? true) &&
        (serieses?.has(part.series) ?? true) &&
        (rated === undefined || rated === isRated(part)) &&
        wanted.every((run) => words.includes(run)),
    )
    .map(({ part }) => part);
}

function shelfOf(catalog: Catalog): Entry[] {
  let shelf = shelves.get(catalog);
  if (!shelf) {
    shelf = catalog.parts
      .toSorted(
        (a, b) =>
          compareText(a.maker ?? '', b.maker ?? '') ||
          compareText(a.series ?? '', b.series ?? '') ||
          a.innerDiameter - b.innerDiameter,
      )
      .map((part) => ({
        part,
        words: `.${looseKey(`${part.maker ?? ''} ${part.series ?? ''} ${part.reference} ${part.innerDiameter} ${part.outerDiameter ?? ''}`)}.`,
      }));
    shelves.set(catalog, shelf);
  }
  return shelf;
}
