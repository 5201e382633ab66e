import { evenlySpaced, meanOf, sumOf, thresholdOf } from '../maths/numbers.js';
import { logGamma, normalCdf } from '../maths/special-functions.js';
import type { Demand } from '../types.js';

/** A maximum-likelihood fit to the positive volumes of a history. */
export interface Estimate {
  demand: Demand;
  /** Of the whole history: a probability for each day at zero, and a density for each other day. */
  logLikelihood: number;
  /** The weight of the mass at zero that is mixed with `demand`. */
  zeroWeight: number;
}

type Estimator = (positives: number[], zeros: number) => Estimate;

const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

/** With divisor n, as maximum likelihood has it. */
export function momentsOf(values: number[]): { mean: number; sd: number } {
  const mean = meanOf(values);
  return { mean, sd: Math.sqrt(sumOf(values, (value) => (value - mean) ** 2) / values.length) };
}

/** For a family with no mass of its own at zero, the likelihood factors and the weight is the share of zeros. */
export function withZeros(demand: Demand, logLikelihood: number, positives: number, zeros: number): Estimate {
  const days = positives + zeros;
  const term = (count: number): number => (count === 0 ? 0 : count * Math.log(count / days));
  return { demand, logLikelihood: logLikelihood + term(zeros) + term(positives), zeroWeight: zeros / days };
}

const lognormal: Estimator = (positives, zeros) => {
  const { mean: mu, sd: sigma } = momentsOf(positives.map(Math.log));
  const perDay = -mu - Math.log(sigma) - LOG_ROOT_TWO_PI - 1 / 2;
  return withZeros({ family: 'lognormal', mu, sigma }, positives.length * perDay, positives.length, zeros);
};

/** ln k − ψ(k), by recurrence up to 20 and then the series of DLMF 5.11.2. */
function logMinusDigamma(k: number): number {
  if (k < 20) return logMinusDigamma(k + 1) + 1 / k - Math.log1p(1 / k);
  const square = 1 / (k * k);
  return 1 / (2 * k) + square * (1 / 12 - square * (1 / 120 - square * (1 / 252 - square / 240)));
}

/** The shape solves ln k − ψ(k) = ln(mean x) − mean(ln x). */
const gamma: Estimator = (positives, zeros) => {
  const mean = meanOf(positives);
  const gap = -meanOf(positives.map((value) => Math.log(value / mean)));
  const shape = thresholdOf(1e-4, 1e7, (k) => logMinusDigamma(k) <= gap);
  const perDay = shape * (Math.log(shape) - 1) - logGamma(shape) - Math.log(mean) - (shape - 1) * gap;
  return withZeros(
    { family: 'gamma', shape, scale: mean / shape },
    positives.length * perDay,
    positives.length,
    zeros,
  );
};

/** The shape solves Σ xᵏ ln x / Σ xᵏ − 1/k = mean(ln x). Volumes are divided by the largest, so xᵏ cannot overflow. */
const weibull: Estimator = (positives, zeros) => {
  const largest = positives[positives.length - 1];
  const logs = positives.map((value) => Math.log(value / largest));
  const meanLog = meanOf(logs);
  const powerSums = (k: number): { plain: number; weighted: number } => {
    let [plain, weighted] = [0, 0];
    for (const log of logs) {
      const power = Math.exp(k * log);
      plain += power;
      weighted += power * log;
    }
    return { plain, weighted };
  };
  const shape = thresholdOf(1e-3, 1e5, (k) => {
    const { plain, weighted } = powerSums(k);
    return weighted / plain - 1 / k >= meanLog;
  });
  const logScale = Math.log(powerSums(shape).plain / logs.length) / shape;
  const scale = largest * Math.exp(logScale);
  const perDay = Math.log(shape / scale) + (shape - 1) * (meanLog - logScale) - 1;
  return withZeros({ family: 'weibull', shape, scale }, logs.length * perDay, logs.length, zeros);
};

/** Narrows a grid round its best point, again and again. */
export function argMax(low: number, high: number, valueOf: (x: number) => number): number {
  let [from, to] = [low, high];
  let best = high;
  for (let pass = 0; pass < 12; pass++) {
    const points = evenlySpaced(from, to, 33);
    const values = points.map(valueOf);
    const at = Math.max(0, values.indexOf(Math.max(...values)));
    [from, best, to] = [points[at - 1] ?? from, points[at], points[at + 1] ?? to];
  }
  return best;
}

/**
 * The normal's negative draws are zeros already, with probability q = Φ(−μ/σ), so the mass at zero need only
 * supply the rest. Given a = μ/σ, the best σ and weight have closed forms, which leaves a search over a ≥ 0.
 */
const normal: Estimator = (positives, zeros) => {
  const count = positives.length;
  const { mean, sd } = momentsOf(positives);
  const variation = (sd / mean) ** 2;
  const fitAt = (a: number): Estimate => {
    const precision = (a + Math.sqrt(a * a + 4 * (1 + variation))) / (2 * (1 + variation));
    const spread = mean / precision;
    const demand: Demand = { family: 'normal', mean: a * spread, sd: spread };
    const squares = precision ** 2 * variation + (precision - a) ** 2;
    const densities = -count * (Math.log(spread) + LOG_ROOT_TWO_PI + squares / 2);
    const q = normalCdf(-a);
    const share = zeros / (zeros + count);
    if (q >= share)
      return { demand, logLikelihood: densities + (zeros && zeros * Math.log(q)), zeroWeight: 0 };
    return {
      ...withZeros(demand, densities - count * Math.log1p(-q), count, zeros),
      zeroWeight: (share - q) / (1 - q),
    };
  };
  const uncensored = mean / sd;
  if (zeros === 0) return { ...fitAt(uncensored), demand: { family: 'normal', mean, sd } };
  return fitAt(argMax(0, uncensored, (a) => fitAt(a).logLikelihood));
};

/** Each takes positive volumes in rising order, not all the same, and the number of days at zero. */
export const ESTIMATORS = { lognormal, gamma, weibull, normal };
