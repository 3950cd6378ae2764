import type { Catalog } from '../../catalog/catalog';
import { Encoder } from '../../rules/compiled/encoder';
import { PART_READERS } from '../facts';
import type { Rulebook } from '../rulebook';

const made = new WeakMap<Catalog, WeakMap<Rulebook, PartRows>>();

/** The facts of a catalogue's parts that a rulebook reads, as one array of doubles, filled as parts are first met. */
export class PartRows {
  readonly encoder: Encoder;
  readonly cells: Float64Array;
  readonly columns: readonly string[];
  private readonly filled: Uint8Array;

  private constructor(
    private readonly catalog: Catalog,
    { graph, plans }: Rulebook,
  ) {
    this.encoder = new Encoder(graph.encoder);
    const read = new Set(plans.flatMap((plan) => [...plan.graph.inputs.keys()]));
    this.columns = [...read].filter((name) => PART_READERS.has(name));
    this.cells = new Float64Array(catalog.parts.length * this.columns.length);
    this.filled = new Uint8Array(catalog.parts.length);
  }

  static of(catalog: Catalog, rulebook: Rulebook): PartRows {
    let byRulebook = made.get(catalog);
    if (!byRulebook) made.set(catalog, (byRulebook = new WeakMap()));
    let rows = byRulebook.get(rulebook);
    if (!rows) byRulebook.set(rulebook, (rows = new PartRows(catalog, rulebook)));
    return rows;
  }

  /** Where a part's cells begin. */
  start(ordinal: number): number {
    if (!this.filled[ordinal]) this.fill(ordinal);
    return ordinal * this.columns.length;
  }

  private fill(ordinal: number): void {
    const part = this.catalog.parts[ordinal];
    this.columns.forEach((name, column) => {
      this.cells[ordinal * this.columns.length + column] = this.encoder.encode(PART_READERS.get(name)?.(part));
    });
    this.filled[ordinal] = 1;
  }
}
