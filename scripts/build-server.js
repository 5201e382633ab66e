// Builds the server, the command and the library into dist. `npm run check` checks their types.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, sep } from 'node:path';
import { transform } from '@swc/core';
import { build } from 'rolldown';
import { withLibPaths } from './lib-paths.js';

const SWC = {
  swcrc: false,
  module: { type: 'es6' },
  jsc: {
    target: 'es2023',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: true },
    experimental: { keepImportAttributes: true },
  },
};

/** These find files of their own at run time, or are optional parts that their callers ask for and do without. */
const UNBUNDLED =
  /^(@photostructure\/sqlite|highs|pg|pino|bufferutil|utf-8-validate|file-type|class-(validator|transformer)|@nestjs\/microservices|@fastify\/static)($|\/)/;

/** What is run or imported by its path in dist: by npm, by a worker's thread, or by a test. */
const ENTRY = /\/(main|serve|describe-api|sqlite|[\w-]+\.worker|workers\/[\w-]+)\.ts$/;

const slashed = (file) => file.replaceAll(sep, '/');

const sourcesIn = (...folders) =>
  folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => slashed(join(folder, file))))
    .filter((file) => file.endsWith('.ts') && !/\.(spec|d)\.ts$|\/testing\//.test(file));

const compile = async (file) =>
  (await transform(readFileSync(file, 'utf8'), { ...SWC, filename: file })).code;

/** `raildeal/model` goes a file at a time, so that its users' own bundlers can take what they need. */
async function buildLibraryFile(file) {
  const target = join('dist', file.replace(/\.ts$/, '.js'));
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, withLibPaths(await compile(file), file));
}

/** The rest is bundled with its packages, because finding their many files would take half of a start's time. */
function buildPrograms() {
  const entries = sourcesIn('apps/server', 'apps/cli').filter((file) => ENTRY.test(file));
  return build({
    input: Object.fromEntries(entries.map((file) => [file.replace(/\.ts$/, ''), file])),
    platform: 'node',
    external: UNBUNDLED,
    tsconfig: 'tsconfig.json',
    plugins: [{ name: 'sources', load: { filter: { id: /(?<!\.d)\.ts$/ }, handler: loadSource } }],
    output: {
      dir: 'dist',
      chunkFileNames: 'apps/shared/[name]-[hash].js',
      // TypeORM records a migration under its class's name.
      keepNames: true,
      comments: { legal: true, jsdoc: false, annotation: false },
      intro: ({ fileName }) =>
        `const __dist = new URL('${posix.relative(posix.dirname(fileName), '.')}/', import.meta.url);`,
    },
  });
}

/** Wherever a module's code lands, its `import.meta.url` goes on naming its own place in dist. */
async function loadSource(id) {
  // Not relative to the working folder, which a link or a mapped drive may spell another way.
  const [, file] = /.*\/((apps|libs)\/\w+\/src\/.*)/.exec(slashed(id));
  const code = await compile(id);
  return { code: code.replaceAll('import.meta.url', `new URL('${file}', __dist)`), moduleType: 'js' };
}

rmSync('dist/apps', { recursive: true, force: true });
await Promise.all([buildPrograms(), ...sourcesIn('libs/model', 'libs/input').map(buildLibraryFile)]);
chmodSync('dist/apps/cli/src/main.js', 0o755);
