import { setImmediate } from 'node:timers/promises';
import { stringifyChunked } from '@discoveryjs/json-ext';
import type { Response } from 'express';
import { stream } from './download';

/** In characters: a few milliseconds of work. */
const PIECE = 16_384;

/** Sends what `response.json` would, as fast as it is read. A `Deferred` value is made only when its place is reached. */
export function sendLongJson(response: Response, value: unknown): Promise<void> {
  response.type('json');
  return stream(response, piecesOf(value));
}

async function* piecesOf(value: unknown): AsyncGenerator<string> {
  for (const piece of stringifyChunked(value, { highWaterMark: PIECE })) {
    yield piece;
    await setImmediate();
  }
}
