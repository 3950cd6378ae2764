// eslint-disable-next-line @typescript-eslint/no-require-imports -- pdfmake's writer, in the bundle that jest can load
const PdfDocument = require('../../node_modules/pdfkit/js/pdfkit.standalone.js');

export type Align = 'left' | 'right' | 'centre';
export interface Pen {
  /** `_` starts a subscript and `^` a superscript. */
  text(text: string, x: number, y: number, style?: { align?: Align; size?: number; turn?: number }): void;
  /** Rows of cells parted by `|`. A row that starts with `~` stands halfway between its neighbours. */
  table(rows: string[], at?: { x?: number; y?: number; widths?: number[]; aligns?: Align[]; step?: number }): void;
  page(): void;
  /** Turns what follows a quarter turn, as a wide table is on an upright page. */
  turn(): void;
}

/** A made-up catalogue, with its text placed point by point. */
export async function printed(draw: (pen: Pen) => void, options: object = {}): Promise<Buffer> {
  const document = new PdfDocument({ size: 'A4', margin: 0, ...options });
  const pen: Pen = {
    text(text, x, y, { align = 'left', size = 8, turn = 0 } = {}) {
      const parts = text.split(/(?=[_^])/).map((part) => {
        const drop = { _: 0.2, '^': -0.35 }[part[0]] ?? 0;
        const [own, em] = drop ? [part.slice(1), size * 0.6] : [part, size];
        return { own, em, drop, width: document.fontSize(em).widthOfString(own) as number };
      });
      let left = x - parts.reduce((sum, { width }) => sum + width, 0) * { left: 0, centre: 0.5, right: 1 }[align];
      document.save().rotate(turn, { origin: [x, y] });
      for (const { own, em, drop, width } of parts) {
        document.fontSize(em).text(own, left, y + drop * size, { lineBreak: false, baseline: 'alphabetic' });
        left += width;
      }
      document.restore();
    },
    table(rows, { x = 40, y = 100, widths = [], aligns = [], step = 12 } = {}) {
      for (const row of rows) {
        const isBetween = row.startsWith('~');
        let left = x;
        for (const [column, cell] of row.replace('~', '').split('|').entries()) {
          const [width, align] = [widths[column] ?? 48, aligns[column] ?? 'centre'];
          const anchor = left + { left: 3, centre: width / 2, right: width - 3 }[align];
          if (cell) pen.text(cell, anchor, isBetween ? y - step / 2 : y, { align });
          left += width;
        }
        if (!isBetween) y += step;
      }
    },
    page: () => void document.addPage(),
    turn: () => void document.rotate(-90, { origin: [297, 297] }),
  };
  draw(pen);
  document.end();
  const chunks: Uint8Array[] = [];
  await new Promise((done) => document.on('data', (chunk: Uint8Array) => chunks.push(chunk)).on('end', done));
  return Buffer.concat(chunks);
}
