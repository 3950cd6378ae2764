import type { Part } from '../../../../../src/catalog/part';
import { PART_FIELDS } from '../../../../../src/catalog/part-fields';
import { isInchPart } from '../../../../../src/catalog/size-words';
import { inchFigure } from '../../../../../src/units/inch-fractions';
import { parseQuantity } from '../../../../../src/units/quantity';

/** One input. What is sent is settled as it is typed, so that a change of language cannot alter "1,200". */
export interface Entry {
  shown: string;
  sent: string | number | boolean;
}

export type Entries = Partial<Record<string, Entry>>;

export interface PartForm {
  fields: Entries;
  custom: Entries;
  /** Rows of `shaftDiameter`, `torque` and `axialForce`. */
  points: Entries[];
  /** Rows of `letter` and `size`. */
  drawing: Entries[];
  unitFactors: Entries[];
}

const LENGTHS = new Set([
  'size',
  'shaftDiameter',
  ...PART_FIELDS.flatMap(({ name, unit }) => (unit === 'mm' ? name : [])),
]);

/** Only if the text says all, so that typing it again changes nothing. */
function exactInches(length: number): string | undefined {
  const text = `${inchFigure(length, 'en')} in`;
  const reading = parseQuantity(text, 'mm', '.');
  return reading.ok && Math.abs(reading.value - length) < 1e-9 ? text : undefined;
}

export function formOf(part: Partial<Part>): PartForm {
  const inInches = part.innerDiameter !== undefined && isInchPart({ ...part, innerDiameter: part.innerDiameter });
  const shownOf = (name: string, sent: Entry['sent']): string =>
    (inInches && LENGTHS.has(name) && typeof sent === 'number' && exactInches(sent)) || String(sent);
  const entriesOf = (values: object): Entries =>
    Object.fromEntries(
      (Object.entries(values) as [string, Entry['sent'] | undefined][]).flatMap(([name, sent]) =>
        sent === undefined ? [] : [[name, { shown: shownOf(name, sent), sent }]],
      ),
    );
  return {
    fields: entriesOf(Object.fromEntries(PART_FIELDS.map(({ name }) => [name, part[name]]))),
    custom: entriesOf(part.custom ?? {}),
    points: (part.points ?? []).map(entriesOf),
    drawing: Object.entries(part.drawing ?? {}).map(([letter, size]) => entriesOf({ letter, size })),
    unitFactors: (part.unitFactors ?? []).map((factor) => entriesOf({ factor })),
  };
}

/** The part as the API takes it. */
export function requestOf({ fields, custom, points, drawing, unitFactors }: PartForm): object {
  const valuesOf = (entries: Entries): object =>
    Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, entry?.sent]));
  return {
    ...valuesOf(fields),
    custom: valuesOf(custom),
    points: points.map(valuesOf),
    drawing: Object.fromEntries(drawing.map((row) => [letterOf(row), row.size?.sent])),
    unitFactors: unitFactors.map(({ factor }) => factor?.sent ?? null),
  };
}

export function letterOf(row: Entries): string {
  return row.letter?.shown.trim() ?? '';
}
