import type { Demand } from '@raildeal/model';

export type Family = Demand['family'];

export const FAMILY_LABELS: Record<Family, string> = {
  lognormal: 'Lognormal',
  gamma: 'Gamma',
  weibull: 'Weibull',
  beta: 'Beta',
  uniform: 'Uniform',
  normal: 'Normal, cut off at zero',
  poisson: 'Whole loads: Poisson',
  'negative-binomial': 'Whole loads: negative binomial',
  constant: 'The same every day',
  empirical: 'A list of past days',
  mixture: 'A mixture, such as seasons',
};

/** `volume` marks a parameter that is in the scenario's unit. */
export const PARAMETERS: Record<string, { label: string; volume?: boolean }> = {
  mu: { label: 'Mean of the logarithm (μ)' },
  sigma: { label: 'Spread of the logarithm (σ)' },
  shape: { label: 'Shape' },
  scale: { label: 'Scale', volume: true },
  alpha: { label: 'First shape (α)' },
  beta: { label: 'Second shape (β)' },
  min: { label: 'Least', volume: true },
  max: { label: 'Most', volume: true },
  mean: { label: 'Mean', volume: true },
  sd: { label: 'Standard deviation', volume: true },
  load: { label: 'One load', volume: true },
  value: { label: 'Volume', volume: true },
};

const MOST_WAGONS = 200;

const rounded = (value: number): number => Number(value.toPrecision(5));

/** A start in another family with roughly this mean and spread, so that switching keeps the scenario sensible. */
export function demandLike(family: Family, moments: { mean: number; sd: number }): Demand {
  const mean = rounded(moments.mean || 1);
  const variation = Math.min(2, Math.max(0.05, moments.sd / mean || 0.3));
  const sd = rounded(variation * mean);
  const logVariance = Math.log(1 + variation ** 2);
  const reach = Math.min(mean, Math.sqrt(3) * sd);
  const [min, max] = [rounded(mean - reach), rounded(mean + reach)];
  switch (family) {
    case 'lognormal':
      return {
        family,
        mu: rounded(Math.log(mean) - logVariance / 2),
        sigma: rounded(Math.sqrt(logVariance)),
      };
    case 'gamma':
      return { family, shape: rounded(variation ** -2), scale: rounded(mean * variation ** 2) };
    case 'weibull':
      // Justus's approximation for the shape; Γ(1 + 1/k) is near 0.9 for the usual ones.
      return { family, shape: rounded(variation ** -1.086), scale: rounded(mean / 0.9) };
    case 'beta':
      return { family, alpha: 2, beta: 2, min, max };
    case 'uniform':
      return { family, min, max };
    case 'normal':
      return { family, mean, sd };
    case 'poisson':
      // A Poisson's variance is its mean times its load. Small numbers are taken for counts already.
      return { family, mean, load: mean <= MOST_WAGONS ? 1 : rounded(sd ** 2 / mean) };
    case 'negative-binomial': {
      const load = mean <= MOST_WAGONS ? 1 : rounded(sd ** 2 / mean / 2);
      return {
        family,
        mean,
        shape: rounded(mean ** 2 / Math.max(sd ** 2 - mean * load, mean ** 2 / 1000)),
        load,
      };
    }
    case 'constant':
      return { family, value: mean };
    case 'empirical':
      return { family, values: [min, mean, max] };
    case 'mixture':
      return {
        family,
        parts: [0.7, 1.3].map((level) => ({
          weight: 1,
          demand: demandLike('lognormal', { mean: level * mean, sd: (level * sd) / 2 }),
        })),
      };
  }
}
