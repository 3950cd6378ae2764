import { expressionOf } from '../language/condition';
import { PLAIN_FUNCTION_NAMES, isPlainFunction } from '../language/plain-functions';
import { Mistake } from '../language/diagnostic';
import { type Expression, type Operation, unknownOperation } from '../language/expression';
import { definitionOf, type FormulaDefinition, type Program, type Rule } from '../language/program';
import { STATUSES } from '../interpret/status';
import type { Table } from '../language/table';
import type { Encoder } from './encoder';
import { Opcode } from './opcode';

/** For each of two keys, the lowest and highest value that finds each row; a range leaves out its lowest. */
export interface EncodedTable {
  keys: { low: Float64Array; high: Float64Array; range: boolean }[];
}

/** A graph as specialising reads it. Each node has an opcode, three operands, and a value if it is a constant. */
export interface Nodes {
  program: Program;
  opcodes: readonly Opcode[];
  operands: readonly number[];
  constants: ArrayLike<number>;
  inputNames: readonly (string | undefined)[];
  tables: readonly EncodedTable[];
}

const DIRECT = {
  '+': Opcode.Add,
  '-': Opcode.Subtract,
  '*': Opcode.Multiply,
  '/': Opcode.Divide,
  sqrt: Opcode.SquareRoot,
  cbrt: Opcode.CubeRoot,
  abs: Opcode.Absolute,
  ceil: Opcode.Ceiling,
  floor: Opcode.Floor,
  '<=': Opcode.AtMost,
  '<': Opcode.Below,
  '==': Opcode.Equal,
  '!': Opcode.Not,
  given: Opcode.Given,
  entry: Opcode.Entry,
  entries: Opcode.Entries,
  interpolate: Opcode.Interpolate,
} satisfies Partial<Record<Operation, Opcode>>;

const FOLDED = {
  min: Opcode.Min,
  max: Opcode.Max,
  '&&': Opcode.And,
  '||': Opcode.Or,
  default: Opcode.Default,
} satisfies Partial<Record<Operation, Opcode>>;

const MAKING_WHOLE = new Set([Opcode.Ceiling, Opcode.Floor, Opcode.Entries]);
const KEEPING_WHOLE = new Set([Opcode.Add, Opcode.Subtract, Opcode.Multiply, Opcode.Min, Opcode.Max, Opcode.Default]);

function isIn<Listed extends object>(listed: Listed, operation: PropertyKey): operation is keyof Listed {
  return Object.hasOwn(listed, operation);
}

/** How far below a branch its test is applied, which bounds the nodes that one choice can add. */
const ASSUMING_DEPTH = 3;

/** Where an expression is lowered: its arguments, and the test of the branch that it stands in. */
interface Context {
  locals: ReadonlyMap<string, number>;
  guard: number;
}

/**
 * A program as one graph of operations, in which equal subexpressions are one node.
 * Node 0 is the constant 1, and fills unused operands.
 */
export class Graph implements Nodes {
  readonly opcodes: Opcode[] = [];
  readonly operands: number[] = [];
  readonly constants: number[] = [];
  /** The node of each fact that is read. A local with no value in its formula is an input too. */
  readonly inputs = new Map<string, number>();
  readonly inputNames: (string | undefined)[] = [];
  readonly tables: EncodedTable[] = [];
  readonly rules: number[] = [];

  private readonly nodes = new Map<string, number>();
  /** Whether each node is a `least`, or needs one. */
  private readonly searches: boolean[] = [];
  private readonly named = new Map<string, number>();
  private readonly lowering = new Set<string>();
  private readonly tablePlaces = new Map<Table, number>();
  private readonly columns = new Map<string, number>();
  private readonly top: Context = { locals: new Map(), guard: 0 };

  /** `substitutes` gives facts that follow from others, as a search makes a configuration follow from its ratio. */
  constructor(
    readonly program: Program,
    readonly encoder: Encoder,
    private readonly substitutes: ReadonlyMap<string, Expression> = new Map(),
    rules: readonly Rule[] = program.rules,
  ) {
    this.constant(1);
    for (const rule of rules) this.addRule(rule);
  }

  /** For a graph that was begun with no rules, so that its maker can pause. They must come in the program's order. */
  addRule({ when, require, severity }: Rule): void {
    const applies = when ? this.lower(expressionOf(when)) : 0;
    const holds = this.lower(expressionOf(require));
    this.rules.push(this.node(Opcode.Rule, applies, holds, this.constant(STATUSES.indexOf(severity))));
  }

  /** Frees what finds equal nodes, which is most of a graph's memory, once every node is made. */
  close(): void {
    this.nodes.clear();
  }

