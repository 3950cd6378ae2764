import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats an assertion until it holds; the deadline only ends a test that has failed. */
export async function eventually<Value>(assertion: () => Value | PromiseLike<Value>): Promise<Value> {
  const deadline = Date.now() + 30_000;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(25);
    }
  }
}
