import type { Localized } from '../../../text/language';
import { Problem } from '../problem';

export interface WorkLimit {
  atOnce: number;
  /** Of those, for one user. Where it is fewer, nobody's slow work takes every place. */
  forEachUser?: number;
  /** Running and waiting together. */
  pending: number;
  /** Seconds. */
  retryAfter: number;
  /** What there are too many of, in the plural. */
  of: Localized;
}

interface Waiting {
  user?: string;
  begin(): void;
}

/**
 * Lets so much work run at once and so much wait, and refuses the rest with 429. Work goes in order of arrival, but
 * that of a user with less running goes first, and a user with nothing in hand is never refused.
 */
export class WorkQueue {
  /** With whose it is. */
  private readonly pending = new Map<Promise<unknown>, string | undefined>();
  private readonly waiting: Waiting[] = [];
  private readonly running: (string | undefined)[] = [];

  constructor(private readonly limit: WorkLimit) {}

  async run<Result>(work: () => Result | Promise<Result>, user?: string): Promise<Result> {
    const isFull = this.pending.size >= this.limit.pending;
    if (isFull && (user === undefined || [...this.pending.values()].includes(user))) throw busy(this.limit);
    const job = new Promise<void>((begin) => this.waiting.push({ user, begin })).then(work);
    this.pending.set(job, user);
    this.beginNext();
    try {
      return await job;
    } finally {
      this.pending.delete(job);
      this.running.splice(this.running.indexOf(user), 1);
      this.beginNext();
    }
  }

  /** Settles once all that is now running or waiting has ended. */
  async drained(): Promise<void> {
    await Promise.allSettled(this.pending.keys());
  }

  private beginNext(): void {
    const { atOnce, forEachUser = atOnce } = this.limit;
    if (this.running.length >= atOnce) return;
    const held = this.waiting.map(({ user }) => this.running.filter((other) => other === user).length);
    const least = held.reduce((one, other) => Math.min(one, other), Infinity);
    if (least >= forEachUser) return;
    const [next] = this.waiting.splice(held.indexOf(least), 1);
    this.running.push(next.user);
    next.begin();
  }
}

function busy({ of, pending, retryAfter }: WorkLimit): Problem {
  const message = {
    en: `Hubfit already has ${pending} ${of.en} in hand. Try again in ${retryAfter} seconds.`,
    es: `Hubfit ya tiene ${pending} ${of.es} en curso. Inténtelo de nuevo en ${retryAfter} segundos.`,
  };
  return new Problem(429, 'busy', message, { retryAfter });
}
