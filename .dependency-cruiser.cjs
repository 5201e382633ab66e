const rule = (name, from, to) => ({ name, severity: 'error', from, to });

/** A folder of apps/web imports only itself and the floors below. The last is every other folder: the features. */
const SHARED_PAGE_FLOORS = [
  ['ui'],
  ['api', 'charts'],
  ['scenario', 'seat', 'hosting'],
  ['debrief'],
  ['setup'],
];
const PAGE_FLOORS = [...SHARED_PAGE_FLOORS, [`(?!(?:${SHARED_PAGE_FLOORS.flat().join('|')})/)[^/]+`]];

module.exports = {
  forbidden: [
    rule('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    {
      ...rule('no-cycles-between-server-folders', { path: '^apps/server/src/' }, { circular: true }),
      scope: 'folder',
    },
    rule(
      'foundations-import-no-feature',
      { path: '^apps/server/src/(access|http|storage|workers)/' },
      { path: '^apps/server/src/[^/]+/', pathNot: '^apps/server/src/(access|http|storage|workers)/' },
    ),
    rule(
      'the-ground-floor-imports-no-folder',
      { path: '^apps/server/src/[^/]+$', pathNot: '/(serve|describe-api|app\\.module)\\.ts$' },
      { path: '^apps/server/src/[^/]+/' },
    ),
    ...PAGE_FLOORS.map((folders, floor) =>
      rule(
        `pages-of-floor-${floor}-import-only-from-below`,
        { path: `^apps/web/src/(${folders.join('|')})/` },
        {
          path: '^apps/web/src/[^/]+/',
          pathNot: `^apps/web/src/(${['$1', ...PAGE_FLOORS.slice(0, floor).flat()].join('|')})/`,
        },
      ),
    ),
    rule('libs-never-import-apps', { path: '^libs' }, { path: '^apps' }),
    rule('model-stands-alone', { path: '^libs/model' }, { path: '^libs/(?!model|input)' }),
    rule('input-stands-alone', { path: '^libs/input' }, { path: '^libs/(?!input)' }),
    rule(
      'pure-libs-use-no-node-module',
      { path: '^libs/(input|model|game|protocol)' },
      { dependencyTypes: ['core'] },
    ),
    rule(
      'libs-use-no-framework',
      { path: '^libs' },
      { path: 'node_modules/(@nestjs|typeorm|socket\\.io|react)' },
    ),
    rule('pages-never-import-the-server', { path: '^apps/web' }, { path: '^apps/(server|cli)' }),
    rule('server-imports-no-other-app', { path: '^apps/server' }, { path: '^apps/(web|cli)' }),
    rule(
      'shipped-code-needs-no-dev-dependency',
      { path: '^(libs|apps/(server|cli))' },
      { dependencyTypes: ['npm-dev'], dependencyTypesNot: ['type-only'], pathNot: 'node_modules/@types' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.spec\\.ts$|/testing/' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
