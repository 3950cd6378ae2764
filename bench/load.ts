import { baseline, type Build, TODAY } from './builds';
import { askAtIntervals, askWithoutPause, Client, KINDS_OF_REQUEST, Tally } from './load/clients';
import { openOffice } from './load/office';
import { scaled } from './run-settings';
import { against, figure, printTable, type Section } from './section';
import { type Server, withServerProcess } from './server-process';
import { percentile } from './timing';

/** Those who ask without pause. */
const BUSY_CLIENTS = 32;
/** `size` is how many parts there are, and how many saved configurations. The servers take turns of `turn` seconds. */
const OFFICES = scaled(
  [
    { size: 100_000, people: 200, warmUp: 15, turns: 4, turn: 7, paced: 40 },
    { size: 10_000, people: BUSY_CLIENTS, warmUp: 10, turns: 3, turn: 5, paced: 0 },
  ],
  [{ size: 10_000, people: BUSY_CLIENTS, warmUp: 3, turns: 2, turn: 2, paced: 2 }],
);
/** In seconds, between one person's requests. */
const PERIOD = 2;
const TARGET = { rate: 2, p95: 100 };

type Plan = (typeof OFFICES)[number];

interface Side {
  server: Server;
  clients: Client[];
}

/** A sales office at work on real server processes, release 0.1.0's and today's in turn. */
export const measure: Section = async () => {
  const old = baseline();
  const load = [];
  for (const plan of OFFICES) {
    const figures = await withOffice(old, plan, (before) =>
      withOffice(TODAY, plan, async (today) => ({
        ...(await measureRate([before, today], plan)),
        ...(plan.paced > 0 && (await measurePaced([before, today], plan))),
      })),
    );
    load.push({ size: plan.size, ...figures });
  }
  return { load };
};

function withOffice<Result>(
  build: Build,
  { size, people }: Plan,
  use: (side: Side) => Promise<Result>,
): Promise<Result> {
  return withServerProcess(
    size,
    async (server, dataSource) => {
      const office = await openOffice(server, dataSource, { people, configurations: size });
      return use({ server, clients: await Client.allOf(office) });
    },
    build,
  );
}

async function measureRate(sides: Side[], { size, warmUp, turns, turn }: Plan): Promise<object> {
  const runs = sides.map(({ server, clients }) => ({
    server,
    clients: clients.slice(0, BUSY_CLIENTS),
    tally: new Tally(),
    processorTime: 0,
  }));
  for (const { clients } of runs) await askWithoutPause(clients, warmUp);
  const memory = async (): Promise<number> => (await sides[1].server.memory()).resident;
  const early = await memory();
  for (let round = 0; round < turns; round++) {
    for (const run of runs) {
      const before = await run.server.processorTime();
      await askWithoutPause(run.clients, turn, run.tally);
      run.processorTime += (await run.server.processorTime()) - before;
    }
  }

  type Run = (typeof runs)[number];
  const row = (name: string, of: (run: Run) => number): string[] => {
    const [before, today] = runs.map(of);
    return [name, figure(before), figure(today), figure(today / before)];
  };
  const rateOf = ({ tally }: Run): number => tally.all.length / tally.seconds;
  const [perSecond, ratio] = [rateOf(runs[1]), rateOf(runs[1]) / rateOf(runs[0])];
  printTable(
    `${BUSY_CLIENTS} clients select, save and list without pause, on ${figure(size)} parts and as many configurations`,
    [
      ['Measure', ...sides.map(({ server }) => `${server.build.name}, ${server.rules} rules`), 'Ratio', 'Target'],
      [...row('Requests a second', rateOf), against(`≥ ${TARGET.rate}`, ratio >= TARGET.rate)],
      row("The server's processor time, ms a request", (run) => run.processorTime / run.tally.all.length),
      row('p95, ms', ({ tally }) => percentile(tally.all, 95)),
      row('Selections with no pass, %', ({ tally }) => (100 * tally.deadEnds) / tally.times.selection.length),
    ],
  );
  const megabytes = [early, await memory()];
  console.log(`\nToday's server held ${megabytes.map(figure).join(' MB before, and ')} MB after.`);
  return { perSecond, ratio, p95: percentile(runs[1].tally.all, 95), megabytes };
}

async function measurePaced(sides: Side[], { size, people, paced: seconds }: Plan): Promise<object> {
  const rows = [['Request', 'Count', 'Median, ms', 'p95', 'p99', 'Slowest', 'Target']];
  const row = (name: string, times: number[]): string[] => [
    name,
    times.length.toLocaleString('en'),
    ...[50, 95, 99, 100].map((percent) => figure(percentile(times, percent))),
  ];
  const tallies: Tally[] = [];
  for (const { clients } of sides) {
    // Untimed, as the second server has stood idle for longer than the first.
    await askAtIntervals(clients, { seconds: 2 * PERIOD, period: PERIOD });
    tallies.push(await askAtIntervals(clients, { seconds, period: PERIOD }));
  }
  const [before, today] = tallies;
  const p95 = percentile(today.all, 95);
  rows.push(
    row(`${sides[0].server.build.name}, all`, before.all),
    [...row('Today, all', today.all), against(`p95 < ${TARGET.p95}`, p95 < TARGET.p95)],
    ...KINDS_OF_REQUEST.map((kind) => row(`Today, ${kind}s`, today.times[kind])),
  );
  printTable(
    `${people} people each ask every ${PERIOD} s, on ${figure(size)} parts. A time counts from when the request was due`,
    rows,
  );
  return { pacedP95: p95 };
}
