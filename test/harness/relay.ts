import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { atEnd } from './database';

/** The network between a server and its database, which can fail without a word to either end. */
export async function relayTo(database: { url: string }) {
  const target = new URL(database.url);
  const links = new Set<{ ends: Socket[]; name: string; dead: boolean; stillborn: boolean }>();
  let down = false;
  const relay = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    const far = connect({ host: target.hostname, port: Number(target.port || 5432), noDelay: true });
    const link = { ends: [near, far], name: '', dead: down, stillborn: down };
    links.add(link);
    near.once('data', (greeting) => (link.name = /application_name\0([^\0]*)/.exec(String(greeting))?.[1] ?? ''));
    for (const [from, to] of [link.ends, [far, near]]) {
      from.on('data', (bytes) => link.dead || to.write(bytes)).on('error', () => {});
      for (const event of ['end', 'close']) from.on(event, () => link.dead || to.end());
    }
  }).listen(0, '127.0.0.1');
  await once(relay, 'listening');
  atEnd(() => {
    relay.close();
    for (const { ends } of links) ends.forEach((end) => end.destroy());
  });
  /** The open connections of this `application_name`, or all, carry nothing more. */
  const silence = (name?: string) => links.forEach((link) => (link.dead ||= [undefined, link.name].includes(name)));
  return {
    url: Object.assign(new URL(target), { host: `127.0.0.1:${(relay.address() as AddressInfo).port}` }).href,
    silence,
    /** Nor do new ones, until `mend`. */
    hang() {
      down = true;
      silence();
    },
    mend() {
      down = false;
      for (const { ends, stillborn } of links) if (stillborn) ends.forEach((end) => end.destroy());
    },
  };
}
