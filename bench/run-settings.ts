// The runner turns its flags into variables, which each section's process inherits.

/** A trial of the benchmark itself: small and short, so its figures mean little. */
export const QUICK = process.env.HUBFIT_BENCH_QUICK === '1';

/** A folder in which release 0.1.0 is already built. */
export const BASELINE_FOLDER = process.env.HUBFIT_BENCH_BASELINE || undefined;

export function scaled<Value>(full: Value, quick: Value): Value {
  return QUICK ? quick : full;
}
