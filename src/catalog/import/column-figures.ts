import type { Draft } from '../../tables/columns';
import { type Cell, isNumeric } from '../../tables/grid';
import { parseNumber, splitQuantity } from '../../units/number';

/** The number in a cell, whatever its unit, for comparing the lengths of one table. */
export function sizeOf(cell: Cell): number {
  if (typeof cell === 'number') return cell;
  const reading = isNumeric(cell) && parseNumber(splitQuantity(cell).number, cell.includes(',') ? ',' : '.');
  return reading && reading.ok ? reading.value : NaN;
}

/** Positive when the first column is the larger on nearly every row, negative when the second is, else 0. */
export function compare(one: Draft, other: Draft): number {
  const gaps = one.cells.map((cell, row) => sizeOf(cell) - sizeOf(other.cells[row])).filter(Boolean);
  const larger = gaps.filter((gap) => gap > 0).length / gaps.length;
  return larger > 0.6 ? 1 : larger < 0.4 ? -1 : 0;
}
