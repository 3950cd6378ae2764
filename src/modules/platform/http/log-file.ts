import { fstatSync, writeFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { DestinationStream } from 'pino';

const STDOUT = 1;

/** The last line that failed may have been written in part. */
let torn = false;

/**
 * Standard output, if it is a file. Lines are dropped while its disk is full, where pino's own writer would crash the
 * server and then never let it exit. A pipe or a terminal is left to pino, which does not wait for a slow reader.
 */
export function logFile(): DestinationStream | undefined {
  const output = fstatSync(STDOUT);
  if (!output.isFile() && (!output.isCharacterDevice() || isatty(STDOUT))) return undefined;
  return {
    write(line) {
      try {
        writeFileSync(STDOUT, torn ? `\n${line}` : line);
        torn = false;
      } catch {
        torn = true;
      }
    },
  };
}
