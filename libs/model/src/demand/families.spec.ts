import {
  createRandom,
  demandProfile,
  distributionOf,
  drawDays,
  normalCdf,
  normalQuantile,
  scaleDemand,
  type Demand,
} from '../index.js';
import { betaCdf, gammaCdf } from '../maths/special-functions.js';

const SMOOTH: Demand[] = [
  { family: 'lognormal', mu: 3, sigma: 0.6 },
  { family: 'gamma', shape: 0.6, scale: 30 },
  { family: 'gamma', shape: 100_000, scale: 0.001 },
  { family: 'weibull', shape: 0.8, scale: 20 },
  { family: 'weibull', shape: 400, scale: 20 },
  { family: 'beta', alpha: 2.5, beta: 0.7, min: 5, max: 60 },
  { family: 'beta', alpha: 100_000, beta: 60_000, min: 0, max: 60 },
  { family: 'uniform', min: 10, max: 50 },
  { family: 'normal', mean: 10, sd: 15 },
  {
    family: 'mixture',
    parts: [
      { weight: 1, demand: { family: 'constant', value: 0 } },
      { weight: 3, demand: { family: 'gamma', shape: 4, scale: 5 } },
    ],
  },
];
const HISTORY: Demand = { family: 'empirical', values: [30, 0, 10, 10, 50] };
const ALL: Demand[] = [...SMOOTH, HISTORY, { family: 'constant', value: 7 }];

function integrate(curve, from, to, panels = 4000) {
  const width = (to - from) / panels;
  const offset = width / Math.sqrt(12);
  let sum = 0;
  for (let panel = 0.5; panel < panels; panel++) {
    sum += curve(from + panel * width - offset) + curve(from + panel * width + offset);
  }
  return (sum * width) / 2;
}

describe.each(SMOOTH)('%j', (demand) => {
  const { survival, density, limitedMean, quantile, mean } = distributionOf(demand);
  const [low, high] = [quantile(0.3), quantile(0.9)];

  it('has the limited mean that quadrature gives', () => {
    expect(limitedMean(0)).toBeCloseTo(0, 12);
    expect(limitedMean(high) - limitedMean(low)).toBeCloseTo(integrate(survival, low, high), 7);
    expect(limitedMean(low)).toBeCloseTo(integrate(survival, 0, low, 20_000), 5);
    expect(limitedMean(1e6)).toBeCloseTo(mean, 9);
  });

  it('has a density and quantiles that agree with its survival function', () => {
    expect(survival(high)).toBeCloseTo(0.1, 8);
    expect(integrate(density, low, high)).toBeCloseTo(0.6, 7);
  });
});

describe.each(ALL)('%j', (demand) => {
  const { mean, sd, quantile, survival } = distributionOf(demand);

  it('draws days with its mean, spread and tail', () => {
    const count = 40_000;
    const sample = distributionOf({
      family: 'empirical',
      values: drawDays(demand, count, createRandom('draws')),
    });
    expect(Math.abs(sample.mean - mean)).toBeLessThanOrEqual((4 * sd) / Math.sqrt(count));
    expect(Math.abs(sample.sd - sd)).toBeLessThanOrEqual(0.04 * sd);
    expect(Math.abs(sample.survival(quantile(0.7)) - survival(quantile(0.7)))).toBeLessThan(0.01);
    expect(sample.quantile(0)).toBeGreaterThanOrEqual(0);
  });

  it('is drawn in about 40 bins that hold nearly all of it', () => {
    const { bins } = demandProfile(demand);
    expect(Math.abs(bins.length - 42)).toBeLessThan(17);
    expect(bins.reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(1, 2);
  });

  it('scales', () => {
    const scaled = distributionOf(scaleDemand(demand, 3));
    expect([scaled.mean, scaled.sd]).toEqual([expect.closeTo(3 * mean, 8), expect.closeTo(3 * sd, 8)]);
  });
});

it('takes a history as it is', () => {
  const { survival, limitedMean, quantile, density } = distributionOf(HISTORY);
  expect([survival(0), survival(10), limitedMean(20), density]).toEqual([0.8, 0.4, 12, undefined]);
  expect([0, 0.2, 0.6, 0.61, 1].map(quantile)).toEqual([0, 0, 10, 30, 50]);
});

it("finds a mixture's quantile exactly on an atom", () => {
  const parts = [7, 9].map((value) => ({ weight: 2, demand: { family: 'constant', value } as const }));
  expect([0.2, 0.5, 0.51].map(distributionOf({ family: 'mixture', parts }).quantile)).toEqual([7, 7, 9]);
});

it('keeps the digits that jstat alone would lose', () => {
  expect(normalCdf(-10) / 7.619853024160527e-24).toBeCloseTo(1, 12);
  expect(normalQuantile(7.619853024160527e-24)).toBeCloseTo(-10, 10);
  expect(gammaCdf(3, 2)).toBeCloseTo(1 - 5 * Math.exp(-2), 14);
  expect(betaCdf(0.5, 0.5, 0.25)).toBeCloseTo(1 / 3, 14);
});

it('draws the same days from the same seed, and others from any other', () => {
  const first = (...parts) => createRandom(...parts)();
  expect(first('seed', 1)).toBe(first('seed', 1));
  expect(new Set([first('seed', 1), first('seed', 2), first('seed1'), first(1, 'seed'), first()]).size).toBe(
    5,
  );
  const firsts = Array.from({ length: 4000 }, (_, round) => first('seed', round));
  expect(distributionOf({ family: 'empirical', values: firsts })).toMatchObject({
    mean: expect.closeTo(0.5, 1),
    sd: expect.closeTo(Math.sqrt(1 / 12), 2),
  });
});
