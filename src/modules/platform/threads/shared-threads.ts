import type { OnApplicationShutdown } from '@nestjs/common';
import { type WorkLimit, WorkQueue } from '../http/work-queue';
import { type Task, TaskThread, type ThreadLimits } from './task-thread';

/** Several threads for one module's tasks, shared among users so that a slow task holds up nobody else's. */
export class SharedThreads<Tasks extends Record<keyof Tasks, Task>> implements OnApplicationShutdown {
  private readonly queue: WorkQueue;
  private readonly threads: TaskThread<Tasks>[];
  /** The last to be used is the next, so the others start only when tasks overlap. */
  private readonly free: TaskThread<Tasks>[];

  constructor(file: string, limits: ThreadLimits, work: WorkLimit) {
    this.queue = new WorkQueue(work);
    this.threads = Array.from({ length: work.atOnce }, () => new TaskThread<Tasks>(file, limits));
    this.free = [...this.threads];
  }

  /** Lends a thread until `use` settles. */
  lend<Result>(user: string | undefined, use: (thread: TaskThread<Tasks>) => Promise<Result>): Promise<Result> {
    return this.queue.run(async () => {
      const thread = this.free.pop() as TaskThread<Tasks>;
      try {
        return await use(thread);
      } finally {
        this.free.push(thread);
      }
    }, user);
  }

  async onApplicationShutdown(): Promise<void> {
    await this.queue.drained();
    await Promise.all(this.threads.map((thread) => thread.onApplicationShutdown()));
  }
}
