import { tidy } from '../maths/numbers.js';
import type { Demand } from '../types.js';
import { distributionOf } from './families.js';

/** Enough to describe and draw any demand. Plain JSON. */
export interface DemandProfile {
  mean: number;
  sd: number;
  /** The 5% quantile. */
  low: number;
  /** The 95% quantile. */
  high: number;
  /** Each holds from < D ≤ to, and the first also D = 0. They reach past the 99.5% quantile. */
  bins: { from: number; to: number; probability: number }[];
}

const BINS = 40;

/** The round number nearest to `width` by ratio. */
export function roundWidth(width: number): number {
  const power = 10 ** Math.floor(Math.log10(width));
  const miss = (multiple: number): number => Math.abs(Math.log((multiple * power) / width));
  return tidy(power * [1, 2, 2.5, 5, 10].reduce((best, next) => (miss(next) < miss(best) ? next : best)));
}

export function demandProfile(demand: Demand): DemandProfile {
  const { mean, sd, quantile, survival } = distributionOf(demand);
  const typical = quantile(0.995) || mean;
  const reach = typical > 1e-100 ? 1.1 * typical : 1;
  const width = roundWidth(reach / BINS);
  const bins = Array.from({ length: Math.ceil(reach / width) }, (_, index) => {
    const [from, to] = [tidy(index * width), tidy((index + 1) * width)];
    return { from, to, probability: Math.max(0, (index === 0 ? 1 : survival(from)) - survival(to)) };
  });
  return { mean, sd, low: quantile(0.05), high: quantile(0.95), bins };
}
