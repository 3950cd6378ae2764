import type { Facts } from '../language/expression';
import { admitted } from '../language/program';
import { NOT_APPLYING, PASS, STATUSES, type Statuses } from '../interpret/status';
import { Encoder } from './encoder';
import type { Graph, Nodes } from './graph';
import { Machine } from './machine';
import { type Code, INSTRUCTION_SIZE, Needed, Opcode } from './opcode';
import type { Prelude } from './prelude';

/** The instructions that compute some nodes, and the inputs that they read. */
export interface Routine {
  code: Code;
  inputs: number[];
  /** The worst status among the rules that were decided by folding. */
  floor: number;
}

/** An earlier specialisation of the same graph and encoder, with no prelude, and the nodes of the inputs that are not as they were there. */
export interface Precedent {
  specialisation: Specialisation;
  changed: readonly number[];
}

// An imported name is looked up at each use; a constant of this module is compiled in.
const {
  Add,
  And,
  AtMost,
  Choose,
  Constant,
  Default,
  Divide,
  Input,
  Least,
  Limit,
  Max,
  Multiply,
  Or,
  Rule,
  Skip,
  Subtract,
  Variable,
} = Opcode;

const STRIDE = INSTRUCTION_SIZE;
const SHORTEST_SKIPPED = 4 * INSTRUCTION_SIZE;
/** Skipped work may be emitted again, so past this length nothing more is skipped, lest a routine double at each choice. */
const LONGEST_SKIPPING = 1000 * INSTRUCTION_SIZE;

const DEEPEST_COMPARISON = 4;

/** Each has a bit in a small integer. */
const MOST_CONDITIONS = 28;
/** The bit of a condition that always holds, and of one that never does. */
const ALWAYS = 1;
const NEVER = 1 << 29;

/** Holds each instruction that folding runs. */
const single = [0, 0, 0, 0, 0];

const UNSEEN = 0;
const FIXED = 1;
/** Follows from adjustable inputs alone, so is computed in the prelude. */
const ADJUSTED = 2;
const VARYING = 3;
/** Depends on the unknown of a `least`, so is computed in its loop. */
const LOOPING = 4;

/**
 * A graph with everything that one request fixes folded in. What is left for each candidate is a few instructions,
 * and rules that cannot apply are gone. A node's register is its number in the graph.
 */
export class Specialisation {
  readonly machine: Machine;
  readonly registers: Float64Array;

  private readonly opcodes: readonly Opcode[];
  private readonly operands: readonly number[];
  private readonly states: Uint8Array;
  /** A bit for each operand that folding a node looked at. */
  private readonly looked: Uint8Array;
  /** The node that stands for each one after folding: `x * 1` is x. */
  private readonly standIns: Int32Array;
  /** For each node, the conditions under which the routine being made has computed it, as bits. */
  private readonly computedUnder: Int32Array;
  /** The conditions that hold at the place being emitted. */
  private holding = ALWAYS;
  /** The test and need of each bit after `ALWAYS`. */
  private conditions: number[] = [];

  /** `encoder` must descend from the graph's. An input that `varies` is set in its register before each run. */
  constructor(
    private readonly graph: Nodes,
    private readonly encoder: Encoder,
    private readonly fixed: Facts,
    private readonly varies: (name: string) => boolean,
    precedent?: Precedent,
    private readonly prelude?: Prelude,
  ) {
    this.opcodes = graph.opcodes;
    this.operands = graph.operands;
    const size = graph.opcodes.length;
    // One buffer for them all, as each costs an allocation outside the heap.
    const buffer = precedent?.specialisation.registers.buffer.slice(0) ?? new ArrayBuffer(size * (8 + 4 + 4 + 1 + 1));
    this.registers = new Float64Array(buffer, 0, size);
    this.standIns = new Int32Array(buffer, size * 8, size);
    this.computedUnder = new Int32Array(buffer, size * 12, size);
    this.states = new Uint8Array(buffer, size * 16, size);
    this.looked = new Uint8Array(buffer, size * 17, size);
    if (precedent) this.forget(precedent.changed);
    else this.registers.set(graph.constants);
    this.machine = new Machine(this.registers, encoder.lists, graph.tables);
  }

  /** The register that holds a node's value, once a routine that includes it has run. */
  register(node: number): number {
    if (this.states[node] === UNSEEN) this.standIns[node] = this.fold(node);
    return this.standIns[node];
  }

  isFixed(node: number): boolean {
    return this.states[this.register(node)] === FIXED;
  }

  /** Whether a routine computes it: it is neither fixed, nor of the prelude, nor a plain input. */
  isComputed(node: number): boolean {
    const register = this.register(node);
    return this.states[register] >= VARYING && this.graph.opcodes[register] !== Input;
  }

