import type { OnApplicationShutdown } from '@nestjs/common';
import { MEGABYTE } from '../../../tables/grid';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { SharedThreads } from '../../platform/threads/shared-threads';
import { TaskThread, type ThreadLimits } from '../../platform/threads/task-thread';
import type { PreviewTask } from './preview';

export interface ThreadTask extends PreviewTask {
  databaseUrl: string;
  /** The thread keeps its copy of the catalogue for the next file. */
  keepsCatalogue: boolean;
}

export interface PreviewTasks {
  previewImport(task: ThreadTask): Promise<void>;
}

export const PREVIEW_LIMITS = {
  light: { megabytes: 512, seconds: 60, idleSeconds: 120 },
  heavy: { megabytes: 1024, seconds: 900, idleSeconds: 0 },
  /** A PDF's size says little of its work. Its thread waits for the admin's next answer, which reads it again. */
  pdf: { megabytes: 1024, seconds: 120, idleSeconds: 120 },
} satisfies Record<string, ThreadLimits>;

/** The most that is light. A thread holds the catalogue as well as the file, so both count. */
export const LIGHT = { bytes: MEGABYTE, parts: 150_000 };

/** Light files have threads apart, and never wait for a heavy one. The application provides the module of tasks. */
export class PreviewThreads implements OnApplicationShutdown {
  readonly light: SharedThreads<PreviewTasks>;
  readonly heavy: TaskThread<PreviewTasks>;
  readonly pdf: TaskThread<PreviewTasks>;

  constructor(file: string) {
    this.light = new SharedThreads(file, PREVIEW_LIMITS.light, WORK_LIMITS.lightPreviews);
    this.heavy = new TaskThread(file, PREVIEW_LIMITS.heavy);
    this.pdf = new TaskThread(file, PREVIEW_LIMITS.pdf);
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all([this.light, this.heavy, this.pdf].map((threads) => threads.onApplicationShutdown()));
  }
}
