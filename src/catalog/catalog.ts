import { InputError, type InputIssue } from '../input/input-error';
import { isRatedByPoints } from './kinds';
import { quoted } from '../text/matching';
import { MOST_ISSUES } from '../input/input-issues';
import { type Donors, resolveBorrowing } from './borrowing';
import { findLoosely, prepareLooseFinding } from './loose-reference';
import { compareText, firstReaching } from './ordering';
import { type Kind, KINDS, type Part } from './part';
import { ReferenceIndex } from './reference-index';
import { type SizedPart, SizeIndex } from './size-index';
import { anyOf, eachOf, finish, mapAll, mapSlowly, type Work } from '../slicing/interruptible-work';

export type { SizedPart };

interface Contents {
  parts: readonly Part[];
  makers: readonly string[];
  series: readonly string[];
  sizes: Record<Kind, SizeIndex>;
  references: ReferenceIndex;
}

/** An immutable set of parts, with borrowed ratings filled in and an index by size of those still offered. */
export class Catalog {
  /** Set by `fill`, since a constructor cannot pause. Nothing changes it afterwards. */
  private readonly contents = {} as Contents;

  /**
   * With no rulebook to give a `tolerance`, a donor must have the very same size. `admitted` parts were accepted
   * under what may have been a wider one: there a donor that is too far off lends nothing, and is no error.
   */
  constructor(
    parts: readonly Part[],
    readonly tolerance = 0,
    { admitted = false } = {},
  ) {
    finish(this.fill(parts, admitted));
  }

  /** As the constructor, with pauses. */
  static *of(parts: readonly Part[], tolerance: number, { admitted = false } = {}): Work<Catalog> {
    const catalog = new Catalog([], tolerance);
    yield* catalog.fill(parts, admitted);
    return catalog;
  }

  /** In order of reference. */
  get parts(): readonly Part[] {
    return this.contents.parts;
  }

  get makers(): readonly string[] {
    return this.contents.makers;
  }

  get series(): readonly string[] {
    return this.contents.series;
  }

  /** Builds the indexes that the first mistyped reference would otherwise build in one go. */
  *prepareForTypos(): Work<void> {
    yield* this.contents.references.prepareSuggesting();
    yield* prepareLooseFinding(this);
  }

  /** By exact reference, or else ignoring case, spaces and hyphens when that leaves one part. */
  find(reference: string): Part | undefined {
    const exact = this.findExactly(reference);
    if (exact) return exact;
    const match = this.contents.references.match(reference);
    return match === undefined ? undefined : this.findExactly(match);
  }

  suggest(reference: string): string | undefined {
    return findLoosely(this, reference)?.reference ?? this.contents.references.suggest(reference);
  }

  /** The parts that fit a shaft, in order of reference. A shrink disc is sized at the diameter asked for. */
  at(kind: Kind, diameter: number, tolerance: number): readonly SizedPart[] {
    const index = this.contents.sizes[kind];
    const found = isRatedByPoints(kind)
      ? index.spanning(diameter, tolerance)
      : index.between(diameter - tolerance, diameter + tolerance);
    // Those of one diameter are in order already.
    if (!isRatedByPoints(kind) && found[0]?.shaftDiameter === found.at(-1)?.shaftDiameter) return found;
    return found.sort((one, other) => one.ordinal - other.ordinal);
  }

  /** Each part at its own diameter (a shrink disc at each of its points) in a closed range, in order of diameter. */
  between(kind: Kind, min: number, max: number): readonly SizedPart[] {
    return this.contents.sizes[kind].between(min, max);
  }

  diameters(kind: Kind): readonly number[] {
    return this.contents.sizes[kind].diameters;
  }

  private findExactly(reference: string): Part | undefined {
    const part = this.parts.at(firstReaching(this.parts, (other) => other.reference >= reference));
    return part?.reference === reference ? part : undefined;
  }

  private *fill(given: readonly Part[], admitted: boolean): Work<void> {
    const { contents } = this;
    // Donors are found among the parts as given, until all are resolved.
    const sorted = (contents.parts = given.toSorted((one, other) => compareText(one.reference, other.reference)));
    yield;
    refuseDuplicates(sorted);
    contents.references = new ReferenceIndex(yield* mapAll(sorted, ({ reference }) => reference));
    if (yield* anyOf(sorted, ({ ratedAs }) => ratedAs !== undefined && !this.findExactly(ratedAs)))
      yield* contents.references.prepareMatching();
    const parts = (contents.parts = Object.freeze(yield* resolveAll(sorted, this, admitted)));
    contents.makers = distinct(yield* mapAll(parts, ({ maker }) => maker));
    contents.series = distinct(yield* mapAll(parts, ({ series }) => series));
    contents.sizes = yield* indexBySize(parts);
  }
}

function refuseDuplicates(sorted: readonly Part[]): void {
  const repeated = sorted.filter((part, index) => index > 0 && part.reference === sorted[index - 1].reference);
  if (repeated.length === 0) return;
  const references = distinct(repeated.map((part) => part.reference)).slice(0, MOST_ISSUES);
  throw new InputError(
    references.map((reference) => ({
      field: 'reference',
      code: 'duplicate-reference',
      message: {
        en: `More than one part is called ${quoted(reference)}. Give each its own reference.`,
        es: `Hay más de una pieza llamada ${quoted(reference)}. Dé a cada una su propia referencia.`,
      },
    })),
  );
}

function* resolveAll(parts: readonly Part[], donors: Donors, admitted: boolean): Work<Part[]> {
  const resolved: Part[] = [];
  const issues: InputIssue[] = [];
  yield* eachOf(parts, (part) => {
    try {
      resolved.push(resolveBorrowing(part, donors));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (admitted && error.issues[0].code === 'unlike-donor') resolved.push(part);
      else if (issues.push(...error.issues) >= MOST_ISSUES) throw new InputError(issues);
    }
  });
  if (issues.length > 0) throw new InputError(issues);
  return resolved;
}

function distinct(names: readonly (string | undefined)[]): string[] {
  return [...new Set(names)].filter((name) => name !== undefined).sort(compareText);
}

function* indexBySize(parts: readonly Part[]): Work<Record<Kind, SizeIndex>> {
  const byKind = Object.fromEntries(KINDS.map((kind): [Kind, SizedPart[]] => [kind, []]));
  let ordinal = -1;
  yield* eachOf(parts, (part) => {
    ordinal++;
    if (part.discontinued) return;
    const sized = byKind[part.kind];
    if (!isRatedByPoints(part.kind)) sized.push({ ordinal, part, shaftDiameter: part.innerDiameter });
    else for (const { shaftDiameter } of part.points ?? []) sized.push({ ordinal, part, shaftDiameter });
  });
  const indexes = yield* mapSlowly(KINDS, (kind) => [kind, new SizeIndex(byKind[kind])]);
  return Object.fromEntries(indexes) as Record<Kind, SizeIndex>;
}
