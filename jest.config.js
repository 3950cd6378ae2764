const { availableParallelism } = require('node:os');

module.exports = {
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testRegex: '\\.spec\\.ts$',
  transform: {
    '^.+\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
        },
      },
    ],
  },
  // A global is slow to reach from jest's sandbox, and the solver's inner loops reach these all the time.
  sandboxInjectedGlobals: 'Math Number Infinity Object Array Map Set Float64Array Int32Array Uint8Array'.split(' '),
  // Jest would leave one of two cores idle.
  maxWorkers: Math.min(availableParallelism(), 4),
  testSequencer: '<rootDir>/scripts/test-order.js',
  testTimeout: 60_000,
};
