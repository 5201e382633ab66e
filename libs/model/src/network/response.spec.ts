import { readFileSync } from 'node:fs';
import { doubtedShippers, parseDoubts } from '../quote/index.js';
import { oracleOf } from '../testing/network-oracle.js';
import { largeNetwork, smallNetwork } from '../testing/networks.js';
import { pick, seeds, THAI } from '../testing/scenarios.js';
import { networkResponse, parseNetwork, SAMPLE_NETWORK, stressTariff } from './index.js';
import { solve } from './knapsack/solve.js';
import { pricesOf } from './response.js';
import { reservationOf, Yard } from './shipper.js';
import { floorByConvexity, worstCase } from './worst-case.js';

const fixture = (name) => readFileSync(`${__dirname}/../testing/fixtures/${name}`, 'utf8');
const wagonsOf = ({ lanes }) => lanes.flatMap(({ wagons }) => Object.values(wagons)).reduce((a, b) => a + b);

function smallCase(seed) {
  const { random, network } = smallNetwork(seed);
  const fees = Object.fromEntries(
    network.wagons.map(({ name }) => [name, pick(random, [0, 1, 2, 5, 4 * random()])]),
  );
  return { random, network, tariff: { fees, rate: pick(random, [0, 0.1, 0.25, 0.5, 0.4 * random()]) } };
}

const oneLane = (lane, wagons, more = {}) =>
  parseNetwork({
    wagons,
    legs: [{ from: 'A', to: 'B', km: 1 }],
    lanes: [{ from: 'A', to: 'B', ...lane }],
    ...more,
  });

describe("the shipper's response", () => {
  test.each(JSON.parse(fixture('networks.json')).networks)(
    'matches the reference case $name',
    async ({ network, responses }) => {
      for (const { tariff, wagons, shipperSaving, railroadProfit } of responses) {
        const response = await networkResponse(parseNetwork(network), tariff);
        expect(response.lanes.map((lane) => lane.wagons)).toEqual(wagons);
        expect(response.shipperSaving).toBeCloseTo(shipperSaving, 2);
        expect(response.railroadProfit).toBeCloseTo(railroadProfit, 2);
      }
    },
  );

  test("is the paper's Table 1 on one lane of 1 km", async () => {
    const rows = fixture('table-1.csv')
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split(',').map(Number));
    const cheapest = (fleet) => rows.slice(0, fleet).reduce((best, row) => (row[4] < best[4] ? row : best));
    for (const fleet of [1, 2, 5, 9, 13, 60]) {
      const network = oneLane({ demand: THAI.demand, truckRate: 0.49 }, [
        { name: 'tank', capacity: 33_000, fleet },
      ]);
      const { lanes, shipperSaving, railroadProfit } = await networkResponse(network, {
        fees: { tank: 1000 },
        rate: 0.3169,
      });
      const [bogies, , , toRailroad, total] = cheapest(fleet);
      expect(lanes[0].wagons).toEqual({ tank: bogies });
      expect(railroadProfit).toBeCloseTo(toRailroad, 1);
      expect(0.49 * lanes[0].meanDemand - shipperSaving).toBeCloseTo(total, 1);
    }
  });

  test('matches brute force on seeded networks, by sweeps and by the integer program alike', async () => {
    for (const seed of seeds(250)) {
      const { network, tariff } = smallCase(seed);
      const { saving, profit, wagons } = oracleOf(network)(tariff);
      const expected = { seed, wagons, saving: expect.closeTo(saving, 7), profit: expect.closeTo(profit, 7) };
      const response = await networkResponse(network, tariff);
      expect({
        seed,
        wagons: wagonsOf(response),
        saving: response.shipperSaving,
        profit: response.railroadProfit,
      }).toEqual(expected);
      if (seed % 3) continue;
      const yard = await Yard.of(network);
      const { knapsack } = yard.assumed.respond(pricesOf(network, tariff)).posed;
      const { lanes, ...money } = reservationOf(solve(yard.solver, knapsack, undefined, 0));
      expect({ seed, ...money, wagons: lanes.reduce((sum, { mix }) => sum + mix.wagons, 0) }).toEqual(
        expected,
      );
    }
  });

  test.each(['rail-first', 'cheapest'])('is the same both ways on 20 lanes, under %s', async (dispatch) => {
    const yard = await Yard.of(largeNetwork(3, { dispatch }));
    const response = yard.assumed.respond([500, 700, 900, 0.0009]);
    expect(reservationOf(solve(yard.solver, response.posed.knapsack, undefined, 0)).saving).toBeCloseTo(
      response.saving,
      5,
    );
  });

  test('takes the fewest wagons of equals, and knows that 0.1 and 0.2 hold 0.3', async () => {
    const wagons = [0.1, 0.2, 0.3].map((capacity, type) => ({ name: 'abc'[type], capacity, fleet: 9 }));
    const tariff = { fees: { a: 0.01, b: 0.02, c: 0.03 }, rate: 0.5 };
    const lane = { demand: { family: 'constant', value: 0.9 }, truckRate: 1 };
    const { lanes, shipperSaving } = await networkResponse(oneLane(lane, wagons), tariff);
    expect(lanes[0].wagons).toEqual({ a: 0, b: 0, c: 3 });
    expect(shipperSaving).toBeCloseTo(0.36, 12);
  });

  test('counts wagons tied up against a fleet, and wagons a day against a leg', async () => {
    const tariff = { fees: { 'Two-axle': 0, Bogie: 0 }, rate: 0.0005 };
    const { fleets, legs, lanes } = await networkResponse(SAMPLE_NETWORK, tariff);
    expect(fleets.map(({ used }) => used)).toEqual([14, 16]);
    expect(legs[2]).toEqual({ from: 'Riverside', to: 'Highland', used: 3 });
    expect(lanes[1]).toMatchObject({ km: 480, stations: ['Refinery', 'Junction', 'Riverside', 'Highland'] });
  });

  test('names a fee that is missing or for no wagon, and a lane with too many mixes', async () => {
    const respond = (fees, network = SAMPLE_NETWORK) => networkResponse(network, { fees, rate: 0.001 });
    await expect(respond({ Bogie: 1 })).rejects.toThrow('no fee for “Two-axle”');
    await expect(respond({ Bogie: 1, 'Two-axle': 1, Flat: 1 })).rejects.toThrow('a fee for “Flat”');
    const wagons = [20_000, 33_000, 45_000].map((capacity, type) => ({
      name: 'abc'[type],
      capacity,
      fleet: 5000,
    }));
    await expect(
      respond({ a: 0, b: 0, c: 0 }, oneLane({ demand: THAI.demand, truckRate: 0.49 }, wagons)),
    ).rejects.toMatchObject({
      code: 'too-large',
      message: expect.stringContaining('A → B'),
    });
  });
});

