import { atMost, ceiling, entryOf, flooring, interpolate, least, power } from '../language/arithmetic';
import { isPlainFunction, PLAIN_FUNCTIONS, type PlainFunctionName } from '../language/plain-functions';
import { type Condition, expressionOf } from '../language/condition';
import { type Expression, type Known, type Operation, unknownOperation } from '../language/expression';
import { Missing, type Value } from './missing';
import { oncePer } from '../language/once-per';
import { definitionOf, type FormulaDefinition, type Program } from '../language/program';
import type { Scalar } from '../language/scalar';
import { equalScalars } from '../language/table';

/** Where an expression is being evaluated: in which formula, and with which arguments. */
export interface Frame {
  formula: string;
  locals: ReadonlyMap<string, Value>;
}

/** The place of a named value, or of a condition's truth, among an evaluation's values. */
export interface Slot {
  index: number;
  /** Empty for a condition. */
  name: string;
  /** Made when the value is first needed. */
  compute?: (scope: Scope) => Value;
}

export interface Scope {
  valueIn(slot: Slot): Value;
}

/** An expression, ready to run: its form has been looked at and its names looked up once, not for each part. */
export type Step = (scope: Scope, frame: Frame) => Value;

const NOT_APPLICABLE = new Missing();
export const NO_LOCALS: Frame['locals'] = new Map();
export const OUTSIDE_FORMULAS: Frame = { formula: '', locals: NO_LOCALS };

export const stepsOf: (program: Program) => Steps = oncePer((program) => new Steps(program));

/** The steps of one program's expressions. */
export class Steps {
  slotCount = 0;
  private readonly slots = new Map<string, Slot>();
  private readonly conditions = new WeakMap<Condition, Slot>();
  private readonly made = new WeakMap<Expression, Step>();

  constructor(private readonly program: Program) {}

  slot(name: string): Slot {
    let slot = this.slots.get(name);
    if (!slot) this.slots.set(name, (slot = { index: this.slotCount++, name, compute: undefined }));
    return slot;
  }

  slotOfCondition(condition: Condition): Slot {
    let slot = this.conditions.get(condition);
    if (slot) return slot;
    const step = this.step(expressionOf(condition));
    slot = { index: this.slotCount++, name: '', compute: (scope) => step(scope, OUTSIDE_FORMULAS) };
    this.conditions.set(condition, slot);
    return slot;
  }

  step(expression: Expression): Step {
    let step = this.made.get(expression);
    if (!step) this.made.set(expression, (step = this.make(expression)));
    return step;
  }

  private make(expression: Expression): Step {
    const operands = 'operands' in expression ? expression.operands.map((operand) => this.make(operand)) : [];
    switch (expression.form) {
      case 'literal': {
        const { value } = expression;
        return () => value;
      }
      case 'none':
        return () => NOT_APPLICABLE;
      case 'name': {
        const definition = this.program.definitions.get(expression.name);
        if (definition?.role === 'parameter') return () => definition.value;
        const slot = this.slot(expression.name);
        return (scope) => scope.valueIn(slot);
      }
      case 'local':
        return (_, { locals }) => locals.get(expression.name) ?? NOT_APPLICABLE;
      case 'operation':
        return operationStep(expression.operation, operands);
      case 'call': {
        const called = definitionOf(this.program, expression.name) as FormulaDefinition;
        const body = this.step(called.expression);
        return (scope, frame) => body(scope, frameOf(called, valuesOf(operands, scope, frame)));
      }
      case 'lookup':
        return (scope, frame) => {
          const keys = valuesOf(operands, scope, frame);
          const missing = Missing.among(keys);
          if (missing) return missing;
          const row = expression.table.find(keys as Scalar[]);
          return (row < 0 ? undefined : expression.table.cell(row, expression.column)) ?? fault(frame);
        };
      case 'least':
        return leastStep(expression.variable, operands);
    }
  }
}

export function frameOf(called: FormulaDefinition, values: readonly Value[]): Frame {
  const locals = new Map<string, Value>();
  called.arguments.forEach(({ name }, index) => locals.set(name, values[index]));
  return { formula: called.name, locals };
}

