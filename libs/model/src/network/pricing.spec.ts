import { readFileSync } from 'node:fs';
import { doubtedShippers, parseDoubts, quoteContract, stressContract } from '../quote/index.js';
import { everyTariff, fits, oracleOf, product } from '../testing/network-oracle.js';
import { smallNetwork } from '../testing/networks.js';
import { highest, seeds, thaiWith } from '../testing/scenarios.js';
import {
  designTariff,
  laneScenario,
  networkResponse,
  parseNetwork,
  priceLaneByLane,
  priceOneTariff,
  SAMPLE_NETWORK,
  stressTariff,
} from './index.js';
import { ProfitCeiling } from './profit-ceiling.js';
import { pricesOf } from './response.js';
import { Yard } from './shipper.js';

const { networks } = JSON.parse(readFileSync(`${__dirname}/../testing/fixtures/networks.json`, 'utf8'));
const smallGrids = (count, most) =>
  seeds(count)
    .map((seed) => ({ seed, ...smallNetwork(seed) }))
    .filter(({ network }) => most === Infinity || everyTariff(network).length <= most);

describe('one tariff', () => {
  test.each(networks)('is exactly the best of the reference case $name', async ({ network, best }) => {
    const profit = expect.closeTo(best.railroadProfit, 2);
    expect(await designTariff(parseNetwork(network))).toEqual({
      tariff: best.tariff,
      railroadProfit: profit,
      bound: profit,
      exact: true,
    });
  });

  test('matches brute force on seeded networks, and earns what it promises', async () => {
    for (const { seed, network } of smallGrids(70, 400)) {
      const oracle = oracleOf(network);
      const most = Math.max(0, highest(everyTariff(network).map((tariff) => oracle(tariff).profit)));
      const { tariff, ...design } = await designTariff(network);
      const profit = expect.closeTo(most, 6);
      expect({ seed, ...design }).toEqual({ seed, railroadProfit: profit, bound: profit, exact: true });
      expect(tariff && oracle(tariff).profit).toEqual(most > 1e-7 ? profit : null);
    }
  });

  test('has a ceiling that no tariff in a box passes', async () => {
    for (const { network, random } of smallGrids(30, Infinity)) {
      const [yard, oracle] = [await Yard.of(network), oracleOf(network)];
      const tariffAt = (share) => ({
        fees: Object.fromEntries(network.wagons.map(({ name }) => [name, 1 + 2 * share()])),
        rate: 0.15 + 0.1 * share(),
      });
      const [low, middle, high] = [0, 0.5, 1].map((share) =>
        pricesOf(
          network,
          tariffAt(() => share),
        ),
      );
      const ceilings = new ProfitCeiling(yard);
      ceilings.learn(yard.assumed.respond(middle));
      const most = highest(seeds(10).map(() => oracle(tariffAt(random)).profit));
      for (const mu of [1, 4, 64]) expect(ceilings.over(low, high, mu)).toBeGreaterThan(most - 1e-7);
    }
  });

  test('is not called exact on a grid too fine to settle, and its ceiling covers the coarse grid', async () => {
    const { network, best } = networks[0];
    const fine = parseNetwork({
      ...network,
      fee: { ...network.fee, step: 0.01 },
      rate: { ...network.rate, step: 1e-8 },
    });
    const { tariff, railroadProfit, bound, exact } = await designTariff(fine);
    expect(exact).toBe(false);
    expect(railroadProfit).toBeGreaterThan(best.railroadProfit);
    expect(bound).toBeGreaterThan(railroadProfit);
    expect(bound).toBeLessThan(1.01 * railroadProfit);
    expect((await networkResponse(fine, tariff)).railroadProfit).toBe(railroadProfit);
  });

  test('has a safe one that is the best at worst on a small grid', async () => {
    const doubts = parseDoubts({ demand: 0, indifference: 0.01 });
    for (const { seed, network } of smallGrids(40, 60)) {
      const oracle = oracleOf(network);
      const worstOf = (tariff) =>
        Math.min(...doubtedShippers(doubts).map((shipper) => oracle(tariff, shipper, 0.01).worst));
      const most = Math.max(0, highest(everyTariff(network).map(worstOf)));
      const { safe } = await priceOneTariff(network, { doubts });
      expect([seed, safe?.stress.worstProfit ?? 0, safe ? worstOf(safe.tariff) : 0]).toEqual([
        seed,
        expect.closeTo(most, 6),
        expect.closeTo(most, 6),
      ]);
    }
  });

  test('reports its progress, and stops when cancelled', async () => {
    const [shares, stop] = [[], new AbortController()];
    const onProgress = (share) => shares.push(share) > 3 && stop.abort(new Error('Enough'));
    await expect(priceOneTariff(SAMPLE_NETWORK, { onProgress, signal: stop.signal })).rejects.toThrow(
      'Enough',
    );
    expect(shares).toHaveLength(4);
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
  });
});

