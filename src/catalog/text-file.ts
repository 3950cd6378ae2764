import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type * as Iconv from 'iconv-lite';

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** A file's text: by its byte-order mark, else as UTF-16 or UTF-8 if it is that, else as Windows-1252. */
export function decodeText(bytes: Buffer): string {
  const wide = wideEncodingOf(bytes);
  const body = wide === undefined && bytes.toString('hex', 0, 3) === 'efbbbf' ? bytes.subarray(3) : bytes;
  if (wide === undefined && isUtf8(body)) return body.toString('utf8');
  // Loaded only here, to keep the command line's start short.
  const iconv = createRequire(__filename)('iconv-lite') as typeof Iconv;
  return iconv.decode(body, wide ?? 'windows-1252');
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
