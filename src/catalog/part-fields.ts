import type { Localized } from '../text/language';
import { KIND_LABELS, KINDS } from './kinds';
import type { Unit } from '../units/conversions';
import type { Rounding } from '../units/quantity-format';
import type { Range } from '../input/input-schemas';
import { BASES, METHODS, type Part } from './part';

export const LONGEST_NAME = 120;
export const LONGEST_SOURCE = 500;
/** Far past any real size or rating, and small enough that no formula overflows. */
export const POSITIVE: Range = { above: 0, max: 1e9 };
export const TEMPERATURE: Range = { above: -273.15, max: 2000 };
const SHARE: Range = { above: 0, max: 1 };

export interface PartField {
  name: keyof Part;
  type: 'number' | 'text' | 'boolean';
  unit?: Unit;
  label: Localized;
  symbol?: string;
  options?: readonly string[];
  required?: boolean;
  range?: Range;
  maxLength?: number;
  /** It is an ISO 286 class. */
  toleranceOf?: 'shaft' | 'bore';
  /** A maker vouches for it, so a part that has it needs a basis and a source. */
  rating?: boolean;
  /** `ratedAs` lends it to a part that lacks it. */
  lent?: boolean;
}

function text(name: keyof Part, en: string, es: string, more?: Partial<PartField>): PartField {
  return { name, type: 'text', label: { en, es }, ...more };
}

function number(name: keyof Part, unit: Unit, en: string, es: string, more?: Partial<PartField>): PartField {
  return { name, type: 'number', unit, label: { en, es }, range: POSITIVE, ...more };
}

function flag(name: keyof Part, en: string, es: string): PartField {
  return { name, type: 'boolean', label: { en, es } };
}

/** Every field of a part that holds one value. */
// prettier-ignore
export const PART_FIELDS: readonly PartField[] = [
  text('reference', 'reference', 'referencia', { required: true }),
  text('maker', 'maker', 'fabricante'),
  text('series', 'series', 'serie'),
  text('kind', 'kind of part', 'tipo de pieza', { options: KINDS, required: true }),
  text('method', 'hub formula', 'fórmula del cubo', { options: METHODS }),
  number('innerDiameter', 'mm', 'inner diameter', 'diámetro interior', { symbol: 'd', required: true }),
  number('outerDiameter', 'mm', 'outer diameter', 'diámetro exterior', { symbol: 'D' }),
  number('flangeDiameter', 'mm', 'flange diameter', 'diámetro de la brida', { symbol: 'D1' }),
  number('length', 'mm', 'overall length', 'longitud total', { symbol: 'L' }),
  number('loadLength', 'mm', 'loaded length', 'longitud portante', { symbol: 'L1', lent: true }),
  number('torque', 'N·m', 'rated torque', 'par nominal', { symbol: 'M', rating: true, lent: true }),
  number('axialForce', 'kN', 'rated axial force', 'fuerza axial nominal', { symbol: 'F', rating: true, lent: true }),
  number('shaftPressure', 'N/mm²', 'shaft pressure', 'presión sobre el eje', { symbol: 'pW', rating: true, lent: true }),
  number('hubPressure', 'N/mm²', 'hub pressure', 'presión sobre el cubo', { symbol: 'pN', rating: true, lent: true }),
  number('tighteningTorque', 'N·m', 'tightening torque', 'par de apriete', { symbol: 'MS', rating: true, lent: true }),
  number('preload', 'kN', 'preload', 'precarga', { symbol: 'E1', rating: true, lent: true }),
  number('preload2', 'kN', 'preload for installation 2', 'precarga para el montaje 2', { symbol: 'E2', rating: true, lent: true }),
  number('maxBendingMoment', 'N·m', 'greatest bending moment', 'momento flector máximo', { symbol: 'Mb,max', rating: true }),
  number('bendingShare', '1', 'bending moment as a share of the torque', 'momento flector como fracción del par', { symbol: 'kb', range: SHARE, rating: true }),
  number('bendingWeight', '1', 'weight of bending in the resultant', 'peso de la flexión en la resultante', { symbol: 'w', rating: true }),
  number('shaftPressureAtMaxBending', 'N/mm²', 'shaft pressure at the greatest bending', 'presión sobre el eje con la flexión máxima', { symbol: 'pW,max', rating: true }),
  number('hubPressureAtMaxBending', 'N/mm²', 'hub pressure at the greatest bending', 'presión sobre el cubo con la flexión máxima', { symbol: 'pN,max', rating: true }),
  number('keywayFactor', '1', 'keyway factor', 'factor por chavetero', { symbol: 'kk', range: SHARE, rating: true }),
  number('maxSpeed', 'rpm', 'greatest speed', 'velocidad máxima', { symbol: 'nmax', rating: true }),
  number('minTemperature', '°C', 'lowest temperature', 'temperatura mínima', { symbol: 'Tmin', range: TEMPERATURE, rating: true }),
  number('maxTemperature', '°C', 'highest temperature', 'temperatura máxima', { symbol: 'Tmax', range: TEMPERATURE, rating: true }),
  number('maxClearance', 'mm', 'greatest clearance', 'juego máximo'),
  number('minClearance', 'mm', 'least clearance', 'juego mínimo', { range: { min: 0, max: POSITIVE.max } }),
  number('shaftLengthFactor', '1', 'bearing share of the loaded length', 'fracción de apoyo de la longitud portante'),
  flag('highStrength', 'high-strength steel', 'acero de alta resistencia'),
  flag('selfCentring', 'self-centring', 'autocentrado'),
  flag('derating', 'published derating', 'reducción de apriete publicada'),
  flag('shiftsHub', 'hub shift on tightening', 'desplazamiento del cubo al apretar'),
  flag('corrosionResistant', 'corrosion resistance', 'resistencia a la corrosión'),
  text('shaftTolerance', 'shaft tolerance', 'tolerancia del eje', { toleranceOf: 'shaft' }),
  text('boreTolerance', 'bore tolerance', 'tolerancia del agujero', { toleranceOf: 'bore' }),
  text('screwSize', 'screw size', 'tamaño de los tornillos'),
  number('screwCount', '1', 'number of screws', 'número de tornillos', { range: { min: 1, max: 1000, whole: true } }),
  number('mass', 'kg', 'mass', 'masa'),
  text('basis', 'basis of the ratings', 'base de los valores nominales', { options: BASES }),
  text('source', 'source', 'fuente', { maxLength: LONGEST_SOURCE }),
  text('ratedAs', 'part whose ratings are borrowed', 'pieza de la que se toman los valores'),
  flag('discontinued', 'discontinued', 'descatalogada'),
  text('erpCode', 'ERP code', 'código ERP', { maxLength: 60 }),
];

