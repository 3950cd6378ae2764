import { VERDICTS } from '../src/rules/interpret/status';
import { assertRulesInForce, TODAY } from './builds';
import { handWritten } from './evaluators/hand-written';
import { jsonRulesEngine } from './evaluators/json-rules-engine';
import { searchEvaluator } from './evaluators/search-evaluator';
import { assertAgreement, expectedVerdicts, mixOf } from './evaluators/verdicts';
import { type Evaluator, mixedWorkload, type Workload } from './evaluators/workload';
import { zenUsages } from './evaluators/zen';
import { scaled } from './run-settings';
import { against, figure, printTable, type Section } from './section';
import { median, timeOf } from './timing';

const ROUNDS = scaled(5, 1);
/** In ms. A quick evaluator repeats the workload until a round lasts about this long. */
const SHORTEST_ROUND = 100;

/** The shipped rulebook over the same candidates, through our search evaluator and three others. */
export const measure: Section = async () => {
  const workload = mixedWorkload();
  assertRulesInForce(TODAY, workload.context.rulebook.program.rules.length);
  const ours = searchEvaluator(workload);
  const expected = await expectedVerdicts(workload);
  const perCandidate = (time: number): string => figure((time * 1e6) / workload.size);
  const timer = (name: string, evaluator: Evaluator): Promise<Timer> => warmedUp(name, evaluator, workload, expected);

  const usages: Timer[] = [];
  for (const [name, usage] of Object.entries(zenUsages(workload))) usages.push(await timer(name, usage));
  const usageTimes = await medians(usages, 1);
  printTable('Ways to use GoRules ZEN', [
    ['Usage', 'ns a candidate'],
    ...usages.map(({ name }, index) => [name, perCandidate(usageTimes[index])]),
  ]);

  const timers = [
    await timer('Hubfit', ours),
    await timer('json-rules-engine', jsonRulesEngine(workload)),
    usages[usageTimes.indexOf(Math.min(...usageTimes))],
    await timer('hand-written', handWritten(workload)),
  ];
  const times = await medians(timers, ROUNDS);
  const [, engine, zen, hand] = times.map((time) => time / times[0]);
  const targets = ['', against('≥ 100', engine >= 100), against('≥ 20', zen >= 20), against('≥ 0.2', hand >= 0.2)];
  const mix = mixOf(expected);
  printTable(`${workload.size} candidates of ${workload.requests.length} requests; all four agree on ${mix}`, [
    ['Evaluator', 'ns a candidate', 'Time ÷ ours', 'Target'],
    ...times.map((time, index) => [timers[index].name, perCandidate(time), figure(time / times[0]), targets[index]]),
  ]);
  return { ratios: { jsonRulesEngine: engine, zen, handWritten: hand } };
};

interface Timer {
  name: string;
  /** The milliseconds that one pass over the workload takes. Its verdicts are checked. */
  round(): Promise<number>;
}

async function warmedUp(name: string, evaluator: Evaluator, workload: Workload, expected: Uint8Array): Promise<Timer> {
  const verdicts = new Uint8Array(workload.size);
  const timePasses = async (passes: number): Promise<number> => {
    verdicts.fill(VERDICTS.length);
    const time = await timeOf(async () => {
      for (let pass = 0; pass < passes; pass++) await evaluator(verdicts);
    });
    assertAgreement(name, verdicts, expected);
    return time;
  };
  let passes = 1;
  while ((await timePasses(passes)) < SHORTEST_ROUND) passes *= 2;
  return { name, round: async () => (await timePasses(passes)) / passes };
}

/** Each round takes the evaluators in turn, so that a slow spell of the machine falls on them all. */
async function medians(timers: readonly Timer[], rounds: number): Promise<number[]> {
  const times = timers.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, timer] of timers.entries()) times[index].push(await timer.round());
  }
  return times.map(median);
}
