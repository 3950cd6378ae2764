import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdtempSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { startError } from '../../start-error';
import { installBinaries } from './binaries';
import type { Layout } from './data-directory';
import { installedPrograms } from './installed-postgres';

export interface Account {
  uid: number;
  gid: number;
}

/** As whom Postgres runs, and how it finds its programs and its files. */
export interface Runtime {
  programs: string;
  /** Absent when it runs as ourselves. */
  account?: Account;
  /** The path by which Postgres reaches `Layout.home`. */
  home: string;
  /** To be opened, and passed as the first descriptor after the standard three. */
  passedDirectory?: string;
  /** To be removed when Postgres has stopped. */
  temporaryDirectory?: string;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

export function prepareRuntime(layout: Layout): Runtime {
  const account = unprivilegedAccount(layout);
  const installed = installedPrograms({ ...account, env: postgresEnvironment() });
  if (account === undefined || canEnter(account, layout.home)) {
    return { programs: installed ?? installBinaries(layout.home), account, home: layout.home };
  }

  // A closed parent (/root, or a `mktemp -d`) stays closed: a path through an open descriptor starts below it.
  // Postgres resolves the real path of its own programs, though, so those must stand in the open.
  const open = [tmpdir(), '/tmp', '/var/tmp'].find((directory) => canEnter(account, directory));
  if (process.platform !== 'linux' || open === undefined) {
    const directory = dirname(layout.home);
    throw startError('unreachable-data-directory', {
      en: `Postgres cannot run as root, and user ${account.uid} cannot reach ${directory}. Run Hubfit as an ordinary user, choose a directory such as --data /var/lib/hubfit, or set DATABASE_URL.`,
      es: `Postgres no puede ejecutarse como root, y el usuario ${account.uid} no puede acceder a ${directory}. Ejecute Hubfit como usuario normal, elija un directorio como --data /var/lib/hubfit, o indique DATABASE_URL.`,
    });
  }
  const throughDescriptor = { account, home: '/proc/self/fd/3', passedDirectory: layout.home };
  if (installed) return { ...throughDescriptor, programs: installed };
  const temporaryDirectory = mkdtempSync(join(open, 'hubfit-postgres-'));
  chmodSync(temporaryDirectory, 0o755);
  return { ...throughDescriptor, programs: installBinaries(temporaryDirectory), temporaryDirectory };
}

/** Postgres insists on owning its files, so root takes the account of whoever made them. */
function unprivilegedAccount({ cluster }: Layout): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  if (!existsSync(cluster)) return NOBODY;
  const { uid, gid } = statSync(cluster);
  return uid === 0 ? NOBODY : { uid, gid };
}

function canEnter(account: Account, directory: string): boolean {
  return spawnSync('/bin/sh', ['-c', 'cd "$0"', directory], { ...account, cwd: '/', stdio: 'ignore' }).status === 0;
}

/** None of our secrets, and no stray `PG…` setting, reaches Postgres. */
export function postgresEnvironment(): NodeJS.ProcessEnv {
  const { PATH, SystemRoot, ComSpec } = process.env;
  return { PATH, SystemRoot, ComSpec, LC_ALL: 'C' };
}
