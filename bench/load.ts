import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { KINDS_OF_REQUEST, type Tally, work } from './load/clients';
import { longWork } from './load/long-work';
import { type Office, openOffice } from './load/office';
import { against, figure, printTable, type Section } from './section';
import { type Ask, type Server, withServerProcess } from './server-process';
import { seededRandom } from './synthetic-parts';
import { median, percentile } from './timing';

/** How many parts there are, and how many saved configurations. */
const SIZES = [100_000, 10_000];
const CLIENTS = 32;
/** Few enough to leave the server some room, so that their times show what the long work does to them. */
const BYSTANDERS = 4;
const SECONDS = { warmUp: 20, run: 60, alone: 10, twoServers: 30, longWork: 2 };
const TARGET = { perSecond: 300, p95: 150, memoryGrowth: 1.1 };

/** A sales office at work on a real server process. */
export const measure: Section = async () => {
  const load = [];
  for (const size of SIZES) {
    const summary = await withServerProcess(size, async (server, dataSource, startAnother) => {
      const office = await openOffice(server, dataSource, { people: CLIENTS, configurations: size });
      const random = seededRandom(size);
      await work(office, random, during(SECONDS.warmUp));
      const figures = await measureMix(server, office, random, size);
      if (size === SIZES[0]) await measureBystanders(server, office, random);
      await measureVariations(office, random, startAnother);
      return figures;
    });
    load.push({ size, ...summary });
  }
  return { load };
};

function during(seconds: number): () => boolean {
  const end = performance.now() + seconds * 1000;
  return () => performance.now() < end;
}

function allTimes({ times, errors }: Tally): number[] {
  assert.equal(errors.length, 0, `${errors.length} requests failed. The first: ${errors[0]}`);
  return Object.values(times).flat();
}

async function measureMix(server: Server, office: Office, random: () => number, size: number): Promise<object> {
  const goesOn = during(SECONDS.run);
  const memory: number[] = [];
  const watchMemory = async (): Promise<void> => {
    for (; goesOn(); await pause(1000)) memory.push((await server.memory()).resident);
  };
  const [tally] = await Promise.all([work(office, random, goesOn), watchMemory()]);

  const all = allTimes(tally);
  const [perSecond, p95] = [all.length / tally.seconds, percentile(all, 95)];
  const third = Math.floor(memory.length / 3);
  const [early, late] = [memory.slice(0, third), memory.slice(-third)].map(median);
  const row = (name: string, times: number[]): string[] => [
    name,
    times.length.toLocaleString('en'),
    ...[50, 95, 99, 100].map((percent) => figure(percentile(times, percent))),
  ];
  printTable(`${CLIENTS} clients for ${SECONDS.run} s, on ${figure(size)} parts and as many saved configurations`, [
    ['Request', 'Count', 'Median, ms', 'p95', 'p99', 'Slowest'],
    ...KINDS_OF_REQUEST.map((kind) => row(kind, tally.times[kind])),
    row('all', all),
  ]);
  printTable(`No request failed. ${tally.deadEnds} selections had no pass, and searched for fixes`, [
    ['Requests a second', figure(perSecond), against(`≥ ${TARGET.perSecond}`, perSecond >= TARGET.perSecond)],
    ['p95, ms', figure(p95), against(`< ${TARGET.p95}`, p95 < TARGET.p95)],
    ['Median resident memory in the first third, MB', figure(early)],
    ['In the last third, MB', figure(late), against(`< ${TARGET.memoryGrowth} ×`, late < TARGET.memoryGrowth * early)],
  ]);
  return { perSecond, p95, megabytes: [early, late] };
}

/** Shows what each kind of request costs, and what a second server adds. */
async function measureVariations(
  office: Office,
  random: () => number,
  startAnother: () => Promise<Server>,
): Promise<void> {
  const row = (name: string, tally: Tally): string[] => {
    const all = allTimes(tally);
    return [name, figure(all.length / tally.seconds), figure(percentile(all, 95))];
  };
  const rows = [['Requests', 'A second', 'p95, ms']];
  for (const kind of KINDS_OF_REQUEST)
    rows.push(row(`${kind}s alone`, await work(office, random, during(SECONDS.alone), kind)));

  const second = await startAnother();
  const moved: Ask[] = [];
  for (const account of office.accounts.slice(CLIENTS / 2)) moved.push(await second.signIn(account));
  await work({ ...office, people: moved }, random, during(SECONDS.warmUp));
  const divided = { ...office, people: [...office.people.slice(0, CLIENTS / 2), ...moved] };
  rows.push(row('the mix, on two servers', await work(divided, random, during(SECONDS.twoServers))));
  printTable(`The same ${CLIENTS} clients`, rows);
}

async function measureBystanders(server: Server, office: Office, random: () => number): Promise<void> {
  const few = { ...office, people: office.people.slice(0, BYSTANDERS) };
  const tasks = { Nothing: () => pause(SECONDS.longWork * 1000), ...longWork(server.admin, office, random) };
  const rows = [['Meanwhile', 'Runs', 'Its median, ms', "Others' requests", 'Their p95, ms', 'Slowest']];
  for (const [name, task] of Object.entries(tasks)) {
    const times: number[] = [];
    let busy = true;
    const repeat = async (): Promise<void> => {
      for (const goesOn = during(SECONDS.longWork); goesOn();) {
        const start = performance.now();
        await task();
        times.push(performance.now() - start);
      }
    };
    const [tally] = await Promise.all([work(few, random, () => busy), repeat().finally(() => (busy = false))]);
    const others = allTimes(tally);
    const figures = [times.length, median(times), others.length, percentile(others, 95), percentile(others, 100)];
    rows.push([name, ...figures.map(figure)]);
  }
  printTable(`${BYSTANDERS} such clients, while another repeats long work`, rows);
}
