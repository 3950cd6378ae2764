import type { CheckResult } from '../solver/result-schemas';
import { KIND_TRAITS } from '../catalog/kinds';
import { hubSpanOf, isAgainstCollar, nestedSpansOf, openHubSpanOf, type Pack, packOf, withStubs } from './pack';
import { dishOf } from './profiles';
import { BOX_EDGE, box, centred, lengthwiseExtent, middleOf, screw, type Shape, shape, type Span } from './shapes';
import { type Known, unitSizes, type SizeName } from './sizes';

export interface Shaft {
  span: Span;
  radius: number;
  bore: number;
  broken: readonly [left: boolean, right: boolean];
}

/** Everything that is drawn, in millimetres. A span that is left out is not known, or too large to show. */
export interface Assembly {
  pack: Pack;
  shafts: Shaft[];
  /** The hub or hollow shaft, and the customer's pressure flange. */
  mates: Shape[];
  hub?: { span: Span; bore: number; radius: number };
  hubSpan?: Span;
  leastHub?: { span: Span; radii: Span };
  leastHubSpan?: Span;
  contactSpan?: Span;
  /** Sizes, by name, that would dwarf the part: the body is broken off short of them. */
  beyond: string[];
}

/** How many times the part's own size a hub may be before it is broken off. */
const WIDEST_HUB = 3.2;
const LONGEST_HUB = 4;

export function assemblyOf(result: CheckResult, known: Known): Assembly {
  const { connection } = KIND_TRAITS[result.part.kind];
  if (connection === 'hollow-on-solid') return overHollowShaft(packOf(result), known);
  if (connection === 'shaft-to-shaft') return overShaftEnds(packOf(result), known);
  return insideHub(result, known);
}

function shaftOf(known: Known, span: Span, broken: Shaft['broken']): Shaft {
  return { span, broken, radius: (known('shaft.diameter') ?? 0) / 2, bore: (known('shaft.bore') ?? 0) / 2 };
}

function overShaftEnds(pack: Pack, known: Known): Assembly {
  const [left, right] = withStubs(pack.extent, pack);
  const ends = centred(
    middleOf(lengthwiseExtent(pack.shapes.filter(({ material }) => material === 'cone'))),
    pack.sizes.length * 0.04,
  );
  const shafts = [shaftOf(known, [left, ends[0]], [true, false]), shaftOf(known, [ends[1], right], [false, true])];
  return { pack, shafts, mates: [], beyond: [] };
}

function overHollowShaft(pack: Pack, known: Known): Assembly {
  const contactLength = known('contactLength');
  const shown =
    contactLength !== undefined && contactLength <= LONGEST_HUB * Math.max(pack.sizes.outer, pack.extent[1]);
  const contact = shown ? centred(middleOf(pack.bearing), contactLength) : pack.bearing;
  const spans = nestedSpansOf(pack, contact);
  const [left, end] = spans.hollow;
  const solid = shaftOf(known, spans.solid, [false, true]);
  const bore = solid.radius;
  const radius = (known('hub.outerDiameter') ?? 2 * pack.sizes.inner) / 2;
  // Beside the contact length the bore is relieved.
  const relief = bore + (radius - bore) * 0.22;
  const hollow = shape(
    radius > bore ? 'hub' : 'misfit',
    [left, radius],
    [left, relief],
    [contact[0], relief],
    [contact[0], bore],
    [contact[1], bore],
    [contact[1], relief],
    [end, relief],
    [end, radius],
  );
  return {
    pack,
    shafts: [solid],
    mates: [{ ...hollow, broken: [0] }],
    hub: { span: [left, end], bore, radius },
    contactSpan: shown ? contact : undefined,
    beyond: shown || contactLength === undefined ? [] : ['contactLength'],
  };
}

