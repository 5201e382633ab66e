import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import {
  bestResponse,
  costTable,
  createRandom,
  drawDays,
  meanDemandRule,
  outcomeOf,
  parseScenario,
  proposition2,
  settle,
  shipperCost,
  tabulate,
} from '../index.js';
import cases from '../testing/fixtures/cases.json';
import { smallCase, THAI, thaiWith, WORKED_CONTRACT } from '../testing/scenarios.js';

it("reproduces all 60 rows of the paper's Table 1 to the cent", () => {
  const printed = readFileSync(`${__dirname}/../testing/fixtures/table-1.csv`, 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1);
  const rows = costTable(tabulate(THAI), WORKED_CONTRACT).slice(1);
  const cents = (amount) => amount?.toFixed(2) ?? '';
  expect(printed).toHaveLength(60);
  expect(
    rows.map(({ bogies, upfront, truck, rail, total, delta }) =>
      [bogies, upfront, ...[truck, rail + upfront, total, delta].map(cents)].join(),
    ),
  ).toEqual(printed);
});

it.each(cases.responses)('matches the reference response: $name', (reference) => {
  const market = tabulate(parseScenario(reference.scenario));
  expect(outcomeOf(market, reference.contract)).toMatchObject({
    bogies: reference.bogies,
    shipperCost: expect.closeTo(reference.shipperCost, 5),
    railroadProfit: expect.closeTo(reference.railroadProfit, 5),
  });
  expect(proposition2(market, reference.contract)).toBe(reference.firstNonNegativeDelta);
});

describe('the best response', () => {
  const price = (most) => fc.integer({ min: 0, max: 100 }).map((percent) => (most * percent) / 100);
  const holds = (check) =>
    fc.assert(
      fc.property(fc.nat(), price(6), price(1), price(0.3), (seed, fee, rate, rise) =>
        check(smallCase(seed).market, { fee, rate }, rise),
      ),
      { seed: 1, numRuns: 400 },
    );

  it('is the first of the cheapest rows', () => {
    holds((market, contract) => {
      const totals = costTable(market, contract).map(({ total }) => total);
      const cheapest = totals.findIndex((total) => total <= Math.min(...totals) + 1e-12 * totals[0]);
      expect(bestResponse(market, contract)).toBe(cheapest);
    });
  });

  it('never rises with the fee or the rate, nor falls with the truck rate', () => {
    holds((market, { fee, rate }, rise) => {
      const bogies = bestResponse(market, { fee, rate });
      expect(bestResponse(market, { fee: fee + rise, rate })).toBeLessThanOrEqual(bogies);
      expect(bestResponse(market, { fee, rate: rate + rise })).toBeLessThanOrEqual(bogies);
      const dearerTrucks = { ...market, truckRate: market.truckRate + rise };
      expect(bestResponse(dearerTrucks, { fee: fee + 1e-6, rate })).toBeGreaterThanOrEqual(
        bestResponse(market, { fee: fee + 1e-6, rate }),
      );
    });
  });

  it('gives a tie to the smaller reservation', () => {
    const market = tabulate(thaiWith({ demand: { family: 'constant', value: 99_000 } }));
    expect(bestResponse(market, { fee: 5712.3, rate: 0.3169 })).toBe(0);
    expect(bestResponse(market, { fee: 5712.29, rate: 0.3169 })).toBe(3);
    expect(bestResponse(market, { fee: 0, rate: 0.3169 })).toBe(3);
  });

  it('agrees with Proposition 2 on where a long tail ends, when bogies are free', () => {
    const market = tabulate(thaiWith({ maxBogies: 2000 }));
    const free = { fee: 0, rate: 0.1 };
    expect(proposition2(market, free)).toBe(bestResponse(market, free));
  });
});

describe('settlement', () => {
  it('charges a part-full tank in full and trucks the overflow', () => {
    const market = tabulate(
      thaiWith({ tankCapacity: 10, truckRate: 2, bogieCost: 1, haulCost: 3, rate: {} }),
    );
    expect(settle(market, { fee: 4, rate: 1 }, 2, [0, 11, 20, 25])).toEqual({
      demand: 14,
      tanksUsed: 1.5,
      railVolume: 12.75,
      truckVolume: 1.25,
      overflowDays: 1,
      shipperCost: 25.5,
      shipperSaving: 2.5,
      railroadProfit: 16.5,
    });
  });

  it.each([
    [0.3, 0.1, 3],
    [0.1 + 0.2, 0.1, 3],
    [2.1, 0.3, 7],
    [0.9, 0.3, 3],
    [0.3000001, 0.1, 4],
  ])('fits %d into tanks of %d as tabulation does: %d of them', (value, tankCapacity, tanks) => {
    const market = tabulate(thaiWith({ demand: { family: 'constant', value }, tankCapacity }));
    expect(market.tanksUsed[60]).toBe(tanks);
    expect(meanDemandRule(market)).toBe(tanks);
    expect(settle(market, WORKED_CONTRACT, 60, [value]).tanksUsed).toBe(tanks);
    expect(settle(market, WORKED_CONTRACT, tanks, [value])).toMatchObject({
      overflowDays: 0,
      truckVolume: 0,
    });
  });

  it('averages to the expected cost', () => {
    for (let seed = 0; seed < 30; seed++) {
      const { scenario, market } = smallCase(seed);
      const contract = { fee: 1, rate: 0.3 };
      const days = drawDays(scenario.demand, 20_000, createRandom(seed));
      const realized = settle(market, contract, scenario.maxBogies, days).shipperCost;
      expect(realized / shipperCost(market, contract, scenario.maxBogies).total).toBeCloseTo(1, 1);
    }
  });
});
