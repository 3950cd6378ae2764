import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  chownSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  lchownSync,
  writeFileSync,
} from 'node:fs';
import { basename, join, parse } from 'node:path';
import { startError } from '../../start-error';
import type { Layout } from './data-directory';
import { type Account, postgresEnvironment, type Runtime } from './postgres-runtime';

const USER = 'hubfit';

/** Makes the database's files if there are none. They take their name only when whole, so a crash leaves no half. */
export function ensureCluster(layout: Layout, runtime: Runtime): void {
  if (existsSync(layout.cluster)) {
    // A directory that root has copied or unpacked.
    if (runtime.account && statSync(layout.cluster).uid === 0) handOver(layout.cluster, runtime.account);
    return;
  }
  const partial = `${layout.cluster}.partial`;
  for (const leftover of [partial, layout.password]) rmSync(leftover, { recursive: true, force: true });
  mkdirSync(partial, { mode: 0o700 });
  writeFileSync(layout.password, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  if (runtime.account) {
    for (const path of [partial, layout.password]) chownSync(path, runtime.account.uid, runtime.account.gid);
  }
  initdb(runtime, basename(partial), basename(layout.password));
  renameSync(partial, layout.cluster);
}

export function connectionUrl(layout: Layout, port: number): string {
  return `postgres://${USER}:${readFileSync(layout.password, 'utf8').trim()}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

function initdb({ programs, account, home, passedDirectory }: Runtime, cluster: string, password: string): void {
  const passed = passedDirectory === undefined ? [] : [openSync(passedDirectory, 'r')];
  const { status, stderr, error } = spawnSync(
    join(programs, 'initdb'),
    [
      `--pgdata=${join(home, cluster)}`,
      `--pwfile=${join(home, password)}`,
      `--username=${USER}`,
      '--auth=scram-sha-256',
      '--data-checksums',
      '--encoding=UTF8',
      // The built-in locale sorts alike on every machine, so the directory can move between them.
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
    ],
    {
      ...account,
      cwd: parse(programs).root,
      env: postgresEnvironment(),
      stdio: ['ignore', 'ignore', 'pipe', ...passed],
      encoding: 'utf8',
    },
  );
  passed.forEach((descriptor) => closeSync(descriptor));
  if (status === 0) return;
  const reason = error?.message ?? stderr.trim();
  throw startError('database-not-created', {
    en: `The embedded database could not be created. Mend what follows, or set DATABASE_URL to use a Postgres server:\n${reason}`,
    es: `No se pudo crear la base de datos integrada. Corrija lo siguiente, o indique un servidor Postgres en DATABASE_URL:\n${reason}`,
  });
}

function handOver(directory: string, account: Account): void {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    const path = join(directory, entry.name);
    if (entry.isDirectory()) handOver(path, account);
    else lchownSync(path, account.uid, account.gid);
  }
  lchownSync(directory, account.uid, account.gid);
}
