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

/** These store nothing, or use SQLite whatever they are given, so a second run on PostgreSQL would only repeat the first. */
const NEVER_ON_POSTGRES = /e2e\/(analysis|commands|fit|openapi|released|restore|workers)\./.source;

export default {
  testTimeout: 120_000,
  // One more than two cores can run, since many of the tests spend their time waiting for a clock or a connection.
  maxWorkers: 3,
  testSequencer: '<rootDir>/scripts/jest-order.cjs',
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['<rootDir>/{apps,libs}/**/*.spec.ts'],
      testPathIgnorePatterns: EXHAUSTIVE,
    },
    { ...shared, displayName: 'exhaustive', testMatch: EXHAUSTIVE },
    {
      ...shared,
      displayName: 'e2e',
      testMatch: ['<rootDir>/test/e2e/**/*.spec.ts'],
      testPathIgnorePatterns: process.env.TEST_DATABASE_URL ? [NEVER_ON_POSTGRES] : [],
    },
    { ...shared, displayName: 'cluster', testMatch: ['<rootDir>/test/cluster/**/*.spec.ts'] },
    { ...shared, displayName: 'browser', testMatch: ['<rootDir>/test/browser/**/*.spec.ts'] },
  ],
};
