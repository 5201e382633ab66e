import { listOf, numberWithin, parse } from '@raildeal/input';
import { demandSchema, MOST_LOADS } from '../demand/demand-schema.js';
import { MODEL_LIMITS } from '../limits.js';
import { clamp, sumOf, tidy } from '../maths/numbers.js';
import type { Demand } from '../types.js';
import { histogramOf } from './diagnostics.js';
import type { Fit, HistoryFit } from './fit-history.js';

/** A week's, month's, quarter's or year's volume per day. */
export interface Average {
  value: number;
  days: number;
}

/** A day's standard deviation, as a share of its period's average. */
export const SPREAD_LIMITS = { min: 0, max: 3 } as const;

function demandWith(mean: number, variance: number, wholeLoads: boolean): Demand & Pick<Fit, 'family'> {
  const { min, max } = MODEL_LIMITS.shape;
  const shape = mean ** 2 / (wholeLoads ? variance - mean : variance);
  const varies = shape > 0 && shape <= max;
  if (wholeLoads && mean > 0 && mean <= MOST_LOADS)
    return varies
      ? { family: 'negative-binomial', mean, shape: Math.max(min, shape) }
      : { family: 'poisson', mean };
  if (!varies) return { family: 'constant', value: mean };
  return { family: 'gamma', shape: clamp(shape, min, max), scale: mean / clamp(shape, min, max) };
}

/**
 * Averages say nothing of single days, so there is no likelihood to rank by. The one fit has their mean, weighted by
 * days, and Var D = Var m + spread² · E m², where m is a period's average. Whole loads vary at least as a Poisson does.
 */
export function fitAverages(
  averages: Average[],
  { spread, wholeLoads = false }: { spread?: number; wholeLoads?: boolean } = {},
): HistoryFit {
  const volumes = listOf(numberWithin(MODEL_LIMITS.volume), 1, MODEL_LIMITS.empiricalValues);
  const values = parse(
    volumes,
    averages.map(({ value }) => value),
    'history',
  );
  const share = parse(numberWithin(SPREAD_LIMITS), spread ?? 0, 'spread');
  const days = sumOf(averages, (average) => average.days);
  const mean = tidy(sumOf(averages, (average) => average.days * average.value) / days);
  const between = sumOf(averages, (average) => average.days * (average.value - mean) ** 2) / days;
  const within = Math.max(share ** 2 * (between + mean ** 2), wholeLoads ? mean : 0);
  const demand = demandWith(mean, between + within, wholeLoads);
  parse(demandSchema, demand, 'history');
  const sorted = values.toSorted((a, b) => a - b);
  const byDay = days <= MODEL_LIMITS.empiricalValues;
  return {
    observations: values.length,
    mean,
    sd: Math.sqrt(between + (spread === undefined ? 0 : within)),
    min: sorted[0],
    max: sorted[sorted.length - 1],
    zeros: sorted.lastIndexOf(0) + 1,
    fits: [{ family: demand.family, demand, mean, logLikelihood: 0, aic: 0, ks: 0, qq: [], curve: [] }],
    empirical: {
      family: 'empirical',
      values: byDay
        ? averages.flatMap(({ value, days }) => Array<number>(Math.round(days)).fill(value))
        : values,
    },
    histogram: histogramOf(sorted),
    patterns: [],
    warnings: [],
  };
}
