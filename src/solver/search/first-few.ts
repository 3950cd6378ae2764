import { indexWhere, type Work } from '../../slicing/interruptible-work';
import { sortedWork } from '../../slicing/merge-sort';

/** The first `limit` items in an order, without sorting them all. */
export function* firstFew<Item>(
  items: readonly Item[],
  limit: number,
  compare: (a: Item, b: Item) => number,
): Work<Item[]> {
  let kept: Item[] = [];
  let last: Item | undefined;
  const keepUntilFull = (item: Item): boolean =>
    (last === undefined || compare(item, last) < 0) && kept.push(item) >= 2 * limit + 16;
  let at = -1;
  do {
    at = yield* indexWhere(items, keepUntilFull, at + 1);
    kept = (yield* sortedWork(kept, compare)).slice(0, limit);
    last = kept[limit - 1];
  } while (at >= 0);
  return kept;
}
