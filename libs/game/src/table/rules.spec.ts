import { Game, OFFER, READY, refusalOf } from '../testing/sessions.js';

const pair = (setup = {}) => Game.started(2, setup);

test('with one offer, the shipper takes it or leaves it', () => {
  const game = pair();
  expect([game.view('p1').moves, game.view('p2').moves]).toEqual([['offer'], []]);
  game.move('p1', OFFER);
  expect([game.view('p1').moves, game.view('p2').moves]).toEqual([[], ['reserve', 'reject']]);
  expect(refusalOf(() => game.move('p2', OFFER))).toMatchObject({ code: 'invalid', field: 'type' });
});

test('offers alternate until the limit is reached', () => {
  const game = pair({ maxOffers: 2 });
  game.move('p1', OFFER);
  expect(game.view('p2').moves).toEqual(['reserve', 'reject', 'offer']);
  game.move('p2', { ...OFFER, fee: 10 });
  expect(game.view('p1')).toMatchObject({ moves: ['accept', 'reject'], offer: { by: 'shipper', fee: 10 } });
});

test('an accepted counter binds the shipper to reserve under it', () => {
  const game = pair({ maxOffers: 5 });
  game.move('p1', { ...OFFER, fee: 4000 });
  game.move('p2', OFFER);
  game.move('p1', { type: 'accept' });
  expect(game.view('p2').moves).toEqual(['reserve']);
  expect(game.move('p2', { type: 'reserve', bogies: 16 }).result.expected.shipperCost).toBeCloseTo(
    150095.66,
    2,
  );
});

test.each([{ type: 'reject' }, { type: 'reserve', bogies: 0 }])(
  'after %j everything goes by truck',
  (decision) => {
    const game = pair();
    game.move('p1', OFFER);
    const { result } = game.move('p2', decision);
    expect(result).toMatchObject({
      deal: false,
      expected: { railroadProfit: 0, shipperSaving: 0 },
      traffic: { railVolume: 0 },
    });
    expect(result.expected.shipperCost).toBeCloseTo(191323.71, 2);
  },
);

test.each([
  [{ ...OFFER, fee: -1 }, 'fee'],
  [{ ...OFFER, fee: 0.005 }, 'fee'],
  [{ ...OFFER, fee: 1e300 }, 'fee'],
  [{ ...OFFER, rate: 0.4901 }, 'rate'],
  [{ ...OFFER, rate: undefined }, 'rate'],
  [{ ...OFFER, bogies: 3 }, 'bogies'],
])('the offer %j is refused for its %s', (offer, field) => {
  expect(refusalOf(() => pair().move('p1', offer))).toMatchObject({ code: 'invalid', field });
});

test.each([-1, 1.5, 61, undefined])('%s bogies cannot be reserved', (bogies) => {
  const game = pair();
  game.move('p1', OFFER);
  expect(refusalOf(() => game.move('p2', { type: 'reserve', bogies })).message).toBe(
    'bogies must be a whole number from 0 to 60.',
  );
});

test('a fixed term may be left out, but not changed', () => {
  const game = pair({ scenario: 'thai-diesel-fee-only' });
  expect(refusalOf(() => game.move('p1', { ...OFFER, rate: 0.3 })).message).toBe(
    'rate must be 0.3169: it is fixed in this stage.',
  );
  expect(game.move('p1', { type: 'offer', fee: 0.1 + 0.2 }).offer).toEqual({
    by: 'railroad',
    fee: 0.3,
    rate: 0.3169,
  });
});

test('a move out of turn is refused as such', () => {
  expect(refusalOf(() => pair().move('p2', { type: 'reject' })).code).toBe('not-your-turn');
});

test('a repeated move changes nothing even rounds later, and a different one is stale', () => {
  const game = pair();
  game.move('p1', OFFER, '1.0');
  game.finishRound();
  game.finishRound();
  game.session.takeChanges();
  game.move('p1', OFFER, '1.0');
  game.move('p1', READY, '1.ready');
  expect(game.session.takeChanges()).toBeNull();
  expect(refusalOf(() => game.move('p1', { ...OFFER, fee: 2 }, '1.0')).code).toBe('stale');
  expect(refusalOf(() => game.move('p2', OFFER, '1.0')).code).toBe('stale');
});

test('every table faces the same days in a round, and other days in the next', () => {
  const game = Game.started(4);
  game.finishRound();
  game.finishRound();
  const [a, b, c] = game.session.allTables().map(({ outcome }) => outcome?.traffic.demand);
  expect(a).toBe(b);
  expect(c).not.toBe(a);
});

test('messages need the setting, are not repeated, and are limited in rate', () => {
  const say = (game, id) => game.run({ type: 'say', playerId: 'p1', message: { text: 'Hello', id } });
  expect(refusalOf(() => say(pair(), 'a')).code).toBe('forbidden');
  const game = pair({ messages: true });
  for (const id of 'aabcde') say(game, id);
  expect(refusalOf(() => say(game, 'f')).code).toBe('throttled');
  game.wait(10);
  say(game, 'f');
  expect(game.view('p2').messages).toHaveLength(6);
  game.finishRound();
  say(game, 'f');
  expect(game.view('p2').messages).toEqual([]);
});