function insideHub(result: CheckResult, known: Known): Assembly {
  const { outer, length } = unitSizes(result.part);
  const bore = (known('hub.bore') ?? 2 * outer) / 2;
  const beyond: string[] = [];
  const within = (name: SizeName, most: number): number | undefined => {
    const size = known(name);
    if (size === undefined || size <= most) return size;
    beyond.push(name);
    return undefined;
  };
  const widest = WIDEST_HUB * 2 * Math.max(outer, bore);
  const longest = LONGEST_HUB * Math.max(outer * 1.5, length * result.configuration.count);
  const [diameter, leastDiameter] = [within('hub.outerDiameter', widest), within('hubMinDiameter', widest)];
  const [hubLength, leastLength] = [within('hub.length', longest), within('hubMinLength', longest)];

  const pack = packOf(result, hubLength);
  const hubSpan = hubLength === undefined ? undefined : hubSpanOf(pack, hubLength);
  const leastHubSpan = leastLength === undefined ? undefined : hubSpanOf(pack, leastLength);
  const span = hubSpan ?? openHubSpanOf(pack, leastLength);
  const radius = (diameter ?? Math.max(bore * 3.1, (leastDiameter ?? 0) * 1.14)) / 2;

  const pressed = KIND_TRAITS[result.part.kind].pressedByFlange === true;
  const broken = [
    ...(diameter === undefined ? [BOX_EDGE.outer] : []),
    ...(hubSpan ? [] : [BOX_EDGE.left]),
    ...(hubSpan || pressed || isAgainstCollar(pack) ? [] : [BOX_EDGE.right]),
  ];
  const hub = { span, bore, radius };
  const body = { ...box(radius > bore ? 'hub' : 'misfit', span, [bore, radius]), broken };
  const mates = pressed
    ? [withStop(body, pack, hub), ...pressureFlange(pack, hub, result.part.kind === 'star-disc')]
    : [body];
  const covered = lengthwiseExtent([...mates, ...pack.shapes]);
  return {
    pack,
    shafts: [shaftOf(known, withStubs(covered, pack), [true, true])],
    mates,
    hub,
    hubSpan,
    // The least diameter holds for the hub's own length, where that is given.
    leastHub:
      leastDiameter === undefined
        ? undefined
        : {
            span: hubSpan ?? (beyond.includes('hub.length') ? span : (leastHubSpan ?? span)),
            radii: [outer, leastDiameter / 2],
          },
    leastHubSpan,
    beyond,
  };
}

type Hub = NonNullable<Assembly['hub']>;

/** The shoulder that the pack is pressed against, where the hub is long enough to have one. */
function withStop(body: Shape, { sizes: { inner, outer } }: Pack, { span: [left, right], bore, radius }: Hub): Shape {
  if (left >= 0 || radius <= bore) return body;
  const seat = inner + (outer - inner) * 0.12;
  return {
    ...shape('hub', [0, bore], [right, bore], [right, radius], [left, radius], [left, seat], [0, seat]),
    broken: body.broken,
  };
}

function pressureFlange({ sizes, extent }: Pack, { span, bore, radius }: Hub, dished: boolean): Shape[] {
  const at = (share: number): number => sizes.inner + (sizes.outer - sizes.inner) * share;
  const wall = Math.min(Math.max(radius - bore, bore * 0.3), bore * 0.6);
  const tip = extent[1] + (dished ? dishOf(sizes) : 0);
  const back = Math.max(span[1], tip) + wall * 0.14;
  const face = back + wall * 0.55;
  const [nose, rim] = [at(dished ? 0.3 : 0.8), bore + wall * 0.95];
  const seat = at(0.06);
  const depth = Math.min((span[1] - span[0]) * 0.6, wall * 1.1);
  return [
    shape('flange', [tip, seat], [face, seat], [face, rim], [back, rim], [back, nose], [tip, nose]),
    ...screw(span[1] - depth, [face, face + wall * 0.32], bore + wall * 0.5, wall * 0.32),
  ];
}
