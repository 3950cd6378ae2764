import { type Code, INSTRUCTION_SIZE } from './opcode';

/** Inputs beyond this many share bits, which only has more run again than need be. */
const BITS = 30;

/**
 * The instructions that follow from adjustable inputs alone: those that change between trials, but not between parts.
 * They are run when such an input changes, and routines read their results as they read constants.
 */
export class Prelude {
  /** For each node that has been folded, a bit for each adjustable input that it is computed from. */
  readonly sources: Int32Array;
  readonly code: number[] = [];
  private readonly portions = new Map<number, Code>();

  constructor(size: number, inputs: readonly number[]) {
    this.sources = new Int32Array(size);
    inputs.forEach((input, place) => (this.sources[input] = 1 << (place % BITS)));
  }

  /** What must be run again when the inputs with these bits have changed. Every node must have been folded. */
  after(changed: number): Code {
    let portion = this.portions.get(changed);
    if (!portion) {
      const { code, sources } = this;
      const affected: number[] = [];
      for (let at = 0; at < code.length; at += INSTRUCTION_SIZE) {
        if (sources[code[at + 1]] & changed)
          affected.push(code[at], code[at + 1], code[at + 2], code[at + 3], code[at + 4]);
      }
      this.portions.set(changed, (portion = affected));
    }
    return portion;
  }
}
