import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { InputError } from '../../text/input-error';
import { Problem } from '../http/problem';
import { type FILE_TASKS, tooLarge } from './file-tasks';

type Tasks = typeof FILE_TASKS;

const MOST_WAITING = 16;
const LONGEST_TASK_MS = 60_000;
const MOST_MEMORY_MB = 512;

const BUSY = {
  en: 'Too many files are being read just now. Try again in a few seconds.',
  es: 'Se están leyendo demasiados archivos. Inténtelo de nuevo en unos segundos.',
};

/** Reads and writes spreadsheets one at a time, in a thread of their own, so that no other request waits. */
@Injectable()
export class InquiryFiles implements OnApplicationShutdown {
  private worker?: Worker;
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  async run<Kind extends keyof Tasks>(
    kind: Kind,
    task: Parameters<Tasks[Kind]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Kind]>>> {
    if (this.waiting >= MOST_WAITING) throw new Problem(429, 'files-busy', BUSY, { retryAfter: 5 });
    this.waiting++;
    const job = this.last.then(() => this.ask({ kind, task })).finally(() => this.waiting--);
    this.last = job.catch(() => undefined);
    return (await job) as Awaited<ReturnType<Tasks[Kind]>>;
  }

  async onApplicationShutdown(): Promise<void> {
    await this.last;
    await this.worker?.terminate();
  }

  private async ask(message: object): Promise<unknown> {
    const worker = (this.worker ??= new Worker(join(__dirname, 'file-thread.js'), {
      resourceLimits: { maxOldGenerationSizeMb: MOST_MEMORY_MB },
    }));
    worker.postMessage(message);
    const signal = AbortSignal.timeout(LONGEST_TASK_MS);
    const [{ result, issues }] = await once(worker, 'message', { signal }).catch(
      async (error: NodeJS.ErrnoException) => {
        this.worker = undefined;
        await worker.terminate();
        throw signal.aborted || error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooLarge('') : error;
      },
    );
    if (issues) throw new InputError(issues);
    return result;
  }
}
