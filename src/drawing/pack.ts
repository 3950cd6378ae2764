import type { CheckResult } from '../solver/result-schemas';
import { profileOf } from './profiles';
import { centred, extentOf, middleOf, moved, type Shape, type Span } from './shapes';
import { type UnitSizes, unitSizes } from './sizes';

/** More units than this could not be told apart. */
export const MOST_UNITS_DRAWN = 40;

/** From a place on one unit to its place on the axis. */
export type Place = (x: number) => number;

/** The units of a configuration in their places. */
export interface Pack {
  sizes: UnitSizes;
  shapes: Shape[];
  places: Place[];
  extent: Span;
  /** From the first bearing edge to the last. */
  bearing: Span;
  /** The right-hand unit, and its loaded length. */
  unit: Span;
  loaded: Span;
  collar: boolean;
  /** Every unit is drawn, end to end, so one dimension can span them all. */
  whole: boolean;
}

export function packOf({ part, configuration }: CheckResult, hubLength = 0, most = MOST_UNITS_DRAWN): Pack {
  const sizes = unitSizes(part);
  const { shapes, loaded, collar = false } = profileOf(part.kind, sizes);
  const count = Math.min(configuration.count, most);
  // Two units with a flange or nut go in from the two faces of the hub.
  const facing = collar && count === 2;
  const gap = facing ? Math.max(hubLength - 2 * sizes.loaded, 0) : 0;
  const places = Array.from({ length: count }, (_, index) =>
    facing && index === 0 ? (x: number) => sizes.length - x : (x: number) => x + index * (sizes.length + gap),
  );
  const last = places[count - 1];
  return {
    sizes,
    shapes: places.flatMap((place) => shapes.map((shape) => moved(shape, place))),
    places,
    extent: [0, last(sizes.length)],
    bearing: extentOf(places.flatMap((place) => loaded.map(place))),
    unit: [last(0), last(sizes.length)],
    loaded: [last(loaded[0]), last(loaded[1])],
    collar,
    whole: gap === 0 && count === configuration.count,
  };
}

/** A single unit with a flange or nut has the hub's face against it. */
export function isAgainstCollar({ collar, places }: Pack): boolean {
  return collar && places.length === 1;
}

/** Where a hub of this length lies on the pack. */
export function hubSpanOf(pack: Pack, length: number): Span {
  const [, last] = pack.bearing;
  return isAgainstCollar(pack) ? [last - length, last] : centred(middleOf(pack.bearing), length);
}

/** How much to show of a hub whose length is not known. */
export function openHubSpanOf(pack: Pack, leastLength = 0): Span {
  if (pack.collar && !isAgainstCollar(pack)) return pack.bearing;
  const { inner, outer } = pack.sizes;
  const spare = Math.max((outer - inner) * 0.7, outer * 0.3);
  const length = Math.max(pack.bearing[1] - pack.bearing[0], leastLength);
  return hubSpanOf(pack, length + (pack.collar ? spare : 2 * spare));
}

/** A span with enough shaft showing on each side. */
export function withStubs([left, right]: Span, { sizes }: Pack): Span {
  const stub = Math.max(sizes.outer * 0.55, (right - left) * 0.1);
  return [left - stub, right + stub];
}

/** How much to show of the two shafts under a shrink disc. The hollow one comes from the left, and ends under it. */
export function nestedSpansOf(pack: Pack, contact: Span): { hollow: Span; solid: Span } {
  const [start, end] = [Math.min(contact[0], 0), Math.max(contact[1], pack.extent[1])];
  const [left, right] = withStubs([start - pack.sizes.outer * 0.2, end], pack);
  return { hollow: [left, end], solid: [(left + start) / 2, right] };
}
