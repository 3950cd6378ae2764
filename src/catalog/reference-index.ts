import { matchKey, nearest } from '../text/matching';
import { compareText, firstReaching } from './ordering';

interface Entry {
  key: string;
  reference: string;
}

/** How many references on each side of a typed one are compared with it. */
const NEIGHBOURS = 500;

function backwardKey(reference: string): string {
  return matchKey(reference).split('').reverse().join('');
}

/** Finds references as people mistype them. */
export class ReferenceIndex {
  private readonly forward: readonly Entry[];
  private backward?: readonly Entry[];

  constructor(private readonly references: readonly string[]) {
    this.forward = this.sortedBy(matchKey);
  }

  /** The one reference that differs only in case, spaces and hyphens. */
  match(typed: string): string | undefined {
    const key = matchKey(typed);
    const index = firstReaching(this.forward, (entry) => entry.key >= key);
    const unique = this.forward[index]?.key === key && this.forward[index + 1]?.key !== key;
    return unique ? this.forward[index].reference : undefined;
  }

  /** A slip leaves the start or the end of a reference whole, so its neighbours in those two orders are enough. */
  suggest(typed: string): string | undefined {
    this.backward ??= this.sortedBy(backwardKey);
    const around = (entries: readonly Entry[], key: string): string[] => {
      const index = firstReaching(entries, (entry) => entry.key >= key);
      return entries.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS).map((entry) => entry.reference);
    };
    const start = typed.slice(0, 200);
    return nearest(
      start,
      new Set([...around(this.forward, matchKey(start)), ...around(this.backward, backwardKey(start))]),
    );
  }

  private sortedBy(keyOf: (reference: string) => string): Entry[] {
    return this.references
      .map((reference) => ({ key: keyOf(reference), reference }))
      .sort((one, other) => compareText(one.key, other.key));
  }
}
