/** The operations of the compiled evaluator. Every value is a double, and a missing one is NaN. */
export enum Opcode {
  Constant,
  Input,
  /** The unknown of a `least`. */
  Variable,
  // These give a missing result for any missing operand.
  Add,
  Subtract,
  Multiply,
  Divide,
  Square,
  Power,
  SquareRoot,
  CubeRoot,
  Absolute,
  Ceiling,
  Floor,
  /** Of a, the plain function whose place in their list is b. */
  Function,
  Min,
  Max,
  AtMost,
  Below,
  Equal,
  Not,
  Entry,
  Entries,
  Interpolate,
  /** The row of table c that keys a and b find. */
  Row,
  /** Row a of the column that is list b. */
  Cell,
  // These can give a known result for a missing operand.
  And,
  Or,
  Choose,
  Given,
  Default,
  /** From a upward, the least variable c at which b ≤ 0. */
  Least,
  /** The status of a rule that applies when a, requires b, and has severity c. */
  Rule,
  /** Unless the truth a is as b needs, jumps over the next c words: a value that will not be used. */
  Skip,
  /** The status of a rule that always applies, requires a ≤ b, and has severity c: most rules, in one step. */
  Limit,
}

/** What a `Skip` needs of its truth for the next words to be run. */
export enum Needed {
  False,
  True,
  /** True or missing. */
  NotFalse,
}

/** An instruction is its opcode, its result's register and three operands' registers. */
export const INSTRUCTION_SIZE = 5;

/** Instructions, end to end. A plain array of small integers is quicker to make and to read than a typed one. */
export type Code = readonly number[];
