import { isIP, isIPv4 } from 'node:net';
import type { Request } from 'express';
import ipaddr, { IPv6 } from 'ipaddr.js';

/** Where a request came from, in one spelling. A forwarded text that is no address counts as the proxy's own. */
export function clientAddress({ ip, socket }: Pick<Request, 'ip' | 'socket'>): string {
  return addressIn(ip) ?? addressIn(socket.remoteAddress) ?? '';
}

/** What one client can send from: its IPv4 address, or the /64 in which it may take any IPv6 address. */
export function networkOf(address: string): string {
  if (!address.includes(':')) return address;
  return `${new IPv6(IPv6.parse(address).parts.fill(0, 4)).toString()}/64`;
}

function addressIn(text = ''): string | undefined {
  if (isIPv4(text)) return text;
  // Some proxies add the port, with or without brackets. Node's test comes first, as the library reads "1" as an address.
  const hosts = [text, text.replace(/:\d+$/, '')].map((each) => each.replace(/^\[(.*)\]$/, '$1'));
  const host = hosts.find(isIP)?.split('%')[0];
  if (host === undefined || !ipaddr.isValid(host)) return undefined;
  const address = ipaddr.process(host);
  if (!(address instanceof IPv6)) return address.toString();
  // Behind a NAT64 gateway, every IPv4 client would otherwise share one /64.
  return address.range() === 'rfc6052' && address.parts[2] === 0
    ? address.toByteArray().slice(-4).join('.')
    : address.toString();
}
