// The views of each kind of connection.
import { middleOf, type Span } from '../shapes';
import type { TrueHub, TrueShaft } from '../true-geometry';
import { across, auxiliary, fitted, greatest, labelOf, least, plain } from './callouts';
import { hubPlanOf, packSpanOf } from './hub-plan';
import { type Corner, type DrawnView, View } from './view';
import type { WorkshopFacts } from './workshop-facts';

/** On paper: the shaft that shows beside its seat, the narrowest unit with an outline of its own, and a relief's step. */
const STUB = 7;
const NARROWEST_UNIT = 3;
const RELIEF = 1.2;

export function viewsOf(facts: WorkshopFacts, scale: number): DrawnView[] {
  const { geometry, say } = facts;
  const { hub, shafts } = geometry;
  const view = (item: number, name: string): View => new View(scale, `${name} (${item})`);
  if (!hub) {
    return [
      ...shafts.map((shaft, index) => drawShaft(view(index + 1, say('SHAFT END', 'EXTREMO DE EJE')), facts, shaft)),
      drawCoupled(new View(scale, say('ASSEMBLY', 'CONJUNTO')), facts),
    ];
  }
  // The shaft's seat must serve the longest contact that the hollow shaft may be given.
  const longest = hub.contact && facts.required('fit.contactLength')?.max;
  const seat: Span = longest ? [0, longest] : (hub.contact ?? shafts[0].seat);
  return [
    hub.hollowShaft
      ? drawHollowShaft(view(1, say('HOLLOW SHAFT', 'EJE HUECO')), facts, hub)
      : drawHub(view(1, say('HUB', 'CUBO')), facts, hub),
    drawShaft(view(2, say('SHAFT SEAT', 'ASIENTO DEL EJE')), facts, { ...shafts[0], seat, broken: [true, true] }),
  ];
}

function drawHub(view: View, facts: WorkshopFacts, hub: TrueHub): DrawnView {
  const { style, geometry } = facts;
  const {
    span: [left, right],
    radius,
    broken,
    outerDiameter,
    length,
    centring,
  } = hubPlanOf(facts, hub);
  const bore = hub.bore / 2;
  const shaft = geometry.shafts[0].diameter / 2;
  // Where the centring seat reaches past the hub's length, its outside is not known.
  const boss = bore + (radius - bore) * 0.55;
  const start = Math.min(left, centring?.[0] ?? left);
  // prettier-ignore
  const leftSide: Corner[] = !centring ? [[left, radius, broken.left], [left, bore]] : [
    ...(start < left ? [[left, radius, broken.left], [left, boss, true], [start, boss]] as const : [[left, radius, broken.left]] as const),
    [start, shaft], [centring[1], shaft], [centring[1], bore],
  ];
  view.section('hub', [[right, bore, broken.right], [right, radius, broken.outer], ...leftSide]);
  view.rim('hub', right, bore, broken.right);
  view.rim('hub', start, centring ? shaft : bore, broken.left && start === left);
  if (centring) view.rim('hub', centring[1], shaft);
  drawEnvelope(view, facts, [1]);

  view.diameter('hubBore', fitted(hub.bore, facts.boreFit, style), 'right', right);
  if (outerDiameter && !broken.outer) view.diameter('hubOuterDiameter', outerDiameter, 'right', right);
  if (length && !broken.left) view.length('hubLength', length, right, radius);
  if (centring) {
    view.diameter(
      'centringDiameter',
      { ...fitted(2 * shaft, undefined, style), suffix: facts.say(' (see notes)', ' (ver notas)') },
      'left',
      start,
    );
    view.length('centringLength', least(centring[1] - centring[0], style), centring[1], start < left ? boss : shaft, {
      rightRadius: bore,
      leftward: true,
    });
  }
  view.textureIn(facts.roughness, [centring?.[1] ?? left, right], bore);
  return view.drawn();
}

