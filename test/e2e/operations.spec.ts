import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, closeClients } from '../support/client.js';
import { autoplay, createSession, joinMany, OFFER, seatPair } from '../support/game.js';
import { expectOneLine, raildeal, startServer } from '../support/server.js';
import { auditSession, sql } from '../support/stored.js';

let server;
afterEach(async () => {
  closeClients();
  await server.close();
});

const storageArgs = () => [
  '--data',
  server.data,
  ...(server.databaseUrl ? ['--database-url', server.databaseUrl] : []),
];

test('each reason for not starting is one line', async () => {
  server = await startServer({ databaseUrl: null });
  const elsewhere = (name) => ['--data', join(server.data, name)];
  await expectOneLine(
    ['serve', '--port', new URL(server.url).port, ...elsewhere('other')],
    /Port \d+ is already in use/,
  );
  await expectOneLine(
    ['serve', '--port', '0', '--data', server.data],
    /Another Raildeal server is already using/,
  );
  await expectOneLine(
    ['serve', '--port', '0', ...elsewhere('raildeal.sqlite/inside')],
    /Cannot write to the data folder/,
  );
  if (existsSync('/proc'))
    await expectOneLine(['serve', '--data', '/proc/none/data'], /Cannot write to the data folder/);
  await expectOneLine(['serve', '--port', 'eighty'], /whole number from 0 to 65535/);
  await expectOneLine(['serve', '--database-url', 'mysql://127.0.0.1/x'], /postgres:\/\//);

  writeFileSync(
    join(server.data, 'other', 'raildeal.sqlite'),
    'This is no database, though it has the name of one.'.repeat(50),
  );
  await expectOneLine(
    ['serve', '--port', '0', ...elsewhere('other')],
    /Cannot open the database.*not a database/,
  );
});

test('a database from a newer release is refused', async () => {
  server = await startServer();
  await server.kill('SIGTERM');
  await sql(
    server,
    `INSERT INTO migrations ("timestamp", name) VALUES (4102444800000, 'Future4102444800000')`,
  );
  await expectOneLine(['serve', '--port', '0', ...storageArgs()], /newer release/);
});

test('a backup made during a class restores to a whole game, which then finishes', async () => {
  server = await startServer({ databaseUrl: null });
  const session = await createSession(server, { rounds: 30 });
  const students = await joinMany(session, 20);
  await session.start();
  const file = join(server.data, 'mid-class.sqlite');
  const backup = students[0]
    .until(({ round }) => round >= 2)
    .then(() => raildeal(['backup', file, ...storageArgs()]));
  await Promise.all(
    students.map((student) => autoplay(student, ({ round }) => (round === 30 ? backup : true))),
  );
  expect((await backup).status).toBe(0);

  await expectOneLine(['backup', file, ...storageArgs()], /already exists/);
  await expectOneLine(['restore', file, ...storageArgs()], /Another Raildeal server/);
  closeClients();
  await server.kill();
  await expectOneLine(['restore', 'package.json', ...storageArgs()], /not a whole Raildeal backup/);
  const { stdout } = await raildeal(['restore', file, ...storageArgs()]);
  expect(existsSync(/kept as (.+)/.exec(stdout)[1])).toBe(true);

  await server.start();
  expect((await auditSession(server, session.id)).status).toBe('playing');
  await Promise.all(students.map(({ token }) => autoplay(new Client(server.url, { token }))));
  expect(await session.results()).toHaveLength(300);
});

test('the host key is printed once, and can be replaced by route or command', async () => {
  server = await startServer({ hostKey: null });
  const first = server.hostKey;
  await server.restart();
  expect(server.output.split(first)).toHaveLength(2);

  const { id } = await createSession(server);
  const consoleWith = async (token) => {
    const console = new Client(server.url, { token, sessionId: id }, 'console');
    await console.until();
    return console;
  };
  const old = await consoleWith(first);
  const { token: second } = await server.host('POST', '/host/key');
  expect((await old.dismissed).code).toBe('unauthorized');

  const recent = await consoleWith(second);
  const third = /key: (\w+)/.exec((await raildeal(['host-key', ...storageArgs()])).stdout)[1];
  expect((await recent.dismissed).code).toBe('unauthorized');
  const statuses = await Promise.all(
    [first, second, third].map(async (key) => (await server.request('GET', '/host', key)).status),
  );
  expect(statuses).toEqual([401, 401, 200]);
});

test('no secret is stored, logged or exported, and a deleted session leaves no name on the disk', async () => {
  server = await startServer({ hostKey: null, databaseUrl: null, args: ['--log-level', 'info'] });
  const banner = server.output.length;
  const { session, railroad } = await seatPair(server, { seed: 'the-secret-seed' });
  await session.command({ type: 'rename', playerId: railroad.playerId, name: 'Zebedee' });
  await server.call('POST', '/moves', railroad.token, { turn: '1.0', ...OFFER });
  await server.request('GET', `/view?token=${railroad.token}`);
  const { token: link } = await server.host('POST', `${session.path}/projector`);
  const sheets = ['rounds', 'moves', 'students'].map((sheet) =>
    server.host('GET', `${session.path}/results.csv?sheet=${sheet}`),
  );
  const exported = JSON.stringify([
    await Promise.all(sheets),
    await server.host('GET', `${session.path}/setup`),
  ]);
  const disk = () =>
    readdirSync(server.data)
      .map((file) => readFileSync(join(server.data, file), 'latin1'))
      .join();

  const everything = [disk(), exported, server.output.slice(banner)].join();
  for (const secret of [server.hostKey, railroad.token.slice(-40), link.slice(-40)])
    expect(everything.includes(secret)).toBe(false);
  expect(exported).not.toContain('the-secret-seed');
  expect(server.output).toMatch(/\{"level":30,.*"method":"POST","route":"\/api\/v1\/moves","status":200/);

  expect(disk().includes('Zebedee')).toBe(true);
  await server.host('DELETE', session.path);
  expect(disk().includes('Zebedee')).toBe(false);
});

test('abandoned practice expires, and classes do not', async () => {
  server = await startServer();
  const { token } = await server.call('POST', '/practice', undefined, { role: 'shipper' });
  const session = await createSession(server);
  await sql(server, 'UPDATE sessions SET updated_at = 0');
  await server.restart();
  await server.restart('SIGTERM');
  expect((await server.request('GET', '/view', token)).status).toBe(401);
  expect((await sql(server, 'SELECT id FROM sessions')).map(({ id }) => id)).toEqual([session.id]);
});
