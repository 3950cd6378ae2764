import { join, relative } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { Logger, type OnApplicationShutdown } from '@nestjs/common';
import { Piscina } from 'piscina';
import { packageRoot } from '../../../catalog/package-root';
import { ThreadFailure } from './thread-failure';
import { errorFrom, type TaskReply, type TaskRequest } from './thread-messages';

/** Inputs, pieces and results are copied between threads: they are plain data, and a Buffer arrives as a Uint8Array. */
export type Task = (input: never, pieces: never) => unknown;
type Pieces<Piece> = Iterable<Piece> | AsyncIterable<Piece>;
type PieceOf<Of extends Task> = Parameters<Of> extends [unknown, readonly (infer Piece)[]] ? Piece : never;

export interface ThreadLimits {
  /**
   * Of the JavaScript heap. Buffers and WebAssembly memory lie outside it, so a task bounds those itself. Node's
   * `--max-old-space-size` replaces it, in every thread.
   */
  megabytes: number;
  /** For each task, from its turn. */
  seconds: number;
  /** How long the thread waits for another task before it ends and gives its memory back. */
  idleSeconds: number;
}

interface TaskOptions<Piece> {
  /** A bulky input, copied a piece at a time so that other requests get their turn. The task receives it as a list. */
  pieces?: Pieces<Piece>;
  /** Stops the task wherever it is. */
  signal?: AbortSignal;
}

const YOUNG_HEAP_MB = 16;

/**
 * Runs the `tasks` that a module exports, one at a time, in a thread that starts when it is needed. An `InputError` or
 * a `Problem` of a task is thrown here as it was there; any other end is a `ThreadFailure`, and harms no later task.
 */
export class TaskThread<Tasks extends Record<keyof Tasks, Task>> implements OnApplicationShutdown {
  private readonly pool: Piscina<TaskRequest, TaskReply>;
  private lastTask: Promise<unknown> = Promise.resolve();
  private running?: AbortController;
  private closed = false;

  /** `file` is the module's path, from `require.resolve`. */
  constructor(
    private readonly file: string,
    private readonly limits: ThreadLimits,
  ) {
    this.pool = new Piscina({
      filename: built(require.resolve('./thread-entry')),
      name: 'perform',
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: limits.idleSeconds * 1000,
      resourceLimits: { maxOldGenerationSizeMb: limits.megabytes, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
      // Else an idle thread blocks, and what a task left to close stays open.
      atomics: 'disabled',
    });
    // A thread that dies while it starts, or between tasks. Piscina would leave a task waiting for it.
    this.pool.on('error', (error: unknown) => {
      if (this.running) this.running.abort(error);
      else new Logger(TaskThread.name).warn({ err: error, file }, 'An idle thread failed');
    });
  }

  run<Name extends keyof Tasks & string>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    options: TaskOptions<PieceOf<Tasks[Name]>> = {},
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    if (this.closed) return Promise.reject(new ThreadFailure(name, 'stopped', 'the server is shutting down'));
    // Tasks wait here and not in piscina, where the wait would count against their time.
    const task = this.lastTask.then(() => this.perform(name, input, options));
    this.lastTask = task.then(ignore, ignore);
    return task as Promise<Awaited<ReturnType<Tasks[Name]>>>;
  }

  /** Finishes the tasks in hand, and ends the thread. */
  async onApplicationShutdown(): Promise<void> {
    this.closed = true;
    await this.lastTask;
    await this.pool.destroy();
  }

  private async perform(name: string, input: unknown, { pieces, signal }: TaskOptions<unknown>): Promise<unknown> {
    const { seconds, megabytes } = this.limits;
    const running = (this.running = new AbortController());
    const fail = (reason: ThreadFailure['reason'], cause: unknown): ThreadFailure =>
      new ThreadFailure(name, reason, cause);
    const stop = (): void => running.abort(fail('stopped', signal?.reason));
    const deadline = setTimeout(() => running.abort(fail('time', `it may take ${seconds} s`)), seconds * 1000);
    signal?.addEventListener('abort', stop);
    if (signal?.aborted) stop();

    const channel = pieces && new MessageChannel();
    const request = { file: built(this.file), name, input, pieces: channel?.port2 };
    const replied = this.pool
      .run(request, { signal: running.signal, transferList: channel && [channel.port2] })
      .catch((error: unknown) => {
        const cause: unknown = running.signal.aborted ? running.signal.reason : error;
        if (cause instanceof ThreadFailure) throw cause;
        const isMemory = (cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY';
        throw isMemory ? fail('memory', new Error(`it may take ${megabytes} MB`, { cause })) : fail('fault', cause);
      });
    try {
      const [reply] = await Promise.all([replied, channel && send(pieces, channel.port1, running.signal)]);
      if ('refusal' in reply) throw errorFrom(reply.refusal);
      return reply.result;
    } finally {
      // Where making a piece failed, this ends the thread that waits for it.
      running.abort();
      this.running = undefined;
      clearTimeout(deadline);
      signal?.removeEventListener('abort', stop);
      channel?.port1.close();
    }
  }
}

function ignore(): void {}

async function send(pieces: Pieces<unknown>, port: MessagePort, signal: AbortSignal): Promise<void> {
  for await (const piece of pieces) {
    if (signal.aborted) return;
    port.postMessage({ piece });
    await setImmediate();
  }
  port.postMessage(null);
}

/** A thread cannot run TypeScript, so under jest, which runs the sources, it runs their build. */
function built(file: string): string {
  if (!file.endsWith('.ts')) return file;
  return join(packageRoot(), 'dist', relative(packageRoot(), file)).replace(/\.ts$/, '.js');
}
