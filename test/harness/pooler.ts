import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { atEnd } from './database';

const int32 = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
const ONE_COLUMN = Buffer.from([0, 1]);
const INTEGER_COLUMN = Buffer.from('00000000' + '0000' + '00000017' + '0004' + 'ffffffff' + '0000', 'hex');

function message(type: string, ...parts: (Buffer | string)[]) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from(type), int32(body.length + 4), body]);
}

/** Stands in for a pooler that lends its sessions out in turn, one query at a time. It answers only with their ids. */
export async function lendingPooler(sessions: number) {
  const queries: string[] = [];
  const ready = message('Z', 'I');
  const pooler = createServer((socket) => {
    socket.once('data', () => {
      socket.write(Buffer.concat([message('R', int32(0)), message('K', int32(1), int32(1)), ready]));
      socket.on('data', (bytes) => {
        if (bytes.toString('latin1', 0, 1) !== 'Q') return void socket.end();
        const pid = String(100 + (queries.push(bytes.toString('utf8', 5, bytes.length - 1)) % sessions));
        const row = [message('T', ONE_COLUMN, 'pid\0', INTEGER_COLUMN), message('D', ONE_COLUMN, int32(3), pid)];
        socket.write(Buffer.concat([...row, message('C', 'SELECT 1\0'), ready]));
      });
    });
  }).listen(0, '127.0.0.1');
  await once(pooler, 'listening');
  atEnd(() => pooler.close());
  return { url: `postgres://hubfit@127.0.0.1:${(pooler.address() as AddressInfo).port}/hubfit`, queries };
}
