import type { EntityManager } from 'typeorm';

export const SIGN_OF_LIFE_MS = 15_000;

/**
 * Postgres ends a transaction that is silent for a minute, taking its server for frozen. One that is only busy, as
 * with merging a large rulebook in time slices, says now and then that it is still there.
 */
export async function keptOpen<Result>(manager: EntityManager, work: () => Promise<Result>): Promise<Result> {
  let isSigning = false;
  const timer = setInterval(() => {
    if (isSigning) return;
    isSigning = true;
    // Whatever fails this fails the work's next query too.
    const done = (): void => void (isSigning = false);
    manager.query('SELECT').then(done, done);
  }, SIGN_OF_LIFE_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
