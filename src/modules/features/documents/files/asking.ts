import { createParamDecorator } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { Style } from '../../../../units/quantity-format';
import { callerOf } from '../../../platform/caller/caller';
import type { User } from '../../../platform/caller/user.schemas';
import { readerOf } from '../../../platform/http/parameters';

/** Who asks for a file, and how it is to be worded. */
export interface Asking {
  user?: User;
  style: Style;
  /** Aborted once nobody waits for the answer. */
  signal: AbortSignal;
}

export const Asks = createParamDecorator((_data: unknown, context): Asking => {
  const request = context.switchToHttp().getRequest<Request>();
  const response = context.switchToHttp().getResponse<Response>();
  const waiting = new AbortController();
  if (response.closed) waiting.abort();
  else response.once('close', () => waiting.abort());
  return { user: callerOf(request)?.user, style: readerOf(request), signal: waiting.signal };
});
