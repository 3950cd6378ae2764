/** Stands for a value that is made when it is written as JSON, so that a long list is never whole in memory. */
export interface Deferred<Value> {
  toJSON(): Value;
}

export function deferEach<Item, Value>(
  items: readonly Item[],
  make: (item: Item, place: number) => Value,
): Deferred<Value>[] {
  return items.map((item, place) => ({ toJSON: () => make(item, place) }));
}
