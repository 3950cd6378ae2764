import { Session } from 'node:inspector/promises';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/** In bytes. A larger heap has been collected on its way there, and would hold requests up for longer. */
const SMALL_HEAP = 150e6;

/**
 * Left alone, V8 lets a heap grow to four times what is in use before it collects. This holds for every thread, from
 * its next collection on.
 */
export function keepHeapThrifty(): void {
  setFlagsFromString('--heap-growing-percent=25');
}

/** For before work that needs much memory: a small heap's next collection may be far off. */
export async function collectSmallHeap(): Promise<void> {
  if (getHeapStatistics().used_heap_size > SMALL_HEAP) return;
  // Within the process: it opens no port.
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage');
  session.disconnect();
}
