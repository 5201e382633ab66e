import {
  createRandom,
  distributionOf,
  drawDays,
  fitAverages,
  fitHistory,
  parseScenario,
  scaleDemand,
  tabulate,
} from '../index.js';

/** P(N = k) for k up to 4,000, by the ratio of each to the one before. */
function chancesOf({ mean, shape, load = 1 }) {
  const m = mean / load;
  const chances = [shape ? (shape / (shape + m)) ** shape : Math.exp(-m)];
  for (let k = 1; k < 4000; k++)
    chances.push((chances[k - 1] * (shape ? ((k - 1 + shape) * m) / (m + shape) : m)) / k);
  return chances;
}

const ROUTE = { tankCapacity: 1, truckRate: 100, days: 300, maxBogies: 40 };
const fit = (values) =>
  fitHistory(
    values.map((value) => ({ value })),
    { wholeLoads: true },
  );

describe.each([
  { family: 'poisson', mean: 0.3 },
  { family: 'poisson', mean: 6.7 },
  { family: 'poisson', mean: 4000, load: 33 },
  { family: 'negative-binomial', mean: 7, shape: 0.4 },
  { family: 'negative-binomial', mean: 21, shape: 9, load: 1.05 },
])('%j', (demand) => {
  const { mean, sd, survival, limitedMean, quantile } = distributionOf(demand);
  const { load = 1 } = demand;
  const expected = (of) => chancesOf(demand).reduce((sum, chance, k) => sum + chance * of(k * load), 0);

  it('agrees with a sum over every count, at and between whole loads', () => {
    for (const x of [0, 0.4 * load, load, 3 * load, 3.5 * load, 0.9 * mean, mean + 2 * sd, 1e9]) {
      expect(survival(x)).toBeCloseTo(
        expected((volume) => Number(volume > x)),
        10,
      );
      expect(limitedMean(x) / mean).toBeCloseTo(expected((volume) => Math.min(volume, x)) / mean, 10);
    }
    expect(sd ** 2 / expected((volume) => (volume - mean) ** 2)).toBeCloseTo(1, 9);
    expect([survival(quantile(0.9)) <= 0.1, survival(quantile(0.9) - load / 2) > 0.1]).toEqual([true, true]);
  });

  it('draws whole loads as often as it should', () => {
    const days = drawDays(demand, 40_000, createRandom('counts'));
    const drawn = distributionOf({ family: 'empirical', values: days });
    expect(days.every((volume) => volume === Math.round(volume / load) * load)).toBe(true);
    for (const x of [0.05, 0.3, 0.5, 0.8, 0.99].map(quantile))
      expect(Math.abs(drawn.survival(x) - survival(x))).toBeLessThan(0.01);
  });

  it('scales every day’s volume', () => {
    expect(distributionOf(scaleDemand(demand, 0.95)).limitedMean(0.95 * mean)).toBeCloseTo(
      0.95 * limitedMean(mean),
      8,
    );
  });
});

it('runs no wagon part full', () => {
  const market = tabulate(parseScenario({ ...ROUTE, demand: { family: 'poisson', mean: 6.7 } }));
  market.tanksUsed.forEach((tanks, bogies) => expect(market.railVolume[bogies]).toBeCloseTo(tanks, 10));
});

it('refuses more loads than can be counted', () => {
  expect(() => parseScenario({ ...ROUTE, demand: { family: 'poisson', mean: 4e5 } })).toThrow(
    /demand.mean must be at most/,
  );
});

it.each([
  ['33000', 'Write 33000 without the quotes.'],
  ['33,000', 'Write it without quotes or thousands separators'],
])('says that %j is in quotes', (tankCapacity, advice) => {
  expect(() => parseScenario({ ...ROUTE, tankCapacity, demand: { family: 'poisson', mean: 4 } })).toThrow(
    advice,
  );
});

describe('fitting whole loads', () => {
  const draw = (demand) => drawDays(demand, 5000, createRandom('fit counts'));

  it.each([
    { family: 'poisson', mean: 2 },
    { family: 'negative-binomial', mean: 12, shape: 3 },
  ])('recovers %j', (demand) => {
    const { fits, warnings } = fit(draw(demand));
    expect([fits[0].demand.family, warnings]).toEqual([demand.family, []]);
    for (const key of Object.keys(demand).slice(1))
      expect(fits[0].demand[key] / demand[key]).toBeCloseTo(1, 1);
  });

  it('finds idle days beyond a count’s own zeros, and keeps the mean', () => {
    const { fits, mean } = fit(
      draw({ family: 'poisson', mean: 3 }).map((count, day) => (day % 4 ? count : 0)),
    );
    expect(fits[0].demand.parts[0].weight).toBeCloseTo(0.25, 1);
    for (const each of fits) expect(each.mean).toBeCloseTo(mean, 9);
  });
});

it.each([false, true])('adds a given spread to that between averages (whole loads: %s)', (wholeLoads) => {
  const averages = [
    { value: 80, days: 30 },
    { value: 160, days: 10 },
  ];
  const { mean, sd } = distributionOf(fitAverages(averages, { spread: 0.5, wholeLoads }).fits[0].demand);
  expect([mean, sd ** 2]).toEqual([expect.closeTo(100, 9), expect.closeTo(1200 + 0.25 * 11_200, 6)]);
});
