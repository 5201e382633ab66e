import {
  backTest,
  parseScenario,
  quoteContract,
  settle,
  simulateRisk,
  suggestedDemandDoubt,
  tabulate,
} from '../index.js';
import { DRIFTS, driftingHistory } from '../testing/histories.js';
import { seeds } from '../testing/scenarios.js';

const routeFor = (values, more = {}) =>
  parseScenario({
    demand: { family: 'empirical', values },
    tankCapacity: 20,
    truckRate: 1,
    days: 120,
    maxBogies: 12,
    bogieCost: 2,
    haulCost: 7,
    ...more,
  });
const steps = { fee: 0.5, rate: 0.05 };

test('each period is quoted from the days before it alone, and settled on its own', () => {
  const history = driftingHistory(1, 200, DRIFTS.spells);
  const { periods } = backTest(routeFor(history), history, { steps });
  expect(periods.map(({ from, days }) => [from, days])).toEqual([
    [88, 28],
    [116, 28],
    [144, 28],
    [172, 28],
  ]);
  for (const { from, days, quote, railroadProfit, leastProfit } of periods) {
    const known = routeFor(history.slice(0, from));
    expect(quote).toEqual(quoteContract(known, { steps }));
    expect(railroadProfit).toBe(
      settle(tabulate(known), quote, quote.bogies, history.slice(from, from + days)).railroadProfit,
    );
    expect(leastProfit).toBeLessThanOrEqual(railroadProfit + 1e-9);
  }
});

test('a collapse that the earlier days did not show falls below the band, and changes no earlier period', () => {
  const steady = driftingHistory(2, 200, DRIFTS.steady);
  const collapsed = steady.map((volume, day) => (day < 172 ? volume : volume / 3));
  const fitted = { demand: { family: 'gamma', shape: 8, scale: 12 } };
  const [before, after] = [steady, collapsed].map((history) =>
    backTest(routeFor(history, fitted), history, { steps }),
  );
  expect(after.periods.slice(0, 3)).toEqual(before.periods.slice(0, 3));
  expect(after.periods[3].railroadProfit).toBeLessThan(after.periods[3].low);
  expect(after.periods[3].demandChange).toBeCloseTo(-2 / 3, 1);
});

test('a period with no safe quote earns nothing and is not counted', () => {
  const history = driftingHistory(3, 60, DRIFTS.steady);
  expect(backTest(routeFor(history, { bogieCost: 50 }), history)).toMatchObject({
    below: 0,
    within: 0,
    above: 0,
    periods: [{ quote: null }, { quote: null }],
  });
});

test('the band that knows the history holds on drifting days, where independent days do not', () => {
  const contract = { fee: 2, rate: 0.7 };
  const held = { knowing: 0, independent: 0 };
  for (const seed of seeds(40)) {
    const days = driftingHistory(seed, 360, DRIFTS['spells and wandering']);
    const history = days.slice(0, 240);
    const scenario = routeFor(history);
    const earned = 120 * settle(tabulate(scenario), contract, 6, days.slice(240)).railroadProfit;
    for (const [band, options] of Object.entries({ knowing: { history }, independent: {} })) {
      const { low, high } = simulateRisk(scenario, contract, {
        runs: 150,
        bogies: 6,
        ...options,
      }).railroadProfit;
      held[band] += Number(earned >= low && earned <= high);
    }
  }
  expect(held.knowing).toBeGreaterThanOrEqual(32);
  expect(held.independent).toBeLessThan(20);
});

test('whole wagon loads stay whole in the band, so it stays centred', () => {
  const history = driftingHistory(4, 200, DRIFTS.spells).map((volume) => Math.round(volume / 25));
  const scenario = routeFor(history, { tankCapacity: 1, bogieCost: 0, haulCost: 0 });
  const { expected, mean } = simulateRisk(
    scenario,
    { fee: 0, rate: 0.5 },
    { history, runs: 1000, bogies: 12 },
  ).railroadProfit;
  expect(Math.abs(mean / expected - 1)).toBeLessThan(0.04);
});

test('the suggested doubt grows with drift, and needs a history that varies', () => {
  const [steady, wandering] = [DRIFTS.steady, DRIFTS['spells and wandering']].map(
    (drift) =>
      seeds(9)
        .map((seed) => suggestedDemandDoubt(driftingHistory(seed, 365, drift), 365))
        .sort()[4],
  );
  expect(steady).toBeLessThan(0.15);
  expect(wandering).toBeGreaterThan(2 * steady);
  expect(
    [[1, 2, 3], Array(100).fill(7), Array(100).fill(0)].map((history) => suggestedDemandDoubt(history, 365)),
  ).toEqual([null, null, null]);
});
