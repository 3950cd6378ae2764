import { formatNumber, type Style } from '../../units/quantity-format';
import type { Evaluation } from '../interpret/evaluation';
import type { Expression, Operation } from '../language/expression';
import { labelOf, showValue } from './message';
import { isPlainFunction, PLAIN_FUNCTIONS } from '../language/plain-functions';
import { Missing } from '../interpret/missing';
import { oncePer } from '../language/once-per';
import { type Definition, definitionOf, type FormulaDefinition, type Program } from '../language/program';
import { formulaSource } from './row-sources';
import type { Scalar } from '../language/scalar';
import { type Frame, NO_LOCALS } from '../interpret/evaluation-steps';

/** One formula as it was applied: only the branch that was taken, in symbols and again in numbers. */
export interface TraceStep {
  name: string;
  label: string;
  symbol: string;
  formula: string;
  /** In the rulebook's units, so that it can be redone on a calculator. */
  numbers: string;
  value: Scalar | null;
  unit: string | null;
  shown: string;
  /** The named values that the taken branch reads. */
  uses: string[];
  source: string | null;
  tags: string[];
}

/** Traces the named formulas and all that they rest on, each after what it uses. */
export function traceOf(evaluation: Evaluation, names: Iterable<string>, style: Style): TraceStep[] {
  const { program } = evaluation;
  const steps: TraceStep[] = [];
  const seen = new Set<string>();
  const numbers = new Writer(evaluation, style, true);
  const visit = (name: string): void => {
    const definition = definitionOf(program, name);
    if (seen.has(name) || definition.role !== 'formula') return;
    seen.add(name);
    const value = evaluation.value(name);
    if (value instanceof Missing && value.needs.length + value.faults.length === 0) return;
    const symbols = new Writer(evaluation, style, false);
    const frame = { formula: name, locals: NO_LOCALS, texts: NO_TEXTS };
    const formula = symbols.write(definition.expression, frame).text;
    symbols.uses.forEach(visit);
    const cited = formulaSource(evaluation, name, style.language);
    steps.push({
      name,
      label: labelOf(program, name, style.language),
      symbol: definition.symbol ?? name,
      formula,
      numbers: numbers.write(definition.expression, frame).text,
      value: value instanceof Missing ? null : (value as Scalar),
      unit: definition.unit ?? null,
      shown: showValue(evaluation.known(name), definition, style),
      uses: [...symbols.uses],
      source: cited?.source ?? null,
      tags: cited?.tags ?? [],
    });
  };
  for (const name of names) visit(name);
  return steps;
}

interface Written {
  text: string;
  /** How tightly it binds, to know when it needs brackets. */
  binding: number;
}

/** `isTerm` is set within an operation, where what is written is not the formula's whole value. */
type WritingFrame = Frame & { texts: ReadonlyMap<string, Written>; isTerm?: boolean };

const NO_TEXTS: WritingFrame['texts'] = new Map();

const ATOM = 9;
const INFIX: Partial<Record<Operation, [string, number]>> = {
  '||': ['∨', 1],
  '&&': ['∧', 2],
  '==': ['=', 3],
  '!=': ['≠', 3],
  '<': ['<', 3],
  '<=': ['≤', 3],
  '>': ['>', 3],
  '>=': ['≥', 3],
  '+': ['+', 4],
  '-': ['−', 4],
  '*': ['·', 5],
  '/': ['/', 5],
};
const PREFIX: Partial<Record<Operation, string>> = { negate: '−', '!': '¬', sqrt: '√', cbrt: '∛' };
const SUPERSCRIPTS: Record<string, string> = { 2: '²', 3: '³', 4: '⁴' };
const LONGEST_TEXT = 2000;

const atom = (text: string): Written => ({ text, binding: ATOM });
const bracketed = ({ text, binding }: Written, needed: number): string => (binding < needed ? `(${text})` : text);

/** For each option, the first definition that has a label for it. */
const optionOwners = oncePer(({ definitions }: Program) => {
  const owners = new Map<string, Definition>();
  for (const definition of definitions.values()) {
    for (const option of Object.keys(definition.optionLabels ?? {}))
      if (!owners.has(option)) owners.set(option, definition);
  }
  return owners;
});

class Writer {
  /** The names written so far as symbols. */
  readonly uses = new Set<string>();
  /** The names written so far as numbers, since a trace meets most of them many times. */
  private readonly values = new Map<string, Written>();

  constructor(
    private readonly evaluation: Evaluation,
    private readonly style: Style,
    private readonly withNumbers: boolean,
  ) {}

