import { Injectable } from '@nestjs/common';
import type { Response } from 'express';
import { asAsked, inFullDeferred } from '../../../solver/questions/select';
import { type SelectionBasis, selectionBasis } from '../../../solver/questions/selection-basis';
import type { Context } from '../../../solver/solver-context';
import type { Work } from '../../../slicing/interruptible-work';
import { sendLongJson } from '../../platform/http/long-json';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { WorkQueue } from '../../platform/http/work-queue';
import { Turns } from '../../platform/threads/time-slices';

/** The parts that a full answer may list, rejected ones included, and still be built whole: some megabytes. */
export const MOST_BUILT_WHOLE = 250;

/** Answers a selection: at once, or piece by piece where it is long. */
@Injectable()
export class SelectionSender {
  private readonly longAnswers = new WorkQueue(WORK_LIMITS.longSelections);

  constructor(private readonly turns: Turns) {}

  async send(response: Response, request: unknown, context: Context): Promise<void> {
    const found = await this.turns.take(answerUnlessLong(request, context), response);
    if ('answer' in found) return void response.json(found.answer);
    await this.longAnswers.run(async () =>
      sendLongJson(response, await this.turns.take(inFullDeferred(found.basis), response)),
    );
  }
}

function* answerUnlessLong(request: unknown, context: Context): Work<{ answer: object } | { basis: SelectionBasis }> {
  const basis = yield* selectionBasis(request, context);
  const isLong = basis.detail === 'full' && basis.listed.length + basis.rejected.length > MOST_BUILT_WHOLE;
  return isLong ? { basis } : { answer: yield* asAsked(basis) };
}
