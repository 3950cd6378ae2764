import * as arithmetic from '../language/arithmetic';
import { PLAIN_FUNCTIONS } from '../language/plain-functions';
import * as statuses from '../interpret/status';
import type { EncodedTable } from './graph';
import { type Code, INSTRUCTION_SIZE, type Needed, Opcode } from './opcode';

// An imported name is looked up at each use; a constant of this module is compiled in.
const { atMost, ceiling, entryOf, equalNumbers, flooring, interpolate, least, power } = arithmetic;
const { FAIL, NOT_APPLYING, PASS, UNKNOWN } = statuses;
const COMPUTATIONS = Object.values(PLAIN_FUNCTIONS).map(({ compute }) => compute);
const STRIDE = INSTRUCTION_SIZE;

/** Runs straight lists of instructions over one array of doubles, allocating nothing. */
export class Machine {
  /** The instructions that a `least` repeats, by its register. */
  readonly bodies = new Map<number, Code>();
  /** The register of the first rule with the status that the last run returned, unless that was a pass. */
  culprit = -1;

  constructor(
    readonly registers: Float64Array,
    readonly lists: readonly (readonly number[])[],
    private readonly tables: readonly EncodedTable[],
  ) {}

  /** Returns the worst status of the rules among the instructions, stopping at one that is no pass and as bad as `stopAt`. */
  run(code: Code, stopAt = FAIL + 1): number {
    const { registers } = this;
    let worst = PASS;
    for (let at = 0; at < code.length; at += STRIDE) {
      const a = registers[code[at + 2]];
      const b = registers[code[at + 3]];
      let result: number;
      // Only literal cases become a jump table; `satisfies` holds each to its name.
      // An infinite result is missing. The test is written out each time, as a function for it measures slower.
      switch (code[at] as Opcode) {
        case 3 satisfies Opcode.Add:
          result = a + b;
          if (Math.abs(result) === Infinity) result = NaN;
          break;
        case 4 satisfies Opcode.Subtract:
          result = a - b;
          if (Math.abs(result) === Infinity) result = NaN;
          break;
        case 5 satisfies Opcode.Multiply:
          result = a * b;
          if (Math.abs(result) === Infinity) result = NaN;
          break;
        case 6 satisfies Opcode.Divide:
          result = a / b;
          if (Math.abs(result) === Infinity) result = NaN;
          break;
        case 7 satisfies Opcode.Square:
          result = a * a;
          if (Math.abs(result) === Infinity) result = NaN;
          break;
        case 9 satisfies Opcode.SquareRoot:
          result = Math.sqrt(a);
          break;
        case 11 satisfies Opcode.Absolute:
          result = Math.abs(a);
          break;
        case 15 satisfies Opcode.Min:
          result = Math.min(a, b);
          break;
        case 16 satisfies Opcode.Max:
          result = Math.max(a, b);
          break;
        case 17 satisfies Opcode.AtMost:
          result = atMost(a, b) ? 1 : a === a && b === b ? 0 : NaN;
          break;
        case 18 satisfies Opcode.Below:
          result = atMost(b, a) ? 0 : a === a && b === b ? 1 : NaN;
          break;
        case 19 satisfies Opcode.Equal:
          result = equalNumbers(a, b) ? 1 : a === a && b === b ? 0 : NaN;
          break;
        case 20 satisfies Opcode.Not:
          result = 1 - a;
          break;
        case 26 satisfies Opcode.And:
          result = a === 0 || b === 0 ? 0 : a * b;
          break;
        case 27 satisfies Opcode.Or:
          result = a === 1 || b === 1 ? 1 : a + b;
          break;
        case 28 satisfies Opcode.Choose:
          result = a === 1 ? b : a === 0 ? registers[code[at + 4]] : NaN;
          break;
        case 29 satisfies Opcode.Given:
          result = a === a ? 1 : 0;
          break;
        case 30 satisfies Opcode.Default:
          result = a === a ? a : b;
          break;
        case 32 satisfies Opcode.Rule: {
          let status = UNKNOWN;
          if (a === 0) status = NOT_APPLYING;
          else if (a === 1 && b === b) status = b === 1 ? PASS : registers[code[at + 4]] | 0;
          if (status > worst) {
            this.culprit = code[at + 1];
            if (status >= stopAt) return status;
            worst = status;
          }
          result = status;
          break;
        }
        case 34 satisfies Opcode.Limit: {
          const status = atMost(a, b) ? PASS : a === a && b === b ? registers[code[at + 4]] | 0 : UNKNOWN;
          if (status > worst) {
            this.culprit = code[at + 1];
            if (status >= stopAt) return status;
            worst = status;
          }
          result = status;
          break;
        }
        case 33 satisfies Opcode.Skip:
          if (code[at + 3] === (2 satisfies Needed.NotFalse) ? a === 0 : a !== code[at + 3]) at += code[at + 4];
          continue;
        default:
          this.runRare(code, at);
          continue;
      }
      registers[code[at + 1]] = result;
    }
    return worst;
  }

  /** Kept out of the loop above, and passing only integers, so that no double is boxed there. */
  runRare(code: Code, at: number): void {
    const { registers, lists } = this;
    const a = registers[code[at + 2]];
    const b = registers[code[at + 3]];
    const c = registers[code[at + 4]];
    const opcode = code[at] as Opcode;
    let result = NaN;
    if (opcode === Opcode.Least) {
      if (a === a) result = this.least(a, code[at + 1], code[at + 3], code[at + 4]);
    } else if (a === a && b === b && c === c) {
      // `| 0` spares the look-up of a double as an index.
      if (opcode === Opcode.Entry) result = entryOf(lists[a | 0], b);
      else if (opcode === Opcode.Entries) result = lists[a | 0].length;
      else if (opcode === Opcode.Cell) result = lists[b | 0][a | 0];
      else if (opcode === Opcode.Row) result = findRow(this.tables[c | 0], a, b);
      else if (opcode === Opcode.Interpolate) result = interpolate(lists[a | 0], lists[b | 0], c);
      else if (opcode === Opcode.Ceiling) result = ceiling(a);
      else if (opcode === Opcode.Floor) result = flooring(a);
      else if (opcode === Opcode.CubeRoot) result = Math.cbrt(a);
      else if (opcode === Opcode.Function) result = COMPUTATIONS[b | 0](a);
      else if (opcode === Opcode.Power) result = power(a, b);
      else throw new Error(`The machine has no instruction ${opcode}`);
    }
    registers[code[at + 1]] = result + result * 0;
  }

  private least(from: number, register: number, excess: number, variable: number): number {
    const body = this.bodies.get(register) as Code;
    return least(from, (x) => {
      this.registers[variable] = x;
      this.run(body);
      return this.registers[excess];
    });
  }
}

function findRow({ keys }: EncodedTable, first: number, second: number): number {
  const one = keys[0];
  const other = keys.length > 1 ? keys[1] : undefined;
  const rows = one.low.length;
  for (let row = 0; row < rows; row++) {
    if (finds(one, row, first) && (other === undefined || finds(other, row, second))) return row;
  }
  return NaN;
}

function finds({ low, high, range }: EncodedTable['keys'][number], row: number, value: number): boolean {
  return atMost(value, high[row]) && (range ? !atMost(value, low[row]) : atMost(low[row], value));
}
