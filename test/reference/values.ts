// The formulas a second time, sharing no code or data with the product. A missing value is NaN, which spreads by itself.
import type { Part } from '../../src/catalog/part';
import { atMost, sameDiameter } from './comparisons';
import { type Application, connectionOf, type Settings, takesCustomersScrews } from './inputs';
import { GRADES, MATERIALS, SCREWS } from './tables';

const { sqrt, cbrt, hypot, min, max, PI } = Math;

export interface Worked {
  /** By their public names; only those that the kind has. */
  values: Record<string, number>;
  tightening: number;
  shapeFactorMethod: boolean;
  ratedAxialForce: number;
  shaftYield: number;
  hubYield: number;
  hubLength: number;
  noHubWillDo: boolean;
}

export function work(application: Application, part: Part, settings: Settings): Worked {
  const { load, shaft, hub, fit } = application;
  const { kind } = part;
  const d = shaft.diameter ?? NaN;
  const n = settings.count ?? 1;
  const FA = load.axialForce ?? 0;
  const safety = load.safetyFactor ?? 1;
  const boreRatio = (shaft.bore ?? 0) / d;
  const byDefault = kind === 'star-disc' || part.maker === 'RINGSPANN' ? 'equivalent-stress' : 'shape-factor';
  const shapeFactorMethod = (part.method ?? byDefault) === 'shape-factor';

  const nominalTorque = max(load.torque ?? 0, load.power === undefined ? 0 : (9550 * load.power) / (load.speed ?? NaN));
  const MA = (load.serviceFactor ?? 1) * nominalTorque;
  const Mr = safety * hypot(MA, (FA * d) / 2);
  const shaftShear = (5100 * MA) / (d ** 3 * (1 - boreRatio ** 4));

  const { t, capacityFactor, pressureFactor, preloads } = clamping(part, settings, shapeFactorMethod);
  const frictionFactor = kind === 'shrink-disc' ? (fit.friction ?? 0.15) / 0.15 : 1;
  const k = countFactor(part, n, hub.axiallyFixed) * capacityFactor * frictionFactor;
  const ratedTorque = rating(part, 'torque', d);
  const ratedAxialForce = rating(part, 'axialForce', d);
  const M = ratedTorque * k;
  const pW = (part.shaftPressure ?? NaN) * pressureFactor;
  const pN = (part.hubPressure ?? NaN) * pressureFactor;
  const L1 = n * (part.loadLength ?? NaN);
  const shaftYield = yieldStrength(shaft, d);
  const hubYield = yieldStrength(hub, d);

  const values: Record<string, number> = {
    nominalTorque,
    designTorque: MA,
    resultantTorque: Mr,
    shaftMinDiameter: cbrt((5100 * MA) / (shaft.allowableShear ?? NaN)),
    shaftShear,
    shaftMinYield: sqrt(3) * shaftShear,
    ...preloads,
    ratedTorque,
    torqueCapacity: M,
    axialCapacity: ratedAxialForce * k,
    utilisation: Mr / M,
    combinedUtilisation: safety * sqrt((MA / M) ** 2 + (FA / (ratedAxialForce * k)) ** 2),
    reducedTorque: sqrt(max(0, M ** 2 - ((FA * d) / 2) ** 2)),
    reducedAxialForce: (2 / d) * sqrt(max(0, M ** 2 - MA ** 2)),
    requiredRating: Mr / k,
    impliedPressure: (2000 * Mr) / (0.12 * PI * d ** 2 * n * (part.length ?? NaN)),
    shaftPressure: pW,
    hubPressure: pN,
    loadLength: L1,
  };
  if (kind !== 'shrink-disc') {
    const q = shapeFactorMethod ? 1 : 1.27;
    values.shaftMaxBore = d * sqrt(max(0, 1 - (2 * q * pW) / shaftYield));
    values.shaftStress = (2 * q * pW) / (1 - boreRatio ** 2);
  }
  let noHubWillDo = false;
  if (connectionOf(kind) === 'hub-on-shaft') {
    const sized = (shapeFactorMethod ? hubByShapeFactor : hubByEquivalentStress)(hub, part, hubYield, pN, L1);
    noHubWillDo = sized.noHubWillDo;
    Object.assign(values, sized.values);
  }
  const hubLength = hub.length ?? values.hubMinLength;
  return { values, tightening: t, shapeFactorMethod, ratedAxialForce, shaftYield, hubYield, hubLength, noHubWillDo };
}

export function requiredPreload(part: Part, { count = 1, installation }: Settings): number {
  if (part.kind === 'star-disc') return count * (part.preload ?? NaN);
  return (installation === 2 ? part.preload2 : part.preload) ?? NaN;
}

