import type { InputIssue } from '../../input/input-error';
import type { Localized } from '../../text/language';
import { type Grid, textCell } from '../grid';
import { pageRanges, withPages } from './page-ranges';
import { type Segment, segmentsOf } from './page-tables';
import type { PageWords } from './page-words';
import { isFigure, median, middle, overlap, phrasesOf, type Span } from './phrases';
import { headingRows } from './printed-headings';
import { withSizesShared } from './shared-sizes';
import { seriesAmong, seriesIn, titlesOf } from './table-titles';

export interface PdfReading {
  grids: Grid[];
}

/** A table, over all its pages. */
interface Joined extends Pick<Segment, 'headings' | 'headingPlace' | 'rows'> {
  title?: string;
  /** Its latest segment, with a strip for each column. */
  last: Segment;
}

const NOTES = {
  'unread-figures': (pages: string): Localized => ({
    en: `Rows of figures with no headings over them were not read (PDF pages: ${pages}). If they continue a table, choose its first page too.`,
    es: `No se han leído unas filas de cifras sin encabezados (páginas del PDF: ${pages}). Si continúan una tabla, elija también su primera página.`,
  }),
  'scanned-pages': (pages: string): Localized => ({
    en: `Some pages have no text, and were not read (PDF pages: ${pages}). They are blank, scans or pictures.`,
    es: `Algunas páginas no tienen texto y no se han leído (páginas del PDF: ${pages}). Están en blanco, o son escaneos o imágenes.`,
  }),
  'damaged-pages': (pages: string): Localized => ({
    en: `Some pages are damaged, and were not read (PDF pages: ${pages}). Download the file again, or open it and save a copy.`,
    es: `Algunas páginas están dañadas y no se han leído (páginas del PDF: ${pages}). Descargue el archivo de nuevo, o ábralo y guarde una copia.`,
  }),
  'recognised-text': (pages: string): Localized => ({
    en: `Some pages are scans whose text a program has recognised, and it may have misread figures (PDF pages: ${pages}). Check each against the page.`,
    es: `Algunas páginas son escaneos cuyo texto ha reconocido un programa, que puede haber leído mal las cifras (páginas del PDF: ${pages}). Compruebe cada una con la página.`,
  }),
};

export function tablesOfPages(pages: readonly PageWords[], name: string, pageCount: number): PdfReading {
  const segments = pages.filter(({ isDamaged }) => !isDamaged).flatMap(segmentsOf);
  const titleOf = titling(segments, pages);
  const tables: Joined[] = [];
  const unread: number[] = [];
  for (const segment of segments) {
    const { page, rows, strips, headingPlace } = segment;
    const before = tables.at(-1);
    const follows = before?.headings !== undefined && page - before.last.page <= 1;
    const isLarge = rows.length > 2 && strips.length > 3;
    const runOn = follows && !segment.headings ? inColumnsOf(before.last, segment) : undefined;
    const headings = segment.headings ?? (runOn && before?.headings);
    const own = titleOf(segment);
    const isAlike = follows && JSON.stringify(headings) === JSON.stringify(before.headings);
    const isSameTitle =
      own === undefined || seriesIn(own).toLowerCase() === seriesIn(before?.title ?? '').toLowerCase();
    const last = runOn ?? segment;
    if (isAlike && isSameTitle) Object.assign(before, { rows: [...before.rows, ...last.rows], last });
    else if (headings || isTransposed(segment)) {
      const title = own ?? (before?.last.page === page ? before.title : titleOf.before(segment));
      tables.push({ headings, headingPlace, rows: last.rows, title, last });
    } else if (follows && isLarge && isSameTitle && strips.length * 2 > before.last.strips.length) {
      const width = before.last.strips.length;
      const padded = (cells: string[]): string[] => Array.from({ length: width }, (_, at) => cells[at] ?? '');
      before.rows.push(...rows.map((row) => ({ ...row, cells: padded(row.cells), isUnaligned: true })));
    } else if (isLarge) unread.push(page);
  }

  const noted: Record<keyof typeof NOTES, number[]> = {
    'unread-figures': unread,
    'damaged-pages': pages.filter(({ isDamaged }) => isDamaged).map(({ page }) => page),
    'scanned-pages': pages.filter(({ words }) => words.length === 0).map(({ page }) => page),
    'recognised-text': pages.filter(({ isRecognised }) => isRecognised).map(({ page }) => page),
  };
  const notes = Object.entries(noted).flatMap(([code, on]): InputIssue[] =>
    on.length > 0 ? [{ field: name, code, message: NOTES[code as keyof typeof NOTES](pageRanges(on)) }] : [],
  );
  const seriesOf = seriesAmong(tables.flatMap(({ title }) => title ?? []));
  const names = new Map<string, number>();
  const grids = tables.map((table, index): Grid => {
    const { headings, headingPlace, title } = table;
    const head = headings ? headingRows(headings) : [];
    const rows = headings ? withSizesShared(table.rows) : table.rows;
    const place = withPages(
      name,
      rows.map((row) => row.place.page),
    );
    names.set(place, (names.get(place) ?? 0) + 1);
    return {
      name: names.get(place) === 1 ? place : `${place}, table ${names.get(place)}`,
      rows: [...head, ...rows.map(({ cells }) => cells)].map((cells) => cells.map(textCell)),
      pdf: {
        pageCount,
        places: [...head.map(() => headingPlace), ...rows.map((row) => row.place)],
        unaligned: new Set(rows.flatMap(({ isUnaligned }, row) => (isUnaligned ? head.length + row : []))),
        headingRows: head.length,
        ...(title !== undefined && { title, ...seriesOf(title) }),
        ...(index === 0 && { notes }),
      },
    };
  });
  return { grids };
}

