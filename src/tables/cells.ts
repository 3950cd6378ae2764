import { quoted } from '../text/matching';
import { type DecimalMark, parseDecimal, parseNumber, readsTwoWays, splitQuantity } from '../units/number';
import { convert, parseQuantity } from '../units/quantity';
import { type Refusal, refusal } from '../units/read-or-refused';
import { scaledUnit } from '../units/unit-scales';
import { cellError } from './cell-errors';
import { damagedReference } from './damaged-references';
import type { Cell } from './grid';
import type { Column, Term } from './table-reading';
import { MISLEADING_FORMAT } from './workbook/sheet-listener';

export type CellReading = { ok: true; value: Cell; sign?: string } | Refusal;

const NOTHING = /^(?:[-–—]+|n\/a|n\.a\.?|n\/d|k\. ?a\.?|null)$/i;
const AMOUNT = /^([^\d\s.,+-]{1,4})? ?([-+]?[\d.,' ’]*\d)(?:[.,]-+)? ?([^\d\s.,]{1,5})?$/;
const SCIENTIFIC = /^(\d+)(?:[.,](\d+))?e([-+]?\d{1,2})$/i;

/** A dash where a number belongs says that there is none. */
export function isBlank(cell: Cell, term: Term): boolean {
  return (
    cell === '' || (typeof cell === 'string' && (term.unit !== undefined || term.exact === true) && NOTHING.test(cell))
  );
}

export function readCell(cell: Cell, term: Term, { unit, decimalMark }: Column): CellReading {
  const fault = cellError(cell) ?? (isReference(term) ? damagedReference(referenceText(cell)) : undefined);
  if (fault) return fault;
  if (term.exact) return readAmount(cell, decimalMark);
  if (term.unit === undefined) return { ok: true, value: String(cell) };
  if (unit === undefined) return parseQuantity(cell, term.unit, decimalMark);
  if (typeof cell === 'number') return convert(cell, unit, term.unit);
  const hasOwnUnit = !/^\d+$/.test(cell) && splitQuantity(cell).unit !== '';
  if (!hasOwnUnit && scaledUnit(unit)) {
    const reading = parseNumber(cell, decimalMark);
    return reading.ok ? convert(reading.value, unit, term.unit) : reading;
  }
  return parseQuantity(hasOwnUnit ? cell : `${cell} ${unit}`, term.unit, decimalMark);
}

export const isReference = (term: Term): boolean => term.isReference ?? term.field === 'reference';

/** A spreadsheet keeps fifteen digits of a number, and makes zeros of the rest. */
function referenceText(cell: Cell): string {
  return typeof cell === 'number' && cell >= 1e15 ? cell.toExponential(5).toUpperCase() : String(cell);
}

/** Refuses the text of a number format where it leaves the number in doubt. Its author may have forgotten the format. */
export function formatFault(cell: string, term: Term, headingUnit: string | undefined): Refusal | undefined {
  if (term.unit === undefined && !term.exact) return undefined;
  const { number, unit } = splitQuantity(cell);
  if (readsTwoWays(number)) return cellError(MISLEADING_FORMAT);
  if (term.unit === undefined || unit === '' || headingUnit === undefined) return undefined;
  const [own, headed] = [convert(1, unit, term.unit), convert(1, headingUnit, term.unit)];
  if (!own.ok || !headed.ok || own.value === headed.value || unit === '%') return undefined;
  return refusal(
    'conflicting-units',
    `The cell's format shows ${quoted(cell)}, and its heading says ${headingUnit}. Correct the one that is wrong.`,
    `El formato de la celda muestra ${quoted(cell)} y su encabezado dice ${headingUnit}. Corrija el que esté mal.`,
  );
}

function readAmount(cell: Cell, decimalMark: DecimalMark | undefined): CellReading {
  const scientific = SCIENTIFIC.exec(String(cell));
  if (scientific) return { ok: true, value: writtenOut(scientific) };
  if (typeof cell === 'number') return parseDecimal(String(cell), '.');
  const [, before, number = cell, after] = AMOUNT.exec(cell) ?? [];
  const reading = parseDecimal(before && after ? cell : number, decimalMark);
  return reading.ok ? { ...reading, sign: before ?? after } : reading;
}

/** Moves the decimal point in the text itself, as no float may touch an amount. */
function writtenOut([, whole, decimals = '', exponent]: RegExpExecArray): string {
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, 1 - point)) + (whole + decimals).padEnd(point, '0');
  const split = Math.max(1, point);
  return `${digits.slice(0, split)}.${digits.slice(split)}`.replace(/^0+(?=\d)|\.$/g, '');
}
