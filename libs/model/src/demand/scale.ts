import type { Demand } from '../types.js';

/** The demand with every day's volume multiplied by a positive factor. */
export function scaleDemand(demand: Demand, factor: number): Demand {
  switch (demand.family) {
    case 'lognormal':
      return { ...demand, mu: demand.mu + Math.log(factor) };
    case 'gamma':
    case 'weibull':
      return { ...demand, scale: demand.scale * factor };
    case 'beta':
    case 'uniform':
      return { ...demand, min: demand.min * factor, max: demand.max * factor };
    case 'normal':
      return { ...demand, mean: demand.mean * factor, sd: demand.sd * factor };
    case 'poisson':
    case 'negative-binomial':
      return { ...demand, mean: demand.mean * factor, load: (demand.load ?? 1) * factor };
    case 'constant':
      return { ...demand, value: demand.value * factor };
    case 'empirical':
      return { ...demand, values: demand.values.map((value) => value * factor) };
    case 'mixture':
      return {
        ...demand,
        parts: demand.parts.map((part) => ({ ...part, demand: scaleDemand(part.demand, factor) })),
      };
  }
}
