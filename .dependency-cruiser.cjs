const rule = (name, from, to) => ({ name, severity: 'error', from, to });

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
      { path: '^apps/server/src/[^/]+$', pathNot: '/(serve|app\\.module)\\.ts$' },
      { path: '^apps/server/src/[^/]+/' },
    ),
    rule('libs-never-import-apps', { path: '^libs' }, { path: '^apps' }),
    rule('model-stands-alone', { path: '^libs/model' }, { path: '^libs/(?!model)' }),
    rule(
      'pure-libs-use-no-node-module',
      { path: '^libs/(model|game|protocol)' },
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
