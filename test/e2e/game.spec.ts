import { briefingSchema, playerDebriefSchema, resultsSchema, viewSchema } from '@raildeal/protocol';
import { Client, closeClients } from '../support/client.js';
import { createSession, OFFER, READY, RESERVE, seatPair } from '../support/game.js';
import { useServer } from '../support/server.js';
import { auditSession } from '../support/stored.js';

const server = useServer();
afterEach(closeClients);

test('two players bargain through two rounds, and the results hold the paper’s figures', async () => {
  const { session, railroad, shipper } = await seatPair(server, { maxOffers: 3 });
  expect(railroad.view).toMatchObject({ round: 1, role: 'railroad', moves: ['offer'], offer: null });
  expect(shipper.view).toMatchObject({ role: 'shipper', moves: [] });

  await railroad.play({ ...OFFER, fee: 3000 });
  await shipper.play(OFFER);
  await railroad.play({ type: 'accept' });
  await shipper.until(({ phase }) => phase === 'reserving');
  expect(shipper.view).toMatchObject({
    moves: ['reserve'],
    offer: { by: 'shipper' },
    advice: { bogies: 16 },
  });
  await shipper.play(RESERVE);

  const { turn } = await railroad.until(({ phase }) => phase === 'result');
  await shipper.play(READY);
  expect((await railroad.until(({ waitingFor }) => waitingFor.length === 1)).turn).toBe(turn);
  await railroad.play(READY);
  await railroad.play(OFFER);
  await shipper.play({ type: 'reject' });
  await Promise.all([railroad.play(READY), shipper.play(READY)]);

  expect(railroad.view.status).toBe('finished');
  const [deal, noDeal] = resultsSchema.parse({ rounds: await session.results() }).rounds;
  expect(deal).toMatchObject({
    round: 1,
    table: 1,
    railroad: 'Ann',
    shipper: 'Bo',
    fee: 1000,
    rate: 0.3169,
    bogies: 16,
  });
  expect(deal.expected.shipperCost).toBeCloseTo(150095.66, 2);
  expect(deal.expected.railroadProfit).toBeCloseTo(132609.0, 2);
  expect(noDeal).toMatchObject({
    fee: null,
    rate: null,
    bogies: 0,
    realized: { railroadProfit: 0, shipperSaving: 0 },
  });

  const { days } = await server.call('GET', '/rounds/1/days', shipper.token);
  const cost = (day) =>
    16_000 + 0.3169 * 33_000 * Math.min(16, Math.ceil(day / 33_000)) + 0.49 * Math.max(0, day - 528_000);
  expect(days).toHaveLength(310);
  expect(deal.realized.shipperCost).toBeCloseTo(days.reduce((sum, day) => sum + cost(day), 0) / 310, 6);

  for (const [event, view] of shipper.received.filter(Array.isArray))
    expect([event, viewSchema.parse(view)]).toEqual(['view', view]);
  const debrief = playerDebriefSchema.parse(await server.call('GET', '/debrief', railroad.token));
  expect(debrief.theory.stages[0].optimal).toMatchObject({ fee: 0.07, rate: 0.4484, bogies: 60 });
  expect(debrief.ranks).toEqual([{ stage: 0, role: 'railroad', rank: 1, of: 1 }]);
  await auditSession(server, session.id);
});

test('the same game plays over HTTP, against the exact railroad', async () => {
  const session = await createSession(server, {
    scenario: 'thai-diesel-fee-only',
    seating: 'shipper-vs-bot',
    rounds: 1,
  });
  const { token } = await server.call('POST', '/join', undefined, { code: session.code, name: 'Cy' });
  expect(await server.call('GET', '/view', token)).toMatchObject({
    status: 'lobby',
    role: 'shipper',
    moves: [],
  });
  await session.start();

  const view = await server.call('GET', '/view', token);
  expect(view).toMatchObject({
    offer: { by: 'railroad', fee: 3357.12, rate: 0.3169 },
    partner: { bot: 'exact' },
  });
  expect(briefingSchema.parse(await server.call('GET', '/briefing', token)).maxBogies).toBe(60);
  const move = { turn: view.turn, type: 'reserve', bogies: 9 };
  expect(await server.call('POST', '/moves', token, move)).toEqual({ ok: true });
  expect(await server.call('POST', '/moves', token, move)).toEqual({ ok: true });
  expect(await server.request('POST', '/moves', token, { ...move, bogies: 8 })).toMatchObject({
    status: 409,
    body: { error: { code: 'stale' } },
  });
  expect(await session.results()).toMatchObject([{ railroad: 'Railroad bot', shipper: 'Cy', bogies: 9 }]);
});

