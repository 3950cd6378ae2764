/** A record of an XLS workbook ([MS-XLS] 2.1.4), with the records that continue it. */
export class BiffRecord {
  private part = 0;
  private at = 0;

  constructor(
    readonly type: number,
    private readonly parts: Buffer[],
  ) {}

  get data(): Buffer {
    return this.parts[0];
  }

  get hasMore(): boolean {
    return this.part < this.parts.length - 1 || this.at < this.parts[this.part].length;
  }

  skip(bytes: number): this {
    this.at += bytes;
    while (this.at > this.parts[this.part].length) this.at -= this.parts[this.part++].length;
    return this;
  }

  unsigned(bytes: 1 | 2 | 4): number {
    if (this.at === this.parts[this.part].length) [this.part, this.at] = [this.part + 1, 0];
    this.at += bytes;
    return this.parts[this.part].readUIntLE(this.at - bytes, bytes);
  }

  /** A string whose length takes so many bytes, and the places at which its font changes. */
  string(lengthBytes: 1 | 2): { text: string; changes: { start: number; font: number }[] } {
    const length = this.unsigned(lengthBytes);
    let flags = this.unsigned(1);
    const [runs, phoneticBytes] = [flags & 8 ? this.unsigned(2) : 0, flags & 4 ? this.unsigned(4) : 0];
    let text = '';
    while (text.length < length) {
      // Each continuation says again how wide its characters are.
      if (this.at === this.parts[this.part].length) flags = this.unsigned(1);
      const [data, isWide] = [this.parts[this.part], flags & 1];
      const end = Math.min(data.length, this.at + ((length - text.length) << isWide));
      text += data.toString(isWide ? 'utf16le' : 'latin1', this.at, end);
      this.at = end;
    }
    const changes = Array.from({ length: runs }, () => ({ start: this.unsigned(2), font: this.unsigned(2) }));
    this.skip(phoneticBytes);
    return { text, changes };
  }
}

export const BEGIN = 0x809;
const [END, CONTINUE] = [0x0a, 0x3c];

/** The records of the workbook's own part, or of one sheet, without those of the charts inside it. */
export function* recordsAt(stream: Buffer, start: number): Generator<BiffRecord> {
  let [at, depth] = [start, 0];
  const next = (): Buffer => stream.subarray(at + 4, (at += 4 + stream.readUInt16LE(at + 2)));
  do {
    const type = stream.readUInt16LE(at);
    const parts = [next()];
    while (type !== END && stream.readUInt16LE(at) === CONTINUE) parts.push(next());
    if (type === BEGIN) depth++;
    if (depth === 1) yield new BiffRecord(type, parts);
    if (type === END) depth--;
  } while (depth > 0);
}
