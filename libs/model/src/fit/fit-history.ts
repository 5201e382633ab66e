import { listOf, numberWithin, parse, Refusal } from '@raildeal/input';
import { distributionOf } from '../demand/families.js';
import { MODEL_LIMITS } from '../limits.js';
import type { Demand } from '../types.js';
import {
  type Bin,
  countDistance,
  countsOver,
  curveOver,
  histogramOf,
  ksDistance,
  quantilePoints,
} from './diagnostics.js';
import { momentsOf } from './estimators.js';
import { type Observation, type Pattern, patternsOf } from './patterns.js';
import { COUNT_FAMILIES, FITTED_FAMILIES, type RankedFit, rankFits } from './rank.js';

export interface Fit extends RankedFit {
  /** The mean of `demand`. */
  mean: number;
  /** The Kolmogorov–Smirnov distance: the widest gap between the fit's and the history's cumulative shares. */
  ks: number;
  qq: { fitted: number; observed: number }[];
  /** To draw over the histogram. */
  curve: { volume: number; count: number }[];
}

export interface HistoryFit {
  observations: number;
  mean: number;
  sd: number;
  min: number;
  max: number;
  zeros: number;
  /** Best first. */
  fits: Fit[];
  /** The history as it is. */
  empirical: Demand;
  histogram: Bin[];
  patterns: Pattern[];
  warnings: string[];
}

const FEW_DAYS = 30;
/** √n times the distance that a true distribution exceeds once in a hundred histories. */
const KS_CRITICAL = 1.63;
const KS_NEGLIGIBLE = 0.05;

function warningsAbout(fits: Fit[], sorted: number[], zeros: number, wholeLoads: boolean): string[] {
  const [best] = fits;
  const days = sorted.length;
  const positives = days - zeros;
  if (positives === 0) return ['Every volume is zero, so there is no demand to fit.'];
  const warnings: string[] = [];
  if (zeros > 0 && !wholeLoads) {
    warnings.push(`${zeros} of ${days} days had zero demand, so each fit is a mixture with a mass at zero.`);
  }
  if (positives < FEW_DAYS) {
    const count = positives === 1 ? '1 day with demand is' : `${positives} days with demand are`;
    warnings.push(`${count} too few for a reliable fit. Use ${FEW_DAYS} or more.`);
  }
  if (best.family === 'constant')
    return [...warnings, 'The days with demand do not vary, so the fit is a constant.'];
  const absent = (wholeLoads ? COUNT_FAMILIES : FITTED_FAMILIES).filter(
    (family) => !fits.some((fit) => fit.family === family),
  );
  if (absent.length > 0) {
    warnings.push(
      `Not ranked, as the parameters would be outside the range that a scenario takes: ${absent.join(', ')}.`,
    );
  }
  // Whole numbers climb in steps that no curve can follow: half the tallest is about 0.2/σ.
  const rounding = !wholeLoads && sorted.every(Number.isInteger) ? 0.2 / momentsOf(sorted).sd : 0;
  if (best.ks - rounding > Math.max(KS_NEGLIGIBLE, KS_CRITICAL / Math.sqrt(days))) {
    warnings.push(
      `Even the best fit is a poor match (Kolmogorov–Smirnov distance ${best.ks.toFixed(3)}). Consider using the history as it is.`,
    );
  }
  return warnings;
}

/**
 * Fits daily volumes by maximum likelihood. Their order changes no fit.
 * With `wholeLoads` they are counts of wagons, and get only the families that are whole too.
 */
export function fitHistory(
  observations: Observation[],
  { wholeLoads = false }: { wholeLoads?: boolean } = {},
): HistoryFit {
  const volumes = listOf(numberWithin(MODEL_LIMITS.volume), 1, MODEL_LIMITS.empiricalValues);
  const values = parse(
    volumes,
    observations.map(({ value }) => value),
    'history',
  );
  if (wholeLoads && !values.every(Number.isInteger))
    throw new Refusal('invalid', 'history must be whole numbers to be fitted as whole loads.', 'history');
  const [distance, curve] = wholeLoads ? [countDistance, countsOver] : [ksDistance, curveOver];
  const sorted = values.toSorted((a, b) => a - b);
  const zeros = sorted.lastIndexOf(0) + 1;
  const histogram = histogramOf(sorted);
  const fits = rankFits(sorted, wholeLoads).map((fit) => {
    const distribution = distributionOf(fit.demand);
    return {
      ...fit,
      mean: distribution.mean,
      ks: fit.family === 'constant' ? 0 : distance(sorted, distribution),
      qq: quantilePoints(sorted, distribution),
      curve: curve(histogram, sorted.length, distribution),
    };
  });
  return {
    observations: values.length,
    ...momentsOf(sorted),
    min: sorted[0],
    max: sorted[sorted.length - 1],
    zeros,
    fits,
    empirical: { family: 'empirical', values },
    histogram,
    patterns: patternsOf(observations, wholeLoads),
    warnings: warningsAbout(fits, sorted, zeros, wholeLoads),
  };
}