  /** Nodes in `supplied` are taken as inputs, and not computed. */
  routine(nodes: readonly number[], supplied: readonly number[] = []): Routine {
    this.computedUnder.fill(NEVER);
    this.conditions = [];
    for (const node of supplied) this.computedUnder[this.register(node)] = ALWAYS;
    const code: number[] = [];
    const inputs: number[] = [];
    let floor = PASS;
    for (const node of nodes) {
      const register = this.register(node);
      if (this.isDue(register)) this.emit(register, code, code, inputs);
      else if (this.states[register] === FIXED && this.graph.opcodes[node] === Rule)
        floor = Math.max(floor, this.registers[register]);
    }
    return { code, inputs, floor };
  }

  /** The fixed registers that some instructions read. */
  constantsOf(code: Code): number[] {
    const constants: number[] = [];
    for (let at = 0; at < code.length; at += STRIDE) {
      if ((code[at] as Opcode) === Skip) continue;
      for (let operand = at + 2; operand < at + STRIDE; operand++)
        if (this.states[code[operand]] === FIXED) constants.push(code[operand]);
    }
    return constants;
  }

  /** Unfolds some inputs, and each node whose folding looked at them. Operands come before their node. */
  private forget(inputs: readonly number[]): void {
    const { states, looked, operands } = this;
    for (const input of inputs) states[input] = UNSEEN;
    for (let node = 0; node < states.length; node++) {
      const seen = looked[node];
      if (seen === 0) continue;
      if (
        states[operands[node * 3]] === UNSEEN ||
        (seen & 2 && states[operands[node * 3 + 1]] === UNSEEN) ||
        (seen & 4 && states[operands[node * 3 + 2]] === UNSEEN)
      )
        states[node] = looked[node] = UNSEEN;
    }
  }

  private isDue(node: number): boolean {
    return this.states[node] >= VARYING && (this.computedUnder[node] & ~this.holding) !== 0;
  }

  private emit(node: number, code: number[], body: number[], inputs: number[]): void {
    const { opcodes, operands } = this;
    let opcode = opcodes[node];
    if (opcode === Input || opcode === Variable) {
      if (opcode === Input) inputs.push(node);
      this.computedUnder[node] = ALWAYS;
      return;
    }
    // Folding has seen every operand of a node that it left varying.
    const { standIns } = this;
    let a = standIns[operands[node * 3]];
    let b = standIns[operands[node * 3 + 1]];
    const c = standIns[operands[node * 3 + 2]];
    if (opcode === Rule && opcodes[b] === AtMost && this.isDue(b) && this.isFixed(a) && this.registers[a] === 1) {
      opcode = Limit;
      a = standIns[operands[b * 3]];
      b = standIns[operands[b * 3 + 1]];
    }
    // Bounds cannot see that two ranges move together, but they can see that a value is compared with itself.
    if ((opcode === Limit || opcode === AtMost) && this.neverExceeds(a, b)) a = b;
    const inner = opcode === Least ? [] : body;
    if (this.isDue(a)) this.emit(a, code, inner, inputs);
    const branches = opcode === Choose || opcode === Rule || opcode === And;
    if (branches && body === code && this.states[a] !== FIXED && code.length < LONGEST_SKIPPING) {
      if (this.isDue(b)) this.emitBranch(b, a, opcode === And ? Needed.NotFalse : Needed.True, code, inputs);
      if (this.isDue(c)) this.emitBranch(c, a, Needed.False, code, inputs);
    } else {
      if (this.isDue(b)) this.emit(b, code, inner, inputs);
      if (this.isDue(c)) this.emit(c, code, inner, inputs);
    }
    if (opcode === Least) this.machine.bodies.set(node, inner);
    this.computedUnder[node] = this.holding;
    (this.states[node] === LOOPING ? body : code).push(opcode, node, a, b, c);
  }

  /** Whether a limit, wherever it is known, is the value itself or the greater of it and something else. */
  private neverExceeds(value: number, limit: number, depth = DEEPEST_COMPARISON): boolean {
    if (value === limit) return true;
    const opcode = this.opcodes[limit];
    if ((opcode !== Max && opcode !== Choose) || depth === 0 || this.states[limit] === FIXED) return false;
    const holdsOf = (index: number): boolean =>
      this.neverExceeds(value, this.standIns[this.operands[limit * 3 + index]], depth - 1);
    return opcode === Max ? holdsOf(0) || holdsOf(1) : holdsOf(1) && holdsOf(2);
  }

