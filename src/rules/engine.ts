import { Engine, type NestedCondition, type TopLevelCondition } from 'json-rules-engine';
import { atMost } from './arithmetic';
import { comparedFact, type Comparison, comparisonsOf, type Condition, type Operator } from './condition';
import type { Evaluation } from './evaluation';
import type { Known, Scalar } from './expression';
import { type Statuses, statusOf } from './status';
import { equalScalars } from './table';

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

/**
 * Decides every rule with json-rules-engine.
 *
 * The engine knows only true and false. A condition with an unknown term is therefore put to it twice, with that
 * term against it and in its favour: it is true if the first holds, false if the second does not, else unknown.
 */
export async function decideWithEngine(evaluation: Evaluation): Promise<Statuses> {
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
    engine.addRule({ conditions: { all: [translate(condition, unknownAs)] } as TopLevelCondition, event: { type } });
    return type;
  };
  const askBothWays = (condition: Condition): [string, string] => {
    const surely = ask(condition, false);
    const certain = comparisonsOf(condition).every((term) => term.operator === 'given' || isSettled(term));
    return [surely, certain ? surely : ask(condition, true)];
  };

  const { rules } = evaluation.program;
  const questions = rules.map(({ when, require }) => ({
    when: when && askBothWays(when),
    require: askBothWays(require),
  }));
  const { events, failureEvents } = await engine.run(facts);
  if (events.length + failureEvents.length !== asked) throw new Error('json-rules-engine skipped a rule');

  const held = new Set(events.map(({ type }) => type));
  const truth = ([surely, possibly]: [string, string]): boolean | undefined =>
    held.has(surely) ? true : held.has(possibly) ? undefined : false;
  return questions.map(({ when, require }, index) =>
    statusOf(rules[index], when ? truth(when) : true, () => truth(require)),
  );
}
