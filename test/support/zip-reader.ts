import { crc32, inflateRawSync } from 'node:zlib';

const UTF8_NAMES = 0x800;

/** Reads by the central directory, as PKWARE's note describes it, with none of the library that wrote the archive. */
export function entriesOf(zip: Buffer): [name: string, content: Buffer][] {
  const end = zip.length - 22;
  expect(zip.readUInt32LE(end)).toBe(0x06054b50);
  let at = zip.readUInt32LE(end + 16);
  return Array.from({ length: zip.readUInt16LE(end + 10) }, () => {
    const [nameLength, extra, comment] = [28, 30, 32].map((offset) => zip.readUInt16LE(at + offset));
    const [checksum, packed, size, local] = [16, 20, 24, 42].map((offset) => zip.readUInt32LE(at + offset));
    const name = zip.toString(zip.readUInt16LE(at + 8) & UTF8_NAMES ? 'utf8' : 'latin1', at + 46, at + 46 + nameLength);
    const start = local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    const content = inflateRawSync(zip.subarray(start, start + packed));
    expect([content.length, crc32(content)]).toEqual([size, checksum]);
    at += 46 + nameLength + extra + comment;
    return [name, content];
  });
}
