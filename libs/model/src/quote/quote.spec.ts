import { readFileSync } from 'node:fs';
import {
  createRandom,
  NO_DOUBTS,
  optimalContract,
  parseScenario,
  quoteContract,
  quoteProgress,
  quotesByCap,
  roundSteps,
  stressContract,
  StressTest,
} from '../index.js';
import { everyContract, highest, pick, seeds, smallCase, thaiWith } from '../testing/scenarios.js';

const { quotes } = JSON.parse(readFileSync('libs/model/src/testing/fixtures/quotes.json', 'utf8'));
const BOTH = parseScenario('thai-diesel-both');

function randomDoubts(seed) {
  const random = createRandom('doubts', seed);
  return {
    truckRate: pick(random, [0, 0.02, 0.1]),
    demand: pick(random, [0, 0.05, 0.25]),
    dispatch: pick(random, [['rail-first'], ['cheapest'], ['rail-first', 'cheapest']]),
    indifference: pick(random, [0, 0.001, 0.03]),
  };
}

/** Every contract and cap of a small case that earns something at worst. */
function enumerate(scenario, doubts) {
  const test = new StressTest(scenario, doubts);
  const first = test.shippers.slice(0, 1);
  const earning = [];
  for (const { fee, rate } of everyContract(scenario).sort((a, b) => a.rate - b.rate)) {
    for (let cap = 1; cap <= scenario.maxBogies; cap++) {
      const contract = { fee, rate, cap };
      const worstProfit = test.worstProfit(contract, first) > 1e-9 ? test.worstProfit(contract) : 0;
      if (worstProfit > 1e-9) earning.push({ cap, worstProfit, stress: () => test.of(contract) });
    }
  }
  return earning;
}

const stepsOf = ({ fee, rate }) => ({ fee: fee.step, rate: rate.step });
const bestOf = (contracts) => Math.max(0, highest(contracts.map(({ worstProfit }) => worstProfit)));

test.each(quotes)('the reference quote: $name', ({ scenario, doubts, steps, quote }) => {
  const found = quoteContract(parseScenario(scenario), { doubts, steps });
  if (quote) expect(found).toMatchObject({ ...quote, worstProfit: expect.closeTo(quote.worstProfit, 2) });
  else expect(found).toBeNull();
});

test('thai-diesel-both is quoted in round prices, with and without a cap', () => {
  expect(roundSteps(BOTH)).toEqual({ fee: 10, rate: 0.001 });
  const rounded = ({ fee, rate, cap, railroadProfit, worstProfit }) => [
    fee,
    rate,
    cap,
    Math.round(railroadProfit),
    Math.round(worstProfit),
  ];
  expect(rounded(quoteContract(BOTH))).toEqual([10, 0.436, 15, 69_229, 60_240]);
  expect(rounded(quoteContract(BOTH, { allowCap: false }))).toEqual([240, 0.425, 60, 67_745, 57_697]);
});

test('the default steps are powers of ten, and no finer than the scenario’s', () => {
  expect(roundSteps(thaiWith({ truckRate: 1, tankCapacity: 1000 }))).toEqual({ fee: 1, rate: 0.01 });
  expect(roundSteps(thaiWith({ fee: { step: 25 }, rate: { step: 0.005 } }))).toEqual({
    fee: 25,
    rate: 0.005,
  });
});

test.each(seeds(80))('no grid contract beats the quote, under any of its options (seed %i)', (seed) => {
  const { scenario } = smallCase(seed);
  const options = { doubts: randomDoubts(seed), steps: stepsOf(scenario) };
  const all = enumerate(scenario, options.doubts);
  const quote = quoteContract(scenario, options);
  const expectBest = (found, contracts) => expect(found?.worstProfit ?? 0).toBeCloseTo(bestOf(contracts), 8);

  expectBest(quote, all);
  expectBest(
    quoteContract(scenario, { ...options, allowCap: false }),
    all.filter(({ cap }) => cap === scenario.maxBogies),
  );
  quotesByCap(scenario, options).forEach((each, most) =>
    expectBest(
      each,
      all.filter(({ cap }) => cap <= most),
    ),
  );
  if (!quote) return;

  const equals = all.filter(({ worstProfit }) => worstProfit > quote.worstProfit - 1e-11);
  const richest = highest(equals.map(({ stress }) => stress().assumed.railroadProfit));
  expect(quote.railroadProfit).toBeCloseTo(richest, 8);
  const caps = equals
    .filter(({ stress }) => stress().assumed.railroadProfit > richest - 1e-11)
    .map(({ cap }) => cap);
  expect(quote.cap).toBe(Math.min(...caps));

  const promisedSaving = quote.shipperSaving + 1.2345;
  const kept = all
    .sort((a, b) => b.worstProfit - a.worstProfit)
    .find(({ stress }) => stress().assumed.shipperSaving >= promisedSaving);
  expectBest(quoteContract(scenario, { ...options, promisedSaving }), kept ? [kept] : []);
});

test.each(seeds(150))('with no doubts the quote agrees with the optimum (seed %i)', (seed) => {
  const { scenario, market } = smallCase(seed);
  const optimum = optimalContract(market, scenario)?.railroadProfit ?? 0;
  const options = { doubts: NO_DOUBTS, steps: stepsOf(scenario) };
  expect(quoteContract(scenario, { ...options, allowCap: false })?.worstProfit ?? 0).toBeCloseTo(optimum, 8);
  // A cap is one more lever, so it can only add.
  expect(quoteContract(scenario, options)?.worstProfit ?? 0).toBeGreaterThan(optimum - 1e-8);
});

test('on the scenario’s own fine steps, with no doubts, the quote is the optimum', () => {
  const quote = quoteContract(BOTH, { doubts: NO_DOUBTS, steps: stepsOf(BOTH), allowCap: false });
  expect(quote).toMatchObject({
    fee: 0.88,
    rate: 0.4479,
    bogies: 17,
    worstProfit: expect.closeTo(74_130.013, 2),
  });
});

test('a quote earns what its stress test says', () => {
  const quote = quoteContract(BOTH, { promisedSaving: 30_000 });
  const { worstProfit, assumed } = stressContract(BOTH, quote);
  expect(quote).toMatchObject({ worstProfit, bogies: assumed.bogies, shipperSaving: assumed.shipperSaving });
  expect(quote.shipperSaving).toBeGreaterThanOrEqual(30_000);
});

test('progress rises to 1', () => {
  const shares = [...quoteProgress(BOTH)];
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test('there is no quote without demand, or without a round price in bounds', () => {
  expect(quoteContract(thaiWith({ demand: { family: 'constant', value: 0 } }))).toBeNull();
  expect(quoteContract(thaiWith({ rate: { min: 0.3001, max: 0.3009 } }))).toBeNull();
});

test.each([
  [{ doubts: { truckRate: 2 } }, 'doubts.truckRate'],
  [{ doubts: { dispatch: [] } }, 'doubts.dispatch'],
  [{ doubts: { dispatch: ['fastest'] } }, 'doubts.dispatch.0'],
  [{ steps: { fee: 0 } }, 'steps.fee'],
  [{ steps: { rate: 1e-9 } }, 'steps.rate'],
  [{ steps: { fee: 1e-10 } }, 'steps.fee'],
  [{ promisedSaving: -1 }, 'promisedSaving'],
])('%j is refused at %s', (options, field) => {
  expect(() => quoteContract(BOTH, options)).toThrow(expect.objectContaining({ field }));
});
