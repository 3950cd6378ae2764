import { setImmediate } from 'node:timers/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { StreamableFile } from '@nestjs/common';
import type { Response } from 'express';
import { LONGEST_STALL_MS } from './work-limits';

/** A file to be saved. A client that cannot read the encoded name gets it without its accents. */
export function attachment({ name, type, bytes }: { name: string; type: string; bytes: Uint8Array }): StreamableFile {
  const plain = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.-]/gu, '_');
  const encoded = plain === name ? '' : `; filename*=UTF-8''${encodeURIComponent(name)}`;
  return new StreamableFile(bytes, { type, disposition: `attachment; filename="${plain}"${encoded}` });
}

export function download(response: Response, name: string, type: string, text: AsyncIterable<string>): Promise<void> {
  response.attachment(name).type(`${type}; charset=utf-8`);
  return stream(response, text);
}

/** Nothing is sent before the first bytes are made, so a failure until then is answered as any other. */
export async function downloadBytes(
  response: Response,
  name: string,
  type: string,
  bytes: AsyncGenerator<Uint8Array>,
): Promise<void> {
  const first = await bytes.next();
  response.attachment(name).type(type);
  if (!first.done) response.write(first.value);
  await stream(response, bytes);
}

/** A failure part way breaks the connection, so that a short file cannot pass for a whole one. */
export async function stream(response: Response, content: AsyncIterable<string | Uint8Array>): Promise<void> {
  response.flushHeaders();
  // A slow query is no stall: only a reader who leaves what was sent unread is cut.
  response.setTimeout(LONGEST_STALL_MS, () => response.writableNeedDrain && response.destroy());
  try {
    await pipeline(Readable.from(content, { objectMode: false }), response);
  } catch (error) {
    // A reader who cancels is no fault.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  }
}

const LINES_A_TURN = 200;

/** A fast reader never holds the stream back, so other requests must be given their turn. */
export async function* inTurns(lines: Iterable<string>): AsyncGenerator<string> {
  const batch: string[] = [];
  for (const line of lines) {
    if (batch.push(line) < LINES_A_TURN) continue;
    yield batch.splice(0).join('');
    await setImmediate();
  }
  yield batch.join('');
}
