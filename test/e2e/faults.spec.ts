import { execFileSync, spawnSync } from 'node:child_process';
import { closeClients } from '../support/client.js';
import { autoplay, createSession, joinMany, OFFER, RESERVE, seatPair } from '../support/game.js';
import { startServer } from '../support/server.js';
import { auditSession, sql } from '../support/stored.js';

let server;
afterEach(async () => {
  closeClients();
  await server.close();
});

/** Fails the last statement of a move's transaction, after its log entry and table have been written. */
async function failWrites() {
  if (server.databaseUrl) {
    await sql(
      server,
      "CREATE FUNCTION fail() RETURNS trigger AS $$ BEGIN RAISE 'no space left'; END $$ LANGUAGE plpgsql",
    );
    await sql(server, 'CREATE TRIGGER fail BEFORE UPDATE ON sessions FOR EACH ROW EXECUTE FUNCTION fail()');
    return () => sql(server, 'DROP TRIGGER fail ON sessions');
  }
  await sql(
    server,
    "CREATE TRIGGER fail BEFORE UPDATE ON sessions BEGIN SELECT RAISE(ROLLBACK, 'no space left'); END",
  );
  return () => sql(server, 'DROP TRIGGER fail');
}

/** The system refuses the running server any file write, as a full disk would. */
function fillDisk() {
  const limit = (size) =>
    execFileSync('prlimit', [`--pid=${server.process.pid}`, `--fsize=${size}:unlimited`]);
  limit(0);
  return () => limit('unlimited');
}

async function expectRefusalThenRecovery(breakStorage) {
  const { session, railroad, shipper } = await seatPair(server);
  const repair = await breakStorage();
  const seen = shipper.received.length;

  expect(await railroad.move({ ...OFFER, fee: 5 })).toMatchObject({
    ok: false,
    error: { code: 'unavailable', retryable: true },
  });
  expect((await server.request('POST', '/moves', railroad.token, { turn: '1.0', ...OFFER })).status).toBe(
    503,
  );
  expect((await server.call('GET', '/view', shipper.token)).offer).toBeNull();
  expect(shipper.received).toHaveLength(seen);

  await repair();
  expect((await server.request('GET', '/health')).status).toBe(200);
  await railroad.play(OFFER);
  await shipper.play(RESERVE);
  await server.restart();
  expect(await session.results()).toMatchObject([{ fee: 1000, bogies: 16 }]);
  expect((await auditSession(server, session.id)).moves).toBe(2);
}

test('a failed write refuses the move, shows nothing, and play goes on once it clears', async () => {
  server = await startServer();
  await expectRefusalThenRecovery(failWrites);
});

// prlimit is Linux's. CI has it, and must never skip this.
const withPrlimit = process.env.CI || !spawnSync('prlimit', ['--version']).error ? test : test.skip;

withPrlimit('so does a full disk, during which the server reports itself unready', async () => {
  server = await startServer({ databaseUrl: null });
  await expectRefusalThenRecovery(async () => {
    const repair = fillDisk();
    await server.request('PUT', '/host/settings', server.hostKey, { practice: false });
    expect((await server.request('GET', '/health')).status).toBe(503);
    return repair;
  });
});

test('an outage does not cost a student their turn', async () => {
  server = await startServer();
  const { session, railroad } = await seatPair(server, { turnSeconds: 3 });
  const repair = await failWrites();
  const [{ deadline }] = (await server.host('GET', session.path)).tables;
  await railroad.move(OFFER);
  await new Promise((resolve) => setTimeout(resolve, deadline - Date.now()));
  const { version } = railroad.view;
  await repair();
  expect(await railroad.until((view) => view.version > version)).toMatchObject({
    moves: ['offer'],
    steps: [],
  });
});

test('SIGTERM in the thick of play exits cleanly with every acknowledged move saved', async () => {
  server = await startServer();
  const session = await createSession(server, { rounds: 6 });
  const students = await joinMany(session, 40);
  await session.start();
  const playing = Promise.all(students.map((student) => autoplay(student)));
  await students[0].until(({ round }) => round >= 2);

  expect(await server.kill('SIGTERM')).toBe(0);
  expect(server.output).not.toContain('"level"');
  await server.start();
  const acknowledged = (await playing).flat();
  expect(await auditSession(server, session.id, acknowledged)).toEqual({
    status: 'finished',
    moves: acknowledged.length,
  });
});

test('one damaged session does not stop the clocks of the others', async () => {
  server = await startServer();
  const { session } = await seatPair(server, { turnSeconds: 1, rounds: 100 });
  closeClients();
  await server.kill();
  await sql(server, `UPDATE game_tables SET record = '{' WHERE session_id = '${session.id}'`);
  await server.start();
  const { railroad } = await seatPair(server, { turnSeconds: 0.5 });
  expect((await railroad.until(({ steps }) => steps.length > 0)).steps[0].mover).toBe('stand-in');
  expect(server.output.match(/clock cannot run/g)).toHaveLength(1);
});
