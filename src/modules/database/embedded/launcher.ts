import { chmodSync, mkdirSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { InputError } from '../../../text/input-error';
import { startError } from '../../start-error';
import { ensureCluster } from './cluster';
import { type Layout, layoutOf } from './data-directory';
import { tryLock } from './directory-lock';
import { answeringUrl } from './pid-file';
import { type RunningDatabase, startPostmaster } from './postmaster';
import { prepareRuntime, type Runtime } from './runtime';

const POLL_MS = 100;
/** A process that was killed a moment ago may not have let go of its lock yet. */
const DYING_OWNER_PATIENCE_MS = 1000;
const STARTING_OWNER_PATIENCE_MS = 60_000;

/** Starts the database in `directory`, creating it the first time. Refuses when another process runs it. */
export function startEmbeddedDatabase(directory: string): Promise<RunningDatabase> {
  return obtain(directory, DYING_OWNER_PATIENCE_MS, startIfFree);
}

/** For commands beside the server: joins the database that runs in `directory`, and starts it only if none does. */
export function joinEmbeddedDatabase(directory: string): Promise<RunningDatabase> {
  return obtain(directory, STARTING_OWNER_PATIENCE_MS, async (layout) => {
    const started = await startIfFree(layout);
    if (started) return started;
    const url = await answeringUrl(layout);
    return url === undefined ? undefined : { url, release: async () => {} };
  });
}

async function obtain(
  directory: string,
  patience: number,
  attempt: (layout: Layout) => Promise<RunningDatabase | undefined>,
): Promise<RunningDatabase> {
  const layout = layoutOf(directory);
  const deadline = Date.now() + patience;
  try {
    // Others may pass through, for Postgres's account; what is private has a mode of its own.
    if (mkdirSync(layout.home, { recursive: true }) !== undefined) chmodSync(layout.home, 0o711);
    do {
      const database = await attempt(layout);
      if (database) return database;
      await sleep(POLL_MS);
    } while (Date.now() < deadline);
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    throw failure.syscall === undefined ? error : unusable(directory, failure);
  }
  throw startError('already-running', {
    en: `Hubfit is already running on ${directory}. Stop it first, or choose another directory with --data.`,
    es: `Hubfit ya está en marcha en ${directory}. Deténgalo primero, o elija otro directorio con --data.`,
  });
}

async function startIfFree(layout: Layout): Promise<RunningDatabase | undefined> {
  const unlock = await tryLock(layout.home);
  if (unlock === undefined) return undefined;
  let runtime: Runtime | undefined;
  const clearUp = () => {
    if (runtime?.temporaryDirectory) rmSync(runtime.temporaryDirectory, { recursive: true, force: true });
    unlock();
  };
  try {
    runtime = prepareRuntime(layout);
    ensureCluster(layout, runtime);
    const { url, release } = await startPostmaster(layout, runtime);
    let released: Promise<void> | undefined;
    return { url, release: () => (released ??= release().finally(clearUp)) };
  } catch (error) {
    clearUp();
    throw error;
  }
}

function unusable(directory: string, { message }: Error): InputError {
  return startError('unusable-data-directory', {
    en: `The data directory ${directory} cannot be used (${message}). Run Hubfit as the user who made it, choose another with --data, or set DATABASE_URL.`,
    es: `No se puede usar el directorio de datos ${directory} (${message}). Ejecute Hubfit con el usuario que lo creó, elija otro con --data, o indique DATABASE_URL.`,
  });
}
