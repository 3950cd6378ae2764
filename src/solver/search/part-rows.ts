import type { Catalog } from '../../catalog/catalog';
import type { Part } from '../../catalog/part';
import { Encoder } from '../../rules/compiled/encoder';
import type { Graph } from '../../rules/compiled/graph';
import type { Known } from '../../rules/expression';
import { PART_READERS } from '../facts';
import type { Rulebook } from '../rulebook';

const made = new WeakMap<Catalog, WeakMap<Rulebook, PartRows>>();

/**
 * The facts of a catalogue's parts that a rulebook reads, as one array of doubles. Rows are added as parts are first
 * met, so the parts of one size, which are searched together, lie together in memory.
 */
export class PartRows {
  readonly encoder: Encoder;
  readonly cells: Float64Array;
  readonly columns: readonly string[];
  /** Marks the parts for which a plan's `gives` have been seen to hold. */
  readonly givesChecked: Uint8Array;
  private readonly readers: readonly ((part: Part) => Known | undefined)[];
  /** By ordinal; -1 for a part with no row yet. */
  private readonly starts: Int32Array;
  private readonly columnsByNode = new Map<Graph, Int32Array>();
  private used = 0;

  private constructor(
    private readonly catalog: Catalog,
    { graph, plans }: Rulebook,
  ) {
    this.encoder = new Encoder(graph.encoder);
    const read = new Set(plans.flatMap((plan) => [...plan.graph.inputs.keys()]));
    this.columns = [...read].filter((name) => PART_READERS.has(name));
    this.cells = new Float64Array(catalog.parts.length * this.columns.length);
    this.readers = this.columns.flatMap((name) => PART_READERS.get(name) ?? []);
    this.givesChecked = new Uint8Array(catalog.parts.length);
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
  columnsOf(graph: Graph): Int32Array {
    let columns = this.columnsByNode.get(graph);
    if (!columns) {
      this.columnsByNode.set(graph, (columns = new Int32Array(graph.size).fill(-1)));
      for (const [name, node] of graph.inputs) columns[node] = this.columns.indexOf(name);
    }
    return columns;
  }

  /** Where a part's cells begin. */
  start(ordinal: number): number {
    if (this.starts[ordinal] < 0) this.fill(ordinal);
    return this.starts[ordinal];
  }

  private fill(ordinal: number): void {
    const part = this.catalog.parts[ordinal];
    this.starts[ordinal] = this.used;
    for (const read of this.readers) this.cells[this.used++] = this.encoder.encode(read(part));
  }
}
