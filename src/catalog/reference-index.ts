import { matchKey, nearest } from '../text/matching';
import { compareText, firstReaching } from './ordering';
import { type BuiltOncePer, builtOncePer } from '../slicing/built-once-per';
import { mapAll, type Work } from '../slicing/interruptible-work';
import { sortedWork } from '../slicing/merge-sort';

interface Entry {
  key: string;
  reference: string;
}

/** How many references on each side of a typed one are compared with it. */
const NEIGHBOURS = 500;

function backwardKey(reference: string): string {
  return matchKey(reference).split('').reverse().join('');
}

const sortedBy = (keyOf: (reference: string) => string): BuiltOncePer<readonly string[], Entry[]> =>
  builtOncePer(function* (references: readonly string[]) {
    const entries = yield* mapAll(references, (reference) => ({ key: keyOf(reference), reference }));
    return yield* sortedWork(entries, (one, other) => compareText(one.key, other.key));
  });
const [forwardOf, backwardOf] = [matchKey, backwardKey].map(sortedBy);

/** Finds references as people mistype them. What is not prepared is built when it is first needed. */
export class ReferenceIndex {
  constructor(private readonly references: readonly string[]) {}

  *prepareMatching(): Work<void> {
    yield* forwardOf.ahead(this.references);
  }

  *prepareSuggesting(): Work<void> {
    yield* this.prepareMatching();
    yield* backwardOf.ahead(this.references);
  }

  /** The one reference that differs only in case, spaces and hyphens. */
  match(typed: string): string | undefined {
    const [key, forward] = [matchKey(typed), forwardOf(this.references)];
    const index = firstReaching(forward, (entry) => entry.key >= key);
    const unique = forward[index]?.key === key && forward[index + 1]?.key !== key;
    return unique ? forward[index].reference : undefined;
  }

  /** A slip leaves the start or the end of a reference whole, so its neighbours in those two orders are enough. */
  suggest(typed: string): string | undefined {
    const [forward, backward] = [forwardOf(this.references), backwardOf(this.references)];
    const around = (entries: readonly Entry[], key: string): string[] => {
      const index = firstReaching(entries, (entry) => entry.key >= key);
      return entries.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS).map((entry) => entry.reference);
    };
    const start = typed.slice(0, 200);
    return nearest(start, new Set([...around(forward, matchKey(start)), ...around(backward, backwardKey(start))]));
  }
}
