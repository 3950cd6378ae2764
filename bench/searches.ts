import assert from 'node:assert/strict';
import type { Nested } from '../src/rulebook/inputs';
import type { SelectResult } from '../src/solver/result-schemas';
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

type Select = (application: Nested) => SelectResult;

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

/** The long searches, without HTTP and with full answers: each request goes to release 0.1.0 and to today's code in turn. */
export const measure: Section = async () => {
  const builds = [baseline(), TODAY];
  const selects = builds.map(selectOf);
  const table = [
    ['Request', 'Runs', ...builds.map(({ name }) => `${name}, mean ms`), "Today's slowest", 'Ratio', 'Target'],
  ];
  const searches: Record<string, number> = {};
  for (const { name, sizes, requests, isDeadEnd, hasTarget } of ROWS) {
    await timesOf(requests(sizes[0]), selects, isDeadEnd);
    const times = await timesOf(sizes.slice(1).flatMap(requests), selects, isDeadEnd);
    const [before, today] = times.map((ofBuild) => ofBuild.reduce((sum, time) => sum + time) / ofBuild.length);
    const ratio = (searches[name] = today / before);
    const figures = [times[1].length, before, today, Math.max(...times[1]), ratio].map(figure);
    table.push([name, ...figures, hasTarget ? against(`≤ ${TARGET}`, ratio <= TARGET) : '']);
  }
  const parts = figure(SHAFT_SIZES.length * PARTS_PER_SIZE);
  printTable(`select on ${parts} parts, warm: each kind of request has been answered before, for another size`, table);
  return { searches };
};

function selectOf(build: Build): Select {
  const [Catalog, select] = [build.load('Catalog'), build.load('select')];
  const rulebook = build.load('compileRulebook')(build.load('shippedRulebook')());
  assertRulesInForce(build, rulebook.program.rules.length);
  const context = { rulebook, catalog: new Catalog(syntheticParts(SHAFT_SIZES, PARTS_PER_SIZE)) };
  return (application) => select({ application }, context);
}

async function timesOf(applications: Nested[], selects: Select[], isDeadEnd: boolean): Promise<number[][]> {
  const times = selects.map((): number[] => []);
  for (const application of applications) {
    for (const [index, select] of selects.entries()) {
      const ask = (): void => {
        const { counts, fixes } = select(application);
        const isExpected = counts.pass + counts.review > 0 ? !isDeadEnd : isDeadEnd && fixes.length > 0;
        assert(isExpected, `${JSON.stringify(application)} has ${JSON.stringify(counts)} and ${fixes.length} fixes.`);
      };
      times[index].push(await timeOf(ask));
    }
  }
  return times;
}
