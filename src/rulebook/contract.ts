// Every name that code reads from a rulebook. A published rulebook never changes, so whatever is added here is optional.
import type { PlausibilityName } from '../catalog/plausibility-names';
import type { Evaluation } from '../rules/interpret/evaluation';
import type { Definition, Program } from '../rules/language/program';
import { oncePer } from '../rules/language/once-per';
import type { Table } from '../rules/language/table';
import { declaredType } from '../rules/language/value-type';
import type { Localized } from '../text/language';
import { sameUnit } from '../units/dimension';

export interface DeclaredValue {
  type: 'number' | 'text' | 'boolean';
  unit?: string;
  /** The units of its arguments, if it is a function. */
  arguments?: readonly string[];
  /** A result has it as text too, in `shown`. */
  headline?: boolean;
  /** What is lost without it. A value that does not say is required. */
  loss?: Localized;
}

export interface DeclaredTable {
  /** The text columns that find a row. */
  keys?: readonly string[];
  /** The further columns that code reads, each of them optional. */
  columns: readonly string[];
  /** What is lost without the table, or without one of those columns. */
  loss?: Localized;
  required?: boolean;
}

// prettier-ignore
const LOSS = {
  shown: { en: 'lists, drawings and documents leave it blank', es: 'las listas, los planos y los documentos lo dejan en blanco' },
  dimension: { en: 'the drawing leaves out this dimension', es: 'el plano omite esta cota' },
  mark: { en: 'the drawing does not mark the size that fails', es: 'el plano no señala la cota que no cumple' },
  axialForce: { en: 'a rated axial force that contradicts its torque goes unnoticed in the catalogue', es: 'una fuerza axial nominal que contradiga su par pasa inadvertida en el catálogo' },
  friction: { en: 'a rating that implies an implausible friction goes unnoticed in the catalogue', es: 'un valor nominal con un rozamiento inverosímil pasa inadvertido en el catálogo' },
  outlier: { en: 'a figure far from those of its neighbouring sizes goes unnoticed in the catalogue', es: 'un valor muy distinto de los de sus tamaños vecinos pasa inadvertido en el catálogo' },
  likeness: { en: 'a part is proposed as an equivalent only if this size is exactly the same', es: 'una pieza solo se propone como equivalente si esta medida es exactamente la misma' },
  screwWeight: { en: 'screws count as much as the length in ordering equivalents and replacements', es: 'los tornillos cuentan tanto como la longitud al ordenar equivalentes y sustitutos' },
  widestHub: { en: 'a fix may suggest a hub larger than its pulley or drum', es: 'una corrección puede sugerir un cubo mayor que su polea o su tambor' },
  materials: { en: 'a fix may suggest any material, whatever the environment', es: 'una corrección puede sugerir cualquier material, sea cual sea el entorno' },
  guidance: { en: 'the form offers no values to choose from', es: 'el formulario no ofrece valores entre los que elegir' },
  measure: { en: 'the mounting record leaves out this limit', es: 'el registro de montaje omite este límite' },
  steps: { en: 'the mounting record has fewer steps of tightening, taken crosswise', es: 'el registro de montaje tiene menos pasos de apriete, dados en cruz' },
  minMargin: { en: 'no quote is held to a least margin', es: 'a ninguna oferta se le exige un margen mínimo' },
  screwTorque: { en: "the form does not show each screw's tightening torque", es: 'el formulario no muestra el par de apriete de cada tornillo' },
} satisfies Record<string, Localized>;

const number = (unit: string, loss?: Localized) => ({ type: 'number', unit, loss }) as const;
const headline = (unit: string, loss?: Localized) => ({ ...number(unit, loss), headline: true }) as const;

