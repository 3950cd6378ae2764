// Seeded parts, applications and configurations. Each is valid input; many sit at or just beside a limit.
import { type Kind, KINDS, METHODS, type Part } from '../../src/catalog/part';
import { type Application, connectionOf, type Settings, takesCustomersScrews } from './inputs';
import { GRADES, MATERIALS, SCREWS } from './tables';
import { requiredPreload, work } from './values';

export class Random {
  constructor(private state: number) {}

  /** From 0 up to 1, by a 32-bit counter and MurmurHash3's finaliser. */
  next(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** To four digits, as a table would print it. */
  between(low: number, high: number): number {
    return Number((low + this.next() * (high - low)).toPrecision(4));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.next() * items.length)];
  }

  maybe<Value>(probability: number, value: Value): Value | undefined {
    return this.chance(probability) ? value : undefined;
  }

  /** At the limit, a hair to either side, or well to either side. */
  near(limit: number): number {
    return limit * this.pick([1, 1, 1 - 1e-5, 1 + 1e-5, this.between(0.6, 1), this.between(1, 1.6)]);
  }
}

export const DIAMETERS = [20, 40, 42, 100, 110];

/** Torque in N·m that a part for this shaft might carry. */
const usualTorque = (d: number): number => 0.015 * d ** 3;

function withoutBlanks<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}

export function randomPart(
  random: Random,
  reference: string,
  kind: Kind = random.pick(KINDS),
  d: number = random.pick(DIAMETERS),
): Part {
  const [shrink, star] = [kind === 'shrink-disc', kind === 'star-disc'];
  const completeness = random.pick([1, 1, 0.9, 0.6]);
  const isRated = random.chance(0.85);
  const known = (low: number, high: number) => random.maybe(completeness, random.between(low, high));
  const rated = (low: number, high: number) => (isRated ? known(low, high) : undefined);
  const ratings = (size: number) => {
    const torque = usualTorque(size) / (star ? 15 : 1);
    return { torque: rated(0.5 * torque, 1.5 * torque), axialForce: rated(torque / size, (3 * torque) / size) };
  };
  const flag = () => random.pick([true, false, undefined]);
  const innerDiameter = shrink ? Math.round(1.3 * d) : d;
  const width = star ? 1.2 : 0.5 * d;
  const sizes = random.pick([[d], [d, d + 4], [d - 4, d], [d - 3, d + 2], [d - 4, d, d + 4]]);
  return withoutBlanks({
    reference,
    kind,
    maker: random.pick(['RINGSPANN', 'Demo', 'Demo', undefined]),
    method: random.maybe(0.5, random.pick(METHODS)),
    innerDiameter,
    outerDiameter: random.maybe(completeness, Math.round(innerDiameter * random.pick([1.3, 1.6]))),
    flangeDiameter: random.maybe(0.25, innerDiameter * random.between(1.2, 2)),
    length: known(width, 1.5 * width),
    loadLength: known(0.6 * width, width),
    ...(shrink
      ? {
          points: random.maybe(
            0.93,
            sizes.map((size) => ({ shaftDiameter: size, ...ratings(size) })),
          ),
          maxClearance: random.maybe(0.6, random.between(0.02, 0.08)),
          minClearance: random.maybe(0.5, random.pick([0, 0.01])),
        }
      : ratings(d)),
    shaftPressure: rated(60, 280),
    hubPressure: rated(40, 190),
    tighteningTorque: rated(10, 150),
    preload: takesCustomersScrews(kind) ? rated(star ? 1 : 20, star ? 12 : 300) : undefined,
    preload2: kind === 'ring-pair' ? rated(30, 400) : undefined,
    shaftLengthFactor: random.maybe(0.3, random.pick([0.8, 0.9])),
    highStrength: flag(),
    selfCentring: flag(),
    derating: flag(),
    unitFactors: random.maybe(0.5, random.pick([[1], [1, 1.9, 2.7], [1, 1.55, 1.85, 2.02], [0.9, 1.6, 1.5]])),
    basis: isRated ? random.pick(['published', 'published', 'published', 'equivalent', 'illustrative']) : undefined,
    source: isRated ? 'generated' : undefined,
  } satisfies Part);
}

