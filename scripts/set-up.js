// Installs and builds whatever is missing or out of date. It runs before `npm start` and `npm test`, and as
// `prepare` when npm packs the project or installs it from git, so it uses nothing but Node itself.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'dist/.source-hash';
const preparing = process.env.npm_lifecycle_event === 'prepare';

function npm(command) {
  // A global install hands its settings down to `prepare`, where they would send these packages elsewhere.
  const env = {
    ...process.env,
    RAILDEAL_SETTING_UP: '1',
    npm_config_global: 'false',
    npm_config_dry_run: 'false',
  };
  // Standard output is left clean for whatever runs next, such as `npm pack --json`.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ['ignore', 2, 2], env });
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

function sqliteLoads() {
  return spawnSync(process.execPath, ['-e', "require('better-sqlite3')(':memory:')"]).status === 0;
}

function sourceHash() {
  const files = ['apps', 'libs'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && !entry.name.endsWith('.spec.ts'))
      .map((entry) => join(entry.parentPath, entry.name)),
  );
  const hash = createHash('sha256');
  for (const file of [...files.sort(), 'package.json', 'tsconfig.json'])
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

function setUp() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Raildeal needs Node.js 20.19 or newer, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  const patience = 'SQLite compiles for about two minutes if its ready-made binary cannot be downloaded.';
  if (preparing) {
    if (!existsSync('node_modules/@nestjs/cli')) npm('ci --include=dev --ignore-scripts --loglevel=error');
  } else if (!isInstalled()) {
    console.error(`Installing packages. ${patience}`);
    npm('ci --include=dev --loglevel=error');
  } else if (!sqliteLoads()) {
    console.error(`Rebuilding SQLite for this version of Node.js. ${patience}`);
    npm('rebuild better-sqlite3');
  }

  const hash = sourceHash();
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hash) return;
  console.error('Building Raildeal.');
  rmSync('dist', { recursive: true, force: true });
  npm('run --silent build');
  chmodSync('dist/apps/cli/src/main.js', 0o755);
  writeFileSync(STAMP, hash);
}

if (!process.env.RAILDEAL_SETTING_UP) setUp();
