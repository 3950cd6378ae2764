import { canonicalJson } from '../../../text/canonical-json';

/** As it was entered. */
type Line = Record<string, unknown>;

export const sold = ({ configurationId, reference }: Line): unknown => configurationId ?? reference;

/** A line has no id, so it is known again by being the same, else by what it sells, else as a free line reworded. */
const LIKENESSES: ((line: Line) => unknown)[] = [
  canonicalJson,
  (line) => canonicalJson([sold(line), line.description]),
  (line) => sold(line) ?? canonicalJson([line.quantity, line.unitPrice]),
];

/** For each line after, its place before. */
export function earlierPlaces(before: Line[], after: Line[]): Map<number, number> {
  const places = new Map<number, number>();
  for (const likeness of LIKENESSES) {
    const taken = new Set(places.values());
    const free = before.map((line, place) => (taken.has(place) ? undefined : likeness(line)));
    after.forEach((line, place) => {
      const earlier = places.has(place) ? -1 : free.indexOf(likeness(line));
      if (earlier < 0) return;
      places.set(place, earlier);
      free[earlier] = undefined;
    });
  }
  return places;
}
