import { firstWhere, sumOf } from '../maths/numbers.js';
import { invert, type Distribution } from './distribution.js';

/** Weights are relative, and at least one is positive. */
export function mixture(weighted: { weight: number; distribution: Distribution }[]): Distribution {
  const total = sumOf(weighted, ({ weight }) => weight);
  const parts = weighted
    .map(({ weight, distribution }) => ({ ...distribution, share: weight / total }))
    .filter(({ share }) => share > 0);
  const average = (valueOf: (part: Distribution) => number): number =>
    sumOf(parts, (part) => part.share * valueOf(part));
  let running = 0;
  const sharesUpTo = parts.map(({ share }) => (running += share));

  const mean = average((part) => part.mean);
  const survival = (x: number): number => average((part) => part.survival(x)) / running;
  const min = Math.min(...parts.map((part) => part.quantile(0)));
  const max = Math.max(...parts.map((part) => part.quantile(1)));
  // Days at zero use no tank, so they leave condition (10) as it is.
  const hasDensity = mean > 0 && parts.every((part) => part.density !== undefined || part.mean === 0);
  return {
    mean,
    sd: Math.sqrt(average((part) => part.sd ** 2 + (part.mean - mean) ** 2)),
    survival,
    density: hasDensity ? (x) => average((part) => part.density?.(x) ?? 0) : undefined,
    limitedMean: (x) => average((part) => part.limitedMean(x)),
    quantile: invert(survival, min, max, mean),
    sample: (random) => {
      const draw = random();
      return parts[firstWhere(0, parts.length - 2, (index) => sharesUpTo[index] > draw)].sample(random);
    },
  };
}
