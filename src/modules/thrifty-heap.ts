import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/**
 * Left alone, V8 lets a heap grow to four times what is in use before it collects. This holds for every thread, from
 * its next collection on.
 */
export function keepHeapThrifty(): void {
  setFlagsFromString('--heap-growing-percent=25');
}

/** For before work that needs much memory. The next collection may otherwise be far off. */
export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}