export const RATINGS = PART_FIELDS.filter(({ rating }) => rating).map(({ name }) => name);
const CAPACITIES: readonly string[] = ['torque', 'axialForce', 'maxBendingMoment', 'maxSpeed'];

/** How a field's figure is rounded once it is converted: a capacity is never shown greater than it is. */
export function convertedRounding(name: string): Rounding {
  return CAPACITIES.includes(name) ? 'down' : 'nearest';
}

/** Ratings come first: this is the order of a stored part's `borrowed`. */
export const BORROWABLE = PART_FIELDS.filter(({ lent }) => lent)
  .sort((one, other) => Number(!one.rating) - Number(!other.rating))
  .map(({ name }) => name);

/** Those that a calculation may rest on: whether a part is still sold, and under what code, are not among them. */
export const TECHNICAL_FIELDS = PART_FIELDS.filter(({ name }) => name !== 'discontinued' && name !== 'erpCode');

/** What a supplier can state about a part; not what it is. */
export const SUPPLIED_FIELDS = TECHNICAL_FIELDS.filter(
  ({ name, type, toleranceOf }) => (type !== 'text' || toleranceOf) && name !== 'innerDiameter',
);

export { KIND_LABELS };

/** The words for each option of a part's kind, method and basis. */
export const OPTION_LABELS: Record<string, Localized> = {
  ...KIND_LABELS,
  'shape-factor': { en: 'shape factor', es: 'coeficiente de forma' },
  'equivalent-stress': { en: 'equivalent stress', es: 'tensión equivalente' },
  published: { en: 'published by its maker', es: 'publicados por su fabricante' },
  equivalent: { en: "borrowed from another maker's part", es: 'tomados de una pieza de otro fabricante' },
  illustrative: { en: 'made up for illustration', es: 'inventados como ejemplo' },
};
