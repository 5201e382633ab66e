import { PRESETS } from '@raildeal/model';
import { LESSONS } from '@raildeal/protocol';
import fc from 'fast-check';
import { Client, closeClients } from '../support/client.js';
import { OFFER, seatPair } from '../support/game.js';
import { routesOf } from '../support/routes.js';
import { useServer } from '../support/server.js';

const server = useServer();
afterEach(closeClients);

const scenario = PRESETS['thai-diesel-both'].scenario;
const contract = { fee: 1000, rate: 0.3169 };
const session = { ...LESSONS[0].session, scenario, seed: 1 };
const move = { turn: '1.0', ...OFFER };

/** Good bodies to spoil one place at a time, which gets further in than JSON made from nothing. */
const GOOD = {
  '/sessions': session,
  '/sessions/preview': session,
  '/sessions/rehearsal': { session, players: 3 },
  '/sessions/{id}/commands': {
    type: 'display',
    display: { slide: 'offers', stage: 0, focus: { round: 1, table: 1 } },
  },
  '/join': { code: 'CDFHJK', name: 'Ann', attempt: 'sixteen-or-more-characters' },
  '/practice': { role: 'shipper', scenario: 'thai-diesel', rounds: 2, maxOffers: 2 },
  '/moves': move,
  '/messages': { text: 'Hello', id: '1' },
  '/analysis/response': { scenario, contract },
  '/analysis/design': { scenario },
  '/analysis/stress': {
    scenario,
    contract: { ...contract, cap: 9 },
    doubts: { demand: 0.1, dispatch: ['cheapest'] },
  },
  '/analysis/quote': { scenario, steps: { fee: 100, rate: 0.01 }, promisedSaving: 1 },
  '/analysis/today': { scenario, baseline: { ...contract, bogies: 9 } },
  '/analysis/cliff': { scenario, contract },
  '/analysis/tornado': { scenario, contract },
};

const awkward = fc.oneof(
  fc.constantFrom(
    null,
    -1,
    0,
    0.5,
    1e-300,
    1e308,
    2 ** 53,
    '',
    '\u0000',
    '\ud800',
    '__proto__',
    'constructor',
    [],
    {},
    [[]],
    true,
  ),
  fc.jsonValue({ maxDepth: 3 }),
);

function places(value, path = []) {
  const inner = value && typeof value === 'object' ? Object.entries(value) : [];
  return [path, ...inner.flatMap(([key, child]) => places(child, [...path, key]))];
}

function withValue(value, [key, ...rest], replacement) {
  if (key === undefined) return replacement;
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: withValue(value[key], rest, replacement),
  });
}

const spoiled = (good, count) =>
  fc
    .sample(fc.tuple(fc.constantFrom(...places(good)), awkward), { seed: 7, numRuns: count })
    .map(([path, value]) => withValue(good, path, value));

const isTypedRefusal = (error) =>
  typeof error?.message === 'string' && typeof error.code === 'string' && error.code !== 'internal';

test('any JSON on any route gives an answer or a typed refusal', async () => {
  const { session, railroad } = await seatPair(server, { messages: true });
  const tokens = { host: server.hostKey, player: railroad.token };
  const faults = [];
  for (const { method, path, access } of (await routesOf(server)).filter(({ takesBody }) => takesBody)) {
    const filled = path
      .replace('{id}', session.id)
      .replace('{playerId}', railroad.playerId)
      .replaceAll(/\{\w+\}/g, '1');
    for (const sent of path in GOOD ? spoiled(GOOD[path], 100) : spoiled({ scenario, contract }, 25)) {
      const { status, body } = await server.request(method, filled, tokens[access], sent);
      // JSON writes NaN as null, so a figure that must be a number shows it.
      const hasNaN = /NaN|"(bogies|railroadProfit|shipperCost|shipperSaving|total|surplus)":null/.test(
        JSON.stringify(body),
      );
      if (status >= 500 || hasNaN || (status >= 400 && !isTypedRefusal(body.error)))
        faults.push({ path, sent, status, body });
    }
  }
  expect(faults).toEqual([]);
});

test('any text in a path or query gives an answer or a typed refusal', async () => {
  const { session, railroad } = await seatPair(server);
  const tokens = {
    host: server.hostKey,
    player: railroad.token,
    projector: (await server.host('POST', `${session.path}/projector`)).token,
  };
  const faults = [];
  for (const { method, path, access } of await routesOf(server)) {
    for (const text of ['%00', '%E0%A4', '__proto__', '-1', '1e999', 'x'.repeat(2000)]) {
      const ids = path.includes('{id}') && method === 'GET' ? [session.id, text] : [text];
      for (const id of ids) {
        const filled = `${path.replace('{id}', id).replaceAll(/\{\w+\}/g, text)}?sheet=${text}&column=${text}&column=a`;
        const { status, body } = await server.request(method, filled, tokens[access]);
        if (status >= 500 || (status >= 400 && !isTypedRefusal(body.error)))
          faults.push({ method, path, text, status });
      }
    }
  }
  expect(faults).toEqual([]);
});

test('any JSON in any socket event is acknowledged, and any in a handshake is answered', async () => {
  const { railroad } = await seatPair(server, { messages: true });
  for (const [event, good] of [
    ['move', move],
    ['say', GOOD['/messages']],
  ]) {
    for (const args of [
      [],
      [good, good],
      [Buffer.from('bytes')],
      ...spoiled(good, 200).map((sent) => [sent]),
    ]) {
      const ack = await railroad.emit(event, ...args);
      expect([args, ack.ok || isTypedRefusal(ack.error)]).toEqual([args, true]);
    }
  }
  for (const auth of spoiled({ token: 'wrong', sessionId: 'none' }, 30).filter(
    (auth) => auth?.constructor === Object,
  )) {
    expect(isTypedRefusal(await new Client(server.url, auth).dismissed)).toBe(true);
  }
  expect(server.output).not.toContain('"level"');
});
