import assert from 'node:assert/strict';
import { Catalog } from '../src/catalog/catalog';
import { KINDS } from '../src/catalog/part';
import type { Context } from '../src/solver/solver-context';
import type { Nested } from '../src/rulebook/inputs';
import type { SelectResult } from '../src/solver/result-schemas';
import { compileRulebook } from '../src/rulebook/rulebook';
import { select } from '../src/solver/questions/select';
import { shippedRulebook } from '../src/rulebook/shipped-rulebook';
import { deadEnds, machineApplications, usualApplications } from './applications';
import { against, figure, printTable, type Section } from './section';
import { SHAFT_SIZES, syntheticParts } from './synthetic-parts';
import { median, percentile, timeOf } from './timing';

const PARTS_PER_SIZE = 1000;
const ASKED_SIZES = [20, 25, 30, 35, 40, 50, 60, 70, 80, 100];
/** A tenth of the sizes. It has the neighbours of 50 mm, whose shrink discs fit that shaft too. */
const FEWER_SIZES = [20, 30, 40, 49, 50, 51, 60, 80, 100, 200];
const SHARED_SIZE = 50;

/** In ms. A kind of dead end that has taken this long is tried at no further sizes. */
const LONGEST_ROW = 2000;

const TARGETS = { givenDiameter: 20, slowest: 300, growth: 2, megabytes: 500 };

/** How long `select` takes, from the request as JSON to the whole answer, on a large catalogue. */
export const measure: Section = async () => {
  const rulebook = compileRulebook(shippedRulebook());
  const contextOf = (sizes: number[]): Context => ({
    rulebook,
    catalog: new Catalog(syntheticParts(sizes, PARTS_PER_SIZE)),
  });
  const context = contextOf(SHAFT_SIZES);
  const rows = [['Request', 'Runs', 'Median, ms', 'p95, ms', 'Target']];
  const report = (name: string, times: number[], target: number): void => {
    const p95 = percentile(times, 95);
    rows.push([name, String(times.length), figure(median(times)), figure(p95), against(`< ${target}`, p95 < target)]);
  };

  const given = ASKED_SIZES.flatMap((size) => usualApplications(size));
  await timesOf(given, context, hasCandidates);
  report('diameter given', await timesOf([...given, ...given], context, hasCandidates), TARGETS.givenDiameter);

  const machines = ASKED_SIZES.flatMap((size) => machineApplications(size));
  await timesOf(machines, context, hasCandidates);
  report('machine, diameter given', await timesOf(machines, context, hasCandidates), TARGETS.givenDiameter);

  const open = [25, 50].flatMap((size) => usualApplications(size, true));
  await timesOf(usualApplications(40, true).slice(-3), context, hasCandidates);
  report('diameter open', await timesOf(open, context, hasCandidates), TARGETS.slowest);

  report(
    'machine, diameter open',
    await timesOf(machineApplications(50, true), context, hasCandidates),
    TARGETS.slowest,
  );

  await timesOf(Object.values(deadEnds(45)).reverse(), context, hasFixes, LONGEST_ROW);
  for (const reason of Object.keys(deadEnds(45))) {
    const applications = ASKED_SIZES.map((size) => deadEnds(size)[reason]);
    report(`fixes: ${reason}`, await timesOf(applications, context, hasFixes, LONGEST_ROW), TARGETS.slowest);
  }
  printTable(
    `select on ${figure(context.catalog.parts.length)} parts, warm: such requests have been answered before`,
    rows,
  );

  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  const [large, small] = await compareCatalogues([context, contextOf(FEWER_SIZES)]);
  const growth = large / small;
  printTable(`Memory, and the same parts at ${SHARED_SIZE} mm in a catalogue a tenth as large`, [
    ['Measure', 'Figure', 'Target'],
    ['Peak resident memory, MB', figure(megabytes), against(`< ${TARGETS.megabytes}`, megabytes < TARGETS.megabytes)],
    ['Median in the large one, ms', figure(large)],
    ['Median in the small one, ms', figure(small)],
    ['Ratio', figure(growth), against(`< ${TARGETS.growth}`, growth < TARGETS.growth)],
  ]);
  return {};
};

function hasCandidates({ counts }: SelectResult): boolean {
  return counts.pass + counts.review > 0;
}

function hasFixes({ counts, fixes }: SelectResult): boolean {
  return counts.pass + counts.review === 0 && fixes.length > 0;
}

async function timesOf(
  applications: readonly Nested[],
  context: Context,
  isExpected: (result: SelectResult) => boolean,
  allowed = Infinity,
): Promise<number[]> {
  const times: number[] = [];
  for (const application of applications) {
    if (times.reduce((sum, time) => sum + time, 0) > allowed) break;
    const failure = `${JSON.stringify(application)} fails ${isExpected.name}`;
    times.push(await timeOf(() => assert(isExpected(select({ application }, context)), failure)));
  }
  return times;
}

/** The median time of a request in each catalogue, taking them in turn. */
async function compareCatalogues(contexts: [Context, Context]): Promise<number[]> {
  const [some, others] = contexts.map(({ catalog, rulebook }) =>
    KINDS.flatMap((kind) => catalog.at(kind, SHARED_SIZE, rulebook.diameterTolerance).map(({ part }) => part)),
  );
  assert.deepEqual(some, others);
  const rounds: number[][] = [[], []];
  for (let round = 0; round < 9; round++) {
    for (const [index, context] of contexts.entries()) {
      rounds[index].push(...(await timesOf(usualApplications(SHARED_SIZE), context, hasCandidates)));
    }
  }
  return rounds.map(median);
}