function drawHollowShaft(view: View, facts: WorkshopFacts, hub: TrueHub): DrawnView {
  const { style, say } = facts;
  const [left, right] = hub.span;
  const [bore, radius] = [hub.bore / 2, (hub.outerDiameter.value ?? 0) / 2];
  const open = hub.length.value === undefined;
  const [first, last] = hub.contact ? [Math.max(hub.contact[0], left), Math.min(hub.contact[1], right)] : hub.span;
  const relief = bore + Math.min(RELIEF / view.scale, (radius - bore) / 3);
  const [leftBore, rightBore] = [first > left ? relief : bore, last < right ? relief : bore];
  // prettier-ignore
  view.section('hub', [
    [right, rightBore], [right, radius], [left, radius, open], [left, leftBore],
    [first, leftBore], [first, bore], [last, bore], [last, rightBore],
  ]);
  view.rim('hub', left, leftBore, open);
  view.rim('hub', right, rightBore);
  if (first > left) view.rim('hub', first, bore);
  if (last < right) view.rim('hub', last, bore);
  drawEnvelope(view, facts, [1]);

  const pack = packSpanOf(facts);
  view.diameter('hubBore', fitted(hub.bore, facts.boreFit, style), 'right', last);
  view.diameter('hubOuterDiameter', fitted(2 * radius, facts.outsideFit, style), 'right', right);
  view.length('discSeatLength', least(pack[1] - pack[0], style), pack[1], radius);
  if (hub.length.value !== undefined) view.length('hubLength', plain(hub.length.value, style), right, radius);
  if (hub.contact) {
    const contact = hub.contact[1] - hub.contact[0];
    const most = facts.required('fit.contactLength')?.max;
    const callout = (facts.stated('fit.contactLength') === undefined ? least : plain)(contact, style);
    if (most !== undefined) callout.suffix += `, ${labelOf(greatest(most, style))}`;
    view.length('contactLength', callout, hub.contact[1], bore);
  }
  if (first > left)
    view.leader(say('Relief', 'Desahogo'), [
      Math.max(middleOf([left, first]), Math.min(first, pack[0]) - RELIEF / view.scale),
      relief,
    ]);
  view.textureIn(facts.roughness, [first, last], bore);
  return view.drawn();
}

function drawShaft(view: View, facts: WorkshopFacts, shaft: TrueShaft): DrawnView {
  const { style } = facts;
  const { diameter, bore, broken } = shaft;
  const radius = diameter / 2;
  const length = least(shaft.seat[1] - shaft.seat[0], style);
  const seat: Span = [0, length.value];
  const span = drawBar(view, shaft, seat);
  for (const end of [0, 1]) if (broken[end] && bore === 0) view.rim('symbols', seat[end], radius);

  const [side, end] = broken[0] ? (['left', span[0]] as const) : (['right', span[1]] as const);
  view.diameter('shaftDiameter', fitted(diameter, facts.shaftFit, style), side, end);
  if (bore > 0) {
    const most = facts.value('shaftMaxBore');
    const suffix = most === undefined ? '' : ` (${labelOf(across(greatest(most, style)))})`;
    view.diameter('shaftBore', { ...across(plain(bore, style)), suffix }, side, end);
  }
  view.length('seatLength', length, seat[1], radius);
  view.textureOn(facts.roughness, seat, radius);
  return view.drawn();
}

/** A tube is sectioned and a solid shaft, by convention, is not. Gives the span that is drawn. */
function drawBar(view: View, { diameter, bore, broken }: TrueShaft, seat: Span): Span {
  const stub = STUB / view.scale;
  const [left, right] = [seat[0] - (broken[0] ? stub : 0), seat[1] + (broken[1] ? stub : 0)];
  const [outer, inner] = [diameter / 2, bore > 0 ? bore / 2 : -diameter / 2];
  // prettier-ignore
  const corners: Corner[] = [[left, inner], [right, inner, broken[1]], [right, outer], [left, outer, broken[0]]];
  if (bore > 0) {
    view.section('shaft', corners);
    view.rim('shaft', left, inner, broken[0]);
    view.rim('shaft', right, inner, broken[1]);
  } else view.edges('shaft', corners);
  return [left, right];
}

function drawCoupled(view: View, facts: WorkshopFacts): DrawnView {
  const { geometry, style } = facts;
  for (const shaft of geometry.shafts) drawBar(view, shaft, shaft.seat);
  drawEnvelope(view, facts, [1, -1]);
  const [{ outerDiameter }] = geometry.units;
  const [start, end] = packSpanOf(facts);
  view.diameter('partOuterDiameter', auxiliary(across(plain(outerDiameter, style))), 'right', end);
  view.length('partLength', auxiliary(plain(end - start, style)), end, outerDiameter / 2);
  return view.drawn();
}

/** On the upper side (1), the lower (-1) or both. Units too thin to tell apart share one outline. */
function drawEnvelope(view: View, facts: WorkshopFacts, sides: readonly number[]): void {
  const { units } = facts.geometry;
  const [{ span, innerDiameter, outerDiameter, flange }] = units;
  const [start, end] = packSpanOf(facts);
  const [inner, outer] = [innerDiameter / 2, outerDiameter / 2];
  // prettier-ignore
  const outlines: (readonly Corner[])[] = (span[1] - span[0]) * view.scale < NARROWEST_UNIT && !flange
    ? [[[start, inner], [end, inner], [end, outer], [start, outer]]]
    : units.map(({ outline }) => outline);
  for (const side of sides)
    for (const outline of outlines) view.phantom(outline.map(([x, radius]) => [x, side * radius]));
}
