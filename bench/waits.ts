import { setTimeout as pause } from 'node:timers/promises';
import { usualApplications } from './applications';
import { longWork } from './load/long-work';
import { openOffice } from './load/office';
import { scaled } from './run-settings';
import { against, figure, printTable, type Section } from './section';
import { type Ask, withServerProcess } from './server-process';

const PARTS = scaled(100_000, 10_000);
const TARGET_MS = 250;
const PAUSE_MS = 10;
/** What a request sets going may outlast its answer. */
const AFTERMATH_MS = 300;

/** The longest that someone else waits during each long piece of work. */
export const measure: Section = () =>
  withServerProcess(PARTS, async (first, dataSource, startAnother) => {
    const office = await openOffice(first, dataSource, { people: 1, configurations: 1000 });
    const rows = [['Meanwhile', 'Takes, s', 'Memory before, MB', 'Peak, MB', 'Longest wait, ms', 'Target']];
    const waits: Record<string, number> = {};
    let server = first;
    for (const { name, prepare, needsFreshServer } of longWork(office)) {
      if (needsFreshServer) {
        await server.stop();
        server = await startAnother();
      }
      const { admin, memory } = server;
      const work = await prepare(admin);
      for (let round = 0; round < 5; round++) await ordinaryRequests(admin);
      const { resident } = await memory();
      const { seconds, wait } = await watched(work, admin);
      const megabytes = needsFreshServer ? [resident, (await memory()).peak].map(figure) : ['', ''];
      waits[name] = wait;
      rows.push([name, figure(seconds), ...megabytes, figure(wait), against(`≤ ${TARGET_MS}`, wait <= TARGET_MS)]);
    }
    printTable(`On ${figure(PARTS)} parts, while someone else selects and lists, one request after another`, rows);
    return { waits };
  });

/** The time of the slower, in ms. */
async function ordinaryRequests(ask: Ask): Promise<number> {
  const times: number[] = [];
  for (const [path, body] of [
    ['/select', { application: usualApplications(50)[1], detail: 'summary' }],
    ['/configurations'],
  ] as const) {
    const start = performance.now();
    await ask(path, body);
    times.push(performance.now() - start);
  }
  return Math.max(...times);
}

async function watched(work: () => Promise<unknown>, other: Ask): Promise<{ seconds: number; wait: number }> {
  let [seconds, wait, working] = [0, 0, true];
  const doWork = async (): Promise<void> => {
    const start = performance.now();
    await work();
    seconds = (performance.now() - start) / 1000;
    await pause(AFTERMATH_MS);
  };
  const keepAsking = async (): Promise<void> => {
    for (; working; await pause(PAUSE_MS)) wait = Math.max(wait, await ordinaryRequests(other));
  };
  await Promise.all([doWork().finally(() => (working = false)), keepAsking()]);
  return { seconds, wait };
}