function clamping(part: Part, settings: Settings, shapeFactorMethod: boolean) {
  if (!takesCustomersScrews(part.kind)) {
    const t = settings.tightening ?? 1;
    return { t, capacityFactor: min(t, 1), pressureFactor: shapeFactorMethod ? t : min(t, 1), preloads: {} };
  }
  const required = requiredPreload(part, settings);
  let [t, preload, r] = [1, required, 1];
  if (settings.screws) {
    const { size, grade, count, torque } = settings.screws;
    const column = GRADES.indexOf(grade);
    if (torque !== undefined) t = torque / SCREWS[size].Nm[column];
    preload = count * SCREWS[size].kN[column] * t;
    r = preload / required;
  }
  const preloads = { requiredPreload: required, preload, preloadRatio: r };
  return { t, capacityFactor: r / max(t, 1), pressureFactor: r, preloads };
}

function countFactor({ kind, unitFactors = [1] }: Part, n: number, axiallyFixed = false): number {
  if (kind === 'taper-bushing') return (axiallyFixed ? 0.6 : 1) + (n > 1 ? 0.6 : 0);
  if (kind === 'star-disc') return min(n, 16) + 0.5 * max(n - 16, 0);
  return unitFactors[min(n, unitFactors.length) - 1];
}

function rating(part: Part, field: 'torque' | 'axialForce', d: number): number {
  if (part.kind !== 'shrink-disc') return part[field] ?? NaN;
  const points = part.points ?? [];
  const below = points.findLast((point) => point.shaftDiameter <= d);
  const above = points.find((point) => point.shaftDiameter >= d);
  if (!below || !above || below === above) {
    const end = below ?? above;
    return end && sameDiameter(end.shaftDiameter, d) ? (end[field] ?? NaN) : NaN;
  }
  const share = (d - below.shaftDiameter) / (above.shaftDiameter - below.shaftDiameter);
  return (below[field] ?? NaN) * (1 - share) + (above[field] ?? NaN) * share;
}

function yieldStrength(body: { material?: string; yieldStrength?: number }, d: number): number {
  if (body.yieldStrength !== undefined || body.material === undefined) return body.yieldStrength ?? NaN;
  const plain = (name = ''): string => name.toLowerCase().replace(/[ -]/g, '');
  const row = MATERIALS.find(({ names }) => names.map(plain).includes(plain(body.material)));
  return (atMost(d, 40) ? row?.thin : row?.thick) ?? NaN;
}

interface SizedHub {
  noHubWillDo: boolean;
  values: Record<string, number>;
}

function hubByShapeFactor(hub: Application['hub'], part: Part, Re: number, pN: number, L1: number): SizedHub {
  const f = part.kind === 'taper-bushing' ? 1 : (hub.shapeFactor ?? 1);
  const noHubWillDo = atMost(Re, f * pN);
  const hubMinDiameter = noHubWillDo ? NaN : (part.outerDiameter ?? NaN) * sqrt((Re + f * pN) / (Re - f * pN));
  return { noHubWillDo, values: { hubMinDiameter, hubMinLength: L1 * (1 + 2.5 * (1 - f)) } };
}

function hubByEquivalentStress(hub: Application['hub'], part: Part, Re: number, pN: number, L1: number): SizedHub {
  const D = part.outerDiameter ?? NaN;
  const LT = (part.shaftLengthFactor ?? 1) * L1;
  const NA = hub.length ?? L1;
  const bearing = (K: number): number => min(NA, L1 + (K - D) * Math.tan((26.5 * PI) / 180));
  const stress = (K: number): number =>
    K > D ? (1.27 * pN * (LT / bearing(K)) * sqrt(3 + (D / K) ** 4)) / (1 - (D / K) ** 2) : NaN;

  const noHubWillDo = atMost(Re, 1.27 * pN * (LT / NA) * sqrt(3));
  let hubMinDiameter = NaN;
  if (!noHubWillDo && !Number.isNaN(D + Re + pN + L1)) {
    let [weak, strong] = [D, 2 * D];
    while (stress(strong) > Re) strong *= 2;
    for (let step = 0; step < 60; step++) {
      const middle = (weak + strong) / 2;
      if (stress(middle) > Re) weak = middle;
      else strong = middle;
    }
    hubMinDiameter = strong;
  }
  const H = (((Re / (1.27 * pN)) * bearing(hubMinDiameter)) / LT) ** 2;
  const hubMinDiameterApprox = (1.2 * D * (H - 1.25)) / (H - 3);
  const hubStress = stress(hub.outerDiameter ?? NaN);
  return { noHubWillDo, values: { hubMinLength: L1, hubMinDiameter, hubMinDiameterApprox, hubStress } };
}
