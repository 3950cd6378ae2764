import { Injectable } from '@nestjs/common';
import { TaskThread } from '../../platform/threads/task-thread';
import type { tasks } from './customer-workbook-tasks';

@Injectable()
export class CustomerWorkbookThread extends TaskThread<typeof tasks> {
  constructor() {
    super(require.resolve('./customer-workbook-tasks'), { megabytes: 2048, seconds: 600, idleSeconds: 0 });
  }
}
