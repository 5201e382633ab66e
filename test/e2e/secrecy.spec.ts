import { PRESETS } from '@raildeal/model';
import { Client, closeClients } from '../support/client.js';
import { autoplay, createSession, joinMany, OFFER, seatPair } from '../support/game.js';
import { useServer } from '../support/server.js';

const server = useServer();
afterEach(closeClients);

const SCENARIO = { ...PRESETS['thai-diesel'].scenario, bogieCost: 1234.56, haulCost: 6543.21 };
const SEED = 'a-seed-that-nobody-may-see';

/** Every key and every value at any depth. */
function contents(value, found = new Set()) {
  if (value === null || typeof value !== 'object') return found.add(value);
  for (const [key, inner] of Object.entries(value)) contents(inner, found.add(key));
  return found;
}

test('over a whole game a player receives nothing that is not theirs', async () => {
  const setup = {
    scenario: SCENARIO,
    seed: SEED,
    rounds: 3,
    maxOffers: 3,
    messages: true,
    showCosts: false,
    help: 'none',
  };
  const session = await createSession(server, setup);
  const students = await joinMany(session, 4);
  const [railroad, shipper, ...others] = students;

  // Besides listening, the two ask every route open to them before each move.
  const pry = (student) => async (view) => {
    for (const path of ['/view', '/briefing', '/debrief'])
      student.received.push(await server.call('GET', path, student.token));
    const days = await Promise.all(
      [1, 2, 3].map((round) => server.request('GET', `/rounds/${round}/days`, student.token)),
    );
    const settled = view.result ? view.round : view.round - 1;
    expect(days.map(({ status }) => status)).toEqual(
      [1, 2, 3].map((round) => (round <= settled ? 200 : 404)),
    );
  };
  for (const student of [railroad, shipper]) await pry(student)(student.view);
  await session.start();
  await others[0].emit('say', { text: 'Only for table two' });
  await Promise.all([
    ...others.map((student) => autoplay(student)),
    autoplay(railroad, pry(railroad)),
    autoplay(shipper, pry(shipper)),
  ]);
  for (const student of [railroad, shipper]) await pry(student)(student.view);

  const { theory, stages } = await server.host('GET', `${session.path}/debrief`);
  const { optimal } = theory.stages[0];
  const theirFees = stages[0].tables.filter(({ table }) => table === 2).map(({ fee }) => fee);
  const nobodys = [
    ...[SEED, 'seed', session.code, 'Only for table two', ...theirFees],
    ...others.flatMap(({ name, playerId }) => [name, playerId]),
    ...['theory', 'optimal', 'firstBest', 'efficiency', 'losses', 'bestResponse', 'ladders', 'advice'],
    ...[optimal.railroadProfit, optimal.shipperSaving, theory.firstBest.surplus, theory.market.railVolume[9]],
  ];
  const notTheShippers = [
    'costs',
    'railroadProfit',
    SCENARIO.bogieCost,
    SCENARIO.haulCost,
    theory.market.tanksUsed[9],
    railroad.playerId,
  ];

  const [railroadSaw, shipperSaw] = [railroad, shipper].map(({ received }) => contents(received));
  expect(nobodys.filter((secret) => railroadSaw.has(secret))).toEqual([]);
  expect([...nobodys, ...notTheShippers].filter((secret) => shipperSaw.has(secret))).toEqual([]);
  expect(notTheShippers.filter((secret) => !railroadSaw.has(secret))).toEqual([]);
  expect(JSON.stringify([railroad.received, shipper.received])).not.toMatch(/player_|hash/i);

  await session.command({ type: 'display', display: { revealTheory: true } });
  expect((await server.call('GET', '/debrief', shipper.token)).theory).toEqual(theory);
});

test.each([
  ['none', false, false],
  ['curve', true, false],
  ['advice', true, true],
])('with help %s, the curve is sent: %s; the advice is sent: %s', async (help, curve, advice) => {
  const { railroad, shipper } = await seatPair(server, { help });
  await railroad.play(OFFER);
  const view = await shipper.until(({ offer }) => offer);
  const briefing = await server.call('GET', '/briefing', shipper.token);
  expect(['tanksUsed' in briefing, 'railVolume' in briefing, 'advice' in view]).toEqual([
    curve,
    curve,
    advice,
  ]);
});

test('revealing the theory shows nothing to a student who is still playing', async () => {
  const { session, railroad } = await seatPair(server);
  await session.command({ type: 'display', display: { revealTheory: true } });
  expect(await server.call('GET', '/debrief', railroad.token)).not.toHaveProperty('theory');
});

test('a projector with names hidden receives none, and never a message', async () => {
  const { session, railroad } = await seatPair(server, { messages: true });
  await railroad.emit('say', { text: 'Between us' });
  await session.command({ type: 'move-on' });
  await session.command({ type: 'display', display: { hideNames: true } });
  const { token } = await server.host('POST', `${session.path}/projector`);
  const paths = ['/projector', '/projector/debrief', '/projector/rounds/1/tables/1'];
  const seen = contents([
    await new Client(server.url, { token }, 'projector').until(),
    await Promise.all(paths.map((path) => server.call('GET', path, token))),
  ]);
  expect(['Ann', 'Bo', 'Between us', 'theory', 'Player 1'].filter((text) => seen.has(text))).toEqual([
    'Player 1',
  ]);
});
