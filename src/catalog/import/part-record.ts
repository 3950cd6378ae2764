import type { Cell } from '../../tables/grid';
import type { InputIssue } from '../../input/input-error';
import { quoted } from '../../text/matching';
import { type Point, POINT_RATINGS } from '../part';
import { PRESSURES } from './change-warnings';
import type { Given } from './completion';
import type { PartRow } from './row-groups';
import { unroundedInches } from '../../units/inch-fractions';

export type Report = (row: PartRow, issue: InputIssue, severity?: 'warning') => void;

const POINT_FIELDS: readonly string[] = ['shaftDiameter', ...POINT_RATINGS];

/** One row makes a part, or several do when each holds a point of a shrink disc. Nothing, if they contradict. */
export function recordOf(rows: readonly PartRow[], isDisc: boolean, report: Report): Given | undefined {
  const shared: Record<string, Cell> = {};
  const points = new Map<Cell, Point>();
  let whole: PartRow | undefined;
  let sound = true;
  const refuse: Report = (row, issue) => {
    sound = false;
    report(row, issue);
  };

  for (const row of rows) {
    const { values } = row;
    const isPoint = isDisc && values.shaftDiameter !== undefined;
    if (!isPoint && whole) {
      if (JSON.stringify(values) === JSON.stringify(whole.values)) report(row, repeated(whole), 'warning');
      else refuse(row, taken(whole));
      continue;
    }
    if (!isPoint) whole = row;
    for (const [field, value] of Object.entries(values)) {
      if ((isPoint && POINT_FIELDS.includes(field)) || (shared[field] ??= value) === value || field === 'reference')
        continue;
      // A disc has one of each, though a table may print one for each shaft. The highest is the safe one.
      if (PRESSURES.some((pressure) => pressure === field)) {
        shared[field] = Math.max(Number(value), Number(shared[field]));
        report(row, highest(field), 'warning');
      } else refuse(row, conflict(field, value, shared[field]));
    }
    if (!isPoint) continue;
    const earlier = points.get(values.shaftDiameter);
    const point: Point = earlier ?? { shaftDiameter: values.shaftDiameter as number };
    for (const field of POINT_RATINGS) {
      if (values[field] !== undefined) point[field] = Math.min(values[field] as number, point[field] ?? Infinity);
    }
    if (earlier) report(row, repeatedShaft(point), 'warning');
    points.set(point.shaftDiameter, point);
  }
  if (!sound) return undefined;
  if (typeof shared.innerDiameter === 'number') shared.innerDiameter = unroundedInches(shared.innerDiameter);
  return points.size > 0 ? { ...shared, points: [...points.values()] } : shared;
}

function repeated(first: PartRow): InputIssue {
  const message = {
    en: `This repeats row ${first.number}, and is read once.`,
    es: `Repite la fila ${first.number}, y se lee una sola vez.`,
  };
  return { field: 'reference', code: 'duplicate-size', message };
}

function taken({ number, values, built }: PartRow): InputIssue {
  const reference = quoted(String(values.reference));
  const message = built
    ? {
        en: `This size is already on row ${number}, with other values. Remove one, or add a column of references that tells them apart.`,
        es: `Este tamaño ya está en la fila ${number}, con otros valores. Quite una de las dos o añada una columna de referencias que las distinga.`,
      }
    : {
        en: `${reference} is already on row ${number}, with other values. Give each part its own reference, or each row of a shrink disc its shaft diameter.`,
        es: `${reference} ya está en la fila ${number}, con otros valores. Dé a cada pieza su propia referencia, o a cada fila de un disco de contracción su diámetro de eje.`,
      };
  return { field: 'reference', code: 'duplicate-reference', message };
}

function repeatedShaft({ shaftDiameter }: Point): InputIssue {
  const message = {
    en: `The shaft of ${shaftDiameter} mm is listed twice for this part. The lower rating is kept, as the safe one; check which is meant.`,
    es: `El eje de ${String(shaftDiameter).replace('.', ',')} mm figura dos veces en esta pieza. Se conserva el valor más bajo, por seguridad; compruebe cuál es el correcto.`,
  };
  return { field: 'shaftDiameter', code: 'duplicate-size', message };
}

function highest(field: string): InputIssue {
  const message = {
    en: 'This pressure differs between the shafts of one part. The highest is kept for all, as the safe one.',
    es: 'Esta presión varía entre los ejes de una misma pieza. Se conserva la más alta para todos, por seguridad.',
  };
  return { field, code: 'highest-pressure', message };
}

function conflict(field: string, value: Cell, earlier: Cell): InputIssue {
  const [here, before] = [quoted(String(value)), quoted(String(earlier))];
  const message = {
    en: `This is ${here}, but an earlier row of the same part has ${before}. Make them agree, or give this row its own reference.`,
    es: `Aquí pone ${here}, pero una fila anterior de la misma pieza tiene ${before}. Hágalas coincidir o dé a esta fila su propia referencia.`,
  };
  return { field, code: 'conflicting-rows', message };
}
