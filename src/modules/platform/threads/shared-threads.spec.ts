import { setImmediate } from 'node:timers/promises';
import { SharedThreads } from './shared-threads';

const SAMPLES = require.resolve('../../../../test/support/sample-tasks');
const threads = new SharedThreads(
  SAMPLES,
  { megabytes: 64, seconds: 50, idleSeconds: 50 },
  { atOnce: 3, forEachUser: 2, pending: 4, retryAfter: 5, of: { en: 'files', es: 'archivos' } },
);
afterAll(() => threads.onApplicationShutdown());

test("one user's endless tasks neither hold up nor shut out another's", async () => {
  const stop = new AbortController();
  let begun = 0;
  const spin = () =>
    threads
      .lend('slow', (thread) => (begun++, thread.run('spin', null, { signal: stop.signal })))
      .catch((error) => error.reason ?? error.status);
  const endless = Array.from({ length: 5 }, spin);

  const threadId = () => threads.lend('quick', (thread) => thread.run('threadId', null));
  expect(await threadId()).toBe(await threadId());
  expect(begun).toBe(2);
  stop.abort();
  expect(await Promise.all(endless)).toEqual(['stopped', 'stopped', 'stopped', 'stopped', 429]);
});

test('a free thread goes to the user who holds the fewest', async () => {
  const begun: string[] = [];
  const ends: (() => void)[] = [];
  const held = ['a', 'b', 'c', 'a', 'd'].map((user) =>
    threads.lend(user, () => new Promise<void>((end) => (begun.push(user), ends.push(end)))),
  );
  await setImmediate();
  for (const index of [1, 2, 0, 3, 4]) {
    ends[index]();
    await setImmediate();
  }
  await Promise.all(held);
  expect(begun).toEqual(['a', 'b', 'c', 'd', 'a']);
});