const VALUES = {
  nominalTorque: headline('N·m'),
  designTorque: headline('N·m', LOSS.shown),
  machinePull: headline('kN', LOSS.shown),
  machineThrust: headline('kN', LOSS.shown),
  machineWeight: headline('kN', LOSS.shown),
  radialForce: headline('kN', LOSS.shown),
  axialForce: headline('kN', LOSS.shown),
  bendingMoment: headline('N·m', LOSS.shown),
  shaftBendingMoment: headline('N·m', LOSS.shown),
  bendingCapacity: headline('N·m', LOSS.shown),
  reducedTorque: headline('N·m', LOSS.shown),
  rimSpeed: headline('m/s', LOSS.shown),
  resultantTorque: headline('N·m', LOSS.shown),
  torqueCapacity: headline('N·m', LOSS.shown),
  axialCapacity: headline('kN', LOSS.shown),
  utilisation: headline('1', LOSS.shown),
  governingUtilisation: headline('1', LOSS.shown),
  requiredRating: headline('N·m', LOSS.shown),
  hubMinDiameter: headline('mm'),
  hubMinLength: headline('mm', LOSS.shown),
  hubPressure: headline('N/mm²', LOSS.shown),
  shaftPressure: headline('N/mm²', LOSS.shown),
  overallDiameter: headline('mm', LOSS.shown),
  overallLength: headline('mm', LOSS.shown),
  tighteningRatio: headline('1'),
  preloadRatio: headline('1'),
  preload: headline('kN'),
  wrenchTorque: headline('N·m'),

  ownScrews: { type: 'boolean' },
  insideHub: { type: 'boolean' },
  kindConnection: { type: 'text' },
  hubYield: number('N/mm²'),
  shaftYield: number('N/mm²'),
  ratedTorque: number('N·m'),
  hubMargin: number('1'),
  'quote.maxDiscount': number('1'),
  'quote.minMargin': number('1', LOSS.minMargin),

  runningTorque: number('N·m', LOSS.shown),
  motorTorque: number('N·m', LOSS.shown),
  beltTorque: number('N·m', LOSS.shown),
  startingTorque: number('N·m', LOSS.shown),
  tangentialForce: number('kN', LOSS.shown),
  shaftMaxBendingMoment: number('N·m', LOSS.shown),
  maxBearingDistance: number('mm', LOSS.shown),
  shaftUpperDeviation: number('mm', LOSS.shown),
  shaftLowerDeviation: number('mm', LOSS.shown),
  boreUpperDeviation: number('mm', LOSS.shown),
  boreLowerDeviation: number('mm', LOSS.shown),
  shaftFit: { type: 'text', loss: LOSS.shown },
  boreFit: { type: 'text', loss: LOSS.shown },

  hubMaxDiameter: number('mm', LOSS.widestHub),
  hubMaterialSuits: { type: 'boolean', loss: LOSS.materials },
  shaftMaterialSuits: { type: 'boolean', loss: LOSS.materials },

  contactLength: number('mm', LOSS.dimension),
  shaftMaxBore: number('mm', LOSS.dimension),
  outsideLowerDeviation: number('mm', LOSS.shown),
  hubCondition: { type: 'text', loss: LOSS.shown },
  shaftCondition: { type: 'text', loss: LOSS.shown },
  hubLength: number('mm', LOSS.mark),
  hubSeat: number('mm', LOSS.mark),
  partSeat: number('mm', LOSS.mark),
  shaftMismatch: number('mm', LOSS.mark),
  shaftSolidDiameter: number('mm', LOSS.mark),

  loadLength: number('mm', LOSS.measure),
  maxContactLength: number('mm', LOSS.measure),
  centringSeatLength: number('mm', LOSS.measure),
  'shrinkDisc.outsideGrade': number('1', LOSS.measure),

  'likeness.maxLengthDifference': number('1', LOSS.likeness),
  'likeness.maxFlangeDifference': number('1', LOSS.likeness),
  'likeness.screwWeight': number('1', LOSS.screwWeight),

  ...({
    'catalogue.impliedAxialForce': { ...number('kN', LOSS.axialForce), arguments: ['N·m', 'mm'] },
    'catalogue.maxAxialDeviation': number('1', LOSS.axialForce),
    'catalogue.impliedFriction': { ...number('1', LOSS.friction), arguments: ['N·m', 'mm', 'mm', 'N/mm²'] },
    'catalogue.minFriction': number('1', LOSS.friction),
    'catalogue.maxFriction': number('1', LOSS.friction),
    'catalogue.maxNeighbourRatio': number('1', LOSS.outlier),
  } satisfies Record<PlausibilityName, DeclaredValue>),
} satisfies Record<string, DeclaredValue>;

const TABLES = {
  materials: { required: true, keys: ['name'], columns: [] },
  metricScrews: { required: true, keys: ['size', 'grade'], columns: ['tighteningTorque'], loss: LOSS.screwTorque },
  quotePolicy: { required: true, keys: ['case'], columns: [] },
  serviceFactors: { columns: ['value'], loss: LOSS.guidance },
  tighteningSteps: { columns: ['crosswise', 'first', 'second', 'third'], loss: LOSS.steps },
  hubForms: { columns: ['value'], loss: LOSS.guidance },
} satisfies Record<string, DeclaredTable>;

