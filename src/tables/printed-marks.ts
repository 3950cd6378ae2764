import { quoted } from '../text/matching';
import type { Cell } from './grid';
import { tableProblem } from './table-problems';
import type { Column, Table, TableProblem, Term } from './table-reading';
import { hasSecondUnit } from './heading-units';

/** "280*", "280¹⁾", "280 1)" and "280 (1)"; but "10³" is a thousand. */
const FOOTNOTE = /(?<=\d)(?: ?\*{1,3}\)?| ?(?<!\b10)[¹²³⁴-⁹]| ?[¹²³⁴-⁹][⁾)]| \(?\d\))$/;
const FIT = /(?<=\d) ?[fghjkFGHJK]\d{1,2}$/;
const IN_SECOND_UNIT = /(?<=\d) ?[[({][\d.,' ]+[\])}]$/;
const NOT_GIVEN = /^(?:(?:up)?on request|a consultar|consultar|bajo pedido|auf Anfrage)$/i;

/** Takes from a column's cells what a catalogue prints beside its figures. A footnote may limit one, so it is told. */
export function dropPrintedMarks(
  table: Pick<Table, 'name' | 'headerRow'>,
  rows: Iterable<Cell[]>,
  index: number,
  { key, unit }: Column,
  term: Term,
): TableProblem[] {
  const isTwice = hasSecondUnit(key, term, unit);
  let footnoted: string | undefined;
  for (const cells of rows) {
    const cell = cells[index];
    if (typeof cell !== 'string' || !/[^\d.,]/.test(cell)) continue;
    const first = isTwice ? cell.replace(IN_SECOND_UNIT, '') : cell;
    const figure = first.replace(FOOTNOTE, '');
    if (figure !== first) footnoted ??= cell;
    cells[index] = (term.unit === 'mm' ? figure.replace(FIT, '') : figure).replace(NOT_GIVEN, '');
  }
  if (footnoted === undefined) return [];
  const message = {
    en: `${quoted(key)} has footnotes, as in ${quoted(footnoted)}. The figures are read without them; check that they hold all the same.`,
    es: `${quoted(key)} tiene notas al pie, como en ${quoted(footnoted)}. Las cifras se leen sin ellas; compruebe que valen igualmente.`,
  };
  return [tableProblem(table, key, { code: 'footnote', message }, 'warning')];
}
