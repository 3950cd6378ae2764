import { firstReaching } from './ordering';
import type { Part } from './part';

/** A part on one shaft diameter. `ordinal` is its place in the catalogue, which is the order of references. */
export interface SizedPart {
  ordinal: number;
  part: Part;
  shaftDiameter: number;
}

/** In mm. 50.01 − 50 is not quite 0.01 in floating point. */
const DUST = 1e-9;

function largestShaft({ part }: SizedPart): number {
  return part.points?.at(-1)?.shaftDiameter ?? -Infinity;
}

/** The parts of one kind, by shaft diameter. */
export class SizeIndex {
  readonly diameters: readonly number[];
  private readonly sized: readonly SizedPart[];
  /** Each shrink disc at its smallest shaft. Read as a tree whose root is the middle entry. */
  private readonly spans: readonly SizedPart[];
  /** The largest shaft that any disc in the subtree of an entry of `spans` takes. */
  private readonly reach: Float64Array;

  /** `sized` comes in order of ordinal, which the stable sort keeps within a diameter. */
  constructor(sized: SizedPart[]) {
    // Copied, so that the entries of one size, which are read together, lie together in memory.
    this.sized = sized
      .sort((one, other) => one.shaftDiameter - other.shaftDiameter)
      .map(({ ordinal, part, shaftDiameter }) => ({ ordinal, part, shaftDiameter }));
    this.diameters = [...new Set(sized.map((entry) => entry.shaftDiameter))];
    this.spans = this.sized.filter((entry) => entry.part.points?.[0]?.shaftDiameter === entry.shaftDiameter);
    this.reach = new Float64Array(this.spans.length);
    this.measureReach(0, this.spans.length);
  }

  between(min: number, max: number): SizedPart[] {
    return this.sized.slice(
      firstReaching(this.sized, (entry) => entry.shaftDiameter >= min - DUST),
      firstReaching(this.sized, (entry) => entry.shaftDiameter > max + DUST),
    );
  }

  /** The shrink discs whose points span the diameter, each on that diameter. */
  spanning(shaftDiameter: number, tolerance: number): SizedPart[] {
    const [least, most] = [shaftDiameter - tolerance - DUST, shaftDiameter + tolerance + DUST];
    const found: SizedPart[] = [];
    const visit = (start: number, end: number): void => {
      const middle = (start + end) >>> 1;
      if (start >= end || this.reach[middle] < least) return;
      visit(start, middle);
      const span = this.spans[middle];
      if (span.shaftDiameter > most) return;
      if (largestShaft(span) >= least) found.push({ ordinal: span.ordinal, part: span.part, shaftDiameter });
      visit(middle + 1, end);
    };
    visit(0, this.spans.length);
    return found;
  }

  private measureReach(start: number, end: number): number {
    if (start >= end) return -Infinity;
    const middle = (start + end) >>> 1;
    const below = Math.max(this.measureReach(start, middle), this.measureReach(middle + 1, end));
    this.reach[middle] = Math.max(below, largestShaft(this.spans[middle]));
    return this.reach[middle];
  }
}
