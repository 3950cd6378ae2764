import { FILE_LIMITS, isNumeric } from './grid';

const LINE_BREAK = /\r\n?|\n/;

/**
 * Escapes the quotation marks that start a cell but quote nothing, as a ditto mark does. A CSV parser would take all
 * that lies between two of them, whole rows too, for one cell.
 */
export function withStrayQuotesEscaped(text: string, delimiter: string): string {
  if (!text.includes('"')) return text;
  const cellEnd = new RegExp(`[\\u{${delimiter.charCodeAt(0).toString(16)}}\\r\\n]|$`, 'gu');
  const endFrom = (from: number): number => {
    cellEnd.lastIndex = from;
    return cellEnd.exec(text)?.index ?? text.length;
  };
  const pieces: string[] = [];
  let [copied, column, width] = [0, 0, 0];
  // A row past the limit is refused anyway.
  for (let at = 0; at < text.length && column <= FILE_LIMITS.columns;) {
    while (text[at] === ' ' && delimiter !== ' ') at++;
    let end = endFrom(at);
    if (text[at] === '"') {
      const close = closingQuote(text, at);
      const quotedEnd = close < 0 ? end : endFrom(close);
      const isClosed = close >= 0 && text.slice(close + 1, quotedEnd).trim() === '';
      if (isStray(text, { open: at, close, isClosed, column }, delimiter, width)) {
        pieces.push(text.slice(copied, at), `"${text.slice(at, end).replaceAll('"', '""')}"`);
        copied = end;
      } else end = quotedEnd;
    }
    if (text[end] === delimiter) column++;
    else [width, column] = [column > 0 ? column + 1 : width, 0];
    at = end + 1;
  }
  return pieces.join('') + text.slice(copied);
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

interface Quotation {
  open: number;
  /** -1 when there is no other quotation mark. */
  close: number;
  /** Its cell ends where it closes. */
  isClosed: boolean;
  column: number;
}

/** `width` is that of the row above. */
function isStray(
  text: string,
  { open, close, isClosed, column }: Quotation,
  delimiter: string,
  width: number,
): boolean {
  const inside = text.slice(open + 1, close < 0 ? undefined : close);
  const next = /^ *([^]?)/.exec(inside)?.[1];
  const standsAlone = next === delimiter || next === '\r' || next === '\n' || (close < 0 && next === '');
  // Any other mark that is never closed is refused: the file may have been cut short.
  if (close < 0) return standsAlone || inside.startsWith(' ');
  const spansLines = LINE_BREAK.test(inside);
  if (!spansLines && !standsAlone) return false;
  if (!isClosed) return true;

  const lineEnd = /[\r\n]|$/g;
  lineEnd.lastIndex = close;
  const lines = text.slice(open, lineEnd.exec(text)?.index).split(LINE_BREAK);
  const [first, ...later] = lines.map((line) => line.split(delimiter));
  if (!spansLines) return column + first.length <= width;
  if (next === delimiter || (delimiter === '\t' && inside.includes('\t'))) return true;
  // The lines of a true quotation are not each a row of the table.
  const isRow = (cells: string[]): boolean => cells.length >= width && cells.some((cell) => isNumeric(cell));
  return width > 1 && column + first.length >= width && later.some(isRow);
}
