import { statfsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where the embedded database lives: as chosen, else `HUBFIT_DATA`, else the system's place for application data. */
export function resolveDataDirectory(chosen?: string): string {
  return resolve(chosen || process.env.HUBFIT_DATA || defaultDataDirectory());
}

function defaultDataDirectory(): string {
  if (process.platform === 'win32') return join(process.env.LOCALAPPDATA || homedir(), 'hubfit');
  // Postgres refuses to run as root, and no other account can enter root's home.
  if (process.getuid?.() === 0) return '/var/lib/hubfit';
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'hubfit');
  return join(process.env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'hubfit');
}

/** Postgres makes its WAL in files of this size. */
const WAL_SEGMENT_BYTES = 16 * 2 ** 20;

/** Whether Postgres may have failed for want of room. */
export function isNearlyFull(directory: string): boolean {
  try {
    const { bavail, bsize } = statfsSync(directory);
    return bavail * bsize < WAL_SEGMENT_BYTES;
  } catch {
    return false;
  }
}

export interface Layout {
  /** Everything here is ours; the data directory around it may be the user's, and is left as it is. */
  home: string;
  cluster: string;
  password: string;
  log: string;
}

export function layoutOf(dataDirectory: string): Layout {
  const home = join(dataDirectory, 'postgres');
  return { home, cluster: join(home, 'cluster'), password: join(home, 'password'), log: join(home, 'postgres.log') };
}
