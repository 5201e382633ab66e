import type { Random } from '../maths/random.js';
import type { Demand } from '../types.js';
import { beta, censoredNormal, gamma, lognormal, uniform, weibull } from './continuous.js';
import { negativeBinomial, poisson } from './counts.js';
import type { Distribution } from './distribution.js';
import { empirical } from './empirical.js';
import { mixture } from './mixture.js';

export function distributionOf(demand: Demand): Distribution {
  switch (demand.family) {
    case 'lognormal':
      return lognormal(demand.mu, demand.sigma);
    case 'gamma':
      return gamma(demand.shape, demand.scale);
    case 'weibull':
      return weibull(demand.shape, demand.scale);
    case 'beta':
      return beta(demand.alpha, demand.beta, demand.min, demand.max);
    case 'uniform':
      return uniform(demand.min, demand.max);
    case 'normal':
      return censoredNormal(demand.mean, demand.sd);
    case 'poisson':
      return poisson(demand.mean, demand.load);
    case 'negative-binomial':
      return negativeBinomial(demand.mean, demand.shape, demand.load);
    case 'constant':
      return empirical([demand.value]);
    case 'empirical':
      return empirical(demand.values);
    case 'mixture':
      return mixture(
        demand.parts.map(({ weight, demand }) => ({ weight, distribution: distributionOf(demand) })),
      );
  }
}

/** Independent daily volumes. */
export function drawDays(demand: Demand, days: number, random: Random): number[] {
  const { sample } = distributionOf(demand);
  return Array.from({ length: days }, () => sample(random));
}
