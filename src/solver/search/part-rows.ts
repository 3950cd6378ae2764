import type { Catalog } from '../../catalog/catalog';
import type { Part } from '../../catalog/part';
import { Encoder } from '../../rules/machine/encoder';
import type { Machine } from '../../rules/machine/machine';
import { type Routine, Specialisation } from '../../rules/machine/specialisation';
import type { Known } from '../../rules/language/expression';
import { admitted } from '../../rules/language/program';
import { isPartFact, partReader } from '../../rulebook/facts';
import type { Rulebook } from '../../rulebook/rulebook';
import type { Plan } from '../../rulebook/search-plans';

/** Where one kind's nodes stand in a row, and what works out the derived ones. */
interface Layout {
  columns: Int32Array;
  machine: Machine;
  routine: Routine;
}

const FIRST_ROWS = 2048;
const GROWTH = 4;

const made = new WeakMap<Catalog, WeakMap<Rulebook, PartRows>>();

/**
 * The facts of a catalogue's parts that a rulebook reads, and the values that follow from them alone, as one array of
 * doubles. Rows are added as parts are first met, so the parts of one size, which are searched together, lie together
 * in memory.
 */
export class PartRows {
  readonly encoder: Encoder;
  /** Replaced by a longer copy as rows are added, so read it after `start`. */
  cells = new Float64Array(0);
  /** By ordinal: 1 where a plan's `gives` have been seen to hold, and -1 where they have been seen not to. */
  readonly givesHold: Int8Array;
  private readonly facts: readonly string[];
  private readonly readers: readonly ((part: Part) => Known | undefined)[];
  /** By ordinal; -1 for a part with no row yet. */
  private readonly starts: Int32Array;
  private readonly layouts = new Map<Plan, Layout>();
  /** The most cells that a row takes. */
  private readonly width: number;
  private used = 0;

  private constructor(
    readonly catalog: Catalog,
    { graph, plans }: Rulebook,
  ) {
    this.encoder = new Encoder(graph.encoder);
    const read = new Set(plans.flatMap((plan) => [...plan.graph.inputs.keys()]));
    this.facts = [...read].filter(isPartFact);
    this.width = this.facts.length + Math.max(...plans.map(({ residue }) => residue.derived.length));
    this.readers = this.facts.map((name) => {
      const read = partReader(name);
      return (part) => admitted(graph.program, name, read?.(part));
    });
    this.givesHold = new Int8Array(catalog.parts.length);
    this.starts = new Int32Array(catalog.parts.length).fill(-1);
  }

  static of(catalog: Catalog, rulebook: Rulebook): PartRows {
    let byRulebook = made.get(catalog);
    if (!byRulebook) made.set(catalog, (byRulebook = new WeakMap()));
    let rows = byRulebook.get(rulebook);
    if (!rows) byRulebook.set(rulebook, (rows = new PartRows(catalog, rulebook)));
    return rows;
  }

  /** For each node of a plan's graph, the column that it is read from, or -1. */
  columnsOf(plan: Plan): Int32Array {
    return this.layoutOf(plan).columns;
  }

  /** Where a part's cells begin. The plan is that of its kind. */
  start(ordinal: number, plan: Plan): number {
    if (this.starts[ordinal] < 0) this.fill(ordinal, plan);
    return this.starts[ordinal];
  }

  private layoutOf(plan: Plan): Layout {
    let layout = this.layouts.get(plan);
    if (!layout) {
      const { graph, residue, kind } = plan;
      const columns = new Int32Array(graph.size).fill(-1);
      for (const [name, node] of graph.inputs) columns[node] = this.facts.indexOf(name);
      for (const [index, node] of residue.derived.entries()) columns[node] = this.facts.length + index;
      const deriver = new Specialisation(
        graph,
        this.encoder,
        () => kind,
        (name) => name !== 'part.kind',
      );
      this.layouts.set(
        plan,
        (layout = { columns, machine: deriver.machine, routine: deriver.routine(residue.derived) }),
      );
    }
    return layout;
  }

  /** Room for a large catalogue at once would set off a full garbage collection at the first search after each change. */
  private grow(): void {
    const rows = Math.min(Math.max(FIRST_ROWS, GROWTH * Math.ceil(this.used / this.width)), this.catalog.parts.length);
    const longer = new Float64Array(rows * this.width);
    longer.set(this.cells);
    this.cells = longer;
  }

  private fill(ordinal: number, plan: Plan): void {
    if (this.used + this.width > this.cells.length) this.grow();
    const { cells } = this;
    const { columns, machine, routine } = this.layoutOf(plan);
    const part = this.catalog.parts[ordinal];
    const start = (this.starts[ordinal] = this.used);
    for (const read of this.readers) cells[this.used++] = this.encoder.encode(read(part));
    for (const node of routine.inputs) machine.registers[node] = cells[start + columns[node]];
    machine.run(routine.code);
    for (const node of plan.residue.derived) cells[this.used++] = machine.registers[node];
  }
}
