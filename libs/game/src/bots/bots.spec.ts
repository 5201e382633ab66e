import { PRESETS } from '@raildeal/model';
import { Game, OFFER } from '../testing/sessions.js';

const asRailroad = (shipper, setup = {}) =>
  Game.started(1, { seating: 'railroad-vs-bot', bots: { shipper }, ...setup });
const asShipper = (railroad, setup = {}) =>
  Game.started(1, { seating: 'shipper-vs-bot', bots: { railroad }, ...setup });
const OPTIMAL = { type: 'offer', fee: 0.88, rate: 0.4479 };
const scenarioWith = (changes) => ({ ...PRESETS['thai-diesel-both'].scenario, ...changes });

function ordersOver(rounds, kind) {
  const game = asRailroad(kind, { rounds });
  return Array.from({ length: rounds }, () => {
    const { bogies } = game.move('p1', OFFER).result;
    game.finishRound();
    return bogies;
  });
}

test('the exact shipper answers the paper’s offer with 16, and the optimal contract earns what was promised', () => {
  expect(asRailroad('exact').move('p1', OFFER).result.bogies).toBe(16);
  expect(asRailroad('exact').move('p1', OPTIMAL).result.expected.railroadProfit).toBeCloseTo(74130.01, 2);
});

test('the exact shipper rejects less than its least saving, or counters if it may', () => {
  const scenario = scenarioWith({ minSaving: 30_000 });
  expect(asRailroad('exact', { scenario }).move('p1', OPTIMAL).result.deal).toBe(false);
  const game = asRailroad('exact', { scenario, maxOffers: 2 });
  expect(game.move('p1', OPTIMAL).offer.by).toBe('shipper');
  expect(game.move('p1', { type: 'accept' }).result.expected.shipperSaving).toBeGreaterThanOrEqual(30_000);
});

test('the exact railroad holds to the optimum while it can, then takes any profit and no loss', () => {
  const answer = (maxOffers, counter) => asShipper('exact', { maxOffers }).move('p1', counter).steps.at(-1);
  expect(answer(3, OFFER)).toMatchObject(OPTIMAL);
  expect(answer(3, OPTIMAL).type).toBe('accept');
  expect(answer(2, OFFER).type).toBe('accept');
  expect(answer(2, { type: 'offer', fee: 0, rate: 0 }).type).toBe('reject');
});

test('where no contract pays, the railroad bot offers one that nobody takes', () => {
  expect(
    asShipper('exact', { scenario: scenarioWith({ bogieCost: 9000, haulCost: 9000 }) }).view('p1').advice
      .bogies,
  ).toBe(0);
});

test('the anchored shipper orders between mean demand and the best response', () => {
  expect(ordersOver(2, 'anchored')).toEqual([13, 13]);
});

test.each(['chasing', 'noisy'])('the %s shipper’s orders vary, the same way for the same seed', (kind) => {
  const orders = ordersOver(20, kind);
  expect(new Set(orders).size).toBeGreaterThan(3);
  expect(ordersOver(20, kind)).toEqual(orders);
});

test('the fair-minded shipper refuses 11% of the surplus and takes half', () => {
  expect(asRailroad('fair').move('p1', OPTIMAL).result.deal).toBe(false);
  expect(asRailroad('fair').move('p1', OFFER).result.bogies).toBe(16);
});

test('the conceding railroad leaves the shipper more with each offer', () => {
  const game = asShipper('conceding', { maxOffers: 7 });
  for (let counter = 0; counter < 3; counter += 1) game.move('p1', { type: 'offer', fee: 0, rate: 0 });
  const savings = game
    .view('p1')
    .steps.filter(({ role }) => role === 'railroad')
    .map(
      ({ fee, rate }) =>
        asRailroad('exact').move('p1', { type: 'offer', fee, rate }).result.expected.shipperSaving,
    );
  expect(savings).toHaveLength(4);
  expect(savings).toEqual([...new Set(savings)].sort((a, b) => a - b));
});

test.each(['noisy', 'conceding', 'fair'])(
  'the %s railroad does not give the surplus away to a last word',
  (kind) => {
    const { steps } = asShipper(kind, { maxOffers: 2 }).move('p1', {
      type: 'offer',
      fee: 1500.01,
      rate: 0.1819,
    });
    expect(steps.at(-1).type).toBe('reject');
  },
);

test('the bots can play a scenario whose prices run to trillions', () => {
  const demand = { family: 'constant', value: 5e9 };
  const scenario = {
    demand,
    tankCapacity: 1e9,
    truckRate: 5000,
    days: 1,
    maxBogies: 9,
    fee: { step: 1 },
    rate: { max: 0 },
  };
  expect(asShipper('exact', { scenario }).view('p1').offer.fee).toBeGreaterThan(4.9e12);
});