/** Some parts borrow their ratings from another by `ratedAs`. */
export function randomParts(random: Random, count: number): Part[] {
  const parts: Part[] = [];
  while (parts.length < count) {
    const reference = `P${parts.length}`;
    if (parts.length === 0 || random.chance(0.9)) parts.push(randomPart(random, reference));
    else {
      const { kind, innerDiameter, outerDiameter, length, points, reference: ratedAs } = random.pick(parts);
      const sizes = points?.map(({ shaftDiameter }) => ({ shaftDiameter }));
      parts.push(withoutBlanks({ reference, kind, innerDiameter, outerDiameter, length, points: sizes, ratedAs }));
    }
  }
  return parts;
}

export function randomSettings(random: Random, part: Part): Settings {
  const counts = part.kind === 'star-disc' ? [1, 8, 16, 17, 25, 26] : [1, 1, 1, 2, 3, 5];
  const settings: Settings = { count: random.maybe(0.9, random.pick(counts)) };
  if (!takesCustomersScrews(part.kind)) {
    settings.tightening = random.maybe(0.5, random.near(random.pick([0.7, 1, 1.1])));
    return withoutBlanks(settings);
  }
  if (part.kind === 'ring-pair') settings.installation = random.pick([1, 2, undefined]);
  if (random.chance(0.7)) {
    const [size, grade] = [random.pick(Object.keys(SCREWS)), random.pick(GRADES)];
    const [ES, MS] = [SCREWS[size].kN, SCREWS[size].Nm].map((byGrade) => byGrade[GRADES.indexOf(grade)]);
    const ratio = random.near(random.pick(part.kind === 'star-disc' ? [0.7, 1] : [0.5, 1, 2]));
    const fullScrews = (ratio * (requiredPreload(part, settings) || 50)) / ES;
    const count = Math.max(random.pick([2, 3, 3, 4]), Math.round(fullScrews));
    const forRatio = (MS * fullScrews) / count;
    settings.screws = {
      size,
      grade,
      count,
      torque: random.pick([forRatio, forRatio, random.near(1.1 * MS), undefined]),
    };
  }
  return withoutBlanks(settings);
}

