import { Injectable } from '@nestjs/common';
import { InputError } from '../../../input/input-error';
import type { User } from '../../platform/caller/user.schemas';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { SharedThreads } from '../../platform/threads/shared-threads';
import { isOverLimit, overLimitWords } from '../../platform/threads/thread-failure';
import type { tasks } from './file-tasks';

type Tasks = typeof tasks;

/** Reads and writes spreadsheets in threads of their own, so that no other request waits. */
@Injectable()
export class InquiryFiles extends SharedThreads<Tasks> {
  constructor() {
    super(require.resolve('./file-tasks'), { megabytes: 512, seconds: 60, idleSeconds: 120 }, WORK_LIMITS.inquiryFiles);
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    user?: User,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    try {
      return await this.lend(user?.id, (thread) => thread.run(name, input));
    } catch (error) {
      if (!isOverLimit(error)) throw error;
      throw new InputError([{ field: '', code: 'too-large', message: overLimitWords(error) }]);
    }
  }
}
