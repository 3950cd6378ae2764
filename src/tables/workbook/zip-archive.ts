import { inflateRawSync } from 'node:zlib';
import { Unzip, type UnzipFile, UnzipPassThrough } from 'fflate';
import { TooLarge } from './sheet-listener';

const STEP = 16_384;
const DEFLATED = 8;

/** Hands an entry over still packed, for Node's own inflater, which is quicker and can be given a limit. */
class StillPacked extends UnzipPassThrough {
  static override compression = DEFLATED;
}

/** Unpacks only what is asked for. It counts the bytes as they come out, since the sizes that it declares may be false. */
export class ZipArchive {
  private readonly entries = new Map<string, { compression: number; chunks: Uint8Array[] }>();

  constructor(
    bytes: Buffer,
    private bytesLeft: number,
  ) {
    const archive = new Unzip((entry) => this.keep(entry));
    archive.register(StillPacked);
    for (let at = 0; at < bytes.length; at += STEP)
      archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  }

  /** In lower case. */
  get names(): string[] {
    return [...this.entries.keys()];
  }

  read(name: string): Buffer | undefined {
    const entry = this.entries.get(name.toLowerCase());
    if (entry === undefined) return undefined;
    const packed = Buffer.concat(entry.chunks);
    const content = entry.compression === DEFLATED ? this.inflate(packed) : packed;
    if (content.length > this.bytesLeft) throw new TooLarge('unpacked');
    this.bytesLeft -= content.length;
    return content;
  }

  private inflate(packed: Buffer): Buffer {
    try {
      return inflateRawSync(packed, { maxOutputLength: this.bytesLeft + 1, chunkSize: 1 << 18 });
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? new TooLarge('unpacked') : error;
    }
  }

  private keep(entry: UnzipFile): void {
    const chunks: Uint8Array[] = [];
    this.entries.set(entry.name.replaceAll('\\', '/').toLowerCase(), { compression: entry.compression, chunks });
    entry.ondata = (error, chunk) => {
      if (error) throw error;
      chunks.push(chunk);
    };
    if (entry.compression === 0 || entry.compression === DEFLATED) entry.start();
  }
}
