import { bestResponse, impliedTruckRates, signedResponse, tabulate, todayOf } from '../index.js';
import { seeds, smallCase, THAI, whole, WORKED_CONTRACT } from '../testing/scenarios.js';

const market = tabulate(THAI);

test('the paper’s 16 bogies are explained by its truck rate, and 12 are not', () => {
  expect(todayOf(market, { ...WORKED_CONTRACT, bogies: 16 }, 0)).toMatchObject({
    explained: true,
    shipperCost: expect.closeTo(150_095.66, 2),
  });
  const { explained, truckRates, bestResponse } = todayOf(market, { ...WORKED_CONTRACT, bogies: 12 }, 0);
  expect([explained, bestResponse]).toEqual([false, 16]);
  expect(truckRates.high).toBeLessThan(THAI.truckRate);
});

test('without the bogies, today is the best response and says nothing of trucks', () => {
  expect(todayOf(market, WORKED_CONTRACT, 0)).toMatchObject({
    bogies: 16,
    truckRates: null,
    explained: null,
  });
});

test('a shipper held at the cap gives only a lower end, and one above it is not explained', () => {
  const capped = { ...WORKED_CONTRACT, cap: 7 };
  expect(bestResponse(market, capped)).toBe(7);
  expect(impliedTruckRates(market, capped, 7).high).toBeNull();
  expect(impliedTruckRates(market, capped, 8)).toBeNull();
});

test.each(seeds(100))(
  'a truck rate is in the range of the reservation it brings, and of no other (seed %i)',
  (seed) => {
    const { random, scenario, market } = smallCase(seed);
    const contract = { fee: 0.1 + 3 * random(), rate: 0.6 * random(), cap: whole(random, 1, 20) };
    const ranges = market.tanksUsed.map((_, bogies) =>
      impliedTruckRates(market, contract, bogies, scenario.minSaving),
    );
    for (const truckRate of seeds(20).map(() => 2 * random())) {
      const holding = ranges.flatMap((range, bogies) =>
        range && truckRate >= range.low && truckRate <= (range.high ?? Infinity) ? [bogies] : [],
      );
      expect(holding).toEqual([signedResponse({ ...market, truckRate }, contract, scenario.minSaving)]);
    }
  },
);
