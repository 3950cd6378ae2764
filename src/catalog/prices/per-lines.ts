import type { Cell, Grid } from '../../tables/grid';
import type { PlacedTable } from '../../tables/read-tables';
import { groupBy } from '../grouping';
import type { Statement } from './per-questions';
import { bareCount, persIn, speaksOfPrices } from './per-words';
import { isOnRequest, plainWords } from './price-cells';
import { priceColumnOf } from './price-terms';

/** What the text round a file's rows says: its titles, section lines, notes and the names of its sheets. */
export interface Surroundings {
  /** By table, the statements that hold from a row on, the nearest first. */
  stretches: Map<PlacedTable, Map<number, Statement[]>>;
  /** By table, the rows that are section lines. */
  sectionRows: Map<PlacedTable, Set<number>>;
  /** Every line of text, once. */
  lines: Set<string>;
}

interface Line {
  index: number;
  text: string;
  statements: Statement[];
  /** It names no goods, as "All prices in EUR per 100". */
  isGeneral: boolean;
}

/** Rows that follow each other, and the lines above them. */
interface Stretch {
  table: PlacedTable;
  first: number;
  last: number;
  lines: Line[];
  statements: Statement[];
}

const GENERAL_WORDS = new Set(
  `all the our are is in and of price prices priced pricing list net quoted given shown stated note nb unit units basis ex works excl
  excluding excluded plus vat valid from until above these todos todas los las el la en y de del son se entienden expresados indicados
  precio precios tarifa lista neto netos nota sin mas iva no incluido valida validos desde hasta anteriores alle die der sind verstehen sich
  gelten preis preise preisliste preisangaben preisbasis preiseinheit netto nettopreise hinweis und ab bis werk zzgl ohne mwst gultig obige
  tous les prix sont ht tutti i prezzi sono`.split(/\s+/),
);
const ALL = /\b(?:all|todos|alle|tous|tutti)\b/;
const ABOVE = /\b(?:above|anteriores|arriba|obige|oben)|^[*\d]\)? |^\*/;
const WHOLE_LIST = /list|tarif|catalog|katalog|offer|oferta|angebot/;
const SCREWS = /\b(?:screws?|bolts?|tornill\w+|\w*schrauben?|vis|viti)\b/;
/** A page's foot, or a reference that has no price, starts no section. */
const NO_SECTION =
  /\b(?:page|pagina|pag|seite|continu\w*|fortsetzung|\w*total|summe|suma)\b|\d ?[x×/] ?\d|^m ?\d|^[*\d]|^\S*\d\S*$/;
const MOST_STATEMENTS = 20;

const doubted = (statement: Statement): Statement => ({ ...statement, isDoubtful: true });
const says = ({ text }: Pick<Line, 'text'>, pattern: RegExp): boolean => pattern.test(plainWords(text));
const textOf = (cells: readonly Cell[]): string => [...new Set(cells)].filter((cell) => cell !== '').join(' ');

export function surroundingsOf(grids: readonly Grid[], tables: readonly PlacedTable[]): Surroundings {
  const found: Surroundings = { stretches: new Map(), sectionRows: new Map(), lines: new Set() };
  const withTables = new Set(tables.map(({ name }) => name));
  // A cover sheet may state the terms of all the others.
  const covers = grids
    .filter(({ name }) => !withTables.has(name))
    .flatMap(({ rows }) => rows.slice(0, 200).map(textOf));
  for (const text of covers) if (speaksOfPrices(text)) found.lines.add(text);
  const ofWorkbook = [...found.lines].flatMap((text) => asNote(lineOf(text, 0), false));

  for (const own of groupBy(tables, ({ grid }) => grid).values()) {
    const { sheet = '' } = own[0].grid;
    found.lines.add(sheet);
    const { stretches, notes } = stretchesOf(own, found);
    spreadSections(stretches);
    const wider = [...lineOf(sheet, 0).statements, ...ofWorkbook];
    const [inLast, elsewhere] = [true, false].map((isLast) =>
      distinct([...notes.flatMap((note) => asNote(note, note.isGeneral && (isLast || says(note, ALL)))), ...wider]),
    );
    for (const { table, first, statements } of stretches) {
      const starts = found.stretches.get(table) ?? new Map<number, Statement[]>();
      starts.set(first + 1, distinct([...statements, ...(table === own.at(-1) ? inLast : elsewhere)]));
      found.stretches.set(table, starts);
    }
  }
  return found;
}

function lineOf(text: string, index: number): Line {
  const { pers, rest } = persIn(text);
  const isGeneral = (rest.match(/\p{L}+/gu) ?? []).every((word) => GENERAL_WORDS.has(word)) && !text.startsWith('*');
  return { index, text, isGeneral, statements: pers.map((per) => ({ ...per, text })) };
}

function asNote(line: Line, isSure: boolean): Statement[] {
  return isSure ? line.statements : line.statements.map((one) => ({ ...doubted(one), isOfScrews: says(line, SCREWS) }));
}

function distinct(statements: readonly Statement[]): Statement[] {
  const alike = groupBy(statements, ({ count, isDoubtful, isOfScrews }) => `${count} ${isDoubtful} ${isOfScrews}`);
  return [...alike.values()].slice(0, MOST_STATEMENTS).map(([first]) => first);
}

