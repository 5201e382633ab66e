const shared = {
  transform: {
    '\\.[jt]sx?$': [
      '<rootDir>/scripts/jest-transform.cjs',
      { jsc: { target: 'es2023' }, module: { type: 'commonjs' } },
    ],
  },
  moduleNameMapper: {
    '^@raildeal/(\\w+)$': '<rootDir>/libs/$1/src/index.ts',
    '^saxen$': '<rootDir>/node_modules/saxen/dist/index.cjs',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  // Looking these up through Jest's sandbox makes arithmetic several times slower.
  sandboxInjectedGlobals: ['Math', 'Number', 'Float64Array', 'Infinity'],
  modulePathIgnorePatterns: ['<rootDir>/dist'],
};

/** Tests of the libraries that try thousands of cases, which the quick loop leaves out. */
const EXHAUSTIVE = [
  'model/src/network/pricing',
  'model/src/network/response',
  'model/src/design/solvers',
  'model/src/quote/quote',
  'game/src/invariants',
  'game/src/lessons',
  'tabular/src/history/shapes',
  'tabular/src/grid/read-grids',
].map((name) => `<rootDir>/libs/${name}.spec.ts`);

export default {
  testTimeout: 120_000,
  // Two files at once share two cores with their servers and browsers. CI gives up that speed for steadier timing.
  maxWorkers: process.env.CI ? 1 : 2,
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['<rootDir>/{apps,libs}/**/*.spec.ts'],
      testPathIgnorePatterns: EXHAUSTIVE,
    },
    { ...shared, displayName: 'exhaustive', testMatch: EXHAUSTIVE },
    { ...shared, displayName: 'e2e', testMatch: ['<rootDir>/test/e2e/**/*.spec.ts'] },
    { ...shared, displayName: 'cluster', testMatch: ['<rootDir>/test/cluster/**/*.spec.ts'] },
    { ...shared, displayName: 'browser', testMatch: ['<rootDir>/test/browser/**/*.spec.ts'] },
  ],
};