function valuesOf(steps: readonly Step[], scope: Scope, frame: Frame): Value[] {
  return steps.map((step) => step(scope, frame));
}

function isMissing(value: Value): value is Missing {
  return typeof value === 'object' && value instanceof Missing;
}

function operationStep(operation: Operation, operands: readonly Step[]): Step {
  const [first, second, third] = operands;
  switch (operation) {
    case '?':
      return (scope, frame) => {
        const test = first(scope, frame);
        return isMissing(test) ? test : (test ? second : third)(scope, frame);
      };
    case 'given':
      return (scope, frame) => !isMissing(first(scope, frame));
    case 'default':
      return (scope, frame) => {
        let value = first(scope, frame);
        for (let index = 1; index < operands.length && isMissing(value); index++) value = operands[index](scope, frame);
        return value;
      };
    case '&&':
    case '||': {
      if (operands.length === 1) return first;
      // One false term settles an "and" whatever the others are; one true term, an "or".
      const settling = operation === '||';
      return (scope, frame) => {
        let missing: Missing | undefined;
        for (const operand of operands) {
          const value = operand(scope, frame);
          if (value === settling) return settling;
          if (isMissing(value)) missing = missing?.and(value) ?? value;
        }
        return missing ?? !settling;
      };
    }
  }
  const found = isPlainFunction(operation) ? PLAIN_FUNCTIONS[operation].compute : PLAIN_OPERATIONS[operation];
  const apply = (found ?? unknownOperation(operation as never)) as (...values: Known[]) => Scalar;
  // Most have one or two, and need no list.
  if (operands.length === 1) {
    return (scope, frame) => {
      const a = first(scope, frame);
      return isMissing(a) ? a : real(apply(a), frame);
    };
  }
  if (operands.length === 2) {
    return (scope, frame) => {
      const a = first(scope, frame);
      const b = second(scope, frame);
      if (!isMissing(a)) return isMissing(b) ? b : real(apply(a, b), frame);
      return isMissing(b) ? a.and(b) : a;
    };
  }
  return (scope, frame) => {
    const values = valuesOf(operands, scope, frame);
    return Missing.among(values) ?? real(apply(...(values as Known[])), frame);
  };
}

function leastStep(variable: string, [start, left, right]: readonly Step[]): Step {
  return (scope, frame) => {
    const from = start(scope, frame);
    if (isMissing(from)) return from;
    const locals = new Map(frame.locals);
    const inner = { formula: frame.formula, locals };
    let missing: Missing | undefined;
    const found = least(from as number, (x) => {
      locals.set(variable, x);
      const a = left(scope, inner);
      const b = right(scope, inner);
      missing = isMissing(a) || isMissing(b) ? Missing.among([a, b]) : undefined;
      const excess = missing ? NaN : (a as number) - (b as number);
      return Number.isFinite(excess) ? excess : NaN;
    });
    return Number.isNaN(found) ? (missing ?? fault(frame)) : found;
  };
}

function real(result: Scalar, frame: Frame): Value {
  return typeof result === 'number' && !Number.isFinite(result) ? fault(frame) : result;
}

function fault({ formula }: Frame): Missing {
  return new Missing([], [formula]);
}

/** Those that have no result unless every operand is known. */
const PLAIN_OPERATIONS: Record<
  Exclude<Operation, '?' | 'given' | 'default' | '&&' | '||' | PlainFunctionName>,
  (...values: never[]) => Scalar
> = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
  '^': power,
  negate: (a: number) => 0 - a,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  ceil: ceiling,
  floor: flooring,
  min: Math.min,
  max: Math.max,
  '<=': atMost,
  '>=': (a: number, b: number) => atMost(b, a),
  '<': (a: number, b: number) => !atMost(b, a),
  '>': (a: number, b: number) => !atMost(a, b),
  '==': equalScalars,
  '!=': (a: Scalar, b: Scalar) => !equalScalars(a, b),
  '!': (a: boolean) => !a,
  entries: (list: number[]) => list.length,
  entry: entryOf,
  interpolate,
};
