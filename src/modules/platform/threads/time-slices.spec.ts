import timers, { setImmediate } from 'node:timers/promises';
import { demo } from '../../../../test/support/solver';
import { options, optionsWork } from '../../../solver/questions/options';
import { select, selectWork } from '../../../solver/questions/select';
import type { Work } from '../../../slicing/interruptible-work';
import { inSlices, Turns, TURNS } from './time-slices';

// Each look at the clock takes a millisecond, so that a turn is a number of steps.
beforeEach(() => {
  let now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => now++);
});
afterEach(() => jest.restoreAllMocks());

function* steps(count: number, step = () => {}): Work<number> {
  for (let done = 0; done < count; done++) yield step();
  return count;
}

test('a short question is answered while a long one goes on, and no crowd of short ones stops the long one', async () => {
  const turns = new Turns();
  const ended: number[] = [];
  const counts = [100, ...Array<number>(50).fill(1)];
  await Promise.all(counts.map(async (count) => ended.push(await turns.take(steps(count)))));
  expect([ended[0], ended.at(-1), ended.length]).toEqual([1, 1, 51]);
});

test('an ordinary question that overruns its first turn does not wait for the longest to end', async () => {
  const turns = new Turns();
  const asker = { destroyed: false };
  const longest = Promise.allSettled(
    Array.from({ length: TURNS.longAtOnce + 1 }, () => turns.take(steps(Infinity), asker)),
  );
  expect(await turns.take(steps(2 * TURNS.firstMs))).toBe(2 * TURNS.firstMs);
  asker.destroyed = true;
  await longest;
});

test('nor does it wait while long ones that came just before it have their first quarter second', async () => {
  const turns = new Turns();
  const asker = { destroyed: false };
  let done = 0;
  const long = Promise.allSettled(
    Array.from({ length: TURNS.longAtOnce }, () =>
      turns.take(
        steps(Infinity, () => void done++),
        asker,
      ),
    ),
  );
  await turns.take(steps(TURNS.firstMs + 1));
  asker.destroyed = true;
  await long;
  expect(done).toBeLessThan(TURNS.longAtOnce * 2 * TURNS.firstMs);
});

test('work stops when its client has gone', async () => {
  const asker = { destroyed: false };
  let done = 0;
  const answer = new Turns().take(
    steps(Infinity, () => void done++),
    asker,
  );
  while (done < 2 * TURNS.firstMs) await setImmediate();
  asker.destroyed = true;
  const doneThen = done;
  await expect(answer).rejects.toMatchObject({ issues: [{ code: 'abandoned' }] });
  expect(done).toBe(doneThen);
});

test('one long question too many is refused, while short ones and jobs are still answered', async () => {
  const turns = new Turns();
  const asker = { destroyed: false };
  const waiting = Promise.allSettled(Array.from({ length: TURNS.mostLong }, () => turns.take(steps(Infinity), asker)));
  await expect(turns.take(steps(Infinity), asker)).rejects.toMatchObject({ status: 503 });
  const job = turns.take(steps(100));
  expect(await turns.take(steps(1), asker)).toBe(1);
  asker.destroyed = true;
  expect(await job).toBe(100);
  await waiting;
});

test('questions that take turns get the answers that they get alone, and a refusal is only its own', async () => {
  const requests = [
    { load: { torque: 500 }, hub: { material: 'Ck 45' } },
    { load: { torque: 90_000 }, shaft: { diameter: 50 }, hub: { material: 'Ck 45' } },
    { load: { torque: 900 }, shaft: { diameter: 50 }, hub: { material: 'GG 20', outerDiameter: 60 } },
  ].map((application) => ({ application }));
  const turns = new Turns();
  const answers = Promise.all([
    ...requests.map((request) => turns.take(selectWork(request, demo))),
    turns.take(optionsWork(requests[2], demo)),
  ]);
  await expect(turns.take(selectWork({ application: {} }, demo))).rejects.toHaveProperty('issues');
  expect(await answers).toEqual([...requests.map((request) => select(request, demo)), options(requests[2], demo)]);
});

test('work in slices gives way after a few steps, and rests after one that could not pause', async () => {
  let done = 0;
  const short = inSlices(steps(100, () => void done++));
  expect(done).toBeLessThanOrEqual(TURNS.sliceMs);
  expect(await short).toBe(100);

  const events: string[] = [];
  jest.spyOn(timers, 'setTimeout').mockImplementation(async () => void events.push('rest'));
  const longStep = () => {
    events.push('step');
    for (let tick = 0; tick < 2 * TURNS.firstMs; tick++) performance.now();
  };
  await inSlices(steps(2, longStep));
  expect(events).toEqual(['step', 'rest', 'step', 'rest']);
});
