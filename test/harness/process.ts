import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { client } from './client';
import { atEnd } from './database';
import { eventually } from './eventually';

const MAIN = join(__dirname, '../../dist/src/main.js');

/** The built server as a real process, on a free port unless told otherwise. */
export function launch(environment: NodeJS.ProcessEnv, command = [MAIN]) {
  const child = spawn(process.execPath, command, { env: { PATH: process.env.PATH, PORT: '0', ...environment } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const ended = once(child, 'close').then(([status]) => status as number | null);
  const stop = (signal: NodeJS.Signals) => {
    child.kill(signal);
    return ended;
  };
  atEnd(() => stop('SIGTERM'));
  return {
    ended,
    stop,
    output: () => output,
    async ready() {
      await eventually(() => expect(child.exitCode !== null || output.includes('ready at')).toBe(true));
      const url = /ready at (\S+)/.exec(output)?.[1];
      if (url === undefined) throw new Error(`The server did not start:\n${output}`);
      return { url, ...client(url) };
    },
  };
}
