import type { SizedPart } from '../../catalog/catalog';
import { FAIL, PASS } from '../../rules/interpret/status';
import type { Work } from '../../slicing/interruptible-work';
import type { PartSearch } from './branch-and-bound';
import { firstFew } from './first-few';

export interface Considered {
  search: PartSearch;
  sized: SizedPart;
}

/**
 * A part at a diameter, in the configuration that the search found for it. It is a class because V8 watches object
 * literals: once a long list's had outlived a collection, later ones would be born old, and keep their searches alive.
 */
export class Match implements Considered {
  constructor(
    readonly search: PartSearch,
    readonly sized: SizedPart,
    readonly verdict: number,
    readonly count: number,
    readonly ratio: number,
  ) {}
}

/**
 * What searches have found, as columns. An open shaft may have a whole catalogue of matches, of which few are ever
 * explained, and an object for each would keep the garbage collector busy.
 */
export class Matches {
  length = 0;
  readonly parts: SizedPart[];
  readonly verdicts: Uint8Array;
  readonly counts: Int32Array;
  readonly ratios: Float64Array;
  private readonly searches: PartSearch[] = [];
  /** The index of each search's first match. */
  private readonly starts: number[] = [];

  constructor(capacity: number) {
    const buffer = new ArrayBuffer(capacity * (8 + 4 + 1));
    this.ratios = new Float64Array(buffer, 0, capacity);
    this.counts = new Int32Array(buffer, capacity * 8, capacity);
    this.verdicts = new Uint8Array(buffer, capacity * 12, capacity);
    this.parts = new Array<SizedPart>(capacity);
  }

  /** In the configuration that the search has just found. */
  add(search: PartSearch, sized: SizedPart, verdict: number): void {
    const { searches } = this;
    const index = this.length++;
    if (index === 0 || searches[searches.length - 1] !== search) {
      searches.push(search);
      this.starts.push(index);
    }
    this.parts[index] = sized;
    this.verdicts[index] = verdict;
    this.counts[index] = search.count;
    this.ratios[index] = search.ratio;
  }

  at(index: number): Match {
    const search = this.searches[this.starts.findLastIndex((start) => start <= index)];
    return new Match(search, this.parts[index], this.verdicts[index], this.counts[index], this.ratios[index]);
  }

  /** The index after the last match of the same search. */
  endOfSearchAt(index: number): number {
    return this.starts.find((start) => start > index) ?? this.length;
  }

  /** The indexes of those whose verdict lies from `best` to `worst`. */
  within(best: number, worst: number): number[] {
    const { verdicts } = this;
    const indexes: number[] = [];
    for (let index = 0; index < this.length; index++) {
      if (verdicts[index] >= best && verdicts[index] <= worst) indexes.push(index);
    }
    return indexes;
  }

  /** How many have a verdict. */
  countOf(verdict: number): number {
    let count = 0;
    for (let index = 0; index < this.length; index++) if (this.verdicts[index] === verdict) count++;
    return count;
  }

  /** The first few by verdict, and then in an order of parts. */
  *first(limit: number, compare: (a: SizedPart, b: SizedPart) => number): Work<Match[]> {
    const { parts, verdicts } = this;
    const order = (a: number, b: number): number => verdicts[a] - verdicts[b] || compare(parts[a], parts[b]);
    return (yield* firstFew(this.within(PASS, FAIL), limit, order)).map((index) => this.at(index));
  }
}