describe('lane by lane', () => {
  const quoted = new Map();
  /** One more wagon leaves most lanes' scenarios as they were, so each is quoted once. */
  function worstOfQuote(scenario, options) {
    const key = JSON.stringify([scenario, options]);
    if (!quoted.has(key)) quoted.set(key, quoteContract(scenario, options)?.worstProfit ?? 0);
    return quoted.get(key);
  }

  /** Every wagon type and cap on every lane, each quoted on its own. */
  function mostAtWorst(network) {
    const { wagons, lanes, fee, rate, dispatch } = network;
    const offers = lanes.map((lane, at) => [
      { counts: wagons.map(() => 0), worst: 0 },
      ...wagons.flatMap(({ fleet }, type) =>
        seeds(Math.floor(fleet / lane.turnaround)).map((less) => {
          const scenario = { ...laneScenario(network, at, type), maxBogies: less + 1 };
          const steps = { fee: fee.step && scenario.fee.step, rate: rate.step && scenario.rate.step };
          const worst = worstOfQuote(scenario, { steps, dispatch });
          return { counts: wagons.map((_, each) => (each === type ? less + 1 : 0)), worst };
        }),
      ),
    ]);
    const plans = product(offers).filter((plan) =>
      fits(
        network,
        plan.map(({ counts }) => counts),
      ),
    );
    return highest(plans.map((plan) => plan.reduce((sum, { worst }) => sum + worst, 0)));
  }

  test('shares out the fleets and legs as brute force does, and knows what one more would earn', async () => {
    for (const { seed, network } of smallGrids(40, Infinity)) {
      const { worstProfit, scarcity } = await priceLaneByLane(network);
      expect([seed, worstProfit]).toEqual([seed, expect.closeTo(mostAtWorst(network), 6)]);
      for (const { kind, index, limit, offered, oneMore, fewestMore } of scarcity) {
        const gainWith = (more) => {
          const grown = structuredClone(network);
          if (kind === 'fleet') grown.wagons[index].fleet += more;
          else grown.legs[index].maxWagons += more;
          return expect.closeTo(mostAtWorst(grown) - worstProfit, 6);
        };
        expect(offered).toBeLessThanOrEqual(limit);
        expect([seed, oneMore]).toEqual([seed, gainWith(1)]);
        if (fewestMore) expect(fewestMore.gain).toEqual(gainWith(fewestMore.count));
      }
    }
  });

  test('keeps to odd bounds: a lowest rate that some trucks undercut, a narrow range, and very fine steps', async () => {
    const quotesWith = async (rate) =>
      (await priceLaneByLane(parseNetwork({ ...SAMPLE_NETWORK, rate }))).lanes.map(({ quote }) => quote);
    expect((await quotesWith({ min: 0.0013 })).map(Boolean)).toEqual([false, false, false, true]);
    expect((await quotesWith({ min: 0.0010001, max: 0.0010002 }))[0].rate).toBeCloseTo(0.25, 3);
    expect((await quotesWith({ min: 0.001, max: 0.0011, step: 1e-10 })).every(Boolean)).toBe(true);
  });

  test("is the single lane's quote on one lane of 1 km", async () => {
    const { demand, truckRate } = thaiWith({});
    const network = parseNetwork({
      wagons: [{ name: 'tank', capacity: 33_000, fleet: 60, cost: 1500 }],
      legs: [{ from: 'A', to: 'B', km: 1 }],
      lanes: [{ from: 'A', to: 'B', demand, truckRate }],
      haulCost: 6000 / 33_000,
    });
    const { lanes, worstProfit, railroadProfit } = await priceLaneByLane(network);
    expect(lanes[0].quote).toMatchObject({ fee: 10, rate: 0.436, cap: 15 });
    expect([worstProfit, railroadProfit].map(Math.round)).toEqual([60_240, 69_229]);
  });

  test("gives quotes that earn what they promise, in the network's units and as ordinary scenarios", async () => {
    const { lanes } = await priceLaneByLane(SAMPLE_NETWORK);
    for (const [at, { wagon, quote, km }] of lanes.entries()) {
      const type = SAMPLE_NETWORK.wagons.findIndex(({ name }) => name === wagon);
      expect(stressContract(laneScenario(SAMPLE_NETWORK, at, type), quote).worstProfit).toBeCloseTo(
        quote.worstProfit,
        6,
      );
      const lane = { ...SAMPLE_NETWORK.lanes[at], maxWagons: quote.cap };
      const alone = { ...SAMPLE_NETWORK, wagons: [SAMPLE_NETWORK.wagons[type]], lanes: [lane] };
      const tariff = { fees: { [wagon]: quote.fee / lane.turnaround }, rate: quote.rate / km };
      expect((await stressTariff(alone, tariff)).worstProfit).toBeCloseTo(quote.worstProfit, 6);
      expect((await networkResponse(alone, tariff)).lanes[0]).toMatchObject({
        wagons: { [wagon]: quote.bogies },
        railShare: expect.closeTo(lanes[at].railShare, 9),
        railroadProfit: expect.closeTo(quote.railroadProfit, 6),
      });
    }
  });
});
