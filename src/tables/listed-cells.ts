import type { Cell } from './grid';
import type { Term } from './table-reading';

/** "1 050", "1 1/2", "3/4 in" and "50 mm" have a space or a stroke, and are one value. */
const ONE_VALUE = /^\d \d{3}$|^(?:\d+[ -])?(?:\d?[13579])\/(?:2|4|8|16|32|64)(?: ?\D+)?$/;

function valuesIn(cell: Cell): Cell[] {
  if (typeof cell === 'number') return [cell];
  const [, numbers, unit = ''] = /^([\d\s.,;/|-]*\d) ?(\D*)$/.exec(cell) ?? [];
  if (numbers === undefined) return [cell];
  const marked = numbers.split(/ ?[;/|] ?|, | - /);
  const isCommaList = /^\d+(?:,\d+){2,}$/.test(numbers) && !/^\d{1,2}(?:,\d{3})+$/.test(numbers);
  const values = marked.length > 1 ? marked : numbers.split(isCommaList ? ',' : ' ');
  return values.length > 1 ? values.map((value) => `${value} ${unit}`.trim()) : [cell];
}

/** A row whose cell holds "19 20 21" is three rows. The index of a column that does not match them, if one does not. */
export function spread(cells: Cell[], terms: readonly (Term | undefined)[], leader: number): Cell[][] | number {
  const lead = cells[leader] ?? '';
  const isFraction = ONE_VALUE.test(String(lead)) && !/^\d\d\/\d\d$/.test(String(lead));
  const values = isFraction ? [lead] : valuesIn(lead);
  if (values.length === 1) return [cells];
  const rows = values.map((value) => cells.with(leader, value));
  for (const [column, cell] of cells.entries()) {
    if (terms[column]?.list !== 'follows' || /^[-–—]?$/.test(String(cell))) continue;
    const following = valuesIn(cell);
    // "1 200" beside two shafts is one rating, not two.
    if (following.length !== values.length || /^\d{1,2} \d{3}$/.test(String(cell))) return column;
    following.forEach((value, index) => (rows[index][column] = value));
  }
  return rows;
}