test('a bad move names its field and range, and nobody is sent anything', async () => {
  const { railroad, shipper } = await seatPair(server);
  const before = shipper.received.length;
  expect(await railroad.move({ ...OFFER, rate: 0.6 })).toEqual({
    ok: false,
    error: {
      code: 'invalid',
      field: 'rate',
      message: 'rate must be a number from 0 to 0.49, in steps of 0.0001.',
    },
  });
  expect(await railroad.emit('move', { turn: '1.0', type: 'offer', fee: '9' })).toMatchObject({
    error: { field: 'fee' },
  });
  await railroad.play(OFFER);
  await shipper.until(({ offer }) => offer);
  expect(shipper.received).toHaveLength(before + 1);
});

test.each([
  [{ scenario: 'nowhere' }, 'scenario', /thai-diesel/],
  [{ rounds: 0 }, 'rounds', /1 to 100/],
  [{ rounds: undefined }, 'rounds', /1 and 100/],
  [{ turnSecond: 5 }, 'turnSecond', /not a known key/],
  [{ partners: 'reshuffled', pace: 'own' }, 'pace', /in-step/],
  [{ stages: [{ name: 'A', rounds: 1, rate: { min: 0.4, max: 0.3 } }] }, 'stages.0.rate.min', /0\.3/],
  [{ seating: 'shipper-vs-bot', closesAt: '2001-01-01T00:00:00Z' }, 'closesAt', /future/],
])('a bad session %j is refused', async (change, field, message) => {
  const body = { scenario: 'thai-diesel', seating: 'pairs', rounds: 1, ...change };
  const { status, body: answer } = await server.request('POST', '/sessions', server.hostKey, body);
  expect([status, answer.error]).toEqual([
    400,
    { code: 'invalid', field, message: expect.stringMatching(message) },
  ]);
});

test('a seed fixes the demand, and without one it differs', async () => {
  const realized = async (seed) => {
    const { session, railroad, shipper } = await seatPair(server, { seed });
    await railroad.play(OFFER);
    await shipper.play(RESERVE);
    return (await session.results())[0].realized.shipperCost;
  };
  const costs = await Promise.all([7, 7, undefined, undefined].map(realized));
  expect(costs[0]).toBe(costs[1]);
  expect(new Set(costs).size).toBe(3);
});

test('a second tab, and a client held to long polling, get the same seat as it stands', async () => {
  const { railroad, shipper } = await seatPair(server);
  await railroad.play(OFFER);
  const polling = new Client(server.url, { token: shipper.token }, 'view', { transports: ['polling'] });
  await polling.play(RESERVE);
  expect(await shipper.until(({ result }) => result)).toEqual(polling.view);
});

test('practice needs no code, and the host can turn it off', async () => {
  const { token } = await server.call('POST', '/practice', undefined, { role: 'railroad' });
  const student = new Client(server.url, { token });
  await student.play(OFFER);
  expect(student.view.result.bogies).toBe(16);
  expect((await server.host('GET', '/sessions')).sessions.map(({ name }) => name)).not.toContain('Practice');

  await server.host('PUT', '/host/settings', { practice: false });
  expect((await server.request('POST', '/practice', undefined, { role: 'shipper' })).status).toBe(403);
  expect(await server.call('GET', '/about')).toEqual({ practice: false });
});

test('a killed server comes back with the game where it was', async () => {
  const { session, railroad, shipper } = await seatPair(server);
  await railroad.play(OFFER);
  const before = await shipper.until(({ offer }) => offer);
  await server.restart();
  expect(await server.call('GET', '/view', shipper.token)).toEqual(before);
  expect(await server.call('POST', '/moves', railroad.token, { turn: '1.0', ...OFFER })).toEqual({
    ok: true,
  });
  await shipper.play(RESERVE);
  expect((await server.host('GET', '/sessions')).sessions[0]).toMatchObject({
    id: session.id,
    status: 'playing',
    playerCount: 2,
  });
});
