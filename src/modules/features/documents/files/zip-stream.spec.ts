import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { zipped } from './zip-stream';

it('marks an entry as a readable Unix file with a UTF-8 name, so that unzip keeps its accents', async () => {
  const zip = await buffer(zipped(Readable.from([{ name: 'Piñón.txt', bytes: Buffer.from('a') }])));
  const entry = zip.subarray(zip.indexOf('PK\x01\x02'));
  expect({ system: entry[5], utf8: entry.readUInt16LE(8) & 0x800, mode: entry.readUInt16LE(40) }).toEqual({
    system: 3,
    utf8: 0x800,
    mode: 0o100644,
  });
});
