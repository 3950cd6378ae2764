import type { Content, ContentText, TableCell } from 'pdfmake/interfaces';
import type { Language } from '../../../text/language';
import { COLOURS, GUTTER, TEXT_WIDTH } from './page';

export interface Tone {
  colour: string;
  tint: string;
}

export const TONES = {
  pass: { colour: '#166a39', tint: '#e1f3e7' },
  review: { colour: '#7d4e00', tint: '#fdf0d2' },
  incomplete: { colour: '#43535b', tint: '#e7ecee' },
  fail: { colour: '#a82119', tint: '#fce6e3' },
} satisfies Record<string, Tone>;

export interface Column {
  /** The one column with no width takes the rest. */
  width?: number;
  head?: string;
  alignment?: 'right';
}

/** A cell for each column; a row of one cell runs across them all. */
export type Row = Content[];

const BAR_WIDTH = 3;
const MOST_ROWS_KEPT_WHOLE = 10;

/**
 * A heading over ruled rows. The heading belongs to the table, so it is never left alone at the foot of a page, and is
 * repeated on the next. Every width is fixed, as pdfmake would let a long word push a flexible column off the page.
 */
export function section(
  title: string,
  columns: readonly Column[],
  rows: readonly Row[],
  whole = rows.length <= MOST_ROWS_KEPT_WHOLE,
): Content[] {
  if (rows.length === 0) return [];
  const rest = columns.reduce((left, { width = 0 }) => left - width, TEXT_WIDTH - GUTTER * (columns.length - 1));
  const cellsOf = (row: Row): TableCell[] =>
    row.length === 1
      ? [{ stack: row, colSpan: columns.length }, ...columns.slice(1).map(() => ({}))]
      : row.map((cell, index) => ({ stack: [cell], alignment: columns[index].alignment }));
  const heads: Row[] = [[{ text: title, fontSize: 11, bold: true, color: COLOURS.petrol }]];
  if (columns.some(({ head }) => head)) heads.push(columns.map(({ head = '' }) => caption(head)));
  const table = {
    widths: columns.map(({ width = rest }) => width),
    body: [...heads, ...rows].map(cellsOf),
    headerRows: heads.length,
    keepWithHeaderRows: Math.min(2, rows.length),
    dontBreakRows: true,
  };
  return [{ table, layout: 'section', unbreakable: whole, margin: [0, 0, 0, 17] }];
}

/** A tinted box with a bar of colour at its side. */
export function panel({ colour, tint }: Tone, content: Content[]): Content {
  return {
    table: {
      widths: [BAR_WIDTH, TEXT_WIDTH - BAR_WIDTH - 2 * GUTTER],
      body: [
        [
          { text: '', fillColor: colour },
          { stack: content, fillColor: tint },
        ],
      ],
    },
    layout: 'panel',
    margin: [0, 0, 0, 10],
  };
}

/** Captioned values side by side, in equal columns. */
export function facts(items: readonly (readonly [label: string, value: Content])[]): Content {
  const width = (TEXT_WIDTH - GUTTER * (items.length - 1)) / items.length;
  return {
    columns: items.map(([label, value]) => ({ width, stack: [{ ...caption(label), marginBottom: 1.5 }, value] })),
    columnGap: GUTTER,
    margin: [0, 0, 0, 10],
  };
}

export function caption(text: string): ContentText {
  return { text: text.toUpperCase(), fontSize: 6.4, color: COLOURS.faint, characterSpacing: 0.35 };
}

export function aside(text: ContentText['text']): ContentText {
  return { text, fontSize: 7.4, color: COLOURS.faint };
}

export function strong(text: string): ContentText {
  return { text, bold: true };
}

export function capitalised(text: string): string {
  return text.replace(/^./u, (initial) => initial.toUpperCase());
}

/** On one line, with an ellipsis for what does not fit in so many characters. */
export function shortened(text: string, most: number): string {
  const letters = [...text.replace(/\s+/g, ' ')];
  return letters.length > most
    ? `${letters
        .slice(0, most - 1)
        .join('')
        .trimEnd()}…`
    : letters.join('');
}

/** In UTC, as the server cannot know where the paper will be read. */
export function shownTime(time: string, language: Language): string {
  const locale = { en: 'en-GB', es: 'es-ES' }[language];
  const day = new Date(time).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  return `${day}, ${new Date(time).toISOString().slice(11, 16)}\u00a0UTC`;
}
