import { once } from 'node:events';
import { PRESETS } from '@raildeal/model';
import { Client, closeClients } from '../support/client.js';
import { createSession, OFFER, seatPair } from '../support/game.js';
import { useServer } from '../support/server.js';

const server = useServer();
afterEach(closeClients);

const withScenario = (changes) => ({ scenario: { ...PRESETS['thai-diesel'].scenario, ...changes } });
const nested = (depth) =>
  depth === 0
    ? { family: 'constant', value: 1 }
    : { family: 'mixture', parts: [{ weight: 1, demand: nested(depth - 1) }] };

test.each([
  ['rounds', { rounds: 101 }, /1 to 100/],
  ['offers', { maxOffers: 21 }, /1 to 20/],
  ['days', withScenario({ days: 3661 }), /3,660/],
  ['fleet size', withScenario({ maxBogies: 2001 }), /2,000/],
  [
    'history length',
    withScenario({ demand: { family: 'empirical', values: Array(50_001).fill(1) } }),
    /50,000/,
  ],
  ['mixture depth', withScenario({ demand: nested(200) }), /4/],
  ['price-grid size', withScenario({ truckRate: 1e6, rate: { step: 0.0001 } }), /step/],
])('past the limit on %s, a session is refused', async (_, change, message) => {
  const body = { scenario: 'thai-diesel', seating: 'pairs', rounds: 1, ...change };
  expect(await server.request('POST', '/sessions', server.hostKey, body)).toMatchObject({
    status: 400,
    body: { error: { code: 'invalid', message: expect.stringMatching(message) } },
  });
});

test.each([
  ['/join', 17 * 1024, '16 kB'],
  ['/sessions', 4 * 1024 * 1024, '4 MB'],
])('a body past the limit of %s is refused', async (path, size, limit) => {
  expect(await server.request('POST', path, server.hostKey, { name: 'x'.repeat(size) })).toMatchObject({
    status: 413,
    body: { error: { code: 'too-large', message: expect.stringContaining(limit) } },
  });
});

test('a body that is not JSON is refused, and so is one nested without end', async () => {
  const post = async (text) =>
    (await server.request('POST', '/sessions', server.hostKey, Buffer.from(text))).body.error.code;
  expect(await post('{"scenario":')).toBe('invalid');
  expect(await post(`{"scenario":${'['.repeat(40_000)}${']'.repeat(40_000)}}`)).toBe('invalid');
  expect(await post(`{"scenario":[${'{},'.repeat(50_000)}0]}`)).toBe('too-large');
});

test('a long body, which a worker checks, gets the answers that a short one does', async () => {
  const answers = (padding) =>
    Promise.all(
      [
        ['/analysis/design', '{"scenario":"thai-diesel"}'],
        ['/sessions/preview', '{"scenario":"thai-diesel","seating":"pairs","rounds":1}'],
        ['/analysis/design', '{"scenaro":"thai-diesel"}'],
        ['/analysis/network/response', '{}'],
        ['/sessions', '{"scenario":'],
        ['/sessions', '5'],
      ].map(async ([path, text]) => {
        const { status, body } = await server.request(
          'POST',
          path,
          server.hostKey,
          Buffer.from(text + padding),
        );
        return { status, body };
      }),
    );
  const short = await answers('');
  expect(short.map(({ status }) => status)).toEqual([200, 200, 400, 400, 400, 400]);
  expect(await answers(' '.repeat(100_000))).toEqual(short);
});

test('a session takes 2,500 players and no more, but for the places of those removed', async () => {
  const { code, path, command } = await createSession(server);
  const join = () => server.request('POST', '/join', undefined, { code, name: 'Sam' });
  for (let batch = 0; batch < 50; batch += 1) await Promise.all(Array.from({ length: 50 }, join));
  expect((await join()).body.error).toMatchObject({
    code: 'closed',
    message: expect.stringContaining('2500 players'),
  });

  await command({ type: 'remove', playerId: (await server.host('GET', path)).players[0].id });
  const { body } = await join();
  await new Client(server.url, body).until();
  expect((await server.host('GET', path)).players.find(({ id }) => id === body.playerId).online).toBe(true);
  expect((await join()).status).toBe(409);
});

test('a player who floods the server is throttled, and their partner is not', async () => {
  const { railroad, shipper } = await seatPair(server, { messages: true });
  expect((await railroad.emit('say', { text: 'x'.repeat(201) })).error.message).toMatch(/1 to 200/);
  const acks = await Promise.all(Array.from({ length: 1100 }, () => railroad.emit('move', {})));
  expect(acks.at(-1).error.code).toBe('throttled');
  expect(await shipper.emit('say', { text: 'Still here' })).toEqual({ ok: true });
});

test('an eleventh tab takes the place of the oldest', async () => {
  const { railroad } = await seatPair(server);
  await Promise.all(
    Array.from({ length: 10 }, () => new Client(server.url, { token: railroad.token }).until()),
  );
  expect((await railroad.dismissed).message).toMatch(/too many tabs/);
});

test('a socket message nested without end is refused, and one past the limit closes its connection alone', async () => {
  const { railroad, shipper } = await seatPair(server);
  // Written as a raw packet, since the client's own encoder would overflow on it.
  const answered = once(railroad.socket.io.engine, 'message');
  railroad.socket.io.engine.write(`29["move",{"turn":${'['.repeat(60_000)}${']'.repeat(60_000)}}]`);
  expect((await answered)[0]).toMatch(/^39\[\{"ok":false,"error":\{"code":"invalid"/);

  await expect(railroad.emit('say', { text: 'x'.repeat(129 * 1024) })).rejects.toThrow(/disconnected/);
  await railroad.play(OFFER);
  await shipper.until(({ offer }) => offer);
});
