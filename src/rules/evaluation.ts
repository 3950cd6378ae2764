import { atMost, ceiling, entryOf, flooring, interpolate, least, power, tangent } from './arithmetic';
import { type Condition, expressionOf } from './condition';
import type { Expression, Facts, Known, Operation, Scalar } from './expression';
import { admitted, definitionOf, type FormulaDefinition, type Program } from './program';
import { equalScalars } from './table';

/** Why there is no value: facts that were not given, and formulas with no real result. Neither: it does not apply. */
export class Missing {
  constructor(
    readonly needs: readonly string[] = [],
    readonly faults: readonly string[] = [],
  ) {}

  static among(values: readonly Value[]): Missing | undefined {
    let found: Missing | undefined;
    for (const value of values) {
      if (!(value instanceof Missing)) continue;
      found = found ? new Missing(union(found.needs, value.needs), union(found.faults, value.faults)) : value;
    }
    return found;
  }
}

function union(a: readonly string[], b: readonly string[]): readonly string[] {
  return b.every((name) => a.includes(name)) ? a : [...new Set([...a, ...b])];
}

const NOT_APPLICABLE = new Missing();

export type Value = Known | Missing;

/** Where an expression is being evaluated: in which formula, and with which arguments. */
export interface Frame {
  formula: string;
  locals: ReadonlyMap<string, Value>;
}

const NO_LOCALS = new Map<string, Value>();
const OUTSIDE_FORMULAS: Frame = { formula: '', locals: NO_LOCALS };

/** The values of a program for one set of facts, each computed once and able to say why it is missing. */
export class Evaluation {
  private readonly values = new Map<string, Value>();

  constructor(
    readonly program: Program,
    private readonly facts: Facts,
  ) {}

  value(name: string): Value {
    let value = this.values.get(name);
    if (value === undefined) this.values.set(name, (value = this.compute(name)));
    return value;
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
    switch (expression.form) {
      case 'literal':
        return expression.value;
      case 'none':
        return NOT_APPLICABLE;
      case 'name':
        return this.value(expression.name);
      case 'local':
        return frame.locals.get(expression.name) ?? NOT_APPLICABLE;
      case 'operation':
        return this.operate(expression.operation, expression.operands, frame);
      case 'call': {
        const called = definitionOf(this.program, expression.name) as FormulaDefinition;
        return this.evaluate(called.expression, this.frameOfCall(called, expression.operands, frame));
      }
      case 'lookup': {
        const keys = expression.operands.map((operand) => this.evaluate(operand, frame));
        const missing = Missing.among(keys);
        if (missing) return missing;
        const row = expression.table.find(keys as Scalar[]);
        return (row < 0 ? undefined : expression.table.cell(row, expression.column)) ?? fault(frame);
      }
      case 'least':
        return this.least(expression.variable, expression.operands, frame);
    }
  }

  frameOfCall(called: FormulaDefinition, operands: readonly Expression[], frame: Frame): Frame {
    const locals = new Map(called.arguments.map(({ name }, index) => [name, this.evaluate(operands[index], frame)]));
    return { formula: called.name, locals };
  }

  private compute(name: string): Value {
    const definition = definitionOf(this.program, name);
    if (definition.role === 'parameter') return definition.value;
    if (definition.role === 'formula')
      return this.evaluate(definition.expression, { formula: name, locals: NO_LOCALS });
    const value = admitted(this.program, name, this.facts(name));
    if (value === undefined) return new Missing([name]);
    // A number that came from a database as text must never reach a comparison.
    const type = Array.isArray(value) ? 'list' : typeof value === 'string' ? 'text' : typeof value;
    if (type !== definition.valueType.type || (type === 'number' && !Number.isFinite(value))) {
      throw new TypeError(`The fact ${name} must be a ${definition.valueType.type}`);
    }
    return value;
  }

  private operate(operation: Operation, operands: readonly Expression[], frame: Frame): Value {
    if (operation === '?') {
      const test = this.evaluate(operands[0], frame);
      return test instanceof Missing ? test : this.evaluate(operands[test ? 1 : 2], frame);
    }
    if (operation === 'given') return !(this.evaluate(operands[0], frame) instanceof Missing);
    const values = new Array<Value>(operands.length);
    let complete = true;
    for (let index = 0; index < operands.length; index++) {
      const value = (values[index] = this.evaluate(operands[index], frame));
      if (typeof value === 'object' && value instanceof Missing) complete = false;
      else if (operation === 'default') return value;
      // One false term settles an "and" whatever the others are; one true term, an "or".
      if ((operation === '&&' && value === false) || (operation === '||' && value === true)) return value;
    }
    if (operation === 'default') return values[values.length - 1];
    if (!complete) return Missing.among(values) as Missing;
    const result = apply(operation, values as Known[]);
    return typeof result === 'number' && !Number.isFinite(result) ? fault(frame) : result;
  }

  private least(variable: string, [start, ...sides]: readonly Expression[], frame: Frame): Value {
    const from = this.evaluate(start, frame);
    if (from instanceof Missing) return from;
    const locals = new Map(frame.locals);
    const inner = { formula: frame.formula, locals };
    let missing: Missing | undefined;
    const found = least(from as number, (x) => {
      locals.set(variable, x);
      const values = sides.map((side) => this.evaluate(side, inner));
      missing = Missing.among(values);
      const excess = missing ? NaN : (values[0] as number) - (values[1] as number);
      return Number.isFinite(excess) ? excess : NaN;
    });
    return Number.isNaN(found) ? (missing ?? fault(frame)) : found;
  }
}

function fault({ formula }: Frame): Missing {
  return new Missing([], [formula]);
}

function apply(operation: Exclude<Operation, '?' | 'given'>, values: readonly Known[]): Scalar {
  const a = values[0] as number;
  const b = values[values.length - 1] as number;
  switch (operation) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '^':
      return power(a, b);
    case 'negate':
      return 0 - a;
    case 'sqrt':
      return Math.sqrt(a);
    case 'cbrt':
      return Math.cbrt(a);
    case 'abs':
      return Math.abs(a);
    case 'ceil':
      return ceiling(a);
    case 'floor':
      return flooring(a);
    case 'tan':
      return tangent(a);
    case 'min':
      return Math.min(...(values as number[]));
    case 'max':
      return Math.max(...(values as number[]));
    case '<=':
      return atMost(a, b);
    case '>=':
      return atMost(b, a);
    case '<':
      return !atMost(b, a);
    case '>':
      return !atMost(a, b);
    case '==':
      return equalScalars(a, b);
    case '!=':
      return !equalScalars(a, b);
    case '!':
      return !a;
    case 'entries':
      return (values[0] as number[]).length;
    case 'entry':
      return entryOf(values[0] as number[], b);
    case 'interpolate':
      return interpolate(values[0] as number[], values[1] as number[], b);
    // Every term is known, and none settled it early.
    case '&&':
    case '||':
    case 'default':
      return operation === '&&';
  }
}
