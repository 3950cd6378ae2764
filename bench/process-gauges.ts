// What another process has used: from /proc where there is one, and else from `ps`.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';

/** In MB. Where the system keeps no peak, that is the present size too. */
export interface Memory {
  resident: number;
  peak: number;
}

const TICK_MS = 10;

export async function memoryOf(pid: number): Promise<Memory> {
  const path = `/proc/${pid}/status`;
  const status = existsSync(path) ? readFileSync(path, 'utf8') : `VmRSS: ${await fromPs(pid, 'rss')}`;
  const megabytes = (name: string): number => (Number(new RegExp(`${name}:\\s*(\\d+)`).exec(status)?.[1]) * 1024) / 1e6;
  return { resident: megabytes('VmRSS'), peak: megabytes('VmHWM') || megabytes('VmRSS') };
}

/** In ms, user and system together. */
export async function processorTimeOf(pid: number): Promise<number> {
  const path = `/proc/${pid}/stat`;
  if (!existsSync(path)) {
    const clock = (await fromPs(pid, 'time')).split(':');
    return 1000 * clock.reduce((seconds, field) => 60 * seconds + Number(field), 0);
  }
  // The fields are counted from the end of the program's name, which may hold spaces.
  const [user, system] = readFileSync(path, 'utf8')
    .replace(/^.*\) /s, '')
    .split(' ')
    .slice(11, 13)
    .map(Number);
  return (user + system) * TICK_MS;
}

async function fromPs(pid: number, field: string): Promise<string> {
  return (await promisify(execFile)('ps', ['-o', `${field}=`, '-p', String(pid)])).stdout;
}
