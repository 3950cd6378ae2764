import type { InputIssue } from '../../input/input-error';
import { matchKey, quoted } from '../../text/matching';
import { BASES, type Basis, type Part, type Point, POINT_RATINGS } from '../part';
import { LONGEST_SOURCE, RATINGS } from '../part-fields';
import { nameKey } from './series-names';

/** A part's fields as a file gives them, with `drawing.A` flat. `null` clears a field. */
export type Given = Record<string, unknown> & { points?: Point[] };

/** The stored part with what a file says of it. A blank cell leaves a value as it is. */
export function completed(stored: Part, given: Given): { record: Given; issues: InputIssue[] } {
  const record: Given = { ...stored, ...given, reference: stored.reference };
  const issues: InputIssue[] = [];
  if (typeof given.maker === 'string' && stored.maker !== undefined) {
    if (matchKey(given.maker) === matchKey(stored.maker)) record.maker = stored.maker;
    else issues.push(otherMaker(stored));
  }
  if (typeof given.series === 'string' && nameKey(given.series) === nameKey(stored.series ?? ''))
    record.series = stored.series ?? given.series;
  if (given.points) {
    const old = new Map(stored.points?.map((point) => [point.shaftDiameter, point]));
    // A whole table says which shafts there are; one of ratings alone only adds to them.
    const points = given.innerDiameter === undefined ? new Map(old) : new Map<number, Point>();
    for (const point of given.points) points.set(point.shaftDiameter, { ...old.get(point.shaftDiameter), ...point });
    record.points = [...points.values()];
  }

  const [before, after, stated] = [ratingsOf(stored), ratingsOf(record), ratingsOf(given)];
  if ([...stated].some(([key, value]) => before.get(key) !== value)) {
    for (const field of ['basis', 'source']) if (!given[field]) issues.push(unsourced(field));
  }
  // Ratings that the file does not restate keep their own provenance.
  if ([...after.keys()].some((key) => !stated.has(key))) {
    const claimed = BASES.indexOf(matchKey(String(given.basis)) as Basis);
    const isUnknown = given.basis !== undefined && claimed < 0;
    if (!isUnknown)
      record.basis = BASES[Math.max(BASES.indexOf(stored.basis ?? 'published'), stated.size > 0 ? claimed : 0)];
    const source = stated.size > 0 && typeof given.source === 'string' ? given.source : '';
    record.source = stored.source?.includes(source)
      ? stored.source
      : `${source}; ${stored.source}`.slice(0, LONGEST_SOURCE);
  }
  return { record, issues };
}

function ratingsOf(part: Part | Given): Map<string, unknown> {
  const own = RATINGS.map((field): [string, unknown] => [field, part[field]]);
  const ofPoints = (part.points ?? []).flatMap((point) =>
    POINT_RATINGS.map((field): [string, unknown] => [`${field} ${point.shaftDiameter}`, point[field]]),
  );
  return new Map([...own, ...ofPoints].filter(([, value]) => value !== undefined && value !== null));
}

function otherMaker({ reference, maker = '' }: Part): InputIssue {
  const message = {
    en: `${quoted(reference)} is already a part of ${quoted(maker)}. Correct the maker, or give this part another reference.`,
    es: `${quoted(reference)} ya es una pieza de ${quoted(maker)}. Corrija el fabricante o dé a esta pieza otra referencia.`,
  };
  return { field: 'maker', code: 'other-maker', message };
}

function unsourced(field: string): InputIssue {
  const message = {
    en: `New ratings need their own ${field}. Set it for the whole file, or add a column for it.`,
    es: `Los valores nuevos necesitan su ${field === 'basis' ? 'base' : 'fuente'}. Indíquela para todo el archivo o añada una columna.`,
  };
  return { field, code: 'missing', message };
}
