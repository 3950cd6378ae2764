import { Engine, type NestedCondition } from 'json-rules-engine';
import { atMost } from '../../src/rules/language/arithmetic';
import { comparedFact, comparisonsOf, type Condition } from '../../src/rules/language/condition';
import { Evaluation } from '../../src/rules/interpret/evaluation';
import { Missing } from '../../src/rules/interpret/missing';
import type { Rule } from '../../src/rules/language/program';
import type { Scalar } from '../../src/rules/language/scalar';
import { PASS, STATUSES, UNKNOWN } from '../../src/rules/interpret/status';
import { factsOf } from '../../src/rulebook/facts';
import { configurationAt } from '../../src/solver/search/search';
import type { Evaluator, Workload } from './workload';

const COMPARISONS: Record<string, (fact: never, value: never) => boolean> = {
  equal: (fact: Scalar, value: Scalar) => fact === value,
  notEqual: (fact: Scalar, value: Scalar) => fact !== value,
  lessThan: (fact: number, value: number) => !atMost(value, fact),
  lessThanInclusive: atMost,
  greaterThan: (fact: number, value: number) => !atMost(fact, value),
  greaterThanInclusive: (fact: number, value: number) => atMost(value, fact),
  in: (fact: Scalar, values: Scalar[]) => values.includes(fact),
  notIn: (fact: Scalar, values: Scalar[]) => !values.includes(fact),
};

/**
 * An engine for each kind of part, with only the rules that apply to some candidate of that kind. Each fires unless ours
 * surely passes or does not apply. The engine has no formulas, so it is handed the values that its conditions read.
 * Neither building the engines nor working out those values is timed.
 */
export function jsonRulesEngine({ context, requests }: Workload): Evaluator {
  const { program, plans } = context.rulebook;
  const runs = plans.flatMap((plan) => {
    const evaluated = requests.flatMap(({ application, pools }) =>
      (pools.find((pool) => pool.plan === plan)?.candidates ?? []).map(({ index, sized: { part }, count, ratio }) => {
        const { settings } = configurationAt(plan, application, part, count, ratio, context);
        return { index, evaluation: new Evaluation(program, factsOf({ ...application, ...settings }, part)) };
      }),
    );
    const rules = program.rules
      .filter(({ when }) => evaluated.some(({ evaluation }) => evaluation.truth(when) !== false))
      .map((rule) => ({ ...rule, when: withoutKind(rule.when) }));
    const engine = engineFor(rules);
    const read = [
      ...new Set(rules.flatMap(({ when, require }) => [...(when ? factsIn(when) : []), ...factsIn(require)])),
    ];
    return evaluated.map(({ index, evaluation }) => {
      const facts = Object.fromEntries(read.map((name) => [name, evaluation.known(name) ?? null]));
      return { index, evaluation, facts, engine, rules };
    });
  });

  return async (verdicts) => {
    for (const { index, evaluation, facts, engine, rules } of runs) {
      let worst = PASS;
      for (const { type } of (await engine.run(facts)).events) {
        const { when, require, severity } = rules[Number(type)];
        const unknown = evaluation.truth(when) instanceof Missing || evaluation.truth(require) instanceof Missing;
        worst = Math.max(worst, unknown ? UNKNOWN : STATUSES.indexOf(severity));
      }
      verdicts[index] = worst;
    }
  };
}

function factsIn(condition: Condition): string[] {
  return comparisonsOf(condition).flatMap((comparison) => [
    comparison.fact,
    comparedFact(comparison) ?? comparison.fact,
  ]);
}

/** Of a rule that can apply to the kind, so that a term about the kind alone is known to hold. */
function withoutKind(when: Condition | undefined): Condition | undefined {
  if (!when) return undefined;
  const all = ('all' in when ? when.all : [when]).filter((term) => factsIn(term).some((name) => name !== 'part.kind'));
  return all.length > 0 ? { all } : undefined;
}

function engineFor(rules: readonly Rule[]): Engine {
  const engine = new Engine();
  engine.addOperator('given', (fact, value) => (fact !== null) === value);
  for (const [name, compare] of Object.entries(COMPARISONS)) {
    for (const unknownAs of [true, false]) {
      engine.addOperator(`${name}-${unknownAs}`, (fact: never, value: never) =>
        fact === null || value === null ? unknownAs : compare(fact, value),
      );
    }
  }
  rules.forEach(({ when, require }, index) => {
    const all = [...(when ? [translated(when, true)] : []), { not: translated(require, false) }];
    engine.addRule({ conditions: { all }, event: { type: String(index) } });
  });
  return engine;
}

function translated(condition: Condition, unknownAs: boolean): NestedCondition {
  if ('not' in condition) return { not: translated(condition.not, !unknownAs) };
  if ('fact' in condition) {
    return condition.operator === 'given'
      ? condition
      : { ...condition, operator: `${condition.operator}-${unknownAs}` };
  }
  const members = ('all' in condition ? condition.all : condition.any).map((member) => translated(member, unknownAs));
  if (members.length === 1) return members[0];
  return 'all' in condition ? { all: members } : { any: members };
}