/** What can be true of a quote's line: the rows of `quotePolicy`. A case that a policy lacks takes its `fallback`. */
// prettier-ignore
const CASES = {
  fail: { en: 'the connection fails its check', es: 'la unión no supera la comprobación', required: true },
  incomplete: { en: 'a value is missing from the check', es: 'falta un dato en la comprobación', required: true },
  review: { en: 'the check asks for a review', es: 'la comprobación pide una revisión', required: true },
  pass: { en: 'the connection passes its check', es: 'la unión supera la comprobación', required: true },
  'typed-part': { en: 'the part was typed in, and is not from the catalogue', es: 'la pieza se introdujo a mano y no procede del catálogo', required: true },
  rejected: { en: 'an engineer rejected the connection, or revoked its approval', es: 'un ingeniero rechazó la unión o revocó su aprobación', required: true },
  discontinued: { en: 'the part is discontinued', es: 'la pieza está descatalogada', required: true },
  unpriced: { en: 'there is no price', es: 'no hay precio', required: true },
  'typed-price': { en: "a part's price was typed, and is not from a list", es: 'el precio de una pieza se introdujo a mano y no procede de una tarifa', required: true },
  'high-discount': { en: 'the discount is above the greatest ordinary one', es: 'el descuento supera el máximo ordinario', required: true },
  'low-margin': { en: 'a least margin is set, and the margin is below it', es: 'hay un margen mínimo y el margen no lo alcanza', fallback: ['signOff'] },
  'unknown-cost': { en: "a least margin is set, and a part's cost is unknown", es: 'hay un margen mínimo y se desconoce el coste de una pieza', fallback: ['signOff'] },
} satisfies Record<string, DeclaredCase>;

export interface DeclaredCase extends Localized {
  required?: boolean;
  /** The columns that count as ticked. Unless it is given, the line needs both an engineer and an admin. */
  fallback?: readonly ('refused' | 'approval' | 'signOff')[];
}

type Values = typeof VALUES;
type NamesOf<Shape> = { [Name in keyof Values]: Values[Name] extends Shape ? Name : never }[keyof Values];

export type ValueName = Exclude<keyof Values, NamesOf<{ arguments: unknown }>>;
export type NumberName = ValueName & NamesOf<{ type: 'number' }>;
export type HeadlineName = NamesOf<{ headline: true }>;
export type TableName = keyof typeof TABLES;
export type QuoteCase = keyof typeof CASES;
export type TypeOfValue<Name extends ValueName> = {
  number: number;
  text: string;
  boolean: boolean;
}[Values[Name]['type']];

export const CONTRACT: {
  values: Readonly<Record<keyof Values, DeclaredValue>>;
  tables: Readonly<Record<TableName, DeclaredTable>>;
  cases: Readonly<Record<QuoteCase, DeclaredCase>>;
} = { values: VALUES, tables: TABLES, cases: CASES };

export const HEADLINE_NAMES = Object.entries(CONTRACT.values).flatMap(([name, { headline }]) =>
  headline ? (name as HeadlineName) : [],
);

/** Whether an entry is what the code takes its name for. An admin may have used the name first, for something else. */
export function isAsDeclared(definition: Definition | undefined, declared: DeclaredValue): boolean {
  if (!definition) return false;
  const found = [
    definition.valueType,
    ...(definition.role === 'formula' ? definition.arguments : []).map(({ type }) => type),
  ];
  const wanted = [
    declaredType(declared.type, declared.unit),
    ...(declared.arguments ?? []).map((unit) => declaredType('number', unit)),
  ];
  return (
    found.length === wanted.length &&
    wanted.every((type, index) => {
      const other = found[index];
      return type.type === 'number' && other.type === 'number'
        ? sameUnit(type.unit, other.unit)
        : type.type === other.type;
    })
  );
}

/** Undefined where the value is missing, and under a rulebook that lacks it. */
export function declaredValue<Name extends ValueName>(
  evaluation: Evaluation,
  name: Name,
): TypeOfValue<Name> | undefined {
  return lackedBy(evaluation.program).has(name) ? undefined : (evaluation.known(name) as TypeOfValue<Name> | undefined);
}

const lackedBy = oncePer(({ definitions }: Program): ReadonlySet<string> => {
  const lacked = Object.entries(CONTRACT.values).filter(
    ([name, declared]) => declared.loss && !isAsDeclared(definitions.get(name), declared),
  );
  return new Set(lacked.map(([name]) => name));
});

export function declaredTable({ tables }: Program, name: TableName): Table | undefined {
  return tables.get(name);
}
