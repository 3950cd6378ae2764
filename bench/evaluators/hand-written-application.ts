import type { Program } from '../../src/rules/language/program';
import type { Table } from '../../src/rules/language/table';
import { type Inputs, numberIn } from '../../src/rulebook/inputs';

const { cos, max, min, PI, sqrt, tan } = Math;
const DEGREE = PI / 180;
const PULL_FACTORS: Record<string, number> = { sprocket: 1.4, 'toothed-belt': 1.5, 'v-belt': 1.75, 'flat-belt': 2.5 };
const MATERIAL_SIZES = [40, 100, 160, 250];
export const STEEL = { elasticModulus: 210_000, expansion: 11 };

interface Material {
  yields: number[];
  hubSize: number;
  elasticModulus: number;
  expansion: number;
}

export type FlatApplication = ReturnType<typeof flatApplication>;

/** An application, with everything that does not depend on the part worked out once. */
export function flatApplication(inputs: Inputs, materials: ReadonlyMap<unknown, Material>) {
  const number = (name: string, fallback = NaN): number => numberIn(inputs, name) ?? fallback;
  const diameter = number('shaft.diameter');
  const [shaft, hub] = [materials.get(inputs['shaft.material']), materials.get(inputs['hub.material'])];
  const shaftStrength = strengthOf(number('shaft.yieldStrength'), shaft, diameter);
  const hubStrength = strengthOf(number('hub.yieldStrength'), hub, diameter * (hub?.hubSize ?? 1));
  const loads = loadsOf(inputs['machine.type'], number);
  const bore = number('shaft.bore', 0);
  const section = diameter ** 3 * (1 - (bore / diameter) ** 4);
  const coldest = number('environment.minTemperature', number('environment.maxTemperature'));
  const hubModulus = hub?.elasticModulus ?? NaN;
  return {
    connection: String(inputs.connection ?? 'hub-on-shaft'),
    diameter,
    bore,
    section,
    shear: (5100 * loads.designTorque) / section,
    safetyFactor: number('load.safetyFactor', 1),
    startsUnfactored: 'load.power' in inputs && !('load.serviceFactor' in inputs || 'load.safetyFactor' in inputs),
    speed: number('load.speed'),
    cycles: number('load.cycles'),
    allowableShear: number('shaft.allowableShear'),
    keyway: inputs['shaft.keyway'] === true,
    shaftYield: shaftStrength.value,
    hubYield: hubStrength.value,
    pastMaterialTable: shaftStrength.pastTable || hubStrength.pastTable,
    hubDiameter: number('hub.outerDiameter'),
    hubBore: number('hub.bore'),
    hubLength: number('hub.length'),
    shapeFactor: number('hub.shapeFactor', 1),
    axiallyFixed: inputs['hub.axiallyFixed'] === true,
    contactLength: number('fit.contactLength'),
    clearance: number('fit.clearance'),
    friction: number('fit.friction'),
    selfCentring: inputs['fit.selfCentring'] === true,
    maxDiameter: number('space.maxDiameter'),
    maxLength: number('space.maxLength'),
    corrosive: inputs['environment.corrosive'] === true,
    coldest,
    hottest: number('environment.maxTemperature', coldest),
    hubStiffness: (1e-6 * hubModulus) / (1.3 + (0.7 * hubModulus) / STEEL.elasticModulus),
    hubExpansion: (hub?.expansion ?? NaN) - STEEL.expansion,
    shaftExpansion: (shaft ?? STEEL).expansion - STEEL.expansion,
    // Last: V8 gives each literal that opens with a spread a hidden class of its own, and every read would be slow.
    ...loads,
  };
}

function strengthOf(stated: number, material: Material | undefined, size: number) {
  if (stated > 0 || !material) return { value: stated, pastTable: false };
  const column = MATERIAL_SIZES.filter((end) => end < size).length;
  const { yields } = material;
  return { value: yields[min(column, yields.length - 1)], pastTable: column >= yields.length };
}

function loadsOf(type: unknown, number: (name: string, fallback?: number) => number) {
  const drum = type === 'belt-drum';
  const machineDiameter = number('machine.diameter');
  const [tight, slack] = [number('machine.tightTension'), number('machine.slackTension')];
  const speed = number('load.speed', 1);
  const motorTorque = max(number('load.torque', 0), (9550 * number('load.power', 0)) / speed);
  const beltTorque = drum ? ((tight - slack) * machineDiameter) / 2 : 0;
  const starting = (number('machine.inertia', 0) * PI * speed) / 30 / number('machine.startTime', 1);
  const designTorque = number('load.serviceFactor', 1) * (max(motorTorque, beltTorque) + starting);

  const tangential = (2 * designTorque) / machineDiameter;
  const helix = number('machine.helixAngle', 0) * DEGREE;
  let pull = 0;
  if (drum)
    pull = sqrt(tight ** 2 + slack ** 2 - 2 * tight * slack * cos(number('machine.wrapAngle', 180) * DEGREE)) / 2;
  else if (type === 'gear') pull = tangential * sqrt(1 + (tan(20 * DEGREE) / cos(helix)) ** 2);
  else if (type === 'hung-gearbox') pull = designTorque / number('machine.torqueArm');
  else if (typeof type === 'string') pull = PULL_FACTORS[type] * tangential;

  const radialForce = number('load.radialForce', 0) + pull + (number('machine.mass', 0) * 9.81) / (drum ? 2000 : 1000);
  const [bearingDistance, hubShare] = [number('machine.bearingDistance', 0), number('machine.hubShare', 1)];
  const stated = number('load.bendingMoment', 0);
  const arm = drum ? hubShare * bearingDistance : number('machine.offset', 0);
  const bendingMoment = stated + radialForce * arm + designTorque * tan(helix);
  return {
    drum,
    machineDiameter,
    bearingDistance,
    bearingSpan: number('machine.bearingSpan'),
    hubShare,
    motorTorque,
    beltTorque,
    designTorque,
    radialForce,
    axialForce: number('load.axialForce', 0) + (helix > 0 ? tangential * tan(helix) : 0),
    bendingMoment,
    shaftMoment: max(bendingMoment, number('shaft.bendingMoment', 0), stated + radialForce * bearingDistance),
  };
}

export function materialsOf({ tables }: Program): Map<unknown, Material> {
  const [materials, families] = ['materials', 'materialFamilies'].map((name) => tables.get(name) as Table);
  return new Map(
    materials.entry.rows.map((row) => {
      const { elasticModulus, expansion } = families.entry.rows[families.find([String(row.family)])];
      const yields = MATERIAL_SIZES.map((size) => Number(row[`yieldUpTo${size}`])).filter((figure) => figure > 0);
      const hubSize = Number(row.hubSize ?? 1);
      return [row.name, { yields, hubSize, elasticModulus: Number(elasticModulus), expansion: Number(expansion) }];
    }),
  );
}
