import { once } from 'node:events';
import { get, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import express from 'express';
import { deferEach } from '../../../slicing/deferred';
import { sendLongJson } from './long-json';

const ITEMS = 10_000;
let server: Server;
let made: number;
let sending: Promise<unknown>;

async function serve(make: (place: number) => unknown): Promise<string> {
  made = 0;
  const list = deferEach(Array(ITEMS).fill(0), (_, place) => (made++, make(place)));
  server = express()
    .get('/long', (_, response) => void (sending = sendLongJson(response, { list }).catch((error) => error)))
    .get('/short', (_, response) => void response.json(made))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

afterEach(() => void server.close().closeAllConnections());

test('makes only what is read, answers others meanwhile, and stops when the reader leaves', async () => {
  const url = await serve(() => 'x'.repeat(20_000));
  const [response] = await once(get(`${url}/long`), 'response');
  expect(await (await fetch(`${url}/short`)).json()).toBeLessThan(ITEMS / 2);
  response.on('error', () => {}).destroy();
  expect(await sending).toBeUndefined();
  expect(made).toBeLessThan(ITEMS / 2);
});

test('a failure after the first byte breaks the connection', async () => {
  const url = await serve((place) => {
    if (place === 100) throw new Error('Half way');
    return 'x'.repeat(2000);
  });
  await expect(fetch(`${url}/long`).then((response) => response.text())).rejects.toThrow();
  expect(await sending).toMatchObject({ message: 'Half way' });
});