/** Names each table. A line that stands over every one, such as the maker's name, yields to any other. */
function titling(segments: readonly Segment[], pages: readonly PageWords[]) {
  const titles = new Map(segments.map((segment) => [segment, titlesOf(segment)]));
  const tablePages = new Set(
    segments.filter(({ headings, rows }) => headings || rows.length > 2).map(({ page }) => page),
  );
  const pagesWith = new Map<string, Set<number>>();
  for (const [{ page }, own] of titles)
    for (const title of own) pagesWith.set(title, (pagesWith.get(title) ?? new Set()).add(page));
  const isRunning = (title: string): boolean =>
    tablePages.size > 1 && (pagesWith.get(title)?.size ?? 0) >= tablePages.size;
  const isNamedOtherwise = [...titles].some(
    ([{ headings }, own]) => headings && own.some((title) => !isRunning(title) && /\d|\p{Lu}{2}/u.test(title)),
  );
  const titleOf = (segment: Segment): string | undefined =>
    titles.get(segment)?.find((title) => !(isNamedOtherwise && isRunning(title)));
  /** A series may be described on one page, and listed on the next. */
  const before = ({ page, em }: Segment): string | undefined => {
    const words = tablePages.has(page - 1) ? undefined : pages.find((one) => one.page === page - 1)?.words;
    return (
      words &&
      titlesOf({ over: phrasesOf(words, 0), em, rows: [] }).find((title) => /\d/.test(title) && !isRunning(title))
    );
  };
  return Object.assign(titleOf, { before });
}

/** Its names run down its first column. */
function isTransposed({ rows, strips }: Segment): boolean {
  const names = rows
    .map(({ cells }) => cells[0])
    .filter((text) => /^\p{L}/u.test(text) && !/\d{2}/.test(text) && !isFigure({ ...strips[0], text }));
  return rows.length > 2 && strips.length > 2 && new Set(names).size >= rows.length * 0.8;
}

/** Rows with no headings, in the columns of the table before. Facing pages have their margins on opposite sides. */
function inColumnsOf(table: Segment, segment: Segment): Segment | undefined {
  const { strips } = segment;
  const isWhole = strips.length === table.strips.length;
  if (!isWhole && strips.length < 3 && segment.page === table.page) return undefined;
  if (Math.abs(segment.em - table.em) > 0.1 * table.em) return undefined;
  const shifts = [0, ...(isWhole ? [median(strips.map((strip, at) => middle(table.strips[at]) - middle(strip)))] : [])];
  if (!isWhole && strips.length * 2 > table.strips.length) shifts.push(middle(table.strips[0]) - middle(strips[0]));
  const moved = ({ left, right }: Span, by: number): Span => ({ left: left + by, right: right + by });
  const fits = shifts.flatMap((shift) => {
    const met = strips.map((strip) => table.strips.flatMap((own, at) => (overlap(own, moved(strip, shift)) ? at : [])));
    const isOneEach = met.every(({ length }) => length === 1) && new Set(met.flat()).size === met.length;
    return isOneEach ? [{ shift, columns: met.flat() }] : [];
  });
  if (fits.length === 0 || fits.some(({ columns }) => `${columns}` !== `${fits[0].columns}`)) return undefined;
  const [{ shift, columns }] = fits;
  // A lone line that fills few columns is a footer.
  if (segment.rows.length === 1 && segment.page === table.page && !isWhole) return undefined;
  return {
    ...segment,
    strips: table.strips.map((strip) => moved(strip, -shift)),
    rows: segment.rows.map((row) => ({
      ...row,
      cells: table.strips.map((_, at) => row.cells[columns.indexOf(at)] ?? ''),
    })),
  };
}
