import { Engine, type NestedCondition, type TopLevelCondition } from 'json-rules-engine';
import { atMost } from '../language/arithmetic';
import { comparedFact, type Comparison, comparisonsOf, type Condition, type Operator } from '../language/condition';
import type { Evaluation } from './evaluation';
import type { Known } from '../language/expression';
import { oncePer } from '../language/once-per';
import type { Scalar } from '../language/scalar';
import { type Statuses, statusOf } from './status';
import { equalScalars } from '../language/table';

// The engine's own operators compare text with numbers, match substrings and know no tolerance.
const TYPED_OPERATORS: Record<Exclude<Operator, 'given'>, (fact: never, value: never) => boolean> = {
  equal: equalScalars,
  notEqual: (fact: Scalar, value: Scalar) => !equalScalars(fact, value),
  lessThan: (fact: number, value: number) => !atMost(value, fact),
  lessThanInclusive: atMost,
  greaterThan: (fact: number, value: number) => !atMost(fact, value),
  greaterThanInclusive: (fact: number, value: number) => atMost(value, fact),
  in: (fact: Scalar, values: Scalar[]) => values.some((value) => equalScalars(fact, value)),
  notIn: (fact: Scalar, values: Scalar[]) => !values.some((value) => equalScalars(fact, value)),
};

/** No rulebook name has a space, so this one is free. */
const ALWAYS = 'always true';

function typedEngine(): Engine {
  const engine = new Engine();
  for (const [name, compare] of Object.entries(TYPED_OPERATORS)) engine.addOperator(name, compare);
  return engine;
}

/** Decides every rule with json-rules-engine: first which of them apply, and then whether those hold. */
export async function decideWithEngine(evaluation: Evaluation): Promise<Statuses> {
  const { rules } = evaluation.program;
  const applies = await truthsOf(
    evaluation,
    rules.map(({ when }) => when),
  );
  const holds = await truthsOf(
    evaluation,
    rules.map(({ require }, index) => (applies[index] ? require : undefined)),
  );
  return rules.map((rule, index) => statusOf(rule, applies[index], holds[index]));
}

const textOf = oncePer((condition: Condition) => JSON.stringify(condition));
const termsOf = oncePer((condition: Condition) => comparisonsOf(condition).length);

/** More than the shipped rules have, and some tens of milliseconds of the engine's work. */
const TERMS_IN_A_RUN = 500;

/** A run waits only on promises, which keep the thread. So many conditions take several runs, with a pause between. */
async function truthsOf(
  evaluation: Evaluation,
  conditions: (Condition | undefined)[],
): Promise<(boolean | undefined)[]> {
  const truths: (boolean | undefined)[] = [];
  let terms = 0;
  for (const [index, condition] of conditions.entries()) {
    terms += condition ? termsOf(condition) : 0;
    if (terms < TERMS_IN_A_RUN) continue;
    truths.push(...(await truthsInOneRun(evaluation, conditions.slice(truths.length, index + 1))));
    terms = 0;
    await new Promise((resolve) => setImmediate(resolve));
  }
  return [...truths, ...(await truthsInOneRun(evaluation, conditions.slice(truths.length)))];
}

/**
 * An absent condition holds.
 *
 * The engine knows only true and false. A condition with an unknown term is therefore put to it twice, with that
 * term against it and in its favour: it is true if the first holds, false if the second does not, else unknown.
 */
async function truthsInOneRun(
  evaluation: Evaluation,
  conditions: (Condition | undefined)[],
): Promise<(boolean | undefined)[]> {
  // Overlapping runs of one engine skip rules, so each run has its own.
  const engine = typedEngine();
  const facts: Record<string, Known> = { [ALWAYS]: true };
  const isSettled = (comparison: Comparison): boolean =>
    [comparison.fact, comparedFact(comparison) ?? comparison.fact].every((name) => {
      const value = evaluation.known(name);
      if (value !== undefined) facts[name] = value;
      return value !== undefined;
    });

  const translate = (condition: Condition, unknownAs: boolean): NestedCondition => {
    if ('not' in condition) return { not: translate(condition.not, !unknownAs) };
    if ('all' in condition) return { all: condition.all.map((member) => translate(member, unknownAs)) };
    if ('any' in condition) return { any: condition.any.map((member) => translate(member, unknownAs)) };
    const settled = isSettled(condition);
    if (condition.operator !== 'given' && settled) return { ...condition };
    return {
      fact: ALWAYS,
      operator: 'equal',
      value: condition.operator === 'given' ? settled === condition.value : unknownAs,
    };
  };

  let asked = 0;
  const ask = (condition: Condition, unknownAs: boolean): string => {
    const type = String(asked++);
    const translated = translate(condition, unknownAs);
    const conditions = ('fact' in translated ? { all: [translated] } : translated) as TopLevelCondition;
    engine.addRule({ conditions, event: { type } });
    return type;
  };
  const askBothWays = (condition: Condition): [string, string] => {
    const surely = ask(condition, false);
    const certain = comparisonsOf(condition).every((term) => term.operator === 'given' || isSettled(term));
    return [surely, certain ? surely : ask(condition, true)];
  };

  // Many rules apply under the same condition.
  const questions = new Map<string, [string, string]>();
  for (const condition of conditions)
    if (condition && !questions.has(textOf(condition))) questions.set(textOf(condition), askBothWays(condition));
  const { events, failureEvents } = await engine.run(facts);
  if (events.length + failureEvents.length !== asked) throw new Error('json-rules-engine skipped a rule');

  const held = new Set(events.map(({ type }) => type));
  return conditions.map((condition) => {
    if (!condition) return true;
    const [surely, possibly] = questions.get(textOf(condition)) as [string, string];
    return held.has(surely) ? true : held.has(possibly) ? undefined : false;
  });
}
