// Compiles the server, the command and the libs into dist, a file at a time. `npm run check` checks their types.
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { transform } from '@swc/core';
import { withLibPaths } from './lib-paths.js';

const OPTIONS = {
  swcrc: false,
  module: { type: 'es6' },
  jsc: {
    target: 'es2023',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: true },
    experimental: { keepImportAttributes: true },
  },
};

const sources = ['apps/server', 'apps/cli', 'libs']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .map((file) => file.replaceAll(sep, '/'))
  .filter((file) => file.endsWith('.ts') && !/\.(spec|d)\.ts$|\/testing\//.test(file));

async function compile(file) {
  const { code } = await transform(readFileSync(file, 'utf8'), { ...OPTIONS, filename: file });
  const target = join('dist', file.replace(/\.ts$/, '.js'));
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, withLibPaths(code, file));
}

await Promise.all(sources.map(compile));
chmodSync('dist/apps/cli/src/main.js', 0o755);
