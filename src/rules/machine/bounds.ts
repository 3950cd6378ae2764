import * as arithmetic from '../language/arithmetic';
import * as statuses from '../interpret/status';
import type { Machine } from './machine';
import { type Code, INSTRUCTION_SIZE, type Needed, Opcode } from './opcode';
import type { Routine } from './specialisation';

// An imported name is looked up at each use; a constant of this module is compiled in.
const { atMost, ceiling, flooring } = arithmetic;
const { FAIL, PASS, UNKNOWN } = statuses;
const STRIDE = INSTRUCTION_SIZE;
const FIRST_LENIENT = Opcode.And;

/** Kept out of the main loop, where one call that returns a double would have every double boxed. */
const RISING = new Map<Opcode, (value: number) => number>([
  [Opcode.CubeRoot, Math.cbrt],
  [Opcode.Ceiling, ceiling],
  [Opcode.Floor, flooring],
]);

/** With a NaN lower end: the value may be anything, or missing. With a NaN upper end too, it is surely missing. */
export const ANYTHING = Infinity;

/**
 * Runs routines on ranges of values at once (interval arithmetic), to find the best and the worst verdict that any
 * point in them could have. The true verdicts always lie between the two, so a search can skip whatever they rule out.
 */
export class Bounds {
  /** The register of the rule that stopped the last run, or -1. */
  culprit = -1;
  /** No point has a worse verdict than this, if the last run was not stopped. */
  worstStatus = FAIL;
  /** How many of that run's rules fail at every point. */
  failing = 0;

  readonly lows: Float64Array;
  readonly highs: Float64Array;

  /** `whole` marks the registers that hold only whole numbers. */
  constructor(
    private readonly machine: Machine,
    private readonly whole: readonly boolean[] = [],
  ) {
    const size = machine.registers.length;
    const buffer = new ArrayBuffer(2 * size * 8);
    this.lows = new Float64Array(buffer, 0, size);
    this.highs = new Float64Array(buffer, size * 8, size);
  }

  /** Takes each of these registers as the machine has it now. A routine's constants must be taken before it is run. */
  take(registers: readonly number[]): void {
    for (const register of registers) this.lows[register] = this.highs[register] = this.machine.registers[register];
  }

  setRange(register: number, low: number, high: number): void {
    this.lows[register] = low;
    this.highs[register] = high;
  }

