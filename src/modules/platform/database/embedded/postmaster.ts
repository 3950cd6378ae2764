import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync, renameSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { basename, join, parse } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startError } from '../../start-error';
import { connectionUrl } from './cluster';
import type { Layout } from './data-directory';
import { answeringUrl, isOurPostgres, readPidFile, removeStalePidFile } from './pid-file';
import { postgresEnvironment, type Runtime } from './postgres-runtime';

export interface RunningDatabase {
  url: string;
  /** Stops the database, if it was started for this caller. */
  release(): Promise<void>;
}

interface Watchdog extends RunningDatabase {
  port: number;
  ended: Promise<unknown>;
}

export interface WatchdogOrders extends Pick<Runtime, 'account' | 'passedDirectory' | 'temporaryDirectory'> {
  program: string;
  control: string;
  cluster: string;
  settings: string[];
  /** The descriptor under which the watchdog finds the lock that Postgres must inherit. */
  passedLock?: number;
}

/** An error's detail would repeat the row that was refused. */
const QUIET_LOG = ['log_checkpoints=off', 'log_error_verbosity=terse'];
const POLL_MS = 25;
const RETRY_MS = 200;
export const PREDECESSOR_PATIENCE_MS = 30_000;
/** Failures that pass by themselves: an earlier Postgres is still stopping, or another program took the port first. */
const PASSING_FAILURE = /lock file .* already exists|shared memory block .* still in use|could not bind/;

/** Starts Postgres under its watchdog, and replaces a watchdog that is killed. The caller holds the directory's locks. */
export async function startPostmaster(layout: Layout, runtime: Runtime, lock?: number): Promise<RunningDatabase> {
  let watchdog = await startWatchdog(layout, runtime, lock);
  let replacing: Promise<unknown> | undefined;
  let released = false;
  const replace = async (): Promise<void> => {
    await watchdog.ended;
    await sleep(RETRY_MS, undefined, { ref: false });
    if (released) return;
    // A failure is in Postgres's log, and the next round tries again.
    await (replacing = startWatchdog(layout, runtime, lock, watchdog.port).then(
      (next) => (watchdog = next),
      () => {},
    ));
    void replace();
  };
  void replace();
  const release = async () => {
    released = true;
    await replacing;
    await watchdog.release();
  };
  return { url: watchdog.url, release };
}

async function startWatchdog(layout: Layout, runtime: Runtime, lock?: number, port?: number): Promise<Watchdog> {
  if (existsSync(layout.log)) renameSync(layout.log, `${layout.log}.previous`);
  const deadline = Date.now() + PREDECESSOR_PATIENCE_MS;
  for (;;) {
    await stopOrphan(layout);
    removeStalePidFile(layout);
    const running = await launch(layout, runtime, port ?? (await freePort()), lock);
    if (running) return running;
    const log = readFileSync(layout.log, 'utf8').trim().split('\n').slice(-6).join('\n');
    if (!PASSING_FAILURE.test(log) || Date.now() > deadline) {
      throw startError('database-not-started', {
        en: `The embedded database did not start. The end of ${layout.log}:\n${log}`,
        es: `La base de datos integrada no arrancó. El final de ${layout.log}:\n${log}`,
      });
    }
    await sleep(RETRY_MS);
  }
}

/** One whose watchdog was killed. That it takes our password proves it ours. */
export async function stopOrphan(layout: Layout): Promise<void> {
  const file = readPidFile(layout);
  if (file === undefined || (process.platform === 'linux' && !isOurPostgres(layout, file.pid))) return;
  if ((await answeringUrl(layout)) === undefined) return;
  try {
    process.kill(file.pid, 'SIGINT');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

async function launch(layout: Layout, runtime: Runtime, port: number, lock?: number): Promise<Watchdog | undefined> {
  const { programs, home, ...rest } = runtime;
  const settings = [`port=${port}`, 'listen_addresses=127.0.0.1', 'unix_socket_directories=', ...QUIET_LOG];
  const orders: WatchdogOrders = {
    ...rest,
    program: join(programs, 'postgres'),
    control: join(programs, 'pg_ctl'),
    cluster: join(home, basename(layout.cluster)),
    settings: settings.flatMap((setting) => ['-c', setting]),
    passedLock: lock === undefined ? undefined : 3,
  };
  const log = openSync(layout.log, 'w', 0o600);
  // Detached, so that Ctrl-C reaches the application alone, which drains before it stops the database.
  const watchdog = spawn(process.execPath, [join(__dirname, 'watchdog.js'), JSON.stringify(orders)], {
    cwd: parse(programs).root,
    env: postgresEnvironment(),
    stdio: ['pipe', log, log, lock ?? 'ignore'],
    detached: true,
    windowsHide: true,
  });
  closeSync(log);
  const lifeline = watchdog.stdin?.on('error', () => {});
  const ended = once(watchdog, 'exit');

  // No deadline: recovery after a crash takes as long as it takes, and a failure ends the watchdog.
  while (watchdog.exitCode === null && watchdog.signalCode === null) {
    const file = readPidFile(layout);
    if (file?.ready && file.port === port) {
      lifeline?.write('ready\n');
      const release = async () => {
        lifeline?.end();
        await ended;
        await stopOrphan(layout);
      };
      return { url: connectionUrl(layout, port), release, port, ended };
    }
    await Promise.race([sleep(POLL_MS), ended]);
  }
  return undefined;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
