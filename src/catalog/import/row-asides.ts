import { cellProblem } from '../../tables/table-problems';
import type { TableProblem } from '../../tables/table-reading';
import { quoted } from '../../text/matching';
import type { PartRow } from './row-groups';

const LONGEST_REMARK = 300;
const COUNTED_SCREWS = /^(\d{1,3}) ?[x×] ?(M ?\d.*)$/;

/** A remark is not stored. It goes to whoever imports its row, as a warning. */
export function takeRemark({ table, number, values }: PartRow): TableProblem[] {
  const remark = String(values.remark ?? '');
  delete values.remark;
  if (/^[-–—]*$/.test(remark)) return [];
  const shown = remark.length > LONGEST_REMARK ? quoted(remark) : `"${remark}"`;
  const message = { en: `The table remarks on this row: ${shown}.`, es: `La tabla anota en esta fila: ${shown}.` };
  const problem = cellProblem(table, number, 'remark', { code: 'remark', message }, 'warning');
  return [values.reference === undefined ? problem : { ...problem, reference: String(values.reference) }];
}

/** A maker's "8 x M6" is a count and a size. Under the field's own name, as in an export, it stays as it is. */
export function takeScrewCount({ table, values }: PartRow): void {
  const [, count, size] = COUNTED_SCREWS.exec(String(values.screwSize ?? '')) ?? [];
  if (!count || values.screwCount !== undefined || table.columns.some(({ key }) => key === 'screwSize')) return;
  Object.assign(values, { screwCount: Number(count), screwSize: size });
}