/** An application that the part, used so, roughly suits. It always has a shaft diameter. */
export function randomApplication(random: Random, part: Part, settings: Settings = {}): Application {
  const fits = part.kind === 'shrink-disc' ? Math.round(part.innerDiameter / 1.3) : part.innerDiameter;
  const d = fits + (random.chance(0.8) ? 0 : random.pick([-5, -1, -0.02, -0.01, 0.005, 0.01, 0.02, 1]));
  const detail = random.pick([0.1, 0.3, 0.6]);
  const some = <Value>(value: Value) => random.maybe(detail, value);
  const strength = (probability: number) => {
    const name = random.pick(random.pick(MATERIALS).names);
    const material = random.pick([name, name.toUpperCase().replace(/[ -]/g, '')]);
    const yieldStrength = random.pick([random.near(350), random.between(100, 900), 700]);
    return random.maybe(probability, random.pick([{ material }, { yieldStrength }, { material, yieldStrength }]));
  };
  const torque = usualTorque(d) * random.between(0.05, 1.2) * random.pick([1, 1, 1, 4]);
  const speed = random.between(10, 3000);
  const power = (torque * speed * random.between(0.7, 1.3)) / 9550;
  const axialForce = (torque / d) * random.between(0.1, 2);
  const D = part.outerDiameter ?? 1.5 * part.innerDiameter;
  const L1 = (settings.count ?? 1) * (part.loadLength ?? 10);
  const offset = () => random.pick([0, 0, 0, 0.01, -0.01, 0.02, 1]);
  const application: Application = {
    connection: random.chance(0.95) ? connectionOf(part.kind) : random.pick([undefined, 'shaft-to-shaft']),
    load: {
      axialForce: some(random.pick([0, axialForce, axialForce])),
      ...random.pick([{ torque }, { torque }, { power, speed }, { torque, power, speed }, { axialForce }]),
      bendingMoment: some(random.pick([0, 0, 50])),
      serviceFactor: some(random.between(1, 2)),
      safetyFactor: some(random.between(1, 2)),
      cycles: some(random.pick([0, 4999, 5000, 5001])),
    },
    shaft: {
      diameter: d,
      bore: some(random.pick([0, d * random.between(0.05, 0.8)])),
      allowableShear: some(random.between(30, 200)),
      ...strength(0.6),
    },
    hub: {
      bore: part.kind === 'shrink-disc' ? undefined : some(D + offset()),
      outerDiameter: some(part.kind === 'shrink-disc' ? part.innerDiameter + offset() : 2 + D * random.between(1, 2.5)),
      length: random.maybe(0.5, random.near(L1 * random.pick([1, 1.5, 2, 6]))),
      shapeFactor: random.maybe(0.4, random.pick([0.6, 0.8, 1, random.between(0.6, 1)])),
      axiallyFixed: some(random.chance(0.7)),
      blindBore: some(random.chance(0.5)),
      ...strength(0.9),
    },
    fit: {
      contactLength: some(random.near(L1 * random.pick([1, 1.1]))),
      clearance: random.maybe(0.5, random.near(random.pick([part.maxClearance ?? 0.03, 0.01, 0]))),
      friction: some(random.near(0.15)),
      selfCentring: some(random.chance(0.6)),
    },
    space: {
      maxDiameter: some(random.near(random.pick([D, part.flangeDiameter ?? 2 * D]))),
      maxLength: some(random.near((settings.count ?? 1) * (part.length ?? 20) * random.pick([1, 3, 20]))),
    },
  };
  if (random.chance(0.5)) moveToALimit(random, application, part, settings);
  return withoutBlanks(application);
}

/** Puts one input at or beside a limit that has to be worked out. */
function moveToALimit(random: Random, application: Application, part: Part, settings: Settings): void {
  const { load, shaft, hub } = application;
  const { values } = work(application, part, settings);
  const set = <Body>(body: Body, field: keyof Body, limit: number, above = 0, below = 1e6): void => {
    const value = random.near(limit);
    if (value > above && value < below) Object.assign(body as object, { [field]: value });
  };
  const scaleLoad = (use: number): void => {
    const factor = random.near(1 / use);
    for (const field of ['torque', 'power', 'axialForce'] as const) {
      if (load[field] && factor < 100) load[field] *= factor;
    }
  };
  random.pick([
    () => scaleLoad(values.utilisation || values.impliedPressure / 400),
    () => scaleLoad(values.combinedUtilisation),
    () => set(hub, 'outerDiameter', values.hubMinDiameter, hub.bore),
    () => set(hub, 'length', values.hubMinLength),
    () => set(hub, 'yieldStrength', values.hubPressure),
    () => set(shaft, 'bore', values.shaftMaxBore, 0, shaft.diameter),
    () => set(shaft, 'allowableShear', values.shaftShear),
    () => set(shaft, 'yieldStrength', random.pick([values.shaftMinYield, values.shaftPressure])),
  ])();
}

/** An application for `select`, shaped on one of the parts; a third leave the shaft diameter open. */
export function randomSearch(random: Random, parts: readonly Part[]): Application {
  const application = randomApplication(random, random.pick(parts));
  if (random.chance(2 / 3)) return application;
  const { diameter = 0, ...shaft } = application.shaft;
  const minDiameter = random.maybe(0.7, random.pick(DIAMETERS.filter((size) => size <= diameter)));
  const maxDiameter = random.maybe(0.7, random.pick(DIAMETERS.filter((size) => size >= diameter)));
  return withoutBlanks({ ...application, shaft: { ...shaft, minDiameter, maxDiameter } });
}
