// Takes the built server through all that touches the system it runs on: workers, a hard stop, exports, a
// backup and a restore. It runs anywhere; check-windows.ts runs it under Wine.
import assert from 'node:assert/strict';
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { release } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { closeClients } from '../test/support/client.js';
import { autoplay, createSession, joinMany } from '../test/support/game.js';
import { raildeal, scratchFolder, startServer } from '../test/support/server.js';

const folder = scratchFolder();
const data = join(folder, "Zoë's class ชั้น");
const server = await startServer({ data, hostKey: null, databaseUrl: null });

async function command(...args: string[]) {
  const { status, stdout, stderr } = await raildeal([...args, '--data', data]);
  assert.equal(status, 0, stderr);
  return stdout;
}

async function playAndExport() {
  const session = await createSession(server, { name: 'Played', rounds: 3 });
  const students = await joinMany(session, 10);
  await session.start();
  const restart = students[0].until(({ round }) => round === 2).then(() => server.restart());
  await Promise.all(students.map((student) => autoplay(student, ({ round }) => round < 3 || restart)));
  closeClients();
  assert.equal((await session.results()).length, 15);
  await server.host('GET', `${session.path}/debrief`);
  await server.call('GET', '/debrief', students[0].token);
  assert.match(await server.host('GET', `${session.path}/results.csv?sheet=students`), /Student 10/);
  await expectWorkbook(`${session.path}/results.xlsx`);
  return session;
}

async function expectWorkbook(path: string) {
  assert.ok(unzipSync((await server.request('GET', path, server.hostKey)).bytes)['xl/workbook.xml']);
}

async function analyse() {
  const study = { name: 'Route', scenario: 'thai-diesel', contract: { fee: 1000, rate: 0.3169 } };
  await expectWorkbook(`/studies/${(await server.host('POST', '/studies', study)).id}/export.xlsx`);
  await server.host('POST', '/analysis/fit', Buffer.from(await server.host('GET', '/analysis/sample.csv')));
  await server.call('POST', '/practice', undefined, { role: 'shipper' });
  const page = await (await fetch(`${server.url}/join/ABC`)).text();
  assert.equal((await fetch(server.url + /\/assets\/[^"]+/.exec(page)![0])).status, 200);
}

/** Restores after a hard stop, and gives the file that was kept and the sessions now there. */
async function restore(file: string) {
  await server.kill();
  const kept = /kept as (.+)/.exec(await command('restore', file))![1];
  await server.start();
  return { kept, names: (await server.host('GET', '/sessions')).sessions.map(({ name }) => name) };
}

try {
  const session = await playAndExport();
  await analyse();
  const results = await session.results();
  const backup = join(folder, 'class.sqlite');
  await command('backup', backup);
  chmodSync(backup, 0o444);
  await createSession(server, { name: 'Later' });
  assert.match((await raildeal(['restore', backup, '--data', data])).stderr, /Another Raildeal server/);

  const { kept, names } = await restore(backup);
  assert.deepEqual(names, ['Played']);
  assert.deepEqual((await restore(kept)).names, ['Later', 'Played']);
  assert.deepEqual(await session.results(), results);
  assert.doesNotMatch(readdirSync(data, { recursive: true }).join(), /partial/);
  const key = /key: (\w+)/.exec(await command('host-key'))![1];
  await server.call('GET', '/host', key);
  assert.doesNotMatch(server.output, /"level"/);
  console.log(
    `Played, exported, backed up and restored on ${process.platform} ${release()}, Node.js ${process.version}.`,
  );
} finally {
  closeClients();
  await server.close();
  rmSync(folder, { recursive: true, force: true });
}
