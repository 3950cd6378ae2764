import { KIND_TRAITS } from '../../catalog/kinds';
import { packOf } from '../pack';
import { extentOf, type Span } from '../shapes';
import type { TrueHub, TrueSize } from '../true-geometry';
import { across, type Callout, least, plain, printedSize } from './callouts';
import type { WorkshopFacts } from './workshop-facts';

/** How much of a hub round an inside part is drawn, whatever the scale. */
export interface HubPlan {
  span: Span;
  radius: number;
  /** The edges that are broken off. */
  broken: { left: boolean; right: boolean; outer: boolean };
  /** Undefined where the size is open. */
  outerDiameter?: Callout;
  length?: Callout;
  /** Where the hub sits on the shaft itself, if it must and there is a place for it. */
  centring?: Span;
  /** The hub's length was given, and leaves too little beside the part for that seat. */
  lacksRoomForSeat?: boolean;
}

/** How many times its bore a hub may be before it is broken off, and its size is only written. */
const WIDEST = 4;
const LONGEST = 3.5;
const DUST = 1e-6;

export function hubPlanOf(facts: WorkshopFacts, hub: TrueHub): HubPlan {
  const { geometry, style, result } = facts;
  const pack = packSpanOf(facts);
  const calloutOf = ({ basis, value }: TrueSize): Callout | undefined =>
    value === undefined ? undefined : (basis === 'least' ? least : plain)(value, style);
  const [outerDiameter, length] = [calloutOf(hub.outerDiameter), calloutOf(hub.length)];

  const outer = !outerDiameter || outerDiameter.value > WIDEST * hub.bore;
  const tooLong = length !== undefined && length.value > Math.max(LONGEST * hub.bore, 1.5 * (pack[1] - pack[0]));
  const span: Span = tooLong
    ? [Math.max(hub.span[0], pack[0] - hub.bore / 2), Math.min(hub.span[1], pack[1] + hub.bore / 2)]
    : hub.span;
  const plan = {
    span,
    radius: outer ? hub.bore * 0.8 : outerDiameter.value / 2,
    broken: { left: !length || tooLong, right: !length || span[1] < hub.span[1], outer },
    outerDiameter: outerDiameter && across(outerDiameter),
    length,
  };

  const wanted = facts.value('centringSeatLength');
  // A unit that goes in from the left leaves that side no place for it.
  const enteredFromLeft = geometry.units.length === 2 && packOf(result).collar;
  if (!wanted || enteredFromLeft || geometry.shafts[0].diameter >= hub.bore) return plan;
  const seat = printedSize(wanted, 'up', style);
  const isStop = KIND_TRAITS[result.part.kind].pressedByFlange === true;
  // It is the stop of a pressed pack. Else it lies within the hub if it clears the part, or beside the hub.
  const step = isStop ? pack[0] : span[0] + seat <= pack[0] ? span[0] + seat : Math.min(span[0], pack[0]);
  // A least length may be exceeded, and a given one may not.
  if (hub.length.basis === 'given' && pack[0] - seat < hub.span[0] - DUST) return { ...plan, lacksRoomForSeat: true };
  return { ...plan, centring: [step - seat, step] };
}

/** The length of a pressed pack, if it is longer than its hub. */
export function overlongPackOf(facts: WorkshopFacts, { length }: TrueHub): number | undefined {
  const [start, end] = packSpanOf(facts);
  const pressed = KIND_TRAITS[facts.result.part.kind].pressedByFlange === true;
  return pressed && length.value !== undefined && end - start > length.value + DUST ? end - start : undefined;
}

export function packSpanOf({ geometry }: WorkshopFacts): Span {
  return extentOf(geometry.units.flatMap(({ span }) => span));
}
