import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { Agent, type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { packageRoot } from '../../src/catalog/package-root';

/** Calls the API as one person. Any refusal is thrown. A buffer is sent as a file. */
export type Ask = (path: string, body?: object) => Promise<Buffer>;

export interface Server {
  pid: number;
  admin: Ask;
  signIn(account: { email: string; password: string }): Promise<Ask>;
  residentMegabytes(): Promise<number>;
  stop(): Promise<void>;
}

const PATIENCE_MS = 120_000;

export function parsed<Answer>(bytes: Buffer): Answer {
  return JSON.parse(bytes.toString()) as Answer;
}

/** `hubfit serve` as a process of its own, with its usual log written to a file. */
export async function startServerProcess(databaseUrl: string, logPath: string): Promise<Server> {
  const admin = { email: 'bench@example.test', password: randomUUID() };
  const log = openSync(logPath, 'w');
  const child = spawn(process.execPath, [join(packageRoot(), 'bin', 'hubfit.js'), 'serve', '--port', '0'], {
    env: { DATABASE_URL: databaseUrl, HUBFIT_ADMIN_EMAIL: admin.email, HUBFIT_ADMIN_PASSWORD: admin.password },
    stdio: ['ignore', log, 'inherit'],
  });
  closeSync(log);
  const ended = once(child, 'exit');
  const agent = new Agent({ keepAlive: true });
  const stop = async (): Promise<void> => {
    agent.destroy();
    child.kill();
    await ended;
  };
  try {
    const deadline = Date.now() + PATIENCE_MS;
    let url: string | undefined;
    while (!(url = /ready at (\S+)/.exec(readFileSync(logPath, 'utf8'))?.[1])) {
      if (child.exitCode !== null || Date.now() > deadline) throw new Error('The server did not start.');
      await pause(100);
    }
    const address = new URL(url);
    const signIn: Server['signIn'] = async (account) => {
      const { token } = parsed<{ token: string }>(await asker(address, agent)('/login', account));
      return asker(address, agent, token);
    };
    const pid = child.pid as number;
    return { pid, admin: await signIn(admin), signIn, residentMegabytes: () => residentMegabytes(pid), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Plain `node:http`, as the clients share the machine with the server and `fetch` costs several times as much. */
function asker({ hostname, port }: URL, agent: Agent, token?: string): Ask {
  const headers = { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }) };
  return async (path, body) => {
    const method = body ? 'POST' : 'GET';
    const sent = request({ hostname, port, path: `/api/v1${path}`, method, headers, agent, timeout: PATIENCE_MS });
    sent.on('timeout', () => sent.destroy(new Error(`${path} was not answered.`)));
    sent.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    const chunks: Buffer[] = [];
    response.on('data', (chunk: Buffer) => chunks.push(chunk));
    await once(response, 'end');
    const answer = Buffer.concat(chunks);
    if ((response.statusCode ?? 500) >= 300) throw new Error(`${path} was answered with ${answer.toString()}`);
    return answer;
  };
}

async function residentMegabytes(pid: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)]);
  return (Number(stdout) * 1024) / 1e6;
}
