import type { Content, ContentCanvas, ContentTable, TableCell } from 'pdfmake/interfaces';
import type { Note } from '../../../../solver/result-schemas';
import { COLOURS, GUTTER, TEXT_WIDTH } from '../../../platform/pdf/page-size';
import { rule, shortened } from '../../../platform/pdf/pdf-blocks';

const TICK = 8;
const SOURCE_WIDTH = 40;
const LONGEST_SOURCE = 40;

export function tickBox(): ContentCanvas {
  return { canvas: [{ type: 'rect', x: 0, y: 0.5, w: TICK, h: TICK, r: 1, lineColor: COLOURS.ink, lineWidth: 0.6 }] };
}

/** A numbered heading over what belongs to it. */
export function stage(number: number, title: string, content: Content[]): Content {
  const heading = [
    { text: `\u00a0${number}\u00a0`, color: '#ffffff', background: COLOURS.petrol },
    { text: `  ${title}`, color: COLOURS.petrol },
  ];
  return {
    stack: [
      {
        stack: [{ text: heading, fontSize: 10, bold: true, lineHeight: 1 }, rule(TEXT_WIDTH, COLOURS.petrol, 0.9)],
        unbreakable: true,
        marginBottom: 3,
      },
      ...content,
    ],
    marginBottom: 7,
  };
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
