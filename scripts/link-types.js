// The last step of building the library's declarations.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { sep } from 'node:path';
import { withLibPaths } from './lib-paths.js';

for (const name of readdirSync('dist/libs', { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
  const file = `libs/${name.replaceAll(sep, '/')}`;
  writeFileSync(`dist/${file}`, withLibPaths(readFileSync(`dist/${file}`, 'utf8'), file));
}
