import type { Part } from '../catalog/part';
import { FOUNDING_FACTS } from './founding-facts';
import { convertedRounding, OPTION_LABELS, TECHNICAL_FIELDS } from '../catalog/part-fields';
import type { Facts, Known } from '../rules/language/expression';
import type { FactDefinition } from '../rules/language/program';
import { APPLICATION_FIELDS } from './application-fields';
import { CONFIGURATION_FIELDS } from './configuration-fields';
import { PART_CUSTOM_PREFIX } from './added-inputs';
import type { Inputs } from './inputs';

type PartFact = FactDefinition & { read: (part: Part) => Known | undefined };

// A table's figure is told apart from the figure in use, which has the bare symbol.
const tableSymbol = (name: string, symbol?: string): string | undefined =>
  symbol &&
  (['outerDiameter', 'flangeDiameter', 'length', 'preload', 'preload2'].includes(name) ? symbol : `${symbol},tab`);

/** A size is machined to its digits, and a plain number is never converted. */
const KEEP_THEIR_DIGITS: readonly string[] = ['mm', '1'];

const PART_FACTS: readonly PartFact[] = [
  ...TECHNICAL_FIELDS.map(({ name, type, unit, label, symbol, options, range }): PartFact => ({
    name: `part.${name}`,
    type,
    unit,
    label: name === 'kind' ? label : { en: `part's ${label.en}`, es: `${label.es} de la pieza` },
    symbol: tableSymbol(name, symbol),
    roundConverted: unit === undefined || KEEP_THEIR_DIGITS.includes(unit) ? undefined : convertedRounding(name),
    options,
    range,
    optionLabels: options && Object.fromEntries(options.map((option) => [option, OPTION_LABELS[option]])),
    read: (part) => part[name] as Known | undefined,
  })),
  {
    name: 'part.unitFactors',
    type: 'list',
    label: { en: "part's factors for units in a row", es: 'factores de la pieza para unidades en fila' },
    symbol: 'k,tab',
    read: (part) => part.unitFactors,
  },
  ...(
    [
      ['shaftDiameter', 'mm', 'dw,tab', 'shaft diameters', 'diámetros de eje'],
      ['torque', 'N·m', 'M,tab', 'torques', 'pares'],
      ['axialForce', 'kN', 'F,tab', 'axial forces', 'fuerzas axiales'],
    ] as const
  ).map(([column, unit, symbol, en, es]): PartFact => ({
    name: `part.points.${column}`,
    type: 'list',
    unit,
    symbol,
    roundConverted: unit === 'mm' ? undefined : convertedRounding(column),
    label: { en: `${en} of the part's table`, es: `${es} de la tabla de la pieza` },
    read: ({ points }) =>
      points?.some((point) => point[column] !== undefined) ? points.map((point) => point[column] ?? NaN) : undefined,
  })),
];

const PART_READERS: ReadonlyMap<string, PartFact['read']> = new Map(PART_FACTS.map(({ name, read }) => [name, read]));

export function isPartFact(name: string): boolean {
  return name.startsWith('part.');
}

/** How a fact is read from a part; undefined for any other fact. */
export function partReader(name: string): PartFact['read'] | undefined {
  const read = PART_READERS.get(name);
  if (read || !name.startsWith(PART_CUSTOM_PREFIX)) return read;
  const key = name.slice(PART_CUSTOM_PREFIX.length);
  return ({ custom }) => (custom && Object.hasOwn(custom, key) ? custom[key] : undefined);
}

/** Fields whose default the result must own up to, by the fact that says whether they were given. */
export const STATED = new Map(
  [
    'load.serviceFactor',
    'load.safetyFactor',
    'load.radialForce',
    'load.bendingMoment',
    'machine.mass',
    'machine.offset',
    'machine.hubShare',
    'machine.wrapAngle',
    'machine.helixAngle',
    'shaft.keyway',
    'environment.corrosive',
  ].map((field) => [`${field}Stated`, field]),
);

const INPUT_FIELDS = new Map([...APPLICATION_FIELDS, ...CONFIGURATION_FIELDS].map((field) => [field.name, field]));

/** Everything that a rulebook may read, besides its own inputs. */
export const FACTS: readonly FactDefinition[] = [
  ...INPUT_FIELDS.values(),
  ...[...STATED].map(([name, field]): FactDefinition => {
    const label = INPUT_FIELDS.get(field)?.label;
    return { name, type: 'boolean', label: { en: `${label?.en} was given`, es: `se indicó «${label?.es}»` } };
  }),
  ...PART_FACTS,
].map((fact) => ({ ...fact, givesWay: !FOUNDING_FACTS.has(fact.name) }));

/** The facts of an application and a configuration's settings, with their defaults, and of a part. */
export function factsOf(inputs: Inputs, part: Partial<Part>, settings?: Inputs): Facts {
  return (name) => {
    const read = partReader(name);
    if (read) return read(part as Part);
    const stated = STATED.get(name);
    return stated
      ? inputs[stated] !== undefined
      : (inputs[name] ?? settings?.[name] ?? INPUT_FIELDS.get(name)?.default);
  };
}

/** What each field that has a default is when it is not given. */
export const DEFAULT_INPUTS: Inputs = Object.fromEntries(
  [...INPUT_FIELDS].map(([name, field]) => [name, field.default]),
);
