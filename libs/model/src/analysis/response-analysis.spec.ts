import { analyseResponse, bestResponse, distributionOf, feeForAllocation, parseScenario } from '../index.js';
import cases from '../testing/fixtures/cases.json';
import { seeds, smallCase, THAI, thaiWith, WORKED_CONTRACT, whole } from '../testing/scenarios.js';

describe("the paper's worked example", () => {
  const analysis = analyseResponse(THAI, WORKED_CONTRACT);

  it('has its demand', () => {
    const { mean, sd, survival } = distributionOf(THAI.demand);
    expect([mean, sd]).toEqual([expect.closeTo(390_456.6, 1), expect.closeTo(202_470.4, 1)]);
    expect(1 - survival(60 * 33_000)).toBeCloseTo(0.9998, 4);
  });

  it('reserves 16 bogies, as Proposition 2 says', () => {
    expect(analysis).toMatchObject({
      bogies: 16,
      shipperCost: expect.closeTo(150_095.66, 2),
      tanksUsed: expect.closeTo(11.15, 2),
      railVolume: expect.closeTo(354_769.5, 1),
      truckVolume: expect.closeTo(35_687, 0),
      proposition2: { bogies: 16, confirmed: true },
      condition: { verdict: 'holds', limit: expect.closeTo(1.54623, 5) },
      proposition1: null,
    });
  });

  it('gets the same from the heuristic, and loses 1,406 a day by the mean-demand rule', () => {
    expect(analysis.heuristic).toEqual({
      criticalRatio: expect.closeTo(0.82494, 5),
      fractionalBogies: expect.closeTo(16.572, 3),
      bogies: 16,
      extraCost: 0,
    });
    expect(analysis.meanDemandRule).toEqual({ bogies: 12, extraCost: expect.closeTo(1406, 0) });
  });

  it('sells 6 bogies at the fee that (14) gives for 7', () => {
    expect(feeForAllocation(THAI, 0.3169, 7)).toEqual({
      formula: { fee: expect.closeTo(4553.77, 2), bogies: 6 },
      exact: { min: 3868.03, max: 4386.85 },
    });
  });
});

describe('condition (10)', () => {
  it('warns when Proposition 2 stops in the first of two valleys', () => {
    const { scenario, contract } = cases.responses.find(({ name }) => name.startsWith('two peaks'));
    expect(analyseResponse(parseScenario(scenario), contract)).toMatchObject({
      bogies: 16,
      proposition2: { bogies: 3, confirmed: false },
      condition: { verdict: 'misleads' },
    });
  });

  it.each([
    ['fails-harmlessly', { family: 'normal', mean: 400_000, sd: 50_000 }],
    ['not-applicable', { family: 'empirical', values: [330_000, 400_000] }],
  ])('is calm where it %s', (verdict, demand) => {
    const { condition } = analyseResponse(thaiWith({ demand }), WORKED_CONTRACT);
    expect(condition).toMatchObject({ verdict, message: expect.stringMatching(/^The whole table confirms/) });
  });

  it('has no value outside the support', () => {
    const scenario = thaiWith({ demand: { family: 'uniform', min: 100_000, max: 200_000 } });
    const { series } = analyseResponse(scenario, WORKED_CONTRACT).condition;
    expect([0, 4, 30].map((bogies) => series[bogies].ratio)).toEqual([null, expect.closeTo(1, 9), null]);
  });
});

describe('Proposition 1', () => {
  const constant = (value) => thaiWith({ demand: { family: 'constant', value } });

  it.each([
    [20_000, 1000, 0, 'truck'],
    [30_000, 1000, 1, 'rail'],
    [70_000, 1000, 2, 'both'],
    [95_000, 1000, 3, 'rail'],
    [95_000, 6000, 0, 'truck'],
  ])('moves %d litres at a fee of %d with %d bogies, by %s', (value, fee, bogies, modes) => {
    expect(analyseResponse(constant(value), { fee, rate: 0.3169 })).toMatchObject({
      bogies,
      proposition1: { bogies, modes },
    });
  });
});

it('gives the very range of fees that sells a reservation', () => {
  for (const seed of seeds(100)) {
    const { scenario, market, random } = smallCase(seed);
    const bogies = whole(random, 1, Math.min(4, scenario.maxBogies));
    const selling = seeds(160)
      .map((index) => Number((index * scenario.fee.step).toFixed(6)))
      .filter((fee) => bestResponse(market, { fee, rate: 0.2 }) === bogies);
    expect(feeForAllocation(scenario, 0.2, bogies).exact).toEqual(
      selling.length > 0 ? { min: selling[0], max: selling.at(-1) } : null,
    );
  }
});

it('says when the saving is too small to sign for', () => {
  expect(analyseResponse(thaiWith({ minSaving: 50_000 }), WORKED_CONTRACT)).toMatchObject({
    bogies: 16,
    signs: false,
  });
});
