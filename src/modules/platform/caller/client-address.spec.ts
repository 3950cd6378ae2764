import type { Socket } from 'node:net';
import { clientAddress, networkOf } from './client-address';

const PROXY = { remoteAddress: '::ffff:10.0.0.1' } as Socket;

// prettier-ignore
test.each([
  ['192.0.2.7', '192.0.2.7', ['192.0.2.7', '192.0.2.7:51234', '[192.0.2.7]:80', '::ffff:192.0.2.7', '::FFFF:c000:207']],
  ['192.0.2.7', '192.0.2.7', ['[::ffff:192.0.2.7]:443', '::ffff:192.0.2.7:51234', '64:ff9b::c000:207']],
  ['2001:db8::a', '2001:db8::/64', ['2001:DB8:0:0:0:0:0:000A', '[2001:db8::a]', '[2001:db8::a]:443', '2001:db8::a:51234']],
  ['2001:db8:9:1:2:3:4:5', '2001:db8:9:1::/64', ['2001:0db8:9:1:2:3:4:5', '2001:db8:9:1:2:3:4:5:443']],
  ['fe80::1', 'fe80::/64', ['fe80::1%eth0', '[FE80::1%br-lan.2]:80']],
  ['10.0.0.1', '10.0.0.1', [undefined, '', 'unknown', '_hidden:80', '1', '0x7f.1', '192.0.2.256', '::ffff:', '[', 'ÿ']],
])('%s, counted as %s, is how %j are read', (address, network, spellings) => {
  for (const ip of spellings) expect([ip, clientAddress({ ip, socket: PROXY })]).toEqual([ip, address]);
  expect(networkOf(address)).toBe(network);
});
