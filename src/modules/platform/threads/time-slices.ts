import { setImmediate as nextPass, setTimeout as rest } from 'node:timers/promises';
import type { Work } from '../../../slicing/interruptible-work';
import { abandoned, Problem } from '../problem';

export const TURNS = {
  /** A selection at one diameter ends within its first turn. A question that does not is a long one. */
  firstMs: 25,
  laterMs: 6,
  /** The least that work outside the turns gets in a pass. */
  sliceMs: 2,
  /** Time enough for an ordinary request, with its queries. */
  restMs: 40,
  /** Questions queue by the time that they have had, so one that barely overran waits behind no search of a whole catalogue. */
  queuesEndMs: [75, 250, Infinity],
  /** Of the questions that wait, one in so many begins in each pass: about as many passes as a save or a list takes. */
  passes: 3,
  mostInPass: 4,
  /** Each may hold a result for every part of the catalogue, so beyond the first queue only so many go on at once. */
  longAtOnce: 4,
  mostLong: 64,
};

const BUSY = {
  en: 'Too many long searches are waiting. Try again shortly, or narrow this one by giving the shaft diameter.',
  es: 'Hay demasiadas búsquedas largas en espera. Inténtelo de nuevo en breve, o acote esta indicando el diámetro del eje.',
};

/** The connection of whoever waits for an answer. */
export interface Asker {
  readonly destroyed: boolean;
}

interface Question {
  work: Work<unknown>;
  asker?: Asker;
  spentMs: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/**
 * Shares the server's thread among questions to the solver. Each pass of the event loop gives turns to a few new questions
 * and as many to long ones, so neither kind can starve the other, and the network and the database are heard in between.
 */
export class Turns {
  private readonly fresh: Question[] = [];
  /** A multilevel feedback queue. */
  private long = TURNS.queuesEndMs.map((): Question[] => []);
  private scheduled = false;

  /** Work with no asker is a job's: it is never refused or dropped. */
  take<Result>(work: Work<Result>, asker?: Asker): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.fresh.push({ work, asker, spentMs: 0, resolve, reject });
      this.schedule();
    });
  }

  private get begun(): number {
    return this.long.reduce((sum, queue) => sum + queue.length, 0);
  }

  private schedule(): void {
    if (this.scheduled || this.fresh.length + this.begun === 0) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      let turns = Math.min(Math.ceil(this.fresh.length / TURNS.passes), TURNS.mostInPass);
      do {
        this.resumeLong();
        this.beginFresh();
      } while (--turns > 0);
      this.schedule();
    });
  }

  private beginFresh(): void {
    const question = this.fresh.shift();
    if (!question || !isWanted(question) || advance(question, TURNS.firstMs)) return;
    if (question.asker && this.begun >= TURNS.mostLong) question.reject(new Problem(503, 'busy', BUSY));
    else this.long[0].push(question);
  }

  private resumeLong(): void {
    this.long = this.long.map((queue) => queue.filter(isWanted));
    for (let level = this.long.length - 1; level >= 0; level--) {
      const queue = this.long[level];
      const question = queue.shift();
      if (!question || advance(question, TURNS.laterMs)) continue;
      if (question.spentMs >= TURNS.queuesEndMs[level]) this.long[level + 1].push(question);
      else queue.splice(level === 0 ? queue.length : TURNS.longAtOnce - 1, 0, question);
    }
  }
}

function isWanted(question: Question): boolean {
  if (!question.asker?.destroyed) return true;
  question.reject(abandoned());
  return false;
}

/** Whether it has been settled. */
function advance(question: Question, milliseconds: number): boolean {
  const { work, resolve, reject } = question;
  const start = performance.now();
  try {
    const step = runFor(work, milliseconds);
    question.spentMs += performance.now() - start;
    if (step.done) resolve(step.value);
    return step.done === true;
  } catch (error) {
    reject(error);
    return true;
  }
}

function runFor<Result>(work: Work<Result>, milliseconds: number): IteratorResult<void, Result> {
  const end = performance.now() + milliseconds;
  let step = work.next();
  while (!step.done && performance.now() < end) step = work.next();
  return step;
}

/**
 * Gives work a slice of every pass of the event loop, beside the turns. It is for work that must not queue behind long
 * searches, because it holds a lock or brings a change into force. A request waits for a slice at each of its dozen or
 * so passes, so slices are short; they grow only to keep their share of a thread that is busy anyway.
 */
export async function inSlices<Result>(work: Work<Result>): Promise<Result> {
  for (let slice = TURNS.sliceMs; ;) {
    const start = performance.now();
    const step = runFor(work, slice);
    const end = performance.now();
    // After a long last slice too, so that what its caller does next is not added to it.
    if (!step.done || end - start >= TURNS.sliceMs) await nextPass();
    const leftToOthers = performance.now() - end;
    // Those whom a step without pauses has held up are answered before the next such step.
    if (end - start >= slice + TURNS.firstMs) await rest(TURNS.restMs);
    if (step.done) return step.value;
    slice = Math.min(Math.max(leftToOthers / 3, TURNS.sliceMs), TURNS.firstMs);
  }
}
