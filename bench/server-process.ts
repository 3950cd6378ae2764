import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { Agent, type IncomingMessage, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { DataSource } from 'typeorm';
import { addMissingParts, vouchForParts } from '../src/modules/snapshot/stored-catalog';
import type { RulebookDocument } from '../src/rulebook/rulebook-document';
import { assertRulesInForce, type Build, TODAY } from './builds';
import { type Memory, memoryOf, processorTimeOf } from './process-gauges';
import { partsOfEveryKind, SHAFT_SIZES } from './synthetic-parts';

/**
 * Calls the API as one person. Any refusal is thrown. A buffer is sent as a file. An answer that is `unread` is received
 * and dropped: joining 100 MB would stop this process, and pass for a wait on the server.
 */
export type Ask = (path: string, body?: object, options?: { unread: boolean }) => Promise<Buffer>;

export interface Account {
  email: string;
  password: string;
}

export interface Server {
  build: Build;
  /** How many rules are in force. */
  rules: number;
  admin: Ask;
  signIn(account: Account): Promise<Ask>;
  memory(): Promise<Memory>;
  /** In ms since it started, in all its threads. */
  processorTime(): Promise<number>;
  stop(): Promise<void>;
}

const PATIENCE_MS = 120_000;

export function parsed<Answer>(bytes: Buffer): Answer {
  return JSON.parse(bytes.toString()) as Answer;
}

/** Runs `hubfit serve` as a process of its own, with its usual log, on a new database with so many made-up parts. */
export async function withServerProcess<Result>(
  parts: number,
  use: (server: Server, dataSource: DataSource, startAnother: () => Promise<Server>) => Promise<Result>,
  build = TODAY,
): Promise<Result> {
  const dataDirectory = mkdtempSync(join(tmpdir(), 'hubfit-bench-'));
  const database = await build.load('openDatabase')({ dataDirectory }, 'own');
  const admin = { email: 'bench@example.test', password: randomUUID() };
  const servers: Server[] = [];
  const start = async (): Promise<Server> => {
    const logPath = join(dataDirectory, `server-${servers.length}.log`);
    const server = await startServerProcess(build, database.url, admin, logPath);
    servers.push(server);
    return server;
  };
  try {
    await database.dataSource.transaction(async (manager) => {
      await vouchForParts(manager);
      for (const size of SHAFT_SIZES)
        await addMissingParts(manager, partsOfEveryKind(size, parts / SHAFT_SIZES.length), { demo: false });
    });
    return await use(await start(), database.dataSource, start);
  } finally {
    for (const server of servers) await server.stop();
    await database.close();
    rmSync(dataDirectory, { recursive: true, force: true });
  }
}

async function startServerProcess(build: Build, databaseUrl: string, admin: Account, logPath: string): Promise<Server> {
  const log = openSync(logPath, 'w');
  const child = spawn(process.execPath, [join(build.root, 'bin', 'hubfit.js'), 'serve', '--port', '0'], {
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
    const asAdmin = await signIn(admin);
    const rules = (await rulebookOf(asAdmin)).rules.length;
    assertRulesInForce(build, rules);
    const pid = child.pid as number;
    const gauges = { memory: () => memoryOf(pid), processorTime: () => processorTimeOf(pid) };
    return { build, rules, admin: asAdmin, signIn, ...gauges, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export async function rulebookOf(admin: Ask): Promise<RulebookDocument> {
  const { id } = parsed<{ id: string }>(await admin('/rulebooks/current'));
  return parsed(await admin(`/rulebooks/${id}/export`));
}

/** Plain `node:http`, as the clients share the machine with the server and `fetch` costs several times as much. */
function asker({ hostname, port }: URL, agent: Agent, token?: string): Ask {
  const headers = { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }) };
  return async (path, body, options) => {
    const method = body ? 'POST' : 'GET';
    const sent = request({ hostname, port, path: `/api/v1${path}`, method, headers, agent, timeout: PATIENCE_MS });
    sent.on('timeout', () => sent.destroy(new Error(`${path} was not answered.`)));
    sent.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    const chunks: Buffer[] = [];
    const isRefused = (response.statusCode ?? 500) >= 300;
    if (options?.unread && !isRefused) response.resume();
    else response.on('data', (chunk: Buffer) => chunks.push(chunk));
    await once(response, 'end');
    const answer = Buffer.concat(chunks);
    if (isRefused) throw new Error(`${path} was answered with ${answer.toString()}`);
    return answer;
  };
}
