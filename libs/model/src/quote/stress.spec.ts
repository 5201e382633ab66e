import { readFileSync } from 'node:fs';
import { dayHaul, breakEvenLoad, expectedHaul } from '../dispatch/dispatch.js';
import {
  createRandom,
  DISPATCH_RULES,
  distributionOf,
  NO_DOUBTS,
  parseScenario,
  payoffs,
  signedResponse,
  stressContract,
} from '../index.js';
import { pick, seeds, smallCase, whole } from '../testing/scenarios.js';

const { stresses } = JSON.parse(readFileSync('libs/model/src/testing/fixtures/quotes.json', 'utf8'));
const BOTH = parseScenario('thai-diesel-both');
const OPTIMUM = { fee: 0.88, rate: 0.4479 };

test.each(stresses)('the reference stress: $name', ({ scenario, contract, doubts, worstProfit }) => {
  expect(stressContract(parseScenario(scenario), contract, doubts).worstProfit).toBeCloseTo(worstProfit, 2);
});

test('the optimum is hurt most by a shipper who takes the whole fleet to be safe', () => {
  const { shippers, assumed, alone, hurtsMost } = stressContract(BOTH, OPTIMUM);
  expect(shippers).toHaveLength(18);
  expect([assumed.bogies, Math.round(assumed.railroadProfit)]).toEqual([17, 74_130]);
  expect([Math.round(alone.dispatch), Math.round(alone.indifference), hurtsMost]).toEqual([
    25_258,
    18_323,
    'indifference',
  ]);
  expect(stressContract(BOTH, OPTIMUM, NO_DOUBTS).hurtsMost).toBeNull();
});

test('a cap above the fleet is the fleet, and a cap of none sells nothing', () => {
  expect(stressContract(BOTH, { ...OPTIMUM, cap: 500 })).toEqual(stressContract(BOTH, OPTIMUM));
  expect(stressContract(BOTH, { ...OPTIMUM, cap: 0 }).worstProfit).toBe(0);
});

test.each(seeds(100))('with no doubts the shipper is the paper’s (seed %i)', (seed) => {
  const { random, scenario, market } = smallCase(seed);
  const contract = { fee: whole(random, 0, 20) / 4, rate: whole(random, 0, 10) / 10 };
  const bogies = signedResponse(market, contract, scenario.minSaving);
  const { assumed, worstProfit } = stressContract(scenario, contract, NO_DOUBTS);
  expect(assumed.bogies).toBe(bogies);
  expect(worstProfit).toBeCloseTo(payoffs(market, contract, bogies).railroadProfit, 8);
});

/** The day's train, found by trying each one. Whole numbers keep every tie exact. */
function bestTrain(volume, capacities, dispatch, rate, truckRate) {
  if (dispatch === 'rail-first')
    return capacities.find((capacity) => capacity >= volume) ?? capacities.at(-1);
  const bill = (capacity) => rate * capacity + truckRate * Math.max(0, volume - capacity);
  return capacities.reduce((best, capacity) => (bill(capacity) < bill(best) ? capacity : best));
}

test.each(seeds(100))('expectations agree with settling day by day (seed %i)', (seed) => {
  const random = createRandom('days', seed);
  const values = seeds(25).map(() => whole(random, 0, 90));
  const [rate, truckRate, dispatch] = [whole(random, 0, 12), 10, pick(random, [...DISPATCH_RULES])];
  const average = (valueOf) => values.reduce((sum, volume) => sum + valueOf(volume), 0) / values.length;
  const theta = breakEvenLoad(dispatch, rate, truckRate);

  const mixed = [0, 10, 15, 20, 25, 35, 50];
  const mixedTrain = (volume) => bestTrain(volume, mixed, dispatch, rate, truckRate);
  expect(expectedHaul(distributionOf({ family: 'empirical', values }), mixed, theta)).toEqual({
    capacityRun: expect.closeTo(average(mixedTrain), 9),
    railVolume: expect.closeTo(
      average((volume) => Math.min(volume, mixedTrain(volume))),
      9,
    ),
  });

  const scenario = parseScenario({
    demand: { family: 'empirical', values },
    tankCapacity: 10,
    truckRate,
    days: 25,
    maxBogies: 8,
    bogieCost: 3,
    haulCost: 7,
  });
  const [{ bogies, railroadProfit, shipperCost }] = stressContract(
    scenario,
    { fee: 4, rate },
    { ...NO_DOUBTS, dispatch: [dispatch] },
  ).shippers;
  const train = (volume) =>
    bestTrain(
      volume,
      seeds(bogies + 1).map((count) => 10 * count),
      dispatch,
      rate,
      truckRate,
    );
  expect(values.map((volume) => dayHaul(volume, 10, bogies, theta).capacityRun + 0)).toEqual(
    values.map(train),
  );
  expect(railroadProfit).toBeCloseTo((4 - 3) * bogies + (rate - 0.7) * average(train), 9);
  const bill = (volume) =>
    4 * bogies + rate * train(volume) + truckRate * Math.max(0, volume - train(volume));
  expect(shipperCost).toBeCloseTo(average(bill), 9);
});
