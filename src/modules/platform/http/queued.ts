import { type NestInterceptor, UseInterceptors } from '@nestjs/common';
import type { Request, Response } from 'express';
import { from, lastValueFrom } from 'rxjs';
import { callerOf } from '../caller/caller';
import { abandoned } from '../problem';
import { type WorkLimit, WorkQueue } from './work-queue';

const queues = new Map<WorkLimit, WorkQueue>();

/** Makes a route wait its turn among all with the same limit: after the guard, and before an upload is received. */
export function Queued(limit: WorkLimit): MethodDecorator {
  const queue = queues.get(limit) ?? new WorkQueue(limit);
  queues.set(limit, queue);
  const interceptor: NestInterceptor = {
    intercept: (context, next) =>
      from(
        queue.run(
          () => {
            if (context.switchToHttp().getResponse<Response>().closed) throw abandoned();
            return lastValueFrom(next.handle());
          },
          limit.forEachUser ? callerOf(context.switchToHttp().getRequest<Request>())?.user.id : undefined,
        ),
      ),
  };
  return UseInterceptors(interceptor);
}