/** Walks down a sheet, and parts its rows wherever text or a new table comes between them. */
function stretchesOf(tables: readonly PlacedTable[], found: Surroundings): { stretches: Stretch[]; notes: Line[] } {
  const { rows } = tables[0].grid;
  const stretches: Stretch[] = [];
  let lines: Line[] = [];
  let next = 0;
  const take = (text: string, index: number): void => {
    if (!/[\p{L}%‰]|\/ ?\d/u.test(text)) return;
    found.lines.add(text);
    lines.push(lineOf(text, index));
  };
  for (const table of tables) {
    const { header, main, data } = table.block;
    const priced = table.columns.flatMap(({ field }, column) => (priceColumnOf(field) ? column : []));
    const headings = new Set(header.map((row) => textOf(rows[row])));
    const sectionRows = new Set<number>();
    found.sectionRows.set(table, sectionRows);
    for (const index of data) {
      for (; next < index; next++) {
        if (rows[next].length === 0) continue;
        const text = textOf(rows[next]);
        if (!headings.has(text)) take(text, next);
        // A title that is indented, or that stands beside the headings, is taken for one of them.
        else if (header.includes(next)) {
          const isTitle = (cell: Cell, column: number): boolean =>
            !priced.includes(column) &&
            (next < main ? speaksOfPrices(`${cell}`) || text === cell : table.columns[column]?.samples.length === 0);
          take(textOf(rows[next].filter(isTitle)), next);
        }
      }
      next = index + 1;
      const section = sectionIn(rows[index], table, priced);
      const open = stretches.at(-1);
      if (section !== undefined) {
        take(section, index);
        if (lines.at(-1)?.index === index && lines.at(-1)?.statements.length) sectionRows.add(index + 1);
      } else if (open?.table === table && lines.length === 0) open.last = index;
      else {
        stretches.push({ table, first: index, last: index, lines, statements: [] });
        lines = [];
      }
    }
  }
  for (; next < rows.length; next++) if (rows[next].length > 0) take(textOf(rows[next]), next);
  return { stretches, notes: lines };
}

/** The text of a row that has no price, such as "Screws | per 100", or one cell merged across the table. */
function sectionIn(cells: readonly Cell[], { columns }: PlacedTable, priced: readonly number[]): string | undefined {
  const isPrice = (cell: Cell = ''): boolean =>
    typeof cell === 'number' || /^\D{0,5}\d[\d.,]*$/.test(cell.replace(/^(?:\D*\/|p[eo]r |je |pro )/i, 'no price '));
  if (priced.length === 0 || priced.some((column) => isPrice(cells[column]))) return undefined;
  const written = priced.map((column) => `${cells[column] ?? ''}`).filter(Boolean);
  const text = textOf(cells.filter((_, column) => columns[column]?.field !== 'per'));
  if (written.length === 0)
    return persIn(text).pers.some(({ isDoubtful }) => !isDoubtful) && speaksOfPrices(text) ? text : undefined;
  if (written.some(isOnRequest)) return undefined;
  if (written[0] === text && columns.length > 1 && cells.filter(Boolean).length > 1) return text;
  const isStatement = (cell: string): boolean => {
    const { pers, rest } = persIn(cell);
    return !/^\d/.test(cell) && !/\d/.test(rest) && (pers.length > 0 || bareCount(cell) !== undefined);
  };
  return written.every(isStatement)
    ? `${textOf(cells.filter((_, column) => !priced.includes(column)))}: price ${written[0]}`
    : undefined;
}

/** Gives each stretch the statements of its own section, and those of the sheet's title. */
function spreadSections(stretches: readonly Stretch[]): void {
  if (stretches.length === 0) return;
  const [{ table: firstTable, lines: top }] = stretches;
  const titles = top
    .filter(({ index, statements }) => statements.length > 0 && index <= firstTable.block.main)
    .slice(-MOST_STATEMENTS);
  let section: Statement[] = [];
  let isFirstSection = true;
  let hasOwnTitle = false;

  stretches.forEach((stretch, at) => {
    const { table } = stretch;
    const above = at > 0 ? stretches[at - 1] : undefined;
    const lines = above ? stretch.lines : stretch.lines.filter(({ index }) => index > table.block.main);
    const stated = lines.flatMap((line) => {
      const isApart =
        line.index + 1 < Math.min(stretch.first, table === above?.table ? Infinity : table.block.header[0]);
      const mayBeNote = above && (says(line, ABOVE) || (line.isGeneral && line.index === above.last + 1 && isApart));
      if (!mayBeNote) return line.statements;
      above.statements.push(...line.statements.map(doubted));
      return line.statements.map(doubted);
    });
    const headings = lines.filter((line) => !says(line, NO_SECTION));
    if (above && (stated.length > 0 || headings.length > 0)) isFirstSection = false;
    if (above && table !== above.table && (stated.length > 0 || headings.length > 0)) hasOwnTitle = stated.length > 0;
    if (stated.length > 0) section = distinct(stated);
    // "Hexagon screws" may be a part of "Screws, per 100", and so may what looks like a reference be a heading.
    else if (headings.length > 0)
      section = section.filter((one) => says(one, SCREWS) && headings.some((line) => says(line, SCREWS))).map(doubted);
    else if (lines.some((line) => says(line, /\p{L}{4} .*\d ?[x×/] ?\d/u))) section = section.map(doubted);

    const fromTitles = titles.flatMap((title) => {
      if (isFirstSection || (title.isGeneral && (table === firstTable || says(title, ALL)))) return title.statements;
      const isOfFirstTable =
        table !== firstTable && title === top.at(-1) && !title.isGeneral && !says(title, WHOLE_LIST);
      return isOfFirstTable || hasOwnTitle || section.length > 0 ? [] : title.statements.map(doubted);
    });
    stretch.statements.push(...section, ...fromTitles);
  });
}