  get size(): number {
    return this.opcodes.length;
  }

  /** The node of an expression. Every node must be made before the graph is first specialised. */
  lower(expression: Expression, context = this.top): number {
    const each = (): number[] =>
      ('operands' in expression ? expression.operands : []).map((operand) => this.lower(operand, context));
    switch (expression.form) {
      case 'literal':
        return this.constant(this.encoder.encode(expression.value));
      case 'none':
        return this.constant(NaN);
      case 'name':
        return this.name(expression.name);
      case 'local':
        return context.locals.get(expression.name) ?? this.input(expression.name);
      case 'operation':
        if (expression.operation === '?') return this.choose(expression.operands, context);
        return this.truthTest(expression, context) ?? this.operation(expression.operation, each());
      case 'call': {
        const called = definitionOf(this.program, expression.name) as FormulaDefinition;
        const locals = new Map(each().map((node, index) => [called.arguments[index].name, node]));
        return this.lower(called.expression, { ...context, locals });
      }
      case 'lookup': {
        const [first, second = 0] = each();
        const row = this.node(Opcode.Row, first, second, this.table(expression.table));
        return this.node(Opcode.Cell, row, this.column(expression.table, expression.column));
      }
      case 'least': {
        const variable = this.add(Opcode.Variable, 0, 0, 0, NaN);
        const inner = { ...context, locals: new Map([...context.locals, [expression.variable, variable]]) };
        const [start, left, right] = expression.operands;
        // Both branches of a choice may be computed, so a search in the other one is started from NaN, and ends at once.
        const from = this.node(Opcode.Choose, context.guard, this.lower(start, context), this.constant(NaN));
        return this.node(
          Opcode.Least,
          from,
          this.node(Opcode.Subtract, this.lower(left, inner), this.lower(right, inner)),
          variable,
        );
      }
    }
  }

  name(name: string): number {
    let node = this.named.get(name);
    if (node !== undefined) return node;
    if (this.lowering.has(name)) {
      throw new Mistake('cycle', {
        en: `"${name}" is set from a value that depends on it. Break the circle.`,
        es: `"${name}" se fija a partir de un valor que depende de él. Rompa el círculo.`,
      });
    }
    this.lowering.add(name);
    const definition = definitionOf(this.program, name);
    const expression =
      this.substitutes.get(name) ?? (definition.role === 'formula' ? definition.expression : undefined);
    if (expression) node = this.lower(expression);
    else node = definition.role === 'parameter' ? this.constant(definition.value) : this.input(name);
    this.named.set(name, node);
    return node;
  }

  /** Marks each node that is computed from the sources through any branch. */
  readersOf(sources: readonly number[]): boolean[] {
    const { operands } = this;
    const reads = new Array<boolean>(this.size).fill(false);
    for (const source of sources) reads[source] = true;
    // Operands come before their node.
    for (let node = 0; node < this.size; node++) {
      reads[node] ||= reads[operands[node * 3]] || reads[operands[node * 3 + 1]] || reads[operands[node * 3 + 2]];
    }
    return reads;
  }

  /** Marks each node that is a whole number or missing, given that the sources are. */
  wholeWith(sources: readonly number[]): boolean[] {
    const whole: boolean[] = [];
    this.opcodes.forEach((opcode, node) => {
      const [a, b, c] = this.operands.slice(node * 3, node * 3 + 3).map((operand) => whole[operand]);
      if (opcode === Opcode.Constant) whole[node] = !(this.constants[node] % 1);
      else if (opcode === Opcode.Choose) whole[node] = b && c;
      else whole[node] = sources.includes(node) || MAKING_WHOLE.has(opcode) || (KEEPING_WHOLE.has(opcode) && a && b);
    });
    return whole;
  }

  input(name: string): number {
    let node = this.inputs.get(name);
    if (node === undefined) this.inputs.set(name, (node = this.add(Opcode.Input, 0, 0, 0, NaN)));
    this.inputNames[node] = name;
    return node;
  }

  /** Conditions are full of `x == true` and `x == false`, which are x and its negation. */
  private truthTest(
    { operation, operands }: Extract<Expression, { form: 'operation' }>,
    context: Context,
  ): number | undefined {
    const [left, right] = operands;
    if (operation !== '==' || right.form !== 'literal' || typeof right.value !== 'boolean') return undefined;
    const truth = this.lower(left, context);
    return right.value ? truth : this.node(Opcode.Not, truth);
  }

