import { finish } from './interruptible-work';
import { sortedWork } from './merge-sort';

const byKey = (one: { key: number }, other: { key: number }) => one.key - other.key;
const scattered = (length: number) => Array.from({ length }, (_, place) => ({ key: (place * 7919) % 1009, place }));

test.each([0, 1, 2048, 2049, 10_001])('%i items come out as from toSorted, equal ones in their order', (length) => {
  const items = scattered(length);
  expect(finish(sortedWork(items, byKey))).toEqual(items.toSorted(byKey));
  expect(items).toEqual(scattered(length));
});

test('the comparisons between two pauses do not grow with the list', () => {
  let [since, most] = [0, 0];
  const work = sortedWork(scattered(65_536), (one, other) => (since++, byKey(one, other)));
  for (let done = false; !done; since = 0) {
    done = work.next().done === true;
    most = Math.max(most, since);
  }
  expect(most).toBeLessThan(25_000);
});
