import type { Content, ContentCanvas, ContentTable, TableCell } from 'pdfmake/interfaces';
import type { Note } from '../../../../solver/result-schemas';
import { COLOURS, GUTTER, TEXT_WIDTH } from '../../../platform/pdf/page-size';
import { rule, shortened } from '../../../platform/pdf/pdf-blocks';

const TICK = 8;
const SOURCE_WIDTH = 40;
const LONGEST_SOURCE = 40;

function tickBox(): ContentCanvas {
  return { canvas: [{ type: 'rect', x: 0, y: 0.5, w: TICK, h: TICK, r: 1, lineColor: COLOURS.ink, lineWidth: 0.6 }] };
}

export function tickCell(): TableCell {
  return { stack: [tickBox()], marginLeft: GUTTER };
}

/** A numbered heading over what belongs to it. */
export function stage(number: number, title: string, content: Content[]): Content {
  const badge =
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 14 14"><circle cx="7" cy="7" r="7" fill="${COLOURS.petrol}"/>` +
    `<text x="7" y="10.2" font-size="9" font-weight="bold" text-anchor="middle" fill="#ffffff">${number}</text></svg>`;
  const heading: Content = {
    columns: [
      { width: 18, stack: [{ svg: badge, font: 'Sans', width: 13 }] },
      { text: title, fontSize: 11, bold: true, color: COLOURS.petrol, lineHeight: 1 },
    ],
    marginBottom: 2,
  };
  return {
    stack: [
      { stack: [heading, rule(TEXT_WIDTH, COLOURS.petrol, 0.9)], unbreakable: true, marginBottom: 3 },
      ...content,
    ],
    marginBottom: 9,
  };
}

/** A cell to write in. */
export function blankCell(): TableCell {
  return { text: ' ', fontSize: 10, fillColor: COLOURS.petrol, fillOpacity: 0.06 };
}

/** A ruled form. The one column with no width takes the rest. */
export function form(widths: (number | undefined)[], body: TableCell[][], width = TEXT_WIDTH): ContentTable {
  const rest = widths.reduce<number>((left, each = 0) => left - each, width - GUTTER * widths.length);
  return { table: { widths: widths.map((each) => each ?? rest), body }, layout: 'form' };
}

/** Advice with its source. It may be of any length, so nothing in it is kept together. */
export function adviceLines(notes: readonly Pick<Note, 'message' | 'source' | 'tags'>[], ticked: boolean): Content[] {
  return notes.map(({ message, source, tags }) => ({
    columns: [
      ticked ? { width: TICK, stack: [tickBox()] } : { width: TICK, text: '•', alignment: 'center' },
      { width: TEXT_WIDTH - TICK - SOURCE_WIDTH - GUTTER, text: message.replace(/\t/g, ' ') },
      {
        width: SOURCE_WIDTH,
        text: shortened(tags.join(' ') || source, LONGEST_SOURCE),
        alignment: 'right',
        fontSize: 6.4,
        color: COLOURS.faint,
        marginTop: 1,
      },
    ],
    columnGap: GUTTER / 2,
    marginTop: 2,
  }));
}
