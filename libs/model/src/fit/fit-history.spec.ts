import fc from 'fast-check';
import { createRandom, demandSchema, distributionOf, drawDays, fitHistory } from '../index.js';

const fit = (values) => fitHistory(values.map((value) => ({ value })));
const draw = (demand, days, seed = 'fit') => drawDays(demand, days, createRandom(seed));
const zero = { family: 'constant', value: 0 };
const mix = (weight, demand) => ({
  family: 'mixture',
  parts: [
    { weight, demand: zero },
    { weight: 1 - weight, demand },
  ],
});

function logLikelihood(values, demand) {
  const { density, survival } = distributionOf(demand);
  return values.reduce((sum, value) => sum + Math.log(value === 0 ? 1 - survival(0) : density(value)), 0);
}

function nudged(demand, factor) {
  if (demand.family !== 'mixture') {
    return Object.keys(demand)
      .slice(1)
      .map((key) => ({ ...demand, [key]: demand[key] * factor }));
  }
  const [{ weight }, { demand: part }] = demand.parts;
  return [
    mix(Math.max(0, weight + factor - 1), part),
    ...nudged(part, factor).map((other) => mix(weight, other)),
  ];
}

describe('fitHistory', () => {
  it.each([
    { family: 'lognormal', mu: 12.756, sigma: 0.488 },
    { family: 'gamma', shape: 2.5, scale: 40_000 },
    { family: 'gamma', shape: 0.4, scale: 0.02 },
    { family: 'weibull', shape: 3.2, scale: 5e9 },
    { family: 'normal', mean: 500, sd: 90 },
  ])('recovers %j', (demand) => {
    const [best] = fit(draw(demand, 10_000)).fits;
    expect(best.demand.family).toBe(demand.family);
    for (const key of Object.keys(demand).slice(1)) expect(best.demand[key] / demand[key]).toBeCloseTo(1, 1);
    expect(best.ks).toBeLessThan(0.015);
  });

  it('recovers the share of days at zero', () => {
    const values = draw(mix(0.2, { family: 'gamma', shape: 4, scale: 10 }), 5000);
    const { fits, zeros } = fit(values);
    expect(fits[0].demand.parts[0]).toEqual({ weight: zeros / 5000, demand: zero });
    expect(zeros / 5000).toBeCloseTo(0.2, 1);
    expect(fits[0].demand.parts[1].demand.shape / 4).toBeCloseTo(1, 1);
  });

  it.each([0, 0.3])('tells a normal’s own zeros from a mass of %d', (weight) => {
    const [best] = fit(draw(mix(weight, { family: 'normal', mean: 100, sd: 100 }), 20_000)).fits;
    const [mass, { demand }] = best.demand.parts;
    expect(demand.family).toBe('normal');
    expect([mass.weight, demand.mean / 100, demand.sd / 100]).toEqual(
      [weight, 1, 1].map((value) => expect.closeTo(value, 1)),
    );
  });

  it.each([0, 0.02, 0.4])(
    'maximises the likelihood that the model itself gives, with %d at zero',
    (weight) => {
      const values = draw(mix(weight, { family: 'gamma', shape: 3, scale: 7 }), 400);
      const { fits } = fit(values);
      expect(fits).toHaveLength(4);
      for (const { demand, aic } of fits) {
        const best = logLikelihood(values, demand);
        expect(aic).toBeCloseTo(2 * (weight ? 3 : 2) - 2 * best, 6);
        for (const other of [...nudged(demand, 0.9999), ...nudged(demand, 1.0001)]) {
          expect(logLikelihood(values, other)).toBeLessThanOrEqual(best + 1e-9);
        }
      }
      expect(fits.map(({ aic }) => aic)).toEqual(fits.map(({ aic }) => aic).sort((a, b) => a - b));
    },
  );

  it('finds the same Kolmogorov–Smirnov distance as a look at every day', () => {
    const values = draw(mix(0.1, { family: 'gamma', shape: 3, scale: 7 }), 500).map(Math.round);
    const share = (test) => values.filter(test).length / values.length;
    for (const { demand, ks } of fit(values).fits) {
      const { survival } = distributionOf(demand);
      const gaps = values.flatMap((x) => [
        Math.abs(share((value) => value > x) - survival(x)),
        x > 0 ? Math.abs(share((value) => value >= x) - survival(x)) : 0,
      ]);
      expect(ks).toBeCloseTo(Math.max(...gaps), 12);
    }
  });

  it('draws a true fit along the diagonal and over the bars', () => {
    const { fits, histogram } = fit(draw({ family: 'normal', mean: 500, sd: 50 }, 5000));
    for (const { fitted, observed } of fits[0].qq.slice(1, -1)) expect(fitted / observed).toBeCloseTo(1, 1);
    const peak = (points) => Math.max(...points.map(({ count }) => count));
    expect(Math.abs(peak(fits[0].curve) / peak(histogram) - 1)).toBeLessThan(0.15);
  });

  it.each([
    [[7], { family: 'constant', value: 7 }, /too few/],
    [[0.1, 0.1, 0.1], { family: 'constant', value: 0.1 }, /do not vary/],
    [[0, 0], zero, /Every volume is zero/],
    [[0, 5, 5, 5], mix(0.25, { family: 'constant', value: 5 }), /mass at zero/],
  ])('answers %j with a constant', (values, demand, warning) => {
    const { fits, warnings } = fit(values);
    expect(fits.map((each) => each.demand)).toEqual([demand]);
    expect(warnings.join()).toMatch(warning);
  });

  it('does not blame a fit for the steps of whole numbers', () => {
    expect(fit(draw({ family: 'normal', mean: 20, sd: 2 }, 2000).map(Math.round)).warnings).toEqual([]);
  });

  it('says when no family suits the history', () => {
    const values = Array.from({ length: 200 }, (_, day) => (day % 2 ? 100 : 900) + day / 10);
    expect(fit(values).warnings.join()).toMatch(/poor match/);
  });

  it.each([[[]], [[1, -1]], [[NaN]], [[2e12]]])('refuses %j', (values) => {
    expect(() => fit(values)).toThrow(/^history.* must be/);
  });

  it('gives finite figures and valid demands for any volumes', () => {
    const any = fc.oneof(fc.double({ min: 0, max: 1e12, noNaN: true }), fc.nat(5));
    const close = fc
      .tuple(any, fc.array(fc.nat(3), { minLength: 2 }))
      .map(([x, steps]) => steps.map((step) => x * (1 - step * 1e-15)));
    fc.assert(
      fc.property(fc.oneof(fc.array(any, { minLength: 1 }), close), (values) => {
        const result = fit(values);
        expect(JSON.stringify(result)).not.toContain('null');
        for (const { demand } of result.fits) expect(demandSchema.safeParse(demand).error).toBeUndefined();
        expect(result.histogram.reduce((sum, { count }) => sum + count, result.zeros)).toBe(values.length);
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

describe('patterns', () => {
  const year = (factor, seed = 'year') =>
    draw({ family: 'gamma', shape: 25, scale: 4 }, 364, seed).map((value, day) => {
      const date = new Date(Date.UTC(2024, 0, 1 + day));
      return { date: date.toISOString().slice(0, 10), value: value * factor(date) };
    });

  it('finds few in steady demand', () => {
    const found = Array.from({ length: 30 }, (_, seed) => fitHistory(year(() => 1, String(seed))).patterns);
    expect(found.flat().length).toBeLessThanOrEqual(2);
  });

  it('finds closed Sundays, and no season', () => {
    const { patterns } = fitHistory(year((date) => Number(date.getUTCDay() !== 0)));
    expect(patterns.map(({ kind }) => kind)).toEqual(['weekday']);
    expect(patterns[0].groups[6]).toEqual({ name: 'Sunday', days: 52, mean: 0, demand: zero });
  });

  it('finds a season under a larger weekly swing, and mixes the months into a demand', () => {
    const { patterns, mean } = fitHistory(
      year((date) => (1 + date.getUTCDay()) * (date.getUTCMonth() < 3 ? 1.25 : 1)),
    );
    expect(patterns.map(({ kind }) => kind)).toEqual(['weekday', 'month']);
    expect(patterns[1].groups[1]).toMatchObject({ name: 'February', days: 29 });
    expect(distributionOf(demandSchema.parse(patterns[1].demand)).mean / mean).toBeCloseTo(1, 1);
  });
});
