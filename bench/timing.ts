/**
 * Milliseconds: the lesser of the time elapsed and the processor time used. Another program on the machine inflates
 * only the first, and work spread over threads only the second.
 */
export async function timeOf(work: () => unknown): Promise<number> {
  const usage = process.cpuUsage();
  const start = performance.now();
  await work();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  // Some systems count processor time in ticks, and give 0 for short work.
  return Math.min(elapsed, (user + system) / 1000 || elapsed);
}

/** By nearest rank. */
export function percentile(samples: readonly number[], percent: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil((samples.length * percent) / 100) - 1];
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 50);
}
