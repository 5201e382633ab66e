import { closeClients } from '../support/client.js';
import { autoplay, createSession, joinMany, seatPair } from '../support/game.js';
import { startPostgres } from '../support/postgres-server.js';
import { Relay } from '../support/relay.js';
import { startServer } from '../support/server.js';
import { auditSession } from '../support/stored.js';

let postgres, relay, server, direct;

beforeAll(async () => {
  postgres = await startPostgres();
  relay = await new Relay(postgres).start();
  server = await startServer({ databaseUrl: relay.url });
  direct = { databaseUrl: postgres.url };
});
afterEach(() => {
  closeClients();
  [relay.dead, relay.watch] = [false, undefined];
});
afterAll(async () => {
  await server.close();
  relay.close();
  postgres.close();
});

const health = async () => (await server.request('GET', '/health')).status;

/** Does something to the connection that carries the next COMMIT after a statement. */
function atCommit(statement, mishap) {
  const writers = new Set();
  return new Promise<void>((happened) => {
    relay.watch = (text, link) => {
      if (text.includes(statement)) writers.add(link);
      else if (writers.has(link) && text.includes('COMMIT')) {
        relay.watch = undefined;
        mishap(link);
        happened();
      }
    };
  });
}

/** A session with a clock, a request that adds a minute, and how many minutes have been added. */
async function clockedSession() {
  const { session } = await seatPair(server, { turnSeconds: 600 });
  const deadline = async () => (await server.host('GET', session.path)).tables[0].deadline;
  const before = await deadline();
  return {
    addTime: () =>
      server.request('POST', `${session.path}/commands`, server.hostKey, { type: 'add-time', seconds: 60 }),
    minutesAdded: async () => ((await deadline()) - before) / 60_000,
  };
}

test('when every open connection goes silent amid a commit, health says so and play resumes within 20 s', async () => {
  const session = await createSession(server, { rounds: 2 });
  const students = await joinMany(session, 10);
  await session.start();
  const silenced = atCommit('INSERT INTO commands', () => relay.silence());
  const playing = Promise.all(students.map((student) => autoplay(student)));
  await silenced;
  const began = Date.now();
  const { version } = students[0].view;
  while ((await health()) === 200) expect(Date.now() - began).toBeLessThan(5_000);

  await students[0].until((view) => view.version > version);
  expect(Date.now() - began).toBeLessThan(20_000);
  const acknowledged = (await playing).flat();
  expect(await auditSession(direct, session.id, acknowledged)).toEqual({
    status: 'finished',
    moves: acknowledged.length,
  });
  expect(await health()).toBe(200);
});

test('a commit whose answer is lost is found out, and acknowledged', async () => {
  const { addTime, minutesAdded } = await clockedSession();
  void atCommit('INSERT INTO commands', (link) => (link.cutAfterThis = true));
  expect((await addTime()).status).toBe(200);
  expect(await minutesAdded()).toBe(1);

  void atCommit('INSERT INTO "plans"', (link) => (link.cutAfterThis = true));
  await createSession(server, { name: 'Once' });
  expect((await server.host('GET', '/sessions')).sessions.filter(({ name }) => name === 'Once')).toHaveLength(
    1,
  );
});

test('if it cannot be found out in time, the 503 is safe to send again', async () => {
  const { addTime, minutesAdded } = await clockedSession();
  void atCommit('INSERT INTO commands', (link) => {
    relay.dead = true;
    relay.silence();
    Object.assign(link, { silent: false, cutAfterThis: true });
  });
  let answer = await addTime();
  expect(answer).toMatchObject({ status: 503, body: { error: { retryable: true } } });
  relay.dead = false;
  while (answer.status === 503) answer = await addTime();
  expect(await minutesAdded()).toBe(1);
  await addTime();
  expect(await minutesAdded()).toBe(2);
});
