import type { SizedPart } from '../../catalog/catalog';
import type { Machine } from '../../rules/machine/machine';
import { type Precedent, type Routine, Specialisation } from '../../rules/machine/specialisation';
import { factsOf, isPartFact, STATED } from '../../rulebook/facts';
import type { Inputs } from '../../rulebook/inputs';
import { oncePer } from '../../rules/language/once-per';
import { Prelude } from '../../rules/machine/prelude';
import type { PartRows } from './part-rows';
import { LOWEST_PRICE, type Plan, PRICE, RATIO } from '../../rulebook/search-plans';

const SET_BY_SEARCH = new Set(['count', RATIO, PRICE, LOWEST_PRICE]);

const STATED_FACTS = new Map([...STATED].map(([fact, field]) => [field, fact]));

/** For each plan, the rules folded for an application that states nothing. Most of that holds for any application. */
const blanksOf = oncePer((_: PartRows) => new Map<Plan, KindMachine>());

/** The registers that a part fills, and the column of its row that each is read from. */
export interface PartColumns {
  registers: number[];
  columns: number[];
}

/** The inputs of a plan's graph that stand for some fields: each one's value, and whether it was stated. */
export function inputsFor({ graph }: Plan, fields: readonly string[]): number[] {
  const inputs: number[] = [];
  for (const field of fields) {
    for (const fact of [field, STATED_FACTS.get(field)]) {
      const node = fact === undefined ? undefined : graph.inputs.get(fact);
      if (node !== undefined) inputs.push(node);
    }
  }
  return inputs;
}

/** The rulebook specialised to one application and one kind of part, into which parts are loaded in turn. */
export class KindMachine {
  readonly specialisation: Specialisation;
  readonly machine: Machine;
  readonly registers: Float64Array;
  readonly countRegister: number;
  readonly ratioRegister: number;
  /** -1 when the application fixes the diameter. */
  readonly diameterRegister: number;
  /** The registers of the adjustable fields. */
  readonly adjustable: readonly number[];
  readonly prelude: Prelude | undefined;

  private readonly loaded: PartColumns = { registers: [], columns: [] };
  private statusRegisters?: number[] = undefined;
  private allRules?: Routine = undefined;

  constructor(
    readonly plan: Plan,
    readonly rows: PartRows,
    readonly application: Inputs,
    /** Fields of the application that `Adjustments` will set. */
    adjustable: readonly string[] = [],
    /** Only what differs from it is folded again. */
    blank: KindMachine | null = KindMachine.blank(plan, rows),
  ) {
    const { graph, residue } = plan;
    const open = application['shaft.diameter'] === undefined;
    const varies = (name: string): boolean =>
      SET_BY_SEARCH.has(name) || (open && name === 'shaft.diameter') || isPartFact(name);
    this.adjustable = inputsFor(plan, open ? adjustable.filter((field) => field !== 'shaft.diameter') : adjustable);
    this.prelude = this.adjustable.length > 0 ? new Prelude(graph.size, this.adjustable) : undefined;
    const precedent: Precedent | undefined = blank
      ? {
          specialisation: blank.specialisation,
          changed: [...this.adjustable, ...inputsFor(plan, Object.keys(application))],
        }
      : undefined;
    const facts = factsOf(application, {});
    this.specialisation = new Specialisation(residue, rows.encoder, facts, varies, precedent, this.prelude);
    this.machine = this.specialisation.machine;
    this.registers = this.specialisation.registers;
    this.countRegister = graph.input('count');
    this.ratioRegister = graph.input(RATIO);
    this.diameterRegister = open ? graph.input('shaft.diameter') : -1;
  }

  private static blank(plan: Plan, rows: PartRows): KindMachine {
    const blanks = blanksOf(rows);
    let blank = blanks.get(plan);
    if (!blank) {
      blanks.set(plan, (blank = new KindMachine(plan, rows, {}, [], null)));
      for (const rule of plan.graph.rules) blank.specialisation.register(rule);
    }
    return blank;
  }

  get verdictRoutine(): Routine {
    return (this.allRules ??= this.routine(this.plan.graph.rules));
  }

  /** Where each rule's status stands after a verdict. */
  get ruleRegisters(): readonly number[] {
    return (this.statusRegisters ??= this.plan.graph.rules.map((rule) => this.specialisation.register(rule)));
  }

  /** The prelude's bits for the adjustable inputs that some nodes are computed from. */
  sourcesOf(nodes: readonly number[]): number {
    const { specialisation, prelude } = this;
    return prelude ? nodes.reduce((bits, node) => bits | prelude.sources[specialisation.register(node)], 0) : 0;
  }

  /** Parts loaded from now on will carry the facts that this routine reads. */
  routine(nodes: readonly number[]): Routine {
    const routine = this.specialisation.routine(nodes);
    this.readingOf(routine, this.loaded);
    return routine;
  }

  /** What a routine reads of a part, added to what is read already. */
  readingOf({ inputs }: Routine, reading: PartColumns = { registers: [], columns: [] }): PartColumns {
    const columns = this.rows.columnsOf(this.plan);
    for (const register of inputs) {
      if (columns[register] < 0 || reading.registers.includes(register)) continue;
      reading.registers.push(register);
      reading.columns.push(columns[register]);
    }
    return reading;
  }

  /** Loads a part for its verdict, and for every routine made so far. */
  load(sized: SizedPart): void {
    // The verdict's routine must be among those.
    this.allRules ??= this.routine(this.plan.graph.rules);
    this.read(sized, this.loaded);
  }

  read({ ordinal, shaftDiameter }: SizedPart, { registers: filled, columns }: PartColumns): void {
    const { registers } = this;
    const start = this.rows.start(ordinal, this.plan);
    const { cells } = this.rows;
    for (let at = 0; at < filled.length; at++) registers[filled[at]] = cells[start + columns[at]];
    if (this.diameterRegister >= 0) registers[this.diameterRegister] = shaftDiameter;
  }

  configure(count: number, ratio: number): void {
    this.registers[this.countRegister] = count;
    this.registers[this.ratioRegister] = ratio;
  }

  /** The verdict of the loaded part as configured; one as bad as `stopAt` may in truth be worse. */
  verdict(stopAt?: number): number {
    const { code, floor } = this.verdictRoutine;
    const worst = this.machine.run(code, stopAt);
    return worst > floor ? worst : floor;
  }

  /** The status of each rule for a part in one configuration. */
  statusesOf(sized: SizedPart, count: number, ratio: number): number[] {
    this.load(sized);
    this.configure(count, ratio);
    this.verdict();
    return this.ruleRegisters.map((rule) => this.registers[rule]);
  }
}
