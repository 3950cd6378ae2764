import type { Work } from './interruptible-work';

/** How many items are sorted, or merged, between pauses: a millisecond or two. */
const RUN = 2048;

/** As `toSorted`, which is stable too, with pauses. */
export function* sortedWork<Item>(items: readonly Item[], compare: (one: Item, other: Item) => number): Work<Item[]> {
  yield;
  if (items.length <= RUN) return items.toSorted(compare);
  const middle = items.length >> 1;
  const left = yield* sortedWork(items.slice(0, middle), compare);
  const right = yield* sortedWork(items.slice(middle), compare);
  const merged: Item[] = [];
  let [inLeft, inRight] = [0, 0];
  while (inLeft < left.length && inRight < right.length) {
    merged.push(compare(left[inLeft], right[inRight]) <= 0 ? left[inLeft++] : right[inRight++]);
    if (merged.length % RUN === 0) yield;
  }
  return merged.concat(left.slice(inLeft), right.slice(inRight));
}
