import type { Known } from '../language/expression';

/** Why there is no value: facts that were not given, and formulas with no real result. Neither: it does not apply. */
export class Missing {
  constructor(
    readonly needs: readonly string[] = [],
    readonly faults: readonly string[] = [],
  ) {}

  static among(values: readonly Value[]): Missing | undefined {
    let found: Missing | undefined;
    for (const value of values) {
      if (!(value instanceof Missing)) continue;
      found = found ? found.and(value) : value;
    }
    return found;
  }

  and(other: Missing): Missing {
    if (other === this) return this;
    const needs = union(this.needs, other.needs);
    const faults = union(this.faults, other.faults);
    return needs === this.needs && faults === this.faults ? this : new Missing(needs, faults);
  }
}

function union(a: readonly string[], b: readonly string[]): readonly string[] {
  const further = b.filter((name) => !a.includes(name));
  return further.length === 0 ? a : a.concat(further);
}

export type Value = Known | Missing;
