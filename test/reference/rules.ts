import type { Part } from '../../src/catalog/part';
import { atMost, sameDiameter } from './comparisons';
import { type Application, connectionOf, type Settings, takesCustomersScrews } from './inputs';
import { work, type Worked } from './values';

export type Status = 'pass' | 'review' | 'unknown' | 'fail';
export type Verdict = 'pass' | 'review' | 'incomplete' | 'fail';

export interface Judged {
  verdict: Verdict;
  statuses: Record<string, Status>;
  values: Record<string, number>;
}

/** Undefined where a value is missing. */
type Holds = boolean | undefined;

const known = (...values: (number | undefined)[]): boolean => values.every((value) => Number.isFinite(value));
const upTo = (value = NaN, limit = NaN): Holds => (known(value, limit) ? atMost(value, limit) : undefined);
const equal = (one = NaN, other = NaN): Holds => (known(one, other) ? sameDiameter(one, other) : undefined);
const both = (one: Holds, other: Holds): Holds => (one === undefined || other === undefined ? undefined : one && other);

export function judge(application: Application, part: Part, settings: Settings): Judged {
  const worked = work(application, part, settings);
  const statuses: Record<string, Status> = {};
  for (const [id, applies, holds, severity] of rules(application, part, settings, worked)) {
    if (applies) statuses[id] = holds === undefined ? 'unknown' : holds ? 'pass' : severity;
  }
  const found = Object.values(statuses);
  const worst = (['fail', 'unknown', 'review'] as const).find((status) => found.includes(status)) ?? 'pass';
  return { verdict: worst === 'unknown' ? 'incomplete' : worst, statuses, values: worked.values };
}

export function withinPoints({ points }: Part, d: number): Holds {
  if (!points) return undefined;
  const sizes = points.map((point) => point.shaftDiameter);
  return sizes.some((size) => sameDiameter(size, d)) || (Math.min(...sizes) < d && d < Math.max(...sizes));
}

function rules(
  { connection = 'hub-on-shaft', load, shaft, hub, fit, space }: Application,
  part: Part,
  { count: n = 1, screws }: Settings,
  { values, tightening: t, shapeFactorMethod, ratedAxialForce, shaftYield, hubYield, hubLength, noHubWillDo }: Worked,
): [id: string, applies: boolean, holds: Holds, severity: 'fail' | 'review'][] {
  const { kind, outerDiameter: D, flangeDiameter } = part;
  const [d, bore, FA] = [shaft.diameter ?? NaN, shaft.bore ?? 0, load.axialForce ?? 0];
  const { loadLength: L1, preloadRatio: r, hubMinDiameter } = values;
  const inside = connectionOf(kind) === 'hub-on-shaft';
  const own = !takesCustomersScrews(kind);
  const [bushing, star, shrink] = [kind === 'taper-bushing', kind === 'star-disc', kind === 'shrink-disc'];
  const LF = fit.contactLength ?? L1;
  const byName = [shaft, hub].some((body) => body.material !== undefined && body.yieldStrength === undefined);
  const hubHolds = noHubWillDo ? false : upTo(hubMinDiameter, hub.outerDiameter ?? hubMinDiameter);
  const hubFits = shrink ? equal(part.innerDiameter, hub.outerDiameter) : equal(D, hub.bore);
  const shaped = inside && !bushing && shapeFactorMethod && (hub.shapeFactor ?? 1) < 1;
  const clearanceGiven = shrink && known(fit.clearance);

  // prettier-ignore
  return [
    ['kind-fits-connection', true, connectionOf(kind) === connection, 'fail'],
    ['part-fits-shaft', !shrink, equal(part.innerDiameter, d), 'fail'],
    ['part-fits-hub', (inside && known(hub.bore)) || (shrink && known(hub.outerDiameter)), hubFits, 'fail'],
    ['space-diameter', known(space.maxDiameter), upTo(Math.max(D ?? NaN, flangeDiameter ?? 0), space.maxDiameter), 'fail'],
    ['space-length', known(space.maxLength), upTo(n * (part.length ?? NaN), space.maxLength), 'fail'],
    ['self-centring', fit.selfCentring === true, part.selfCentring, 'fail'],
    ['torque-capacity', true, upTo(values.resultantTorque, values.torqueCapacity), 'fail'],
    ['axial-capacity', FA > 0 && known(ratedAxialForce), upTo(values.combinedUtilisation, 1), 'fail'],
    ['plausible-rating', !known(values.ratedTorque) && known(part.length), upTo(values.impliedPressure, 400), 'fail'],
    ['rating-basis', part.basis !== undefined, part.basis === 'published', 'review'],
    ['bending-moment', true, !load.bendingMoment, 'review'],
    ['shaft-torsion', known(shaft.allowableShear), upTo(values.shaftMinDiameter, d * Math.cbrt(1 - (bore / d) ** 4)), 'fail'],
    ['shaft-yield', known(shaftYield), upTo(values.shaftMinYield, shaftYield), 'fail'],
    ['shaft-pressure', !shrink && known(shaftYield) && bore === 0, upTo(values.shaftPressure, shaftYield), 'review'],
    ['shaft-bore', !shrink && bore > 0, upTo(bore, values.shaftMaxBore), 'fail'],
    ['hub-strength', inside, hubHolds, 'fail'],
    ['hub-length', inside && !bushing, upTo(L1, hubLength), 'fail'],
    ['hub-shape', shaped, upTo(values.hubMinLength, hubLength), 'review'],
    ['bushing-hub-length', bushing, upTo(L1, hubLength), 'review'],
    ['material-range', byName, upTo(d, 100), 'review'],
    ['bushing-count', bushing, n <= 2, 'fail'],
    ['disc-count', star, n <= 25, 'fail'],
    ['unit-count', !bushing && !star, n <= (part.unitFactors?.length ?? 1), 'review'],
    ['tightening-max', true, upTo(t, 1.1), 'fail'],
    ['tightening-min', own, upTo(0.7, t), 'review'],
    ['tightening-reduced', own && part.derating !== true, upTo(1, t), 'review'],
    ['preload-stated', !own, known(values.requiredPreload) ? values.requiredPreload > 0 : undefined, 'fail'],
    ['screw-count', screws !== undefined, upTo(3, screws?.count), 'review'],
    ['preload-range', kind === 'ring-pair', both(upTo(0.5, r), upTo(r, 2)), 'review'],
    ['preload-max', star, upTo(r, 1), 'fail'],
    ['preload-min', star, upTo(0.7, r), 'review'],
    ['disc-cycles', star && part.highStrength !== true && known(load.cycles), upTo(load.cycles, 5000), 'fail'],
    ['disc-axial-force', star, FA === 0, 'review'],
    ['shaft-in-table', shrink, withinPoints(part, d), 'review'],
    ['shrink-solid-shaft', shrink, bore === 0, 'review'],
    ['friction-assured', shrink && known(fit.friction), upTo(fit.friction, 0.15), 'review'],
    ['hollow-shaft-yield', shrink && known(hubYield), upTo(350, hubYield), 'review'],
    ['contact-length-max', shrink, upTo(LF, 1.1 * L1), 'fail'],
    ['contact-length-min', shrink, upTo(L1, LF), 'review'],
    ['clearance-stated', clearanceGiven, known(part.maxClearance), 'review'],
    ['clearance-max', clearanceGiven && known(part.maxClearance), upTo(fit.clearance, part.maxClearance), 'review'],
    ['clearance-min', clearanceGiven && known(part.minClearance), upTo(part.minClearance, fit.clearance), 'review'],
  ];
}
