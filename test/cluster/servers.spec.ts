import { Client, closeClients } from '../support/client.js';
import { autoplay, createSession, joinMany, OFFER, READY, RESERVE } from '../support/game.js';
import { startPostgres } from '../support/postgres-server.js';
import { startServer } from '../support/server.js';
import { auditSession, sql } from '../support/stored.js';

let postgres, first, second;

beforeAll(async () => {
  postgres = await startPostgres();
  [first, second] = await Promise.all([1, 2].map(() => startServer({ databaseUrl: postgres.url })));
});
afterEach(closeClients);
afterAll(async () => {
  await Promise.all([first.close(), second.close()]);
  postgres.close();
});

const alternately = (index) => (index % 2 === 0 ? first : second);

test('servers that start together run each migration once', async () => {
  const names = (await sql(first, 'SELECT name FROM migrations')).map(({ name }) => name);
  expect(names.length).toBeGreaterThan(0);
  expect(names).toEqual([...new Set(names)]);
});

test('a class spread over two servers turns each round over once', async () => {
  const session = await createSession(first, { rounds: 5, maxOffers: 3, partners: 'reshuffled' });
  const students = await joinMany(session, 21, alternately);
  const console = new Client(second.url, { token: second.hostKey, sessionId: session.id }, 'console');
  await console.until(({ players }) => players.filter(({ online }) => online).length === 21);
  await session.start();
  const acknowledged = (await Promise.all(students.map((student) => autoplay(student)))).flat();
  expect(await auditSession(first, session.id, acknowledged)).toEqual({
    status: 'finished',
    moves: acknowledged.length,
  });
  expect(await session.results()).toHaveLength(55);
  await console.until(({ status }) => status === 'finished');
});

test('a deadline fires once though both servers watch it', async () => {
  const session = await createSession(first, { turnSeconds: 0.2 });
  const students = await joinMany(session, 2, alternately);
  await session.start();
  await Promise.all(students.map((student) => student.until(({ status }) => status === 'finished')));
  const ticks = await sql(
    first,
    `SELECT 1 FROM commands WHERE session_id = '${session.id}' AND record LIKE '%tick%'`,
  );
  expect(ticks).toHaveLength(6);
  await auditSession(first, session.id);
});

test('different moves for one turn on two servers have one winner, and a removal reaches both', async () => {
  const session = await createSession(first);
  const [railroad, shipper] = await joinMany(session, 2, alternately);
  await session.start();
  const answers = await Promise.all(
    [first, second].map((server, fee) =>
      server.request('POST', '/moves', railroad.token, { turn: '1.0', ...OFFER, fee }),
    ),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);

  await session.command({ type: 'remove', playerId: shipper.playerId });
  expect((await second.request('GET', '/view', shipper.token)).status).toBe(403);
  expect((await shipper.dismissed).code).toBe('removed');
  await second.host('DELETE', session.path);
  expect((await railroad.dismissed).code).toBe('unauthorized');
});

test('a table split over two servers survives the death of one, then of the database', async () => {
  const session = await createSession(first, { rounds: 3 });
  const [railroad, dropped] = await joinMany(session, 2, alternately);
  await session.start();
  await railroad.play(OFFER);
  await dropped.until(({ offer }) => offer);

  await second.kill();
  const moved = new Client(first.url, { token: dropped.token });
  await moved.play(RESERVE);
  moved.socket.close();
  await second.start();
  const shipper = dropped;
  await shipper.until(({ result }) => result);

  postgres.crash();
  expect(await railroad.move(READY)).toMatchObject({ ok: false, error: { retryable: true } });
  expect((await first.request('GET', '/health')).status).toBe(503);
  postgres.start();

  // The adapter is still reconnecting here, so these moves cross by polling alone.
  await Promise.all([railroad, shipper].map((student) => autoplay(student)));
  await Promise.all([railroad, shipper].map((student) => student.until(({ session }) => session.over)));
  for (const student of [railroad, shipper])
    expect(student.view).toEqual(await first.call('GET', '/view', student.token));
  expect((await auditSession(second, session.id)).status).toBe('finished');
  expect(await session.results()).toMatchObject([{ fee: 1000, bogies: 16 }, {}, {}]);
  for (const server of [first, second]) expect(await server.kill('SIGTERM')).toBe(0);
});
