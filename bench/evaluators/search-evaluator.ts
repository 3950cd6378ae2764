import { KindMachine } from '../../src/solver/search/kind-machine';
import { PartRows } from '../../src/solver/search/part-rows';
import type { Evaluator, Workload } from './workload';

/** Ours. It specialises the rulebook anew for each request and kind, as `select` does. */
export function searchEvaluator({ context, requests }: Workload): Evaluator {
  return (verdicts) => {
    for (const { application, pools } of requests) {
      for (const { plan, candidates } of pools) {
        const machine = new KindMachine(plan, PartRows.of(context.catalog, context.rulebook), application);
        for (const { index, sized, count, ratio } of candidates) {
          machine.load(sized);
          machine.configure(count, ratio);
          verdicts[index] = machine.verdict();
        }
      }
    }
  };
}
