// Runs every Jest project that this machine can, and says which it could not. In CI a skip is a failure.
// With --postgres it runs the end-to-end project again, on a PostgreSQL of its own.
import { spawnSync } from 'node:child_process';
import { findProgram } from '../test/support/programs.js';
import { postgresProgram, startPostgres } from '../test/support/postgres-server.js';
import { findChromium } from '../test/support/browser.js';

const PROJECTS = [
  { name: 'unit' },
  { name: 'exhaustive' },
  { name: 'e2e' },
  {
    name: 'browser',
    lacks:
      !findChromium() &&
      'Chromium: install it (Debian: apt install chromium-headless-shell), or set CHROMIUM to its path',
  },
  {
    name: 'cluster',
    lacks:
      !(postgresProgram('initdb') && findProgram('nginx') && findProgram('openssl')) &&
      'PostgreSQL, nginx and OpenSSL: install them (Debian: apt install postgresql nginx openssl)',
  },
];

const args = process.argv.slice(2).filter((arg) => arg !== '--postgres');

function jest(projects: string[], env = {}) {
  const command = ['node_modules/jest/bin/jest.js', ...args, '--selectProjects', ...projects];
  return (
    spawnSync(process.execPath, command, { stdio: 'inherit', env: { ...process.env, ...env } }).status ?? 1
  );
}

if (process.argv.includes('--postgres')) {
  const postgres = await startPostgres();
  process.exitCode = jest(['e2e'], { TEST_DATABASE_URL: postgres.url });
  postgres.close();
} else {
  const skipped = PROJECTS.filter(({ lacks }) => lacks);
  process.exitCode = jest(PROJECTS.filter(({ lacks }) => !lacks).map(({ name }) => name));
  for (const { name, lacks } of skipped) console.error(`\nSkipped the ${name} tests. They need ${lacks}.`);
  if (skipped.length > 0 && process.env.CI) process.exitCode = 1;
}
