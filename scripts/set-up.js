// Installs and builds whatever is missing or out of date. It runs before `npm start` and `npm test`, and as
// `prepare` when npm packs the project or installs it from git, so it uses nothing but Node itself.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'dist/.source-hash';
const preparing = process.env.npm_lifecycle_event === 'prepare';

async function npm(command) {
  // A global install hands its settings down to `prepare`, where they would send these packages elsewhere.
  const env = {
    ...process.env,
    RAILDEAL_SETTING_UP: '1',
    npm_config_global: 'false',
    npm_config_dry_run: 'false',
  };
  // Standard output is left clean for whatever runs next, such as `npm pack --json`.
  const child = spawn(`npm --loglevel=error ${command}`, { shell: true, stdio: ['ignore', 2, 2], env });
  const [status] = await once(child, 'close');
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional, devOptional }]) =>
      path === '' || optional || devOptional || installed[path]?.version === version,
  );
}

function sourceHash() {
  const files = ['apps', 'libs'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && !entry.name.endsWith('.spec.ts'))
      .map((entry) => join(entry.parentPath, entry.name)),
  );
  const hash = createHash('sha256');
  for (const file of [...files.sort(), 'package.json', 'package-lock.json', 'tsconfig.json'])
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

async function build() {
  const hash = sourceHash();
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hash) return;
  console.error('Building Raildeal.');
  rmSync('dist', { recursive: true, force: true });
  await Promise.all([npm('run --silent build:server'), npm('run --silent build:web')]);
  writeFileSync(STAMP, hash);
}

async function setUp() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || minor < ({ 20: 19, 21: Infinity, 22: 13 }[major] ?? 0)) {
    console.error(`Raildeal needs Node.js 20.19, or 22.13 or newer, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  if (preparing ? !existsSync('node_modules/vite') : !isInstalled()) {
    console.error('Installing packages.');
    // Every native part comes ready-made inside its package, so none needs its install script.
    await npm('ci --include=dev --ignore-scripts --no-audit --no-fund');
  }
  await build();
  // Only a package needs the library's declarations, and they take longer than all the rest.
  if (preparing) await npm('run --silent build:types');
}

if (!process.env.RAILDEAL_SETTING_UP) await setUp();
