import type { Nested } from '../src/rulebook/inputs';
import { frictionTorque, oneOf, SHAFT_SIZES } from './synthetic-parts';

/** In N·m: what a modest locking assembly carries on this shaft. */
export function usualTorque(diameter: number): number {
  return Math.round(frictionTorque(diameter, 3 * Math.sqrt(diameter), 120));
}

/** Applications that suit a shaft of about this size, for all three connections. With `open`, they leave it unstated. */
export function usualApplications(size: number, open = false, torque = usualTorque(size)): Nested[] {
  const shaft = open ? {} : { diameter: size };
  return [
    { load: { torque: 2 * torque }, shaft, hub: { yieldStrength: 250, length: size } },
    { load: { torque, serviceFactor: 1.5 }, shaft, hub: { material: 'Ck 45' } },
    {
      load: { torque: torque / 2, axialForce: torque / size / 2, safetyFactor: 1.2 },
      shaft: { ...shaft, material: 'Ck 45' },
      hub: { material: 'GGG-40', outerDiameter: 2.4 * size, length: 1.2 * size, shapeFactor: 0.8 },
    },
    {
      load: { power: torque / 100, speed: 95, cycles: 10_000 },
      shaft: { ...shaft, bore: size / 4, yieldStrength: 420, allowableShear: 120 },
      hub: { yieldStrength: 300, outerDiameter: 2.2 * size, axiallyFixed: true },
      space: { maxDiameter: 2 * size, maxLength: 1.5 * size },
    },
    { load: { torque }, shaft, hub: { material: 'St 50-2', outerDiameter: 2.5 * size }, fit: { selfCentring: true } },
    {
      connection: 'hollow-on-solid',
      load: { torque: 1.5 * torque },
      shaft,
      hub: { yieldStrength: 380 },
      fit: { clearance: 0.015, friction: 0.14 },
    },
    { connection: 'shaft-to-shaft', load: { torque }, shaft: { ...shaft, material: 'Ck 45' } },
  ];
}

/** Applications that start from a machine, some with a keyway, heat, speed or washdown. */
export function machineApplications(size: number, open = false): Nested[] {
  const torque = usualTorque(size) / 4;
  const shaft = open ? {} : { diameter: size };
  const diameter = 6 * size;
  const slackTension = torque / diameter;
  const drum = { type: 'belt-drum', diameter, slackTension, tightTension: 2.5 * slackTension, wrapAngle: 200 };
  return [
    {
      machine: { ...drum, bearingDistance: 1.5 * size, bearingSpan: 14 * size },
      load: { serviceFactor: 2 },
      shaft,
      hub: { material: 'S355' },
    },
    {
      machine: { type: 'sprocket', diameter, offset: size / 4, bearingDistance: size },
      load: { torque, serviceFactor: 1.5 },
      shaft: { ...shaft, material: '42CrMo4', keyway: true },
      hub: { material: 'C45 +QT', outerDiameter: 2.4 * size, length: 2 * size },
    },
    {
      machine: { type: 'v-belt', diameter, mass: size / 4, inertia: torque / 500, startTime: 4 },
      load: { power: (torque * 700) / 9550, speed: 700 },
      shaft,
      hub: { material: '6082', outerDiameter: 3 * size },
      environment: { minTemperature: -10, maxTemperature: 70 },
    },
    {
      machine: { type: 'gear', diameter, helixAngle: 12 },
      load: { torque, speed: 300, safetyFactor: 1.3 },
      shaft: { ...shaft, material: '1.4404' },
      hub: { material: '1.4301', outerDiameter: 3 * size },
      environment: { maxTemperature: 60, corrosive: true },
    },
    {
      connection: 'hollow-on-solid',
      machine: { type: 'hung-gearbox', torqueArm: 8 * size, mass: 2 * size, offset: 2 * size },
      load: { torque: 2 * torque },
      shaft,
    },
  ];
}

const COMMON_SIZES = SHAFT_SIZES.filter((size) => size <= 100);
const LARGE_SIZES = SHAFT_SIZES.filter((size) => size > 100);

/** One of those, with from half to one and a half times the usual torque. One shaft in ten is a large one. */
export function variedApplication(random: () => number): Nested {
  const size = oneOf(random() < 0.9 ? COMMON_SIZES : LARGE_SIZES, random);
  return oneOf(usualApplications(size, false, usualTorque(size) * (0.5 + random())), random);
}

/** Applications with no `pass` or `review`, by the reason. `size` is a whole number of millimetres. */
export function deadEnds(size: number): Record<string, Nested> {
  const torque = usualTorque(size);
  const shaft = { diameter: size };
  const hub = { material: 'Ck 45', outerDiameter: 3 * size };
  const thinHub = { material: 'GG 20', outerDiameter: Math.round(1.15 * size) };
  return {
    'thin hub': { load: { torque }, shaft, hub: thinHub },
    'no hub material given': { load: { torque }, shaft },
    overload: { load: { torque: 30 * torque }, shaft, hub },
    'no part at that size': { load: { torque }, shaft: { diameter: size + 0.5 }, hub },
    'a pair of changes': { load: { torque }, shaft, hub: thinHub, space: { maxDiameter: 9 } },
  };
}

/** The same with the diameter left open, so that every size must be searched for each fix. */
export function openDeadEnds(size: number): Record<string, Nested> {
  const { 'thin hub': thinHub, 'no hub material given': noMaterial, overload } = deadEnds(size);
  return {
    'thin hub': { ...thinHub, shaft: { minDiameter: size } },
    'no hub material given': { ...noMaterial, shaft: {} },
    overload: { ...overload, shaft: {} },
  };
}
