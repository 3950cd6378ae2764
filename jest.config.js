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
  testTimeout: 60_000,
};
