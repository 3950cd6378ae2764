import { columnDecimalMark, type DecimalMark, parseDecimal, splitQuantity } from '../units/number';
import { convert, parseQuantity } from '../units/quantity';
import type { Refusal } from '../units/reading';
import type { Cell } from './grid';
import type { Column, Term } from './reading';

export type CellReading = { ok: true; value: Cell; sign?: string } | Refusal;

const NOTHING = /^(?:[-–—]+|n\/a|n\.a\.?|n\/d|k\. ?a\.?|null)$/i;
const AMOUNT = /^([^\d\s.,+-]{1,4})? ?([-+]?[\d.,' ’]*\d)(?:[.,]-+)? ?([^\d\s.,]{1,5})?$/;

/** A dash where a number belongs says that there is none. */
export function isBlank(cell: Cell, term: Term): boolean {
  return (
    cell === '' || (typeof cell === 'string' && (term.unit !== undefined || term.exact === true) && NOTHING.test(cell))
  );
}

export function readCell(cell: Cell, term: Term, { unit, decimalMark }: Column): CellReading {
  if (term.exact) return readAmount(cell, decimalMark);
  if (term.unit === undefined) return { ok: true, value: String(cell) };
  if (unit === undefined) return parseQuantity(cell, term.unit, decimalMark);
  if (typeof cell === 'number') return convert(cell, unit, term.unit);
  const hasOwnUnit = !/^\d+$/.test(cell) && splitQuantity(cell).unit !== '';
  return parseQuantity(hasOwnUnit ? cell : `${cell} ${unit}`, term.unit, decimalMark);
}

function readAmount(cell: Cell, decimalMark: DecimalMark | undefined): CellReading {
  if (typeof cell === 'number') return parseDecimal(String(cell), '.');
  const [, before, number = cell, after] = AMOUNT.exec(cell) ?? [];
  const reading = parseDecimal(before && after ? cell : number, decimalMark);
  return reading.ok ? { ...reading, sign: before ?? after } : reading;
}

/** The decimal mark that a column's own cells show. */
export function markShown(cells: Iterable<Cell>, term: Term): DecimalMark | undefined {
  function* numbers(): Generator<string> {
    for (const cell of cells) {
      if (typeof cell !== 'string' || !/[.,]/.test(cell)) continue;
      if (term.exact) yield AMOUNT.exec(cell)?.[2] ?? '';
      else if (term.holdsNumbers) yield* cell.split(' ');
      else yield cell;
    }
  }
  return columnDecimalMark(numbers());
}
