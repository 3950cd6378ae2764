import type { SizedPart } from '../../catalog/catalog';
import type { Machine } from '../../rules/machine/machine';
import { type Precedent, type Routine, Specialisation } from '../../rules/machine/specialisation';
import { factsOf, isPartFact, STATED } from '../../rulebook/facts';
import type { Inputs } from '../../rulebook/inputs';
import { oncePer } from '../../rules/language/once-per';
import type { PartRows } from './part-rows';
import { LOWEST_PRICE, type Plan, PRICE, RATIO } from '../../rulebook/search-plans';

const SET_BY_SEARCH = new Set(['count', RATIO, PRICE, LOWEST_PRICE]);

const STATED_FACTS = new Map([...STATED].map(([fact, field]) => [field, fact]));

/** For each plan, the rules folded for an application that states nothing. Most of that holds for any application. */
const blanksOf = oncePer((_: PartRows) => new Map<Plan, KindMachine>());

/** The registers that a part fills, and the column of its row that each is read from. */
export interface Reading {
  registers: number[];
  columns: number[];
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

  private readonly loaded: Reading = { registers: [], columns: [] };
  private allRules?: Routine = undefined;

  constructor(
    readonly plan: Plan,
    readonly rows: PartRows,
    private readonly application: Inputs,
    /** Fields of the application that the caller will set in their registers. */
    private readonly adjustable: readonly string[] = [],
    /** A machine of the same plan and rows. Only what differs from it is folded again. */
    like: KindMachine | null = KindMachine.blank(plan, rows),
  ) {
    const { graph, residue } = plan;
    const open = application['shaft.diameter'] === undefined;
    const varies = (name: string): boolean =>
      SET_BY_SEARCH.has(name) || adjustable.includes(name) || (open && name === 'shaft.diameter') || isPartFact(name);
    this.specialisation = new Specialisation(residue, rows.encoder, factsOf(application, {}), varies, like ? this.precedentIn(like) : undefined);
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

  /** Made when first needed: a search that one rule settles never folds the others. */
  get verdictRoutine(): Routine {
    return (this.allRules ??= this.routine(this.plan.graph.rules));
  }

  get hasEveryRule(): boolean {
    return this.allRules !== undefined;
  }

  /** Parts loaded from now on will carry the facts that this routine reads. */
  routine(nodes: readonly number[]): Routine {
    const routine = this.specialisation.routine(nodes);
    this.readingOf(routine, this.loaded);
    return routine;
  }

  /** What a routine reads of a part, added to what is read already. */
  readingOf({ inputs }: Routine, reading: Reading = { registers: [], columns: [] }): Reading {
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
    this.allRules ??= this.verdictRoutine;
    this.read(sized, this.loaded);
  }

  read({ ordinal, shaftDiameter }: SizedPart, { registers: filled, columns }: Reading): void {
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

  private precedentIn({ specialisation, application: before, adjustable }: KindMachine): Precedent {
    const { application, plan } = this;
    const fields = [...adjustable, ...this.adjustable];
    for (const field in application) if (application[field] !== before[field]) fields.push(field);
    for (const field in before) if (application[field] === undefined && before[field] !== undefined) fields.push(field);
    const changed: number[] = [];
    for (const field of fields) {
      for (const fact of [field, STATED_FACTS.get(field)]) {
        const node = fact === undefined ? undefined : plan.graph.inputs.get(fact);
        if (node !== undefined) changed.push(node);
      }
    }
    return { specialisation, changed };
  }
}
