import { firstBest, optimalContract, parseScenario, tabulate } from '../index.js';
import cases from '../testing/fixtures/cases.json';
import { thaiWith } from '../testing/scenarios.js';
import { WorkBudget } from '../work/work-budget.js';

const optimumOf = (scenario) => optimalContract(tabulate(scenario), scenario);

it.each(cases.designs)('matches the reference design: $name', (reference) => {
  const scenario = parseScenario(reference.scenario);
  const { optimal } = reference;
  expect(optimumOf(scenario)).toEqual(
    optimal && {
      ...optimal,
      railroadProfit: expect.closeTo(optimal.railroadProfit, 3),
      shipperSaving: expect.closeTo(optimal.shipperSaving, 3),
      efficiency: expect.closeTo(optimal.efficiency, 5),
    },
  );
  expect(firstBest(tabulate(scenario))).toEqual({
    bogies: reference.firstBest.bogies,
    surplus: expect.closeTo(reference.firstBest.surplus, 3),
  });
});

it.each([
  ['thai-diesel-fee-only', { fee: 3357.12, rate: 0.3169, bogies: 9 }],
  ['thai-diesel-rate-capped', { fee: 1102.19, rate: 0.38, bogies: 12 }],
  ['thai-diesel-both', { fee: 0.88, rate: 0.4479, bogies: 17, efficiency: 1 }],
  ['thai-diesel-seven-bogies', { bogies: 7, efficiency: 1 }],
])('solves the preset %s', (name, optimum) => {
  expect(optimumOf(parseScenario(name))).toMatchObject(optimum);
});

it('gives the textbook 75% for one price and uniform demand: half to the railroad, a quarter to the shipper', () => {
  const scenario = parseScenario({
    demand: { family: 'uniform', min: 0, max: 2000 },
    tankCapacity: 1,
    truckRate: 10,
    days: 1,
    maxBogies: 2000,
    bogieCost: 2,
    haulCost: 3,
    fee: { step: 0.0001 },
    rate: { min: 3, max: 3 },
  });
  const { surplus } = firstBest(tabulate(scenario));
  const { efficiency, railroadProfit, shipperSaving } = optimumOf(scenario);
  expect(efficiency).toBeCloseTo(0.75, 2);
  expect(railroadProfit / surplus).toBeCloseTo(0.5, 2);
  expect(shipperSaving / surplus).toBeCloseTo(0.25, 2);
});

it('stops one step short of the tie at which the shipper would leave', () => {
  const optimum = optimumOf(thaiWith({ demand: { family: 'constant', value: 99_000 } }));
  expect(optimum).toMatchObject({ bogies: 3, shipperSaving: 0.03 });
});

it('counts a saving of exactly minSaving as enough', () => {
  const optimum = optimumOf(thaiWith({ demand: { family: 'constant', value: 99_000 }, minSaving: 300.3 }));
  expect(optimum.shipperSaving).toBe(300.3);
});

it('searches twenty million rates, and does no worse than on a coarser grid', () => {
  const tonnes = { demand: { family: 'lognormal', mu: 6, sigma: 0.5 }, tankCapacity: 50, truckRate: 2000 };
  const [fine, coarse] = [0.0001, 1].map((step) =>
    optimumOf(thaiWith({ ...tonnes, bogieCost: 5000, rate: { step } })),
  );
  expect(fine.railroadProfit).toBeGreaterThanOrEqual(coarse.railroadProfit);
  expect(fine.railroadProfit / coarse.railroadProfit).toBeLessThan(1.001);
});

it('refuses, naming the step, once its budget is spent', () => {
  const scenario = parseScenario('thai-diesel');
  const budget = new WorkBudget();
  budget.search(2e9);
  expect(() => optimalContract(tabulate(scenario), scenario, budget)).toThrow(
    'scenario.rate.step is too fine',
  );
});
