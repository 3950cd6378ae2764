import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');
export const BIN = join(ROOT, 'bin/hubfit.js');

/** The built command as a real process, with none of the developer's settings. */
export function hubfit(args: string[], { input, env }: { input?: string | Buffer; env?: NodeJS.ProcessEnv } = {}) {
  const options = { cwd: ROOT, input, env: { ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  return { status, stdout, stderr };
}
