import { Client, closeClients } from '../support/client.js';
import { createSession } from '../support/game.js';
import { startServer } from '../support/server.js';

let server;
afterEach(closeClients);
afterEach(() => server.close());

/** Statuses of `count` requests, fifty at a time. */
async function statusesOf(count, send) {
  const statuses = [];
  for (let from = 0; from < count; from += 50) {
    const batch = Array.from({ length: Math.min(50, count - from) }, (_, index) => send(from + index));
    statuses.push(...(await Promise.all(batch)).map(({ status }) => status));
  }
  return statuses;
}
const tally = (statuses) =>
  Object.fromEntries(
    [...new Set(statuses)].map((status) => [status, statuses.filter((s) => s === status).length]),
  );
const join = (code, name = 'Sam') => server.request('POST', '/join', undefined, { code, name });

test('1,000 students behind one address all join, though one in ten mistypes first', async () => {
  server = await startServer();
  const { code, path } = await createSession(server);
  const statuses = await statusesOf(1000, async (index) => {
    if (index % 10 === 0) expect((await join(`${code}${index}`)).status).toBe(404);
    return join(code, `Student ${index}`);
  });
  expect(tally(statuses)).toEqual({ 201: 1000 });
  expect((await server.host('GET', path)).playerCount).toBe(1000);
});

test('guessing codes is throttled, right guesses too, without locking out the class in the room', async () => {
  server = await startServer();
  const [ours, theirs] = [await createSession(server), await createSession(server)];
  await join(ours.code);
  expect(tally(await statusesOf(300, (index) => join(`WRONG${index}`)))).toEqual({ 404: 250, 429: 50 });
  expect((await join(theirs.code)).status).toBe(429);
  expect((await join(ours.code)).status).toBe(201);

  await new Client(server.url, { token: server.hostKey, sessionId: theirs.id }, 'console').until();
  expect((await join(theirs.code)).status).toBe(201);
});

test.each([
  ['short', 429],
  ['a-key-too-long-for-anyone-to-guess', 200],
])('guessing keys is throttled; the key "%s" then gets %i', async (hostKey, status) => {
  server = await startServer({ hostKey });
  expect(tally(await statusesOf(120, (index) => server.request('GET', '/host', `guess-${index}`)))).toEqual({
    401: 100,
    429: 20,
  });
  expect((await server.request('GET', '/host', hostKey)).status).toBe(status);
});

test.each([
  [[], 429],
  [['--trust-proxy', '1'], 401],
])('with %j, a guesser under another forwarded address gets %i', async (args, status) => {
  server = await startServer({ args });
  const guess = (forwarded) =>
    fetch(`${server.url}/api/v1/host`, {
      headers: { authorization: 'Bearer no', 'x-forwarded-for': forwarded },
    });
  await statusesOf(100, (index) => guess(`claimed-${index}, first`));
  expect([(await guess('claimed, first')).status, (await guess('second')).status]).toEqual([429, status]);
});
