import type { Kind } from '../catalog/part';
import { box, centred, moved, screw, type Shape, shape, type Span } from './shapes';
import type { UnitSizes } from './sizes';

/** One unit, from 0 to its length, tightened from the right. Only its envelope is true; the inside is typical. */
export interface Profile {
  shapes: Shape[];
  loaded: Span;
  /** A flange or nut that stays outside the hub, from the end of the loaded length. */
  collar?: boolean;
}

export function profileOf(kind: Kind, sizes: UnitSizes): Profile {
  if (kind === 'locking-assembly') return sizes.flange ? flangedAssembly(sizes, sizes.flange) : doubleCone(sizes);
  return {
    'taper-bushing': taperBushing,
    'ring-pair': ringPair,
    'star-disc': starDisc,
    'shrink-disc': shrinkDisc,
    'rigid-coupling': coupling,
  }[kind](sizes);
}

/** The radius at a share of the wall. */
const across =
  (inner: number, outer: number) =>
  (share: number): number =>
    inner + (outer - inner) * share;

/** Screw heads take their room from the length that does not bear. */
function bodyLength(length: number, loaded: number, wall: number): number {
  return length - Math.max(Math.min((length - loaded) * 0.6, wall * 0.45), length * 0.04);
}

function doubleCone({ inner, outer, length, loaded }: UnitSizes): Profile {
  const at = across(inner, outer);
  const body = bodyLength(length, loaded, outer - inner);
  const middle = body / 2;
  const [left, right] = centred(middle, loaded);
  const nose = middle - loaded * 0.1;
  const ring = (face: number, edge: number, ridge: number): Shape =>
    shape('part', [left, at(face)], [right, at(face)], [right, at(edge)], [middle, at(ridge)], [left, at(edge)]);
  const heel = Math.max(left, 0);
  const thrustRing = shape(
    'cone',
    [0, at(0.1)],
    [heel, at(0.1)],
    [nose, at(0.26)],
    [nose, at(0.74)],
    [heel, at(0.9)],
    [0, at(0.9)],
  );
  return {
    shapes: [
      ring(0, 0.1, 0.3),
      ring(1, 0.9, 0.7),
      thrustRing,
      moved(thrustRing, (x) => body - x),
      ...screw(body * 0.04, [body, length], at(0.5), (outer - inner) * 0.32),
    ],
    loaded: [left, right],
  };
}

function flangedAssembly({ inner, outer, length, loaded }: UnitSizes, flange: number): Profile {
  const at = across(inner, outer);
  const rim = Math.max(flange, outer);
  const bearing = Math.min(loaded, length * 0.85);
  const along = across(bearing, length);
  const [shoulder, gap, face] = [along(0.33), along(0.42), along(0.74)];
  const neck = at(0.62);
  return {
    shapes: [
      shape(
        'part',
        [0, at(0.25)],
        [shoulder, neck],
        [shoulder, flange],
        [bearing, flange],
        [bearing, outer],
        [0, outer],
      ),
      shape('cone', [0, inner], [face, inner], [face, rim], [gap, rim], [gap, neck], [shoulder, neck], [0, at(0.25)]),
      ...screw(bearing, [face, length], across(neck, rim)(0.52), (rim - neck) * 0.45),
    ],
    loaded: [0, loaded],
    collar: true,
  };
}

function taperBushing({ inner, outer, flange = outer, length, loaded }: UnitSizes): Profile {
  const at = across(inner, outer);
  const bearing = Math.min(loaded, length * 0.85);
  const along = across(bearing, length);
  const [nut, thread] = [along(0.2), at(0.3)];
  const chamfer = Math.min(length - nut, flange - thread) * 0.18;
  return {
    shapes: [
      shape('cone', [0, inner], [length, inner], [length, thread], [bearing, thread], [0, at(0.72)]),
      shape(
        'part',
        [0, at(0.72)],
        [bearing, thread],
        [nut, thread],
        [nut, at(0.8)],
        [bearing, at(0.8)],
        [bearing, outer],
        [0, outer],
      ),
      shape(
        'screw',
        [nut, thread],
        [length, thread],
        [length, flange - chamfer],
        [length - chamfer, flange],
        [nut + chamfer, flange],
        [nut, flange - chamfer],
      ),
    ],
    loaded: [0, loaded],
    collar: true,
  };
}

function ringPair({ inner, outer, length, loaded }: UnitSizes): Profile {
  const ring = Math.min(loaded, length);
  const cone = (x: number): number => across(inner, outer)(0.12 + (0.76 * x) / length);
  const start = length - ring;
  return {
    shapes: [
      shape('part', [0, cone(0)], [ring, cone(ring)], [ring, outer], [0, outer]),
      shape('cone', [start, inner], [length, inner], [length, cone(length)], [start, cone(start)]),
    ],
    loaded: [0, loaded],
  };
}

/** How far the inner rim of a star disc stands proud of the outer one. */
export function dishOf({ inner, outer }: UnitSizes): number {
  return (outer - inner) * 0.14;
}

function starDisc(sizes: UnitSizes): Profile {
  const { inner, outer, length, loaded } = sizes;
  const dish = dishOf(sizes);
  const disc = shape('part', [dish, inner], [dish + length, inner], [length, outer], [0, outer]);
  return { shapes: [{ ...disc, thin: true }], loaded: [0, loaded] };
}

function shrinkDisc({ inner, outer, length, loaded }: UnitSizes): Profile {
  const at = across(inner, outer);
  const body = bodyLength(length, loaded, (outer - inner) * 0.5);
  const middle = body / 2;
  const [left, right] = centred(middle, loaded);
  const [heel, nose] = [Math.max(left, 0), middle - loaded * 0.08];
  const disc = shape(
    'part',
    [0, at(0.1)],
    [heel, at(0.1)],
    [nose, at(0.184)],
    [nose, outer],
    [nose * 0.3, outer],
    [0, at(0.86)],
  );
  return {
    shapes: [
      shape('cone', [left, inner], [right, inner], [right, at(0.1)], [middle, at(0.2)], [left, at(0.1)]),
      disc,
      moved(disc, (x) => body - x),
      ...screw(0, [body, length], at(0.5), (outer - inner) * 0.22),
    ],
    loaded: [left, right],
  };
}

function coupling({ inner, outer, length, loaded }: UnitSizes): Profile {
  const at = across(inner, outer);
  const body = length - Math.min(length * 0.1, (outer - inner) * 0.4);
  const nose = body * 0.36;
  const ring = shape('part', [0, at(0.12)], [nose, at(0.3)], [nose, at(0.86)], [0, at(0.86)]);
  return {
    shapes: [
      shape(
        'cone',
        [0, inner],
        [body, inner],
        [body, at(0.12)],
        [body - nose, at(0.3)],
        [nose, at(0.3)],
        [0, at(0.12)],
      ),
      ring,
      moved(ring, (x) => body - x),
      box('cone', [0, body], [at(0.86), outer]),
      ...screw(body * 0.03, [body, length], at(0.57), (outer - inner) * 0.28),
    ],
    loaded: [0, loaded],
  };
}
