import type { Facts, Known } from '../../rules/language/expression';

const MOST_REMEMBERED = 16;

/** The outcome of a test, and the facts that it read on the way: only a change of those can change it. */
export interface Tested {
  passed: boolean;
  read: [name: string, value: Known | undefined][];
}

/** A test that is not repeated for facts which agree with earlier ones in all that it read of those. */
export function onceForLikeFacts(test: (facts: Facts) => boolean): (facts: Facts) => Tested {
  const remembered: Tested[] = [];
  return (facts) => {
    const alike = remembered.find(({ read }) => read.every(([name, value]) => facts(name) === value));
    if (alike) return alike;
    const read: Tested['read'] = [];
    const passed = test((name) => {
      read.push([name, facts(name)]);
      return facts(name);
    });
    if (remembered.length < MOST_REMEMBERED) remembered.push({ passed, read });
    return { passed, read };
  };
}
