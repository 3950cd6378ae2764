import type { Inputs } from '../../rulebook/inputs';
import { factsOf, STATED } from '../../rulebook/facts';
import { PASS } from '../../rules/interpret/status';
import { admitted } from '../../rules/language/program';
import type { Bounds } from '../../rules/machine/bounds';
import type { Prelude } from '../../rules/machine/prelude';
import type { KindMachine } from './kind-machine';

/** An adjustable input, anywhere from `low` to `high`. */
export interface InputRange {
  register: number;
  low: number;
  high: number;
}

/** The values of a machine's adjustable inputs, and what follows from them. The machine has each range's low end. */
export class Adjustments {
  /** The prelude's bits for the inputs that span a range, as of the last `settle`. */
  spanning = 0;
  /** Those for the inputs that have changed since. */
  private stale = -1;
  private application?: Inputs = undefined;
  /** What that application has for each adjustable input. */
  private readonly values: number[] = [];

  constructor(
    private readonly machine: KindMachine,
    private readonly prelude: Prelude,
    private readonly intervals: Bounds,
  ) {
    // The prelude is complete once every rule is folded.
    for (const rule of machine.plan.graph.rules) machine.specialisation.register(rule);
    intervals.take([...machine.adjustable, ...machine.specialisation.constantsOf(prelude.code)]);
    this.take(machine.application);
  }

  /** Sets every adjustable input as an application has it. */
  take(application: Inputs): void {
    const { values, application: before } = this;
    const { adjustable, plan, rows } = this.machine;
    const facts = factsOf(application, {});
    for (let place = 0; place < adjustable.length; place++) {
      const name = plan.graph.inputNames[adjustable[place]] as string;
      const field = STATED.get(name) ?? name;
      if (!before || before[field] !== application[field])
        values[place] = rows.encoder.encode(admitted(plan.graph.program, name, facts(name)));
      this.set(adjustable[place], values[place], values[place]);
    }
    this.application = application;
  }

  set(register: number, low: number, high: number): void {
    const { intervals } = this;
    if (Object.is(intervals.lows[register], low) && Object.is(intervals.highs[register], high)) return;
    this.machine.registers[register] = low;
    intervals.setRange(register, low, high);
    this.stale |= this.prelude.sources[register];
  }

  /** Works out what follows from the inputs that have changed. False if none has. */
  settle(): boolean {
    if (this.stale === 0) return false;
    const { machine, prelude, intervals } = this;
    const code = prelude.after(this.stale);
    machine.machine.run(code);
    intervals.bestStatus({ code, floor: PASS });
    this.stale = this.spanning = 0;
    for (const register of machine.adjustable) {
      if (!Object.is(intervals.lows[register], intervals.highs[register])) this.spanning |= prelude.sources[register];
    }
    return true;
  }
}
