import assert from 'node:assert/strict';
import type { Nested } from '../src/rulebook/inputs';
import { selectAsAsked } from '../src/solver/questions/select';
import type { SelectResult } from '../src/solver/result-schemas';
import type { Context } from '../src/solver/solver-context';
import { finish } from '../src/slicing/interruptible-work';
import { deadEnds, openDeadEnds, usualApplications } from './applications';
import { assertRulesInForce, baseline, type Build, TODAY } from './builds';
import { scaled } from './run-settings';
import { against, figure, printTable, type Section } from './section';
import { SHAFT_SIZES, syntheticParts } from './synthetic-parts';
import { timeOf } from './timing';

const PARTS_PER_SIZE = scaled(1000, 200);
/** The shaft sizes that requests are made for. The first only warms up. */
const SIZES = {
  open: scaled([40, 25, 50], [40, 50]),
  fixes: scaled([45, 20, 30, 40, 50, 60, 80, 100], [45, 30, 50]),
  both: [40, 50],
};
const TARGET = 0.5;

interface Way {
  build: Build;
  select(application: Nested): Pick<SelectResult, 'counts' | 'fixes'>;
}

interface Row {
  name: string;
  sizes: number[];
  requests(size: number): Nested[];
  isDeadEnd: boolean;
  hasTarget: boolean;
}

const ROWS: Row[] = [
  {
    name: 'Diameter open',
    sizes: SIZES.open,
    requests: (size) => usualApplications(size, true),
    isDeadEnd: false,
    hasTarget: true,
  },
  ...Object.keys(deadEnds(50)).map((reason) => ({
    name: `Fixes: ${reason}`,
    sizes: SIZES.fixes,
    requests: (size: number) => [deadEnds(size)[reason]],
    isDeadEnd: true,
    hasTarget: true,
  })),
  ...Object.keys(openDeadEnds(50)).map((reason) => ({
    name: `Both: ${reason}`,
    sizes: SIZES.both,
    requests: (size: number) => [openDeadEnds(size)[reason]],
    isDeadEnd: true,
    hasTarget: false,
  })),
];

/** The long searches, without HTTP: each request goes in turn to release 0.1.0, and to today's code in full and as a summary. */
export const measure: Section = async () => {
  const [before, today] = [baseline(), TODAY].map((build) => ({ build, context: contextOf(build) }));
  const ways: Way[] = [
    ...[before, today].map(({ build, context }) => {
      const select = build.load('select');
      return { build, select: (application: Nested) => select({ application }, context) };
    }),
    { build: TODAY, select: (application) => finish(selectAsAsked({ application, detail: 'summary' }, today.context)) },
  ];
  const { name: old } = before.build;
  const means = [old, 'Full', 'Summary'].map((name) => `${name}, mean ms`);
  const table = [['Request', 'Runs', ...means, 'Slowest full', `Full ÷ ${old}`, `Summary ÷ ${old}`, 'Target, in full']];
  const searches: Record<string, number> = {};
  for (const { name, sizes, requests, isDeadEnd, hasTarget } of ROWS) {
    await timesOf(requests(sizes[0]), ways, isDeadEnd);
    const times = await timesOf(sizes.slice(1).flatMap(requests), ways, isDeadEnd);
    const [then, full, summary] = times.map((ofWay) => ofWay.reduce((sum, time) => sum + time) / ofWay.length);
    const ratio = (searches[name] = full / then);
    const figures = [times[1].length, then, full, summary, Math.max(...times[1]), ratio, summary / then].map(figure);
    table.push([name, ...figures, hasTarget ? against(`≤ ${TARGET}`, ratio <= TARGET) : '']);
  }
  const parts = figure(SHAFT_SIZES.length * PARTS_PER_SIZE);
  printTable(`select on ${parts} parts, warm: each kind of request has been answered before, for another size`, table);
  return { searches };
};

function contextOf(build: Build): Context {
  const Catalog = build.load('Catalog');
  const rulebook = build.load('compileRulebook')(build.load('shippedRulebook')());
  assertRulesInForce(build, rulebook.program.rules.length);
  return { rulebook, catalog: new Catalog(syntheticParts(SHAFT_SIZES, PARTS_PER_SIZE)) };
}

async function timesOf(applications: Nested[], ways: Way[], isDeadEnd: boolean): Promise<number[][]> {
  const times = ways.map((): number[] => []);
  for (const application of applications) {
    for (const [index, way] of ways.entries()) {
      const ask = (): void => {
        const { counts, fixes } = way.select(application);
        // Release 0.1.0 gives up on a thin hub with an open shaft, when its budget of tries is gone.
        const isAnswered = fixes.length > 0 || way.build !== TODAY;
        const isExpected = counts.pass + counts.review > 0 ? !isDeadEnd : isDeadEnd && isAnswered;
        const found = `${JSON.stringify(counts)} and ${fixes.length} fixes`;
        assert(isExpected, `${way.build.name} answers ${JSON.stringify(application)} with ${found}.`);
      };
      times[index].push(await timeOf(ask));
    }
  }
  return times;
}
