import { Injectable } from '@nestjs/common';
import { WORK_LIMITS } from '../../../platform/http/work-limits';
import { SharedThreads } from '../../../platform/threads/shared-threads';
import type { tasks } from './cad-tasks';

/** The solid modeller takes a while to load, so a thread stays for the next file. */
@Injectable()
export class CadThreads extends SharedThreads<typeof tasks> {
  constructor() {
    super(require.resolve('./cad-tasks'), { megabytes: 512, seconds: 60, idleSeconds: 120 }, WORK_LIMITS.cadFiles);
  }
}
