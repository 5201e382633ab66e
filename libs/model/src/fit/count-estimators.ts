import { MODEL_LIMITS } from '../limits.js';
import { sumOf, thresholdOf } from '../maths/numbers.js';
import { logGamma } from '../maths/special-functions.js';
import { argMax, type Estimate } from './estimators.js';

/** ln P(N = k). An infinite shape is the Poisson. */
function logChance(k: number, mean: number, shape: number): number {
  if (shape === Infinity) return k * Math.log(mean) - mean - (k && logGamma(k + 1));
  const ways = k && logGamma(k + shape) - logGamma(shape) - logGamma(k + 1);
  return ways - shape * Math.log1p(mean / shape) - k * Math.log1p(shape / mean);
}

/**
 * The best fit of a given shape. With `idle`, some days are at zero whatever the count: the mean then solves
 * m ÷ P(N > 0) = the mean of the days with demand, and the mass at zero supplies the rest of the zeros.
 */
function fitAt(
  shape: number,
  tally: [number, number][],
  busy: number[],
  zeros: number,
  idle: boolean,
): Estimate {
  const busyMean = sumOf(tally, ([k, days]) => k * days) / busy.length;
  const overall = (busyMean * busy.length) / (busy.length + zeros);
  const reaches = (m: number): boolean => m / -Math.expm1(logChance(0, m, shape)) >= busyMean;
  const mean = idle && !reaches(overall) ? thresholdOf(overall, busyMean, reaches) : overall;
  const zeroWeight = 1 - overall / mean;
  const atZero = zeroWeight + (1 - zeroWeight) * Math.exp(logChance(0, mean, shape));
  return {
    demand: shape === Infinity ? { family: 'poisson', mean } : { family: 'negative-binomial', mean, shape },
    logLikelihood:
      (zeros && zeros * Math.log(atZero)) +
      sumOf(tally, ([k, days]) => days * (Math.log1p(-zeroWeight) + logChance(k, mean, shape))),
    zeroWeight,
  };
}

/** Maximum-likelihood fits to whole numbers of loads, with or without a further mass at zero. */
export function countEstimates(
  positives: number[],
  zeros: number,
  idle: boolean,
): Record<'poisson' | 'negative-binomial', Estimate> {
  const days = new Map<number, number>();
  for (const count of positives) days.set(count, (days.get(count) ?? 0) + 1);
  const tally = [...days];
  const at = (shape: number): Estimate => fitAt(shape, tally, positives, zeros, idle);
  const { min, max } = MODEL_LIMITS.shape;
  const shapeOf = (log: number): number => Math.min(max, Math.max(min, Math.exp(log)));
  const best = argMax(Math.log(min), Math.log(max), (log) => at(shapeOf(log)).logLikelihood);
  return { poisson: at(Infinity), 'negative-binomial': at(shapeOf(best)) };
}
