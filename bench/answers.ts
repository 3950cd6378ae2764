import assert from 'node:assert/strict';
import type { Nested } from '../src/rulebook/inputs';
import type { SelectResult } from '../src/solver/result-schemas';
import { deadEnds, variedApplication } from './applications';
import { baseline } from './builds';
import { scaled } from './run-settings';
import { against, figure, printTable, type Section } from './section';
import { parsed, type Server, withServerProcess } from './server-process';
import { oneOf, seededRandom } from './synthetic-parts';
import { median } from './timing';

const PARTS = 10_000;
const ROUNDS = scaled({ warmUp: 3, measured: 5 }, { warmUp: 1, measured: 1 });
/** In each round, beside one of each kind of dead end, twice. */
const USUAL_REQUESTS = 90;
const TARGET = { summary: 1 / 3, full: 1, kilobytes: 20 };

const GROUPS = { usual: "The office's selections", deadEnds: 'Dead ends of every kind' };
type Group = keyof typeof GROUPS;

/** One way of being answered, and what it has cost. */
interface Way {
  name: string;
  server: Server;
  detail?: 'summary';
  costs: Record<Group, { milliseconds: number; kilobytes: number[] }>;
}

/** What a selection over HTTP costs the server's process: release 0.1.0's answer, today's, and today's summary. */
export const measure: Section = () =>
  withServerProcess(PARTS, (before) => withServerProcess(PARTS, (today) => compare(before, today)), baseline());

async function compare(before: Server, today: Server): ReturnType<Section> {
  const waysOfAsking = (): Way[] =>
    [
      { name: before.build.name, server: before },
      { name: 'Full', server: today },
      { name: 'Summary', server: today, detail: 'summary' as const },
    ].map((way) => ({
      ...way,
      costs: { usual: { milliseconds: 0, kilobytes: [] }, deadEnds: { milliseconds: 0, kilobytes: [] } },
    }));
  const random = seededRandom(PARTS);
  await takeRounds(waysOfAsking(), ROUNDS.warmUp, random);
  const ways = waysOfAsking();
  const withoutPass = await takeRounds(ways, ROUNDS.measured, random);

  const sizesOf = ({ costs }: Way, groups = Object.keys(GROUPS) as Group[]): number[] =>
    groups.flatMap((group) => costs[group].kilobytes);
  const timeOf = (way: Way, groups = Object.keys(GROUPS) as Group[]): number =>
    groups.reduce((sum, group) => sum + way.costs[group].milliseconds, 0) / sizesOf(way, groups).length;
  const row = (name: string, of: (way: Way) => number): string[] => [
    name,
    ...ways.map((way) => figure(of(way))),
    ...ways.slice(1).map((way) => figure(of(way) / of(ways[0]))),
  ];
  const [, full, summary] = ways.map((way) => timeOf(way) / timeOf(ways[0]));
  const largest = Math.max(...sizesOf(ways[2]));
  printTable(
    `The server's processor time for ${sizesOf(ways[0]).length} selections on ${figure(PARTS)} parts, warm; ${withoutPass} have no pass. ` +
      `${before.build.name} has ${before.rules} rules in force, and today ${today.rules}`,
    [
      ['Measure', ...ways.map(({ name }) => name), ...ways.slice(1).map(({ name }) => `${name} ÷ ${ways[0].name}`)],
      ...Object.entries(GROUPS).map(([group, name]) => row(`${name}, ms`, (way) => timeOf(way, [group as Group]))),
      row('All, ms', (way) => timeOf(way)),
      row('Median answer, uncompressed, kB', (way) => median(sizesOf(way))),
      row('Largest answer, kB', (way) => Math.max(...sizesOf(way))),
    ],
  );
  printTable('Against the targets', [
    ['Measure', 'Figure', 'Target'],
    [`A summary's time ÷ ${ways[0].name}'s`, figure(summary), against('≤ 0.333', summary <= TARGET.summary)],
    [`A full answer's time ÷ ${ways[0].name}'s`, figure(full), against(`≤ ${TARGET.full}`, full <= TARGET.full)],
    ['The largest summary, kB', figure(largest), against(`≤ ${TARGET.kilobytes}`, largest <= TARGET.kilobytes)],
  ]);
  return { answers: { summary, full, largestSummaryKilobytes: largest } };
}

/** Each round has new requests, which every way is asked in turn. Returns how many of them had no pass. */
async function takeRounds(ways: Way[], rounds: number, random: () => number): Promise<number> {
  let withoutPass = 0;
  for (let round = 0; round < rounds; round++) {
    const requests: Record<Group, Nested[]> = {
      usual: Array.from({ length: USUAL_REQUESTS }, () => variedApplication(random)),
      deadEnds: [oneOf([20, 25, 30, 35, 40], random), oneOf([50, 60, 70, 80, 100], random)].flatMap((size) =>
        Object.values(deadEnds(size)),
      ),
    };
    for (const group of Object.keys(GROUPS) as Group[]) {
      const answers: Buffer[][] = [];
      for (const way of ways) answers.push(await askAll(way, group, requests[group]));
      const [full, summary] = answers.slice(1).map((ofWay) => ofWay.map(gistOf));
      assert.deepEqual(summary, full, 'A summary lists other candidates or fixes than the full answer.');
      withoutPass += full.filter(({ counts }) => counts.pass === 0).length;
    }
  }
  return withoutPass;
}

async function askAll({ server, detail, costs }: Way, group: Group, applications: Nested[]): Promise<Buffer[]> {
  const answers: Buffer[] = [];
  const before = await server.processorTime();
  for (const application of applications) answers.push(await server.admin('/select', { application, detail }));
  costs[group].milliseconds += (await server.processorTime()) - before;
  costs[group].kilobytes.push(...answers.map(({ length }) => length / 1000));
  return answers;
}

function gistOf(answer: Buffer): Pick<SelectResult, 'counts'> & { listed: string[]; fixes: number } {
  const { counts, candidates, fixes } = parsed<SelectResult>(answer);
  return { counts, listed: candidates.map(({ reference, verdict }) => `${reference} ${verdict}`), fixes: fixes.length };
}
