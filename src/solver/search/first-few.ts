/** The first `limit` items in an order, without sorting them all. */
export function firstFew<Item>(items: readonly Item[], limit: number, compare: (a: Item, b: Item) => number): Item[] {
  const kept: Item[] = [];
  let last: Item | undefined;
  for (const item of items) {
    if (last !== undefined && compare(item, last) >= 0) continue;
    if (kept.push(item) < 2 * limit + 16) continue;
    kept.sort(compare).length = limit;
    last = kept[limit - 1];
  }
  return kept.sort(compare).slice(0, limit);
}
