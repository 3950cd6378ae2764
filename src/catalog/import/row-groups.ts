import { isInches } from '../../units/rounded-inches';
import { isRatedByPoints } from '../kinds';
import type { Cell } from '../../tables/grid';
import { cellProblem } from '../../tables/table-problems';
import type { Row, Table, TableProblem } from '../../tables/table-reading';
import type { Localized } from '../../text/language';
import { parseQuantity } from '../../units/quantity';
import { settled } from '../part-custom';
import { sizeInReference } from '../size-words';
import type { Given } from './completion';
import { kindNamed } from './part-terms';

export interface PartRow {
  table: Table;
  number: number;
  values: Record<string, Cell>;
  /** One of its cells could not be read. */
  broken: boolean;
  /** Its reference was made from its series and size. */
  built: boolean;
  /** As stated for it, for a row above, or for its table. */
  series?: string;
  /** No series is stated, so its reference was made from the name of its file or sheet. */
  isUnnamed?: boolean;
}

const SIZES = /^(?:(?:inner|outer|flange)Diameter|length|loadLength|drawing\..*)$/;
const D_BY_D = /^[Øø⌀]? ?(\d+(?:[.,]\d+)?) ?[x×*/] ?(\d+(?:[.,]\d+)?)( ?[x×*] ?\d+(?:[.,]\d+)?)?(?: ?mm)?$/i;
/** In inches a stroke is a fraction's. */
const D_BY_D_IN_INCHES = /^[Øø⌀]? ?([\d.,/ -]{1,12}?)"? ?[x×*] ?([\d.,/ -]{1,12}?)"?( ?[x×*] ?[\d.,/ -]{1,12}"?)?$/i;

const NO_SIZE: Localized = {
  en: 'This row has no reference or inner diameter, and is not one more shaft of the size above, so it was left out. Fill in its size to import it.',
  es: 'Esta fila no tiene referencia ni diámetro interior, y no es otro eje del tamaño anterior, por lo que se ha omitido. Complete su tamaño para importarla.',
};
const CENTRED_SIZE: Localized = {
  en: 'The first row has no size, so it is not clear whether this row belongs to the size above or below. Write the size on the first row of each part.',
  es: 'La primera fila no tiene tamaño, y no está claro si esta fila pertenece al tamaño de arriba o al de abajo. Escriba el tamaño en la primera fila de cada pieza.',
};

/** A table's rows, each with the reference of the part that it belongs to, where it has one. */
export function* partRowsOf(
  table: Table,
  set: Given,
  fallbackSeries: string,
  report: (problem: TableProblem) => void,
): Generator<PartRow> {
  const has = (field: string): boolean => table.columns.some((column) => column.field === field);
  const marks = table.columns.filter(({ field }) => field?.startsWith('custom.') || field === 'unitFactors');
  const [hasReferences, hasBores, hasShafts] = ['reference', 'innerDiameter', 'shaftDiameter'].map(has);
  const sizeUnit = table.columns.find(({ field }) => field === 'size')?.unit;
  let above: PartRow | undefined;
  let opensWithoutSize: boolean | undefined;
  let series: Cell | undefined;

  for (const row of table.rows()) {
    const { number, values, problems = [] } = row;
    problems.forEach(report);
    const broken = problems.length > 0;
    if (!broken && Object.keys(values).length === 0) continue;
    for (const { field, decimalMark } of marks) {
      if (field === null || typeof values[field] !== 'string') continue;
      const [text, cell] = [values[field], row.cells[table.columns.findIndex((column) => column.field === field)]];
      if (typeof cell === 'number') values[field] = field === 'unitFactors' ? cell.toFixed(6) : cell;
      else if (field === 'unitFactors') values[field] = text.replace(/[^\s;]*\d/g, (one) => settled(one, decimalMark));
      else values[field] = settled(text, decimalMark);
    }
    const sizeName = takeSize(row, sizeUnit);
    if (typeof values.kind === 'string') values.kind = kindNamed(values.kind) ?? values.kind;
    const kind = set.kind ?? values.kind;
    if (!hasBores && values.shaftDiameter !== undefined && kind !== undefined && !isRatedByPoints(kind)) {
      values.innerDiameter ??= values.shaftDiameter;
      delete values.shaftDiameter;
    }
    series = (set.series as Cell | undefined) ?? values.series ?? series;

    const hasSize = values.reference !== undefined || values.innerDiameter !== undefined || sizeName !== undefined;
    opensWithoutSize ??= !hasSize && !broken;
    const built = values.reference === undefined && !hasReferences;
    const continues = hasShafts && values.reference === undefined && above !== undefined && isSameSize(row, above);
    if (continues && above && (hasReferences || !hasSize)) {
      if (opensWithoutSize)
        report(cellProblem(table, row, 'innerDiameter', { code: 'unclear-size', message: CENTRED_SIZE }));
      values.reference = above.values.reference;
      yield { table, number, values, broken: broken || opensWithoutSize, built };
      continue;
    }
    if (!hasSize) {
      const severity = opensWithoutSize && hasShafts ? 'error' : 'warning';
      if (!broken) report(cellProblem(table, row, undefined, { code: 'no-size', message: NO_SIZE }, severity));
      above = undefined;
      continue;
    }
    const stem = (): string => {
      const [name, maker] = [String(series ?? fallbackSeries), set.maker ?? values.maker];
      return /^\d/.test(name) && maker ? `${maker} ${name}` : name;
    };
    if (built) {
      const size =
        sizeName ??
        sizeInReference({
          innerDiameter: values.innerDiameter as number,
          outerDiameter: values.outerDiameter as number | undefined,
        });
      values.reference = /^\p{L}{2}/u.test(size) || size.startsWith(`${stem()} `) ? size : `${stem()} ${size}`;
      if (series !== undefined) values.series ??= series;
    } else if (values.reference !== undefined) {
      // A printed table pads its references to line them up.
      const reference = String(values.reference).replace(/(?<=\d\/) (?=\d)/g, '');
      values.reference =
        series !== undefined && D_BY_D.test(reference) && !has('kind') ? `${stem()} ${reference}` : reference;
    }
    const isUnnamed = built && series === undefined && values.reference !== sizeName;
    above = { table, number, values, broken, built, series: series?.toString(), isUnnamed };
    yield above;
  }
}

/** Whether its rows say only their size, so that their series must come from elsewhere. */
export function lacksSeries({ columns }: Table): boolean {
  const samples = columns.find(({ field }) => field === 'reference')?.samples ?? [];
  return !columns.some(({ field }) => field === 'series') && samples.every((sample) => D_BY_D.test(sample));
}

/** A size such as "50 x 80" gives the diameters that have no column. Any other names the part within its series. */
function takeSize({ values }: Row, unit = 'mm'): string | undefined {
  if (values.size === undefined) return undefined;
  const size = String(values.size);
  delete values.size;
  const inInches = size.includes('"') || isInches(unit);
  const [, first, second, third = ''] = (inInches ? D_BY_D_IN_INCHES : D_BY_D).exec(size) ?? [];
  const [inner, outer] = [first, second].map((text = '') =>
    inInches
      ? parseQuantity(`${text} in`, 'mm', text.includes(',') ? ',' : '.')
      : parseQuantity(`${text} ${unit}`, 'mm'),
  );
  if (!inner.ok || !outer.ok) return size;
  values.innerDiameter ??= inner.value;
  values.outerDiameter ??= outer.value;
  const diameters = { innerDiameter: inner.value, outerDiameter: outer.value };
  if (!third) return sizeInReference(diameters);
  return `${inner.value}x${outer.value}${third.replace(/^\D+/, 'x')}`;
}

/** Whatever size the row does state must be that of the part above. */
function isSameSize({ values }: Row, above: PartRow): boolean {
  return (
    values.shaftDiameter !== undefined &&
    Object.entries(values).every(([field, value]) => !SIZES.test(field) || above.values[field] === value)
  );
}