describe("a tariff's stress", () => {
  test('matches brute force for each doubted shipper', async () => {
    for (const seed of seeds(40)) {
      const { random, network, tariff } = smallCase(seed + 1000);
      const doubts = parseDoubts({
        indifference: pick(random, [0, 0.001, 0.02, 0.2]),
        demand: pick(random, [0, 0.1]),
      });
      const oracle = oracleOf(network);
      const worsts = doubtedShippers(doubts).map(
        (shipper) => oracle(tariff, shipper, doubts.indifference).worst,
      );
      expect({ seed, ...(await stressTariff(network, tariff, { doubts })) }).toMatchObject({
        ...{ seed, exact: true, worstProfit: expect.closeTo(Math.min(...worsts), 7) },
        shippers: worsts.map((worst) => ({ worstProfit: expect.closeTo(worst, 7) })),
      });
    }
  });

  test('gives a true floor where it gives up', async () => {
    for (const seed of seeds(60)) {
      const { network, tariff } = smallCase(seed + 2000);
      const { worst } = oracleOf(network)(tariff, undefined, 0.02);
      const { assumed } = await Yard.of(network);
      const best = assumed.respond(pricesOf(network, tariff));
      expect(worstCase(assumed, best, 0.02, 0).profit).toBeLessThan(worst + 1e-7);
      expect(floorByConvexity(assumed, best.prices, best.saving - 0.02 * assumed.truckBill)).toBeLessThan(
        worst + 1e-7,
      );
    }
  });
});

describe('a network that does not hold together', () => {
  const { wagons, legs, lanes } = SAMPLE_NETWORK;
  const lane = (changes) => ({ lanes: [{ ...lanes[0], ...changes }] });
  const leg = (from, to, km) => ({ legs: [...legs, { from, to, km }] });
  test.each([
    [lane({ to: 'Riversid' }), 'no leg reaches “Riversid”', 'lanes.0.to'],
    [
      { ...leg('Isle', 'Cape', 5), ...lane({ to: 'Isle' }) },
      '“Isle” cannot be reached from “Refinery”',
      'lanes.0.to',
    ],
    [lane({ to: 'Refinery' }), 'ends at “Refinery”, where it starts', 'lanes.0.to'],
    [
      { ...leg('Harbour', 'Riverside', 100), ...lane({ to: 'Highland' }) },
      'at 480 km: Refinery – Junction – Riverside – Highland, and Refinery – Harbour – Riverside – Highland',
      'lanes.0.to',
    ],
    [
      { wagons: [...wagons, wagons[1]] },
      'The wagon name “Bogie” is repeated, in rows 2 and 3',
      'wagons.2.name',
    ],
    [
      { lanes: lanes.map((each) => ({ ...each, name: 'North' })) },
      'The lane name “North” is repeated',
      'lanes.1.name',
    ],
    [leg('Junction', 'Refinery', 90), 'Junction – Refinery is repeated, in rows 1 and 6', 'legs.5.to'],
    [{ wagons: [] }, 'no wagon type', 'wagons'],
    [{ fee: { min: 110, max: 190, step: 100 } }, 'must have a multiple from 110 to 190', 'fee.step'],
    [lane({ turnaround: 1.234 }), 'at most 2 decimal places', 'lanes.0.turnaround'],
  ])('is refused by name: %#', (changes, message, field) => {
    expect(() => parseNetwork({ ...SAMPLE_NETWORK, ...changes })).toThrow(
      expect.objectContaining({
        code: 'invalid',
        message: expect.stringContaining(message),
        field: `network.${field}`,
      }),
    );
  });

  test('may have equally short paths that no lane takes', () => {
    expect(
      parseNetwork({ ...SAMPLE_NETWORK, ...leg('Harbour', 'Riverside', 100), lanes: lanes.slice(2) }).lanes,
    ).toHaveLength(2);
  });
});
