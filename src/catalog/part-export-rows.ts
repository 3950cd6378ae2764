import type { Cell } from '../tables/grid';
import { numberText } from '../tables/write-table';
import { DRAWING_PREFIX, type Part, type Point } from './part';
import { CUSTOM_PREFIX } from './part-custom';
import { PART_FIELDS } from './part-fields';

/** Parts as a table that imports back unchanged: the headings, then a row for each part or each of its points. */
export function* partRows(parts: readonly Part[]): Generator<Cell[]> {
  const namesIn = (group: 'drawing' | 'custom'): string[] =>
    [...new Set(parts.flatMap((part) => Object.keys(part[group] ?? {})))].sort();
  const [letters, attributes] = [namesIn('drawing'), namesIn('custom')];
  const fields = PART_FIELDS.filter(({ name }) => name !== 'erpCode').flatMap(({ name }) =>
    name === 'torque' ? (['shaftDiameter', name] as const) : name,
  );
  const isCoded = parts.some(({ erpCode }) => erpCode !== undefined);
  yield [
    ...fields,
    'unitFactors',
    ...letters.map((letter) => DRAWING_PREFIX + letter),
    ...attributes.map((name) => CUSTOM_PREFIX + name),
    ...(isCoded ? ['erpCode'] : []),
  ];
  for (const part of parts) {
    const rest = [
      part.unitFactors?.map(numberText).join(' '),
      ...letters.map((letter) => new Map(Object.entries(part.drawing ?? {})).get(letter)),
      ...attributes.map((name) => new Map(Object.entries(part.custom ?? {})).get(name)),
      ...(isCoded ? [part.erpCode] : []),
    ];
    // A disc with ratings of its own beside its points has them on a row with no shaft.
    const hasOwnRow = !part.points || part.torque !== undefined || part.axialForce !== undefined;
    const points = (part.points ?? []).map((point) => ({ torque: undefined, axialForce: undefined, ...point }));
    for (const point of [...(hasOwnRow ? [{}] : []), ...points]) {
      const values: Part & Partial<Point> = { ...part, ...point };
      yield [...fields.map((name) => values[name]), ...rest].map((value) =>
        typeof value === 'number' ? value : String(value ?? ''),
      );
    }
  }
}
