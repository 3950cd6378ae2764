import type { Cell, Grid } from '../../tables/grid';
import type { Mapping } from '../../tables/table-reading';
import type { Part } from '../part';
import { LONGEST_SOURCE } from '../part-fields';
import { readDay } from '../prices/read-day';
import {
  REQUEST_MARK,
  REQUEST_WORDS,
  requestHeading,
  SUPPLIER_LANGUAGES,
  type SupplierLanguage,
} from '../rating-request-words';
import { isChanged } from './change-remarks';
import type { StoredParts } from './stored-parts';

/** A request for figures that has come back from its supplier. */
export interface SupplierAnswer {
  /** The file's, with nothing above the request's table. */
  grids: Grid[];
  language: SupplierLanguage;
  /** As the supplier gave it. */
  date?: string;
  /** Dates an answer that the supplier did not. */
  receivedOn?: string;
}

/** A supplier may add a few lines of their own at the top. */
const MOST_ROWS_ABOVE = 30;
const LONGEST_DATE = 30;
/** Stands for the source while the table is read, since each part's own names its maker. */
const UNWORDED = REQUEST_MARK;

/** Nothing for any other file. */
export function supplierAnswerIn(grids: readonly Grid[], stored?: StoredParts): SupplierAnswer | undefined {
  for (const grid of grids) {
    const top = grid.rows.slice(0, MOST_ROWS_ABOVE);
    if (!top.some((cells) => cells.some((cell) => String(cell).endsWith(REQUEST_MARK)))) continue;
    for (const language of SUPPLIER_LANGUAGES) {
      const header = top.findIndex((cells) => cells.includes(requestHeading('reference', language)));
      if (header < 0) continue;
      const { date: label } = REQUEST_WORDS[language];
      const date = top.find((cells) => cells.includes(label))?.find((cell) => cell !== '' && cell !== label);
      const table = { ...grid, rows: tableRows(grid.rows, header, language, stored) };
      return {
        grids: grids.map((other) => (other === grid ? table : other)),
        language,
        date: date === undefined ? undefined : String(date),
      };
    }
  }
  return undefined;
}

/** A maker's own answer has its basis and its source, unless the mapping gives others. */
export function answerMapping(mapping: Mapping): Mapping {
  return { ...mapping, set: { basis: 'published', source: UNWORDED, ...mapping.set } };
}

/** The part that was read, with the answer as its source. One whose cells were left empty stays as it is. */
export function answeredPart(
  { part, before }: { part: Part; before?: Part },
  answer: SupplierAnswer,
  { set }: Mapping,
): Part {
  const source = [set?.source ?? sourceOf(part, answer), before?.source]
    .filter(Boolean)
    .join('; ')
    .slice(0, LONGEST_SOURCE);
  const figuresOf = (one: Part): Part => ({ ...one, basis: 'published', source });
  return before && !isChanged(figuresOf(before), figuresOf(part)) ? before : { ...part, source };
}

/** A table that states a disc's bore is taken to list all its shafts, and a request lists only those that it asks about. */
function tableRows(rows: Cell[][], header: number, language: SupplierLanguage, stored?: StoredParts): Cell[][] {
  const [reference, bore] = ['reference', 'innerDiameter'].map((field) =>
    rows[header].indexOf(requestHeading(field, language).replace('\n', ' ')),
  );
  return rows.map((cells, row) => {
    if (row < header) return [];
    const part = stored?.find(String(cells[reference] ?? ''));
    const isSameDisc =
      part?.points !== undefined && Number(String(cells[bore]).replace(',', '.')) === part.innerDiameter;
    return isSameDisc ? cells.map((cell, column) => (column === bore ? '' : cell)) : cells;
  });
}

function sourceOf({ maker }: Part, { language, date, receivedOn }: SupplierAnswer): string {
  const read = date && readDay(date, language === 'en' ? undefined : 'day-first');
  const day = typeof read === 'string' ? read : date?.slice(0, LONGEST_DATE);
  const [whose, dated, received] =
    language === 'es'
      ? [`Respuesta de ${maker ?? 'su proveedor'}`, 'con fecha', 'recibida el']
      : [`Answer from ${maker ?? 'its supplier'}`, 'dated', 'received'];
  if (day) return `${whose}, ${dated} ${day}`;
  return receivedOn ? `${whose}, ${received} ${receivedOn}` : whose;
}
