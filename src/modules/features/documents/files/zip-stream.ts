import { setImmediate } from 'node:timers/promises';
import { Zip, ZipDeflate } from 'fflate';
import type { MadeFile } from './workshop-files';

export const ZIP_TYPE = 'application/zip';

const SLICE = 128 * 1024;
/** `unzip` reads the name of an entry made on DOS in a DOS code page, even when it is flagged as UTF-8. */
const UNIX_FILE = { os: 3, attrs: 0o100644 * 2 ** 16 };

/** Holds one file at a time, and compresses it a slice at a time so that other requests get their turn. */
export async function* zipped(files: AsyncIterable<MadeFile>): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    written.push(chunk);
  });
  for await (const { name, bytes } of files) {
    const entry = Object.assign(new ZipDeflate(name), UNIX_FILE);
    zip.add(entry);
    for (let start = 0; start === 0 || start < bytes.length; start += SLICE) {
      entry.push(bytes.subarray(start, start + SLICE), start + SLICE >= bytes.length);
      yield* written.splice(0);
      await setImmediate();
    }
  }
  zip.end();
  yield* written;
}