  private choose([test, ...branches]: readonly Expression[], context: Context): number {
    const holds = this.lower(test, context);
    const guards = [holds, this.node(Opcode.Not, holds)].map((guard) => this.node(Opcode.And, context.guard, guard));
    const [then, otherwise] = branches.map((branch, index) => this.lower(branch, { ...context, guard: guards[index] }));
    const negated = this.opcodes[holds] === Opcode.Not;
    const [plain, ifSo, ifNot] = negated ? [this.operands[holds * 3], otherwise, then] : [holds, then, otherwise];
    return this.node(Opcode.Choose, plain, this.assuming(plain, 1, ifSo), this.assuming(plain, 2, ifNot));
  }

  /**
   * A node as seen from one branch of a choice, where further choices on the same test are settled. Only those that
   * lead to a `least` are rewritten: anything else is cheaper to share than to compute twice.
   */
  private assuming(test: number, branch: 1 | 2, node: number, depth = ASSUMING_DEPTH): number {
    const opcode = this.opcodes[node];
    if (depth === 0 || opcode === Opcode.Least || !this.searches[node]) return node;
    const operands = this.operands.slice(node * 3, node * 3 + 3);
    if (opcode === Opcode.Choose && operands[0] === test) return operands[branch];
    const [a, b, c] = operands.map((operand) => this.assuming(test, branch, operand, depth - 1));
    return this.node(opcode, a, b, c);
  }

  private operation(operation: Exclude<Operation, '?'>, operands: number[]): number {
    const [a, b] = operands;
    if (isPlainFunction(operation))
      return this.node(Opcode.Function, a, this.constant(PLAIN_FUNCTION_NAMES.indexOf(operation)));
    if (isIn(DIRECT, operation)) return this.node(DIRECT[operation], a, b, operands[2]);
    if (isIn(FOLDED, operation)) return operands.reduce((left, right) => this.node(FOLDED[operation], left, right));
    switch (operation) {
      case 'negate':
        return this.node(Opcode.Subtract, this.constant(0), a);
      case '>=':
        return this.node(Opcode.AtMost, b, a);
      case '>':
        return this.node(Opcode.Below, b, a);
      case '!=':
        return this.node(Opcode.Not, this.node(Opcode.Equal, a, b));
      case '^':
        return this.power(a, b);
      default:
        return unknownOperation(operation);
    }
  }

  private power(a: number, b: number): number {
    const exponent = this.constants[b];
    if (exponent === 2) return this.node(Opcode.Square, a);
    if (exponent === 3) return this.node(Opcode.Multiply, this.node(Opcode.Square, a), a);
    return exponent === 4 ? this.node(Opcode.Square, this.node(Opcode.Square, a)) : this.node(Opcode.Power, a, b);
  }

  private table(table: Table): number {
    let place = this.tablePlaces.get(table);
    if (place === undefined) {
      const cells = (column: string, blank: number): Float64Array =>
        Float64Array.from({ length: table.rowCount }, (_, row) =>
          this.encoder.encode(table.cell(row, column) ?? blank),
        );
      const keys = table.keys.map((key) =>
        'column' in key
          ? { low: cells(key.column, NaN), high: cells(key.column, NaN), range: false }
          : { low: cells(key.above, -Infinity), high: cells(key.upTo, Infinity), range: true },
      );
      this.tablePlaces.set(table, (place = this.tables.push({ keys }) - 1));
    }
    return this.constant(place);
  }

  private column(table: Table, column: string): number {
    const name = `${table.name}.${column}`;
    let place = this.columns.get(name);
    if (place === undefined) {
      const cells = Array.from({ length: table.rowCount }, (_, row) => this.encoder.encode(table.cell(row, column)));
      this.columns.set(name, (place = this.encoder.encode(cells)));
    }
    return this.constant(place);
  }

  private constant(value: number): number {
    return this.shared(`=${value}`, () => this.add(Opcode.Constant, 0, 0, 0, value));
  }

  private node(opcode: Opcode, a: number, b = 0, c = 0): number {
    return this.shared(`${opcode} ${a} ${b} ${c}`, () => this.add(opcode, a, b, c, NaN));
  }

  private shared(key: string, make: () => number): number {
    let node = this.nodes.get(key);
    if (node === undefined) this.nodes.set(key, (node = make()));
    return node;
  }

  private add(opcode: Opcode, a: number, b: number, c: number, constant: number): number {
    this.operands.push(a, b, c);
    this.constants.push(constant);
    this.inputNames.push(undefined);
    this.searches.push(opcode === Opcode.Least || [a, b, c].some((operand) => this.searches[operand]));
    return this.opcodes.push(opcode) - 1;
  }
}
