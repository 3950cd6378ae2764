import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type * as Iconv from 'iconv-lite';
import { fileError } from './grid';
import type { Encoding } from './table-reading';

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** A file's text: by its byte-order mark, else in the encoding named, else as UTF-16 or UTF-8 if it is that, else as Windows-1252. */
export function decodeText(bytes: Buffer, fileName = '', encoding?: Encoding): string {
  const wide = wideEncodingOf(bytes) ?? encoding;
  const body = wide === undefined && bytes.toString('hex', 0, 3) === 'efbbbf' ? bytes.subarray(3) : bytes;
  if (wide === undefined && isUtf8(body)) return body.toString('utf8');
  if (wide === undefined) refuseDamagedUtf8(body, fileName);
  if (wide === undefined) refuseOtherAlphabet(body, fileName);
  // Loaded only here, to keep the command line's start short.
  const iconv = createRequire(__filename)('iconv-lite') as typeof Iconv;
  return iconv.decode(body, wide ?? 'windows-1252');
}

/** UTF-8 with one stray byte would have every accent garbled if it were read as Windows-1252. */
function refuseDamagedUtf8(bytes: Buffer, fileName: string): void {
  if (!/[\xc2\xc3][\x80-\xbf]/.test(bytes.toString('latin1'))) return;
  const text = bytes.toString('utf8');
  const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
  throw fileError(
    fileName,
    'bad-encoding',
    `Line ${line} has a character that is not UTF-8, unlike others in the file. Retype it, and save the file as UTF-8.`,
    `La línea ${line} tiene un carácter que no es UTF-8, a diferencia de otros del archivo. Vuelva a escribirlo y guarde el archivo como UTF-8.`,
  );
}

/** No Western word has four accented letters in a row; every Russian, Chinese or Korean one looks so. */
function refuseOtherAlphabet(bytes: Buffer, fileName: string): void {
  if (!/[\x80-\x9f\xa1-\xff]{4}/.test(bytes.toString('latin1'))) return;
  throw fileError(
    fileName,
    'bad-encoding',
    'The text is not Unicode, and does not look like Windows-1252. Name its encoding, or save the file as UTF-8.',
    'El texto no es Unicode ni parece Windows-1252. Indique su codificación o guarde el archivo como UTF-8.',
  );
}

function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Without a mark, Latin text in UTF-16 shows as a zero in every other byte.
  const sample = bytes.subarray(0, 400);
  const zeros = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  if (zeros(1) > sample.length / 4) return 'utf-16le';
  return zeros(0) > sample.length / 4 ? 'utf-16be' : undefined;
}