  /** Stops at a rule as bad as `stopAt`. */
  bestStatus({ code, floor }: Pick<Routine, 'code' | 'floor'>, stopAt = FAIL): number {
    const { lows, highs } = this;
    let best = floor;
    let worst = floor;
    this.culprit = -1;
    this.failing = 0;
    for (let at = 0; at < code.length; at += STRIDE) {
      const opcode = code[at] as Opcode;
      const a = lows[code[at + 2]];
      const aHigh = highs[code[at + 2]];
      const b = lows[code[at + 3]];
      const bHigh = highs[code[at + 3]];
      let low = NaN;
      let high = Infinity;
      if (opcode < FIRST_LENIENT && (a !== a || b !== b)) {
        if (aHigh !== aHigh || bHigh !== bHigh) high = NaN;
        lows[code[at + 1]] = low;
        highs[code[at + 1]] = high;
        continue;
      }
      switch (opcode) {
        case 3 satisfies Opcode.Add:
          low = a + b;
          high = aHigh + bHigh;
          break;
        case 4 satisfies Opcode.Subtract:
          low = a - bHigh;
          high = aHigh - b;
          break;
        case 5 satisfies Opcode.Multiply:
          low = a >= 0 && b >= 0 ? a * b : Math.min(a * b, a * bHigh, aHigh * b, aHigh * bHigh);
          high = a >= 0 && b >= 0 ? aHigh * bHigh : Math.max(a * b, a * bHigh, aHigh * b, aHigh * bHigh);
          break;
        case 6 satisfies Opcode.Divide:
          if (b === 0 && bHigh === 0) high = NaN;
          if (b <= 0 && bHigh >= 0) break;
          low = a >= 0 && b > 0 ? a / bHigh : Math.min(a / b, a / bHigh, aHigh / b, aHigh / bHigh);
          high = a >= 0 && b > 0 ? aHigh / b : Math.max(a / b, a / bHigh, aHigh / b, aHigh / bHigh);
          break;
        case 7 satisfies Opcode.Square:
        case 11 satisfies Opcode.Absolute:
          low = a >= 0 ? a : aHigh <= 0 ? -aHigh : 0;
          high = aHigh >= -a ? aHigh : -a;
          if (opcode === Opcode.Absolute) break;
          low *= low;
          high *= high;
          break;
        case 9 satisfies Opcode.SquareRoot:
          low = Math.sqrt(a);
          high = Math.sqrt(aHigh);
          break;
        case 15 satisfies Opcode.Min:
          low = a < b ? a : b;
          high = aHigh < bHigh ? aHigh : bHigh;
          break;
        case 16 satisfies Opcode.Max:
          low = a > b ? a : b;
          high = aHigh > bHigh ? aHigh : bHigh;
          break;
        case 17 satisfies Opcode.AtMost:
          low = atMost(aHigh, b) || code[at + 2] === code[at + 3] ? 1 : 0;
          high = atMost(a, bHigh) ? 1 : 0;
          break;
        case 18 satisfies Opcode.Below:
          low = atMost(b, aHigh) ? 0 : 1;
          high = atMost(bHigh, a) ? 0 : 1;
          break;
        case 19 satisfies Opcode.Equal:
          low = atMost(aHigh, b) && atMost(bHigh, a) ? 1 : 0;
          high = atMost(a, bHigh) && atMost(b, aHigh) ? 1 : 0;
          break;
        case 20 satisfies Opcode.Not:
          low = 1 - aHigh;
          high = 1 - a;
          break;
        case 26 satisfies Opcode.And:
          if (aHigh === 0 || bHigh === 0) low = high = 0;
          else if (a === a && b === b) {
            low = a * b;
            high = 1;
          } else if ((a === 1 || aHigh !== aHigh) && (b === 1 || bHigh !== bHigh)) high = NaN;
          break;
        case 27 satisfies Opcode.Or:
          if (a === 1 || b === 1) low = high = 1;
          else if (a === a && b === b) {
            low = 0;
            high = aHigh > bHigh ? aHigh : bHigh;
          } else if ((aHigh === 0 || aHigh !== aHigh) && (bHigh === 0 || bHigh !== bHigh)) high = NaN;
          break;
        case 28 satisfies Opcode.Choose: {
          const c = lows[code[at + 4]];
          const cHigh = highs[code[at + 4]];
          if (a === 1 || aHigh === 0) {
            low = a === 1 ? b : c;
            high = a === 1 ? bHigh : cHigh;
          } else if (aHigh !== aHigh || (bHigh !== bHigh && cHigh !== cHigh)) high = NaN;
          else if (a === a && b === b && c === c) {
            low = b < c ? b : c;
            high = bHigh > cHigh ? bHigh : cHigh;
          }
          break;
        }
        case 29 satisfies Opcode.Given:
          low = a === a ? 1 : 0;
          high = aHigh === aHigh ? 1 : 0;
          break;
        case 30 satisfies Opcode.Default:
          if (a !== a && aHigh === aHigh) break;
          low = a === a ? a : b;
          high = a === a ? aHigh : bHigh;
          break;
        case 32 satisfies Opcode.Rule:
        case 34 satisfies Opcode.Limit: {
          const severity = lows[code[at + 4]] | 0;
          let status = PASS;
          let atWorst = FAIL;
          if (opcode === (34 satisfies Opcode.Limit)) {
            if (aHigh !== aHigh || bHigh !== bHigh) status = atWorst = UNKNOWN;
            else if (a === a && b === b) {
              if (atMost(aHigh, b) || code[at + 2] === code[at + 3]) continue;
              atWorst = severity;
              if (!atMost(a, bHigh)) status = severity;
            }
          } else if (aHigh === 0 || (a === a && b === 1)) continue;
          else if (aHigh !== aHigh || (a === 1 && bHigh !== bHigh)) status = atWorst = UNKNOWN;
          else if (a === a && b === b) {
            atWorst = severity;
            if (a === 1 && bHigh === 0) status = severity;
          }
          if (atWorst > worst) worst = atWorst;
          if (status >= stopAt) {
            this.culprit = code[at + 1];
            return status;
          }
          if (status === FAIL) this.failing++;
          if (status > best) best = status;
          continue;
        }
        case 33 satisfies Opcode.Skip:
          if (code[at + 3] === (2 satisfies Needed.NotFalse)) {
            if (aHigh === 0) at += code[at + 4];
          } else if (aHigh !== aHigh || (a === aHigh && a !== code[at + 3])) at += code[at + 4];
          continue;
        case 31 satisfies Opcode.Least:
          if (aHigh !== aHigh) high = NaN;
          break;
        default:
          this.boundRare(code, at);
          continue;
      }
      // An end that overflows means that some of the range is missing.
      if (low === low && (low + high) * 0 !== 0) {
        low = NaN;
        high = Infinity;
      }
      lows[code[at + 1]] = low;
      highs[code[at + 1]] = high;
    }
    this.worstStatus = worst;
    return best;
  }

  private boundRare(code: Code, at: number): void {
    const { lows, highs, machine } = this;
    const result = code[at + 1];
    const a = code[at + 2];
    const b = code[at + 3];
    const c = code[at + 4];
    const opcode = code[at] as Opcode;
    if (lows[a] === highs[a] && lows[b] === highs[b] && lows[c] === highs[c]) {
      machine.registers[a] = lows[a];
      machine.registers[b] = lows[b];
      machine.registers[c] = lows[c];
      machine.runRare(code, at);
      lows[result] = highs[result] = machine.registers[result];
    } else if (opcode === Opcode.Entry && lows[a] === highs[a] && this.whole[b]) {
      this.boundEntry(result, machine.lists[lows[a] | 0], b);
    } else {
      const rising = RISING.get(opcode);
      if (rising) this.setRange(result, rising(lows[a]), rising(highs[a]));
      else this.setRange(result, NaN, highs[c] === highs[c] ? ANYTHING : NaN);
    }
  }

  private boundEntry(result: number, list: readonly number[], position: number): void {
    const first = Math.ceil(this.lows[position]);
    const last = Math.floor(this.highs[position]);
    let low = first >= 1 && first <= last && last <= list.length ? Infinity : NaN;
    let high = -Infinity;
    for (let index = first - 1; index < last && low === low; index++) {
      low = Math.min(low, list[index]);
      high = Math.max(high, list[index]);
    }
    const isKnown = Number.isFinite(low + high);
    this.lows[result] = isKnown ? low : NaN;
    this.highs[result] = isKnown ? high : ANYTHING;
  }
}
