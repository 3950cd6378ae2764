/**
 * A computation that pauses often, so that a server can attend to others meanwhile. It reads no clock: where it pauses,
 * and for how long, has no bearing on its answer.
 */
export type Work<Result> = Generator<void, Result, void>;

/** How many parts are searched between pauses: some tenths of a millisecond. */
const STRIDE = 128;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** One step that cannot pause, as work, so that it is not added to the step before it or after it. */
export function* inOneStep<Result>(step: () => Result): Work<Result> {
  yield;
  return step();
}

/** The first index from `start` whose item passes a quick test, or -1. */
export function* indexWhere<Item>(items: readonly Item[], test: (item: Item) => boolean, start = 0): Work<number> {
  for (let from = start; from < items.length; from += STRIDE) {
    const found = indexAmong(items, test, from, Math.min(from + STRIDE, items.length));
    if (found >= 0) return found;
    yield;
  }
  return -1;
}

/** Apart, because a loop inside a generator is slower. */
function indexAmong<Item>(items: readonly Item[], test: (item: Item) => boolean, from: number, to: number): number {
  for (let index = from; index < to; index++) if (test(items[index])) return index;
  return -1;
}

export function* anyOf<Item>(items: readonly Item[], test: (item: Item) => boolean, start = 0): Work<boolean> {
  return (yield* indexWhere(items, test, start)) >= 0;
}

export function* eachOf<Item>(items: readonly Item[], visit: (item: Item) => void): Work<void> {
  yield* indexWhere(items, (item) => (visit(item), false));
}

/** For many items that each take little. */
export function* mapAll<Item, Made>(items: readonly Item[], make: (item: Item) => Made): Work<Made[]> {
  const made: Made[] = [];
  yield* eachOf(items, (item) => made.push(make(item)));
  return made;
}

/** For items that each take a while: it pauses after every one. */
export function* mapSlowly<Item, Made>(items: readonly Item[], make: (item: Item) => Made): Work<Made[]> {
  const made: Made[] = [];
  for (const item of items) {
    made.push(make(item));
    yield;
  }
  return made;
}

/** What some work finds for each item in turn, where it finds anything. */
export function* gather<Item, Found>(
  items: readonly Item[],
  find: (item: Item) => Work<Found | undefined>,
): Work<Found[]> {
  const all: Found[] = [];
  for (const item of items) {
    const found = yield* find(item);
    if (found !== undefined) all.push(found);
  }
  return all;
}