  /**
   * A long branch is skipped when it is not taken, as is the requirement of a rule that does not apply. So what it
   * computes can be relied on only where the same conditions hold again.
   */
  private emitBranch(branch: number, test: number, needed: Needed, code: number[], inputs: number[]): void {
    const { conditions, holding } = this;
    let place = conditions.indexOf(test * 3 + needed);
    if (place < 0 && conditions.length < MOST_CONDITIONS) place = conditions.push(test * 3 + needed) - 1;
    const bit = place < 0 ? 0 : (2 << place) & ~holding;
    if (bit === 0) return this.emit(branch, code, code, inputs);

    const start = code.length;
    this.holding |= bit;
    if (this.isDue(branch)) {
      code.push(Skip, 0, test, needed, 0);
      this.emit(branch, code, code, inputs);
      const length = (code[start + 4] = code.length - start - STRIDE);
      if (length < SHORTEST_SKIPPED && this.release(code, start + STRIDE, bit)) {
        code.copyWithin(start, start + STRIDE).length -= STRIDE;
      }
    }
    this.holding = holding;
  }

  /** Frees the last instructions of a condition, unless they need something that was computed under it. */
  private release(code: Code, start: number, bit: number): boolean {
    const { computedUnder } = this;
    for (let at = start; at < code.length; at += STRIDE) {
      const opcode = code[at] as Opcode;
      const isPlain = opcode !== Skip && opcode !== Least;
      if (!isPlain || (computedUnder[code[at + 2]] | computedUnder[code[at + 3]] | computedUnder[code[at + 4]]) & bit) {
        // Those already freed stay behind the skip.
        for (let before = start; before < at; before += STRIDE) computedUnder[code[before + 1]] |= bit;
        return false;
      }
      computedUnder[code[at + 1]] &= ~bit;
    }
    return true;
  }

  private operand(node: number, index: number): number {
    const operand = this.operands[node * 3 + index];
    this.looked[node] |= 1 << index;
    if (this.states[operand] === UNSEEN) this.standIns[operand] = this.fold(operand);
    return this.standIns[operand];
  }

  private foldInput(node: number): number {
    const name = this.graph.inputNames[node];
    if (this.prelude?.sources[node]) this.states[node] = ADJUSTED;
    else if (name === undefined || this.varies(name)) this.states[node] = VARYING;
    else this.registers[node] = this.encoder.encode(admitted(this.graph.program, name, this.fixed(name)));
    return node;
  }

  /** Returns the node's stand-in. Operands are looked at only as far as they matter. */
  private fold(node: number): number {
    const { states, registers } = this;
    const opcode = this.opcodes[node];
    states[node] = opcode === Variable ? LOOPING : FIXED;
    if (opcode === Constant || opcode === Variable) return node;
    if (opcode === Input) return this.foldInput(node);

    const a = this.operand(node, 0);
    if (states[a] === FIXED) {
      const value = registers[a];
      const missing = value !== value;
      if (opcode === Choose) return missing ? a : this.operand(node, value === 1 ? 1 : 2);
      if (opcode === Default) return missing ? this.operand(node, 1) : a;
      if (missing && (opcode < And || opcode === Least)) return a;
      if (opcode === And && !missing) return value === 0 ? a : this.operand(node, 1);
      if (opcode === Or && !missing) return value === 1 ? a : this.operand(node, 1);
      if ((opcode === Multiply && value === 1) || (opcode === Add && value === 0)) return this.operand(node, 1);
      if (opcode === Rule && value === 0) {
        registers[node] = NOT_APPLYING;
        return node;
      }
    }
    const b = this.operand(node, 1);
    if (states[b] === FIXED) {
      const value = registers[b];
      if (value !== value && opcode < And) return b;
      if (value !== value && opcode === Default) return a;
      if (value === 1 && (opcode === Multiply || opcode === Divide || opcode === And)) return a;
      if (value === 0 && (opcode === Add || opcode === Subtract || opcode === Or)) return a;
      if ((value === 0 && opcode === And) || (value === 1 && opcode === Or)) return b;
    }
    const c = this.operand(node, 2);
    states[node] = opcode === Least ? VARYING : Math.max(states[a], states[b], states[c]);
    if (states[node] === FIXED) {
      single[0] = opcode;
      single[1] = node;
      single[2] = a;
      single[3] = b;
      single[4] = c;
      this.machine.run(single);
    } else if (this.prelude) {
      const { sources, code } = this.prelude;
      sources[node] = sources[a] | sources[b] | sources[c];
      // A rule stays in its routines, so that its status counts towards their verdict.
      if (states[node] === ADJUSTED && opcode === Rule) states[node] = VARYING;
      if (states[node] === ADJUSTED) code.push(opcode, node, a, b, c);
    }
    return node;
  }
}

/** Decides every rule for one whole set of facts with the compiled evaluator. */
export function decideCompiled(graph: Graph, facts: Facts): Statuses {
  const specialisation = new Specialisation(graph, new Encoder(graph.encoder), facts, () => false);
  specialisation.machine.run(specialisation.routine(graph.rules).code);
  return graph.rules.map((rule) => STATUSES[specialisation.registers[specialisation.register(rule)]]);
}
