import { builtOncePer } from './built-once-per';
import { finish, mapSlowly } from './interruptible-work';

test('whoever asks meanwhile finishes the same work', () => {
  const double = jest.fn((item: number) => 2 * item);
  const doubled = builtOncePer((items: number[]) => mapSlowly(items, double));
  const items = [1, 2, 3];
  const ahead = doubled.ahead(items);
  ahead.next();
  expect(double).toHaveBeenCalledTimes(1);
  expect(doubled(items)).toEqual([2, 4, 6]);
  expect(finish(ahead)).toBe(doubled(items));
  expect(double).toHaveBeenCalledTimes(3);
});

test('a failure reaches everyone who waits', () => {
  const read = builtOncePer((texts: string[]) => mapSlowly(texts, (text) => JSON.parse(text)));
  const texts = ['1', '{'];
  const ahead = read.ahead(texts);
  ahead.next();
  expect(() => read(texts)).toThrow(/JSON/);
  expect(() => finish(ahead)).toThrow(/JSON/);
});
