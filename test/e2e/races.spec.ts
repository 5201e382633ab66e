import { Client, closeClients } from '../support/client.js';
import { createSession, OFFER, READY, RESERVE, seatPair } from '../support/game.js';
import { useServer } from '../support/server.js';
import { auditSession } from '../support/stored.js';

const server = useServer();
afterEach(closeClients);

const stepsAt = async ({ path }) => (await server.host('GET', `${path}/rounds/1/tables/1`)).steps;
const outcomeOf = (ack) => (ack.ok ? 'ok' : ack.error.code);

/** The same race from several head starts, so that each side gets to win. */
const HEAD_STARTS = [0, 1, 3, 30];
const after = (milliseconds, act) => new Promise((resolve) => setTimeout(() => resolve(act()), milliseconds));

test('a double click makes one move, and both clicks are acknowledged', async () => {
  const { session, railroad } = await seatPair(server);
  expect((await Promise.all([railroad.move(OFFER), railroad.move(OFFER)])).map(outcomeOf)).toEqual([
    'ok',
    'ok',
  ]);
  expect((await auditSession(server, session.id)).moves).toBe(1);
});

test('of two tabs with different moves, one wins and the other is told', async () => {
  const { session, railroad } = await seatPair(server);
  const tab = new Client(server.url, { token: railroad.token });
  await tab.until();
  const acks = await Promise.all([railroad.move({ ...OFFER, fee: 1 }), tab.move({ ...OFFER, fee: 2 })]);
  expect(acks.map(outcomeOf).sort()).toEqual(['ok', 'stale']);
  expect(await stepsAt(session)).toMatchObject([{ fee: acks[0].ok ? 1 : 2 }]);
});

test.each([0, 250, 350, 450, 900])(
  'a move %i ms into a 300 ms clock is made by the student or by the bot',
  async (delay) => {
    const { session, railroad } = await seatPair(server, { turnSeconds: 0.3 });
    const ack = await after(delay, () => railroad.move({ ...OFFER, turn: '1.0' }));
    const offers = (await stepsAt(session)).filter(({ type }) => type === 'offer');
    expect(offers).toMatchObject([ack.ok ? { mover: 'player', fee: 1000 } : { mover: 'stand-in' }]);
    expect(ack).toEqual(
      ack.ok
        ? { ok: true }
        : {
            ok: false,
            error: { code: 'stale', field: 'turn', message: 'A bot has made that move for you.' },
          },
    );
  },
);

test.each(HEAD_STARTS)('a move %i ms behind a pause is saved or refused as paused', async (delay) => {
  const { session, railroad } = await seatPair(server);
  const [, ack] = await Promise.all([
    session.command({ type: 'pause' }),
    after(delay, () => railroad.move(OFFER)),
  ]);
  expect([outcomeOf(ack), (await stepsAt(session)).length]).toEqual(ack.ok ? ['ok', 1] : ['paused', 0]);
});

test.each(HEAD_STARTS)('a move %i ms behind a removal is saved or refused as removed', async (delay) => {
  const { session, railroad, shipper } = await seatPair(server);
  const [, { status, body }] = await Promise.all([
    session.command({ type: 'remove', playerId: railroad.playerId }),
    after(delay, () => server.request('POST', '/moves', railroad.token, { turn: '1.0', ...OFFER })),
  ]);
  const [{ mover }] = await stepsAt(session);
  expect([body.error?.code, mover]).toEqual(status === 200 ? [undefined, 'player'] : ['removed', 'stand-in']);
  expect((await shipper.until(({ partner }) => partner.bot)).moves).toContain('reserve');
});

test('both players ready at once begin the next round once', async () => {
  const { session, railroad, shipper } = await seatPair(server, { rounds: 5 });
  await railroad.play(OFFER);
  await shipper.play(RESERVE);
  await Promise.all([railroad.play(READY), shipper.play(READY)]);
  expect((await server.host('GET', session.path)).tables).toMatchObject([
    { round: 2, waitingFor: ['railroad'] },
  ]);
});

test('everyone who joins during the start has exactly one seat by the next round', async () => {
  const session = await createSession(server, { pace: 'in-step' });
  await session.join('First');
  const joins = Array.from({ length: 20 }, (_, index) =>
    after(index, () => session.join(`Student ${index}`)),
  );
  await Promise.all([after(8, session.start), after(8, session.start), ...joins]);
  await session.command({ type: 'move-on' });
  const { tables } = await server.host('GET', session.path);
  const seated = tables
    .flatMap(({ railroad, shipper }) => [railroad.playerId, shipper.playerId])
    .filter(Boolean);
  expect([tables.length, seated.length, new Set(seated).size]).toEqual([11, 21, 21]);
});

test('a join sent many times takes one seat', async () => {
  const session = await createSession(server);
  const join = () =>
    server.call('POST', '/join', undefined, {
      code: session.code,
      name: 'Ann',
      attempt: 'a-random-text-from-the-page',
    });
  const burst = await Promise.all(Array.from({ length: 30 }, join));
  const [first, second] = await Promise.all([join(), join()]);
  expect(new Set([...burst, first, second].map(({ playerId }) => playerId)).size).toBe(1);
  for (const { token } of [first, second])
    expect((await server.call('GET', '/view', token)).me.name).toBe('Ann');
});
