import { finish, type Work } from './interruptible-work';

export interface BuiltOncePer<Key, Made> {
  /** Builds at once whatever is left to build. */
  (key: Key): Made;
  /** Builds it with pauses, ahead of its use. */
  ahead(key: Key): Work<Made>;
}

/** As `oncePer`, for what takes long to build. Whoever asks meanwhile goes on with the same work. */
export function builtOncePer<Key extends object, Made>(build: (key: Key) => Work<Made>): BuiltOncePer<Key, Made> {
  const made = new WeakMap<Key, Made>();
  const begun = new WeakMap<Key, Work<Made>>();
  function* ahead(key: Key): Work<Made> {
    while (!made.has(key)) {
      const work = begun.get(key) ?? build(key);
      // Work that throws is spent, so it is kept only once it has paused.
      begun.delete(key);
      const step = work.next();
      if (step.done) made.set(key, step.value);
      else begun.set(key, work);
      yield;
    }
    return made.get(key) as Made;
  }
  return Object.assign((key: Key): Made => made.get(key) ?? finish(ahead(key)), { ahead });
}
