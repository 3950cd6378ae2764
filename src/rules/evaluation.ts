import { type Condition, expressionOf } from './condition';
import type { Expression, Facts, Known } from './expression';
import { Missing, type Value } from './missing';
import { admitted, definitionOf, type FormulaDefinition, type Program } from './program';
import { type Frame, frameOf, type Scope, type Slot, type Steps, stepsOf } from './steps';

const NO_LOCALS = new Map<string, Value>();
const OUTSIDE_FORMULAS: Frame = { formula: '', locals: NO_LOCALS };

/** The values of a program for one set of facts, each computed once and able to say why it is missing. */
export class Evaluation implements Scope {
  private readonly steps: Steps;
  private readonly values: (Value | undefined)[];

  constructor(
    readonly program: Program,
    private readonly facts: Facts,
  ) {
    this.steps = stepsOf(program);
    this.values = new Array<Value | undefined>(this.steps.slots.size).fill(undefined);
  }

  value(name: string): Value {
    return this.valueIn(this.steps.slot(name));
  }

  valueIn(slot: Slot): Value {
    return (this.values[slot.index] ??= (slot.compute ??= Evaluation.computation(this, slot.name))(this));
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
    return condition === undefined || (this.evaluate(expressionOf(condition)) as boolean | Missing);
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
      const value = admitted(program, name, (scope as Evaluation).facts(name));
      if (value === undefined) return notGiven;
      // A number that came from a database as text must never reach a comparison.
      const type = Array.isArray(value) ? 'list' : typeof value === 'string' ? 'text' : typeof value;
      if (type !== wanted || (type === 'number' && !Number.isFinite(value)))
        throw new TypeError(`The fact ${name} must be a ${wanted}`);
      return value;
    };
  }
}
