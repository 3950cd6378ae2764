import type { Scalar } from '../rules/language/scalar';
import type { Kind } from './kinds';

export { type Kind, KINDS } from './kinds';

export type Method = (typeof METHODS)[number];
export type Basis = (typeof BASES)[number];

/** What a shrink disc carries on one shaft diameter. */
export interface Point {
  shaftDiameter: number;
  torque?: number;
  axialForce?: number;
}

/** Units and labels are in `PART_FIELDS`. What is not known is left out. */
export interface Part {
  reference: string;
  maker?: string;
  series?: string;
  kind: Kind;
  method?: Method;
  innerDiameter: number;
  outerDiameter?: number;
  flangeDiameter?: number;
  length?: number;
  loadLength?: number;
  /** Further dimensions, by their letter on the maker's drawing. */
  drawing?: Record<string, number>;
  torque?: number;
  axialForce?: number;
  shaftPressure?: number;
  hubPressure?: number;
  tighteningTorque?: number;
  preload?: number;
  preload2?: number;
  /** In order of shaft diameter. */
  points?: Point[];
  maxClearance?: number;
  minClearance?: number;
  shaftLengthFactor?: number;
  highStrength?: boolean;
  selfCentring?: boolean;
  derating?: boolean;
  maxBendingMoment?: number;
  bendingShare?: number;
  bendingWeight?: number;
  shaftPressureAtMaxBending?: number;
  hubPressureAtMaxBending?: number;
  keywayFactor?: number;
  maxSpeed?: number;
  minTemperature?: number;
  maxTemperature?: number;
  shiftsHub?: boolean;
  corrosionResistant?: boolean;
  shaftTolerance?: string;
  boreTolerance?: string;
  unitFactors?: number[];
  screwSize?: string;
  screwCount?: number;
  mass?: number;
  basis?: Basis;
  source?: string;
  ratedAs?: string;
  /** No longer offered. It can still be checked, be replaced and lend its ratings. */
  discontinued?: boolean;
  /** The firm's own code for it. No calculation reads it. */
  erpCode?: string;
  /** The attributes that a rulebook adds, as they were typed. */
  custom?: Record<string, Scalar>;
  /** The fields that came through `ratedAs`. */
  borrowed?: string[];
  borrowedSource?: string;
}

export const POINT_RATINGS = ['torque', 'axialForce'] as const;
/** How many parts a rating may pass through by `ratedAs`. */
export const LONGEST_BORROWING = 8;

export const METHODS = ['shape-factor', 'equivalent-stress'] as const;
export const BASES = ['published', 'equivalent', 'illustrative'] as const;

export const DRAWING_PREFIX = 'drawing.';
