import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join, parse } from 'node:path';

/** Only programs of the same major version open a database's files, and the packaged ones must always be able to. */
export const POSTGRES_MAJOR = 18;

const DEBIAN = `/usr/lib/postgresql/${POSTGRES_MAJOR}/bin`;
const PROGRAMS = ['postgres', 'initdb', 'pg_ctl'].map((name) => (process.platform === 'win32' ? `${name}.exe` : name));

/**
 * The folder of a Postgres on this machine that runs with these options. It is preferred to the package's, which is a
 * third party's build and gets no update from the system.
 */
export function installedPrograms(options: Pick<SpawnSyncOptions, 'uid' | 'gid' | 'env'>): string | undefined {
  const folders = [...(options.env?.PATH ?? '').split(delimiter).filter(isAbsolute), DEBIAN];
  return folders.find((folder) => {
    if (!PROGRAMS.every((name) => existsSync(join(folder, name)))) return false;
    const { stdout } = spawnSync(join(folder, 'postgres'), ['--version'], { ...options, cwd: parse(folder).root });
    return String(stdout).startsWith(`postgres (PostgreSQL) ${POSTGRES_MAJOR}.`);
  });
}
