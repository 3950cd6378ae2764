import { eachOf, type Work } from '../slicing/interruptible-work';

/** As `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** The same, with pauses. */
export function* groupByWork<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Work<Map<Key, Item[]>> {
  const groups = new Map<Key, Item[]>();
  yield* eachOf(items, (item) => addTo(groups, keyOf(item), item));
  return groups;
}

function addTo<Item, Key>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item]);
}
