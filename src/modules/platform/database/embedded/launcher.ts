import { chmodSync, mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../../../input/input-error';
import { startError } from '../../start-error';
import { ensureCluster } from './cluster';
import { isNearlyFull, type Layout, layoutOf } from './data-directory';
import { tryLock } from './directory-lock';
import { answeringUrl, readPidFile, removeStalePidFile } from './pid-file';
import { PREDECESSOR_PATIENCE_MS, type RunningDatabase, startPostmaster, stopOrphan } from './postmaster';
import { prepareRuntime, type Runtime } from './postgres-runtime';
import { type SocketLock, trySocketLock } from './socket-lock';

const POLL_MS = 100;
/** A process that was killed a moment ago may not have let go of its lock yet. */
const DYING_OWNER_PATIENCE_MS = 1000;
const STARTING_OWNER_PATIENCE_MS = 60_000;
/** Postgres may call itself ready for a moment after it has crashed, or has been told to stop. */
const UNREACHABLE_PATIENCE_MS = 3000;

/** Starts the database in `directory`, creating it the first time. Refuses when another process runs it. */
export function startEmbeddedDatabase(directory: string): Promise<RunningDatabase> {
  return obtain(directory, DYING_OWNER_PATIENCE_MS, startIfFree);
}

/** For commands beside the server: joins the database that runs in `directory`, and starts it only if none does. */
export function joinEmbeddedDatabase(directory: string): Promise<RunningDatabase> {
  const staysReady = readinessWatch();
  return obtain(directory, STARTING_OWNER_PATIENCE_MS, async (layout) => {
    const started = await startIfFree(layout);
    if (started) return started;
    const url = await answeringUrl(layout);
    if (url !== undefined) return { url, release: async () => {} };
    if (staysReady(layout)) throw outOfReach(directory);
    return undefined;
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
      // Unevenly, so that two which gave way to each other do not meet again.
      await sleep(POLL_MS * (0.5 + Math.random()));
    } while (Date.now() < deadline);
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    if (isForWantOfRoom(failure, directory)) throw noRoom(directory);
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
  let postgresLock: SocketLock | undefined;
  const clearUp = async () => {
    if (runtime?.temporaryDirectory) rmSync(runtime.temporaryDirectory, { recursive: true, force: true });
    await postgresLock?.release();
    await unlock();
  };
  try {
    if (process.platform === 'linux') postgresLock = await succeedPostgres(layout);
    runtime = prepareRuntime(layout);
    ensureCluster(layout, runtime);
    const { url, release } = await startPostmaster(layout, runtime, postgresLock?.descriptor);
    let released: Promise<void> | undefined;
    return { url, release: () => (released ??= release().finally(clearUp)) };
  } catch (error) {
    await clearUp();
    throw error;
  }
}

/** Takes the lock that Postgres itself holds. Its own, the pid file, means nothing in another container. */
async function succeedPostgres(layout: Layout): Promise<SocketLock> {
  const deadline = Date.now() + PREDECESSOR_PATIENCE_MS;
  const staysReady = readinessWatch();
  for (;;) {
    const lock = await trySocketLock(layout.home, 'postgres');
    if (lock) {
      removeStalePidFile(layout);
      return lock;
    }
    await stopOrphan(layout);
    if (staysReady(layout) || Date.now() > deadline) throw outlived(dirname(layout.home));
    await sleep(POLL_MS);
  }
}

/** Tells, each time that it is asked, whether Postgres has called itself ready for longer than is worth waiting. */
function readinessWatch(): (layout: Layout) => boolean {
  let since: number | undefined;
  return (layout) => {
    since = readPidFile(layout)?.ready ? (since ?? Date.now()) : undefined;
    return since !== undefined && Date.now() - since > UNREACHABLE_PATIENCE_MS;
  };
}

/** On a full disk, Postgres cannot write in its log why it did not start. */
function isForWantOfRoom(failure: NodeJS.ErrnoException, directory: string): boolean {
  if (['ENOSPC', 'EDQUOT'].includes(failure.code ?? '') || failure.message.includes('No space left')) return true;
  return failure instanceof InputError && failure.issues[0].code === 'database-not-started' && isNearlyFull(directory);
}

function noRoom(directory: string): InputError {
  return startError('disk-full', {
    en: `The disk that holds ${directory} is full, so the database cannot start. Make room on it, but delete nothing in that directory’s postgres folder.`,
    es: `El disco que contiene ${directory} está lleno, así que la base de datos no puede arrancar. Libere espacio en él, pero no borre nada de la carpeta postgres de ese directorio.`,
  });
}

function outOfReach(directory: string): InputError {
  return startError('database-out-of-reach', {
    en: `Hubfit is already running on ${directory}, and its database cannot be reached from here, as happens from another container. Run this command in the server's container (docker exec), or stop the server first.`,
    es: `Hubfit ya está en marcha en ${directory}, y desde aquí no se puede acceder a su base de datos, como ocurre desde otro contenedor. Ejecute esta orden en el contenedor del servidor (docker exec), o detenga antes el servidor.`,
  });
}

function outlived(directory: string): InputError {
  return startError('database-still-running', {
    en: `The Postgres of an earlier Hubfit is still running on ${directory}, and cannot be stopped from here. Stop it, or the container that it runs in, and try again.`,
    es: `El Postgres de un Hubfit anterior sigue en marcha en ${directory}, y no se puede detener desde aquí. Deténgalo, o detenga el contenedor en el que se ejecuta, y vuelva a intentarlo.`,
  });
}

function unusable(directory: string, { message }: Error): InputError {
  return startError('unusable-data-directory', {
    en: `The data directory ${directory} cannot be used (${message}). Run Hubfit as the user who made it, choose another with --data, or set DATABASE_URL.`,
    es: `No se puede usar el directorio de datos ${directory} (${message}). Ejecute Hubfit con el usuario que lo creó, elija otro con --data, o indique DATABASE_URL.`,
  });
}
