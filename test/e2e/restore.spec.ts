import {
  chmodSync,
  copyFileSync,
  cpSync,
  existsSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { createSession } from '../support/game.js';
import { expectOneLine, raildeal, startServer, TestServer } from '../support/server.js';

const BACKUP = "Ann's backup.sqlite";
let killed, server, backup, database;

/** A backup of one session, and a killed server whose second session is in its log alone. Each test gets a copy. */
beforeAll(async () => {
  killed = await startServer({ databaseUrl: null });
  await createSession(killed, { name: 'Before' });
  await raildeal(['backup', join(killed.data, BACKUP), '--data', killed.data]);
  await createSession(killed, { name: 'After' });
  await killed.kill();
});
beforeEach(() => {
  server = new TestServer({ databaseUrl: null });
  cpSync(killed.data, server.data, { recursive: true });
  [backup, database] = [BACKUP, 'raildeal.sqlite'].map((name) => join(server.data, name));
});
afterEach(() => server.close());
afterAll(() => killed.close());

async function restore(file) {
  const { stdout, stderr } = await raildeal(['restore', file, '--data', server.data]);
  expect(stderr).toBe('');
  return /kept as (.+)/.exec(stdout)?.[1];
}

async function sessionNames() {
  await server.start();
  return (await server.host('GET', '/sessions')).sessions.map(({ name }) => name);
}

test('after an unclean stop, the file that a restore kept undoes it, and is whole by itself', async () => {
  const kept = await restore(backup);
  expect(existsSync(`${kept}-wal`)).toBe(false);
  await restore(kept);
  expect(await sessionNames()).toEqual(['After', 'Before']);
});

test('a file with a log beside it, as release 1.0.0 kept them, restores with its log', async () => {
  const kept = join(server.data, 'kept.sqlite');
  for (const suffix of ['', '-wal']) {
    copyFileSync(database + suffix, kept + suffix);
    rmSync(database + suffix);
  }
  await restore(kept);
  expect(await sessionNames()).toEqual(['After', 'Before']);
});

test('a read-only backup restores to a writable database, whatever an earlier try left behind', async () => {
  chmodSync(backup, 0o444);
  writeFileSync(`${database}.partial`, 'Half a file', { mode: 0o444 });
  await restore(backup);
  expect(statSync(database).mode & 0o200).toBeTruthy();
  expect(readdirSync(server.data).filter((name) => name.includes('partial'))).toEqual([]);
  expect(await sessionNames()).toEqual(['Before']);
});

test('a restore that fails says so in one line, and replaces nothing', async () => {
  writeFileSync(join(server.data, 'backups'), 'A file where the folder should be');
  await expectOneLine(['restore', backup, '--data', server.data], /Nothing was replaced/);
  await expectOneLine(['restore', server.data, '--data', server.data], /not a whole Raildeal backup/);
  expect(readdirSync(server.data).filter((name) => name.includes('partial'))).toEqual([]);
  expect(await sessionNames()).toEqual(['After', 'Before']);
});

test('a damaged database is kept as it was, and replaced', async () => {
  rmSync(`${database}-wal`);
  writeFileSync(database, 'x'.repeat(5000));
  expect(statSync(await restore(backup)).size).toBe(5000);
  expect(await sessionNames()).toEqual(['Before']);
});
