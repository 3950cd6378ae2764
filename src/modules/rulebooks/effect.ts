import type { Catalog } from '../../catalog/catalog';
import { Evaluation } from '../../rules/evaluation';
import { explainedStatuses, verdictOf } from '../../rules/status';
import { factsOf } from '../../solver/facts';
import { requirementsOf } from '../../solver/outcome';
import type { Rulebook } from '../../solver/rulebook';
import type { Design } from '../configurations/calculation';
import { pathsThatDiffer } from '../configurations/recorded-result';
import { partToday } from '../configurations/today';

/** Both sides use today's part, so that what differs is the draft's doing alone. */
export function designToJudge(design: Design, catalog: Catalog): Design {
  return { ...design, part: partToday(design, { catalog }) ?? design.part };
}

/** Whether the verdict or the requirements differ; or the findings that do not pass, since a new one needs a new waiver. */
export function isAffected({ application, settings, part }: Design, rulebooks: [Rulebook, Rulebook]): boolean {
  const facts = factsOf({ ...application, ...settings }, part);
  const [before, after] = rulebooks.map(({ program }) => {
    const evaluation = new Evaluation(program, facts);
    const statuses = explainedStatuses(evaluation);
    const open = program.rules.flatMap(({ id }, index) =>
      (statuses[index] ?? 'pass') === 'pass' ? [] : [[id, statuses[index]]],
    );
    const requirements = requirementsOf(evaluation, { language: 'en' }).map(({ id, min, max }) => [id, [min, max]]);
    return [verdictOf(statuses), Object.fromEntries(open), Object.fromEntries(requirements)] as unknown[];
  });
  return pathsThatDiffer(before, after).length > 0;
}
