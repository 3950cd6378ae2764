import type { SelectResult } from '../../solver/results';

const OPENING = '"candidates":[';
/** In UTF-8, of each UTF-16 unit. */
const MOST_BYTES = 3;

/** Enough for the usual answer. */
const room = Buffer.allocUnsafeSlow(1024 * 1024);

/**
 * A selection as JSON, a candidate at a time. As one text it is 400 kB, for which the engine asks the system for fresh
 * memory each time, and that takes longer than writing it.
 */
export function selectionBytes(result: SelectResult): Buffer {
  const rest = JSON.stringify({ ...result, candidates: [] });
  // Only numbers and the order's name stand before it, so no text of a user's can be taken for it.
  const place = rest.indexOf(OPENING) + OPENING.length;
  const pieces = [
    rest.slice(0, place),
    ...result.candidates.flatMap((candidate, index) => [index > 0 ? ',' : '', JSON.stringify(candidate)]),
    rest.slice(place),
  ];
  if (pieces.reduce((sum, { length }) => sum + length * MOST_BYTES, 0) > room.length)
    return Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
  let end = 0;
  for (const piece of pieces) end += room.write(piece, end);
  return Buffer.from(room.subarray(0, end));
}