  write(expression: Expression, frame: WritingFrame): Written {
    switch (expression.form) {
      case 'literal':
        return expression.value === Math.PI ? atom('π') : this.scalar(expression.value);
      case 'none':
        return atom('—');
      case 'local':
        return frame.texts.get(expression.name) ?? atom(expression.name);
      case 'name':
        return this.name(expression.name);
      case 'operation':
        return this.operation(expression.operation, expression.operands, frame);
      case 'lookup':
        return this.lookup(expression, frame);
      case 'call': {
        const called = definitionOf(this.evaluation.program, expression.name) as FormulaDefinition;
        const texts = new Map(
          called.arguments.map(({ name }, index) => [name, this.write(expression.operands[index], frame)]),
        );
        const written = this.write(called.expression, {
          ...this.evaluation.frameOfCall(called, expression.operands, frame),
          texts,
          isTerm: frame.isTerm,
        });
        // Arguments written out inside arguments could double the text at every level.
        return written.text.length > LONGEST_TEXT ? atom(`${called.symbol ?? called.name}(…)`) : written;
      }
      case 'least': {
        const { variable, operands } = expression;
        const inner = {
          ...frame,
          locals: new Map([...frame.locals, [variable, this.evaluation.evaluate(expression, frame)]]),
        };
        const [left, right] = operands.slice(1).map((side) => this.write(side, inner).text);
        return atom(`min{${variable} : ${left} ≤ ${right}}`);
      }
    }
  }

  /** A figure that is read in the midst of a formula has no line of its own, so the numbers must show it. */
  private lookup(expression: Extract<Expression, { form: 'lookup' }>, frame: WritingFrame): Written {
    const { table, column, operands } = expression;
    const figure = frame.isTerm ? this.evaluation.evaluate(expression, frame) : undefined;
    const isFigure = typeof figure === 'number';
    if (isFigure && this.withNumbers) return this.scalar(figure);
    const label = (isFigure && table.entry.columns.find(({ name }) => name === column)?.label) || table.entry.label;
    return this.call(label?.[this.style.language] ?? table.name, operands, frame);
  }

  private scalar(value: Scalar): Written {
    if (typeof value !== 'number') {
      const owner = optionOwners(this.evaluation.program).get(String(value));
      return atom(showValue(value, owner ?? { role: 'fact' }, this.style));
    }
    return { text: formatNumber(value, 'exact', this.style.language), binding: value < 0 ? 0 : ATOM };
  }

  private name(name: string): Written {
    if (!this.withNumbers) {
      this.uses.add(name);
      const { role, symbol } = definitionOf(this.evaluation.program, name);
      // A parameter with no symbol of its own reads best as its number: 9550 · P / n.
      if (role !== 'parameter' || symbol)
        return atom(symbol ?? labelOf(this.evaluation.program, name, this.style.language));
    }
    let written = this.values.get(name);
    if (!written) this.values.set(name, (written = this.valueOfName(name)));
    return written;
  }

  private valueOfName(name: string): Written {
    const value = this.evaluation.known(name);
    if (typeof value === 'number') return this.scalar(value);
    const { role, round, percent, optionLabels } = definitionOf(this.evaluation.program, name);
    const shown = showValue(value, { role, round, percent, optionLabels, unit: '1' }, this.style);
    return atom(Array.isArray(value) ? `[${shown}]` : shown);
  }

  private call(name: string, operands: readonly Expression[], frame: WritingFrame): Written {
    const separator = this.style.language === 'es' ? '; ' : ', ';
    return atom(`${name}(${operands.map((operand) => this.write(operand, frame).text).join(separator)})`);
  }

  private operation(operation: Operation, operands: readonly Expression[], outer: WritingFrame): Written {
    const frame = outer.isTerm || operation === '?' || operation === 'default' ? outer : { ...outer, isTerm: true };
    const write = (index: number): Written => this.write(operands[index], frame);
    if (operation === '?') {
      const test = this.evaluation.evaluate(operands[0], frame);
      if (!(test instanceof Missing)) return write(test ? 1 : 2);
      return { text: `${write(0).text} ? ${bracketed(write(1), 1)} : ${write(2).text}`, binding: 0 };
    }
    if (operation === 'default') {
      const taken = operands.findIndex((operand) => !(this.evaluation.evaluate(operand, frame) instanceof Missing));
      return write(taken < 0 ? operands.length - 1 : taken);
    }
    if (operation === '^') {
      const exponent = bracketed(write(1), ATOM);
      const raised = Object.hasOwn(SUPERSCRIPTS, exponent) ? SUPERSCRIPTS[exponent] : `^${exponent}`;
      return { text: bracketed(write(0), ATOM) + raised, binding: 7 };
    }
    if (operation === 'abs') return atom(`|${write(0).text}|`);
    if (isPlainFunction(operation) && PLAIN_FUNCTIONS[operation].takes === '°')
      return atom(`${operation}(${bracketed(write(0), ATOM)}°)`);
    const prefix = PREFIX[operation];
    if (prefix) return { text: prefix + bracketed(write(0), ATOM), binding: 6 };
    const infix = INFIX[operation];
    if (!infix) return this.call(operation, operands, frame);
    const [sign, binding] = infix;
    const terms = operands.map((_, index) => bracketed(write(index), index === 0 ? binding : binding + 1));
    return { text: terms.join(` ${sign} `), binding };
  }
}
