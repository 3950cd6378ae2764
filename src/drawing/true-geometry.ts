import { KIND_TRAITS } from '../catalog/kinds';
import type { CheckResult } from '../solver/result-schemas';
import { requireEnvelope, requireWall } from './missing-dimensions';
import { hubSpanOf, nestedSpansOf, openHubSpanOf, type Pack, packOf, type Place, withStubs } from './pack';
import { centred, extentOf, middleOf, type Point, type Span } from './shapes';
import { type Known, knownIn } from './sizes';

/** In millimetres, unrounded. A given size is the application's or the part's; a least one is the calculation's. */
export type TrueSize = { basis: 'given' | 'least'; value: number } | { basis: 'open'; value?: undefined };

export interface TrueShaft {
  diameter: number;
  /** 0 for a solid shaft. */
  bore: number;
  /** Only for show: no application gives a shaft's length. */
  span: Span;
  /** The ends at which it goes on. */
  broken: readonly [left: boolean, right: boolean];
  /** What lies within the units. */
  seat: Span;
}

/** A hub, or the hollow shaft under a shrink disc, as a plain ring. */
export interface TrueHub {
  hollowShaft: boolean;
  bore: number;
  outerDiameter: TrueSize;
  length: TrueSize;
  /** Only for show where the length is open. */
  span: Span;
  /** Where a hollow shaft bears on the solid one, if that length is known. The depth of the relief beside it is not. */
  contact?: Span;
}

/** The room that one unit takes. */
export interface TrueUnit {
  innerDiameter: number;
  outerDiameter: number;
  span: Span;
  /** The flange or nut, which takes all of the unit that does not bear. */
  flange?: { diameter: number; span: Span };
  /** The upper half in section, flange included. */
  outline: Point[];
}

/** A connection along the x axis, with its first unit starting at 0. It is tightened from the right. */
export interface TrueGeometry {
  /** Two for a coupling, which meet at its middle. */
  shafts: TrueShaft[];
  /** A coupling has none. */
  hub?: TrueHub;
  units: TrueUnit[];
  /**
   * From the first bearing edge to the last, if the loaded length is known. No catalogue says where that lies along
   * a unit without a flange, so its distance from the unit's face is typical and must not be dimensioned.
   */
  bearing?: Span;
}

/**
 * The real sizes of a connection, in the places that the section gives them. It throws an InputError that names what
 * the part's envelope lacks, or a hub that has no wall. A hub of unknown size is no error: that size is open.
 */
export function trueGeometryOf(result: CheckResult): TrueGeometry {
  requireEnvelope(result.part);
  const known = knownIn(result);
  const { connection } = KIND_TRAITS[result.part.kind];
  const length = sizeOf(known('hub.length'), known('hubMinLength'));
  const pack = packOf(result, length.value, Infinity);
  const units = pack.places.map((place) => unitAt(place, pack, connection === 'hub-on-shaft'));
  const shaft = (span: Span, broken: TrueShaft['broken']): TrueShaft => ({
    diameter: known('shaft.diameter') ?? result.part.innerDiameter,
    bore: known('shaft.bore') ?? 0,
    span,
    broken,
    seat: [Math.max(span[0], pack.extent[0]), Math.min(span[1], pack.extent[1])],
  });

  if (connection === 'shaft-to-shaft') {
    const [left, right] = withStubs(pack.extent, pack);
    const joint = middleOf(pack.extent);
    return { units, shafts: [shaft([left, joint], [true, false]), shaft([joint, right], [false, true])] };
  }
  const bearing = known('part.loadLength') === undefined ? undefined : pack.bearing;
  if (connection === 'hollow-on-solid') {
    const hub = hollowShaftUnder(pack, known, length);
    const { solid } = nestedSpansOf(pack, hub.contact ?? pack.bearing);
    return { units, bearing, hub, shafts: [shaft(solid, [false, true])] };
  }
  const hub = hubAround(pack, known, length);
  const covered = extentOf([...hub.span, ...pack.extent]);
  return { units, bearing, hub, shafts: [shaft(withStubs(covered, pack), [true, true])] };
}

function sizeOf(given: number | undefined, least?: number): TrueSize {
  if (given !== undefined) return { basis: 'given', value: given };
  return least === undefined ? { basis: 'open' } : { basis: 'least', value: least };
}

function unitAt(place: Place, { sizes, collar }: Pack, insideHub: boolean): TrueUnit {
  const { inner, outer, flange, length, loaded } = sizes;
  const hasFlange = collar && flange !== undefined && flange > inner && flange !== outer;
  // Where a flange has no known place, the envelope holds it wherever it is.
  const radius = insideHub ? outer : Math.max(outer, flange ?? 0);
  // prettier-ignore
  const rim: Point[] = hasFlange
    ? [[length, flange], [loaded, flange], [loaded, outer], [0, outer]]
    : [[length, radius], [0, radius]];
  const outline: Point[] = [[0, inner], [length, inner], ...rim];
  return {
    innerDiameter: 2 * inner,
    outerDiameter: 2 * radius,
    span: extentOf([0, length].map(place)),
    flange: hasFlange ? { diameter: 2 * flange, span: extentOf([loaded, length].map(place)) } : undefined,
    outline: outline.map(([x, out]) => [place(x), out]),
  };
}

function hubAround(pack: Pack, known: Known, length: TrueSize): TrueHub {
  const bore = known('hub.bore') ?? 2 * pack.sizes.outer;
  const outerDiameter = sizeOf(known('hub.outerDiameter'), known('hubMinDiameter'));
  requireWall(bore, outerDiameter.value, outerDiameter.basis === 'given' ? 'hub.outerDiameter' : 'hub.bore');
  const span = length.value === undefined ? openHubSpanOf(pack) : hubSpanOf(pack, length.value);
  return { hollowShaft: false, bore, outerDiameter, length, span };
}

function hollowShaftUnder(pack: Pack, known: Known, length: TrueSize): TrueHub {
  const bore = known('shaft.diameter') ?? 0;
  const given = known('hub.outerDiameter');
  const outside = given ?? 2 * pack.sizes.inner;
  requireWall(bore, outside, given === undefined ? 'shaft.diameter' : 'hub.outerDiameter');
  const contactLength = known('contactLength');
  const contact = contactLength === undefined ? undefined : centred(middleOf(pack.bearing), contactLength);
  const borne = contact ?? pack.bearing;
  let span = nestedSpansOf(pack, borne).hollow;
  if (length.value !== undefined) {
    // A short one gives up the length past its contact first.
    const end = Math.min(span[1], Math.max(borne[0] + length.value, middleOf(borne) + length.value / 2));
    span = [end - length.value, end];
  }
  return { hollowShaft: true, bore, outerDiameter: sizeOf(outside), length, span, contact };
}
