import type { Condition } from '../language/condition';
import type { Expression, Facts, Known } from '../language/expression';
import { Missing, type Value } from './missing';
import { admittedAs, definitionOf, type FormulaDefinition, type Program } from '../language/program';
import {
  type Frame,
  frameOf,
  NO_LOCALS,
  OUTSIDE_FORMULAS,
  type Scope,
  type Slot,
  type Steps,
  stepsOf,
} from './evaluation-steps';

type Values = (Value | undefined)[];

/**
 * Evaluations of one program whose facts are the same but for some. What reads none of those is worked out once for all.
 * A family may be a branch of a wider one, whose members differ in all that its own do, and in more.
 */
export class Family {
  private readonly depth: number;
  private shared?: Values[];

  constructor(
    readonly differs: (name: string) => boolean,
    private readonly wider?: Family,
  ) {
    this.depth = (wider?.depth ?? 0) + 1;
  }

  /** What each family shares, from the widest down to this one. */
  levels(slotCount: number): readonly Values[] {
    return (this.shared ??= [...(this.wider?.levels(slotCount) ?? []), new Array<Value | undefined>(slotCount)]);
  }

  /** The first of those levels at which a fact is the same for all; past the last if it differs in this family. */
  levelOf(name: string): number {
    return this.varying(name)?.depth ?? 0;
  }

  /** The narrowest of those families whose members may differ in a fact. */
  varying(name: string): Family | undefined {
    return this.differs(name) ? this : this.wider?.varying(name);
  }
}

/** The values of a program for one set of facts, each computed once and able to say why it is missing. */
export class Evaluation implements Scope {
  private readonly steps: Steps;
  /** What its families share, and last its own values. */
  private readonly levels: readonly Values[];
  /** The last of those levels that the value being computed has read, and so where it will be kept. */
  private levelRead = 0;

  constructor(
    readonly program: Program,
    private readonly facts: Facts,
    private readonly family?: Family,
  ) {
    this.steps = stepsOf(program);
    const { slotCount } = this.steps;
    const own = new Array<Value | undefined>(slotCount);
    this.levels = family ? [...family.levels(slotCount), own] : [own];
  }

  /** The same facts but for one. */
  with(fact: string, value: Known): Evaluation {
    return new Evaluation(
      this.program,
      (name) => (name === fact ? value : this.facts(name)),
      this.family?.varying(fact),
    );
  }

  value(name: string): Value {
    return this.valueIn(this.steps.slot(name));
  }

  valueIn(slot: Slot): Value {
    const { levels } = this;
    for (let level = levels.length - 1; level >= 0; level--) {
      const value = levels[level][slot.index];
      if (value === undefined) continue;
      if (level > this.levelRead) this.levelRead = level;
      return value;
    }
    return this.compute(slot);
  }

  known(name: string): Known | undefined {
    const value = this.value(name);
    return value instanceof Missing ? undefined : value;
  }

  number(name: string): number | undefined {
    const value = this.value(name);
    return typeof value === 'number' ? value : undefined;
  }

  /** An absent condition holds. */
  truth(condition: Condition | undefined): boolean | Missing {
    return condition === undefined || (this.valueIn(this.steps.slotOfCondition(condition)) as boolean | Missing);
  }

  evaluate(expression: Expression, frame = OUTSIDE_FORMULAS): Value {
    return this.steps.step(expression)(this, frame);
  }

  frameOfCall(called: FormulaDefinition, operands: readonly Expression[], frame: Frame): Frame {
    return frameOf(
      called,
      operands.map((operand) => this.evaluate(operand, frame)),
    );
  }

  private compute(slot: Slot): Value {
    const outer = this.levelRead;
    this.levelRead = 0;
    const value = (slot.compute ??= Evaluation.computation(this, slot.name))(this);
    this.levels[this.levelRead][slot.index] = value;
    if (outer > this.levelRead) this.levelRead = outer;
    return value;
  }

  private fact(name: string): Known | undefined {
    const level = this.family?.levelOf(name) ?? 0;
    if (level > this.levelRead) this.levelRead = level;
    return this.facts(name);
  }

  /** Static, because what it returns serves every evaluation of the program. */
  private static computation({ program, steps }: Evaluation, name: string): (scope: Scope) => Value {
    const definition = definitionOf(program, name);
    if (definition.role === 'parameter') return () => definition.value;
    if (definition.role === 'formula') {
      const step = steps.step(definition.expression);
      const frame = { formula: name, locals: NO_LOCALS };
      return (scope) => step(scope, frame);
    }
    const notGiven = new Missing([name]);
    const wanted = definition.valueType.type;
    return (scope) => {
      const value = admittedAs(definition, (scope as Evaluation).fact(name));
      if (value === undefined) return notGiven;
      // A number that came from a database as text must never reach a comparison.
      const type = Array.isArray(value) ? 'list' : typeof value === 'string' ? 'text' : typeof value;
      if (type !== wanted || (type === 'number' && !Number.isFinite(value)))
        throw new TypeError(`The fact ${name} must be a ${wanted}`);
      return value;
    };
  }
}
