import { meanOf } from '../maths/numbers.js';
import { demandSchema } from '../demand/demand-schema.js';
import type { Demand } from '../types.js';
import { countEstimates } from './count-estimators.js';
import { type Estimate, ESTIMATORS, withZeros } from './estimators.js';

export type FittedFamily = keyof typeof ESTIMATORS | (typeof COUNT_FAMILIES)[number] | 'constant';

export interface RankedFit {
  /** The family of the days with demand. */
  family: FittedFamily;
  /** A mixture with a constant 0, where the history has days at zero. */
  demand: Demand;
  logLikelihood: number;
  aic: number;
}

export const FITTED_FAMILIES = ['lognormal', 'gamma', 'weibull', 'normal'] as const;
export const COUNT_FAMILIES = ['poisson', 'negative-binomial'] as const;

function ranked(family: FittedFamily, estimate: Estimate, mixed: boolean): RankedFit {
  const { demand, logLikelihood, zeroWeight } = estimate;
  const parameters = (family === 'constant' || family === 'poisson' ? 1 : 2) + Number(mixed);
  const parts = [
    { weight: zeroWeight, demand: { family: 'constant', value: 0 } as const },
    { weight: 1 - zeroWeight, demand },
  ];
  return {
    family,
    demand: mixed ? { family: 'mixture', parts } : demand,
    logLikelihood,
    aic: 2 * parameters - 2 * logLikelihood,
  };
}

/** A count has zeros of its own, so it gets a further mass at zero only where that earns its parameter. */
function countFits(positives: number[], zeros: number): RankedFit[] {
  const plain = countEstimates(positives, zeros, false);
  const idle = zeros > 0 ? countEstimates(positives, zeros, true) : plain;
  return COUNT_FAMILIES.map((family) => {
    const [alone, mixed] = [ranked(family, plain[family], false), ranked(family, idle[family], true)];
    return mixed.aic < alone.aic ? mixed : alone;
  });
}

/**
 * Fits to volumes in rising order, best first, without those whose parameters a scenario would refuse.
 * A constant has a probability where the others have a density, so it is only ever given alone.
 */
export function rankFits(sorted: number[], wholeLoads = false): RankedFit[] {
  const positives = sorted.filter((value) => value > 0);
  const zeros = sorted.length - positives.length;
  const mixed = zeros > 0 && positives.length > 0;
  const varies = positives[0] !== positives.at(-1);
  const estimate = (): RankedFit[] =>
    wholeLoads
      ? countFits(positives, zeros)
      : FITTED_FAMILIES.map((family) => ranked(family, ESTIMATORS[family](positives, zeros), mixed));
  const fits = (varies ? estimate() : []).filter(
    ({ demand, aic }) => Number.isFinite(aic) && demandSchema.safeParse(demand).success,
  );
  if (fits.length > 0) return fits.sort((a, b) => a.aic - b.aic);
  const value = varies ? meanOf(positives) : (positives[0] ?? 0);
  return [ranked('constant', withZeros({ family: 'constant', value }, 0, positives.length, zeros), mixed)];
}
