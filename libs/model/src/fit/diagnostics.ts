import type { Distribution } from '../demand/distribution.js';
import { roundWidth } from '../demand/profile.js';
import { clamp, evenlySpaced, firstWhere, tidy } from '../maths/numbers.js';

const QUANTILE_POINTS = 100;
const CURVE_POINTS = 101;

/** Counts the days with from < volume ≤ to. Days at zero are in no bin. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

const countUpTo = (sorted: number[], limit: number): number =>
  firstWhere(0, sorted.length - 1, (index) => sorted[index] > limit);

/**
 * The Kolmogorov–Smirnov distance, sup |Fₙ − F|, for an F whose only jump is at zero.
 * F rises, so a stretch of the history whose ends cannot beat the widest gap so far is passed over.
 */
export function ksDistance(sorted: number[], { survival }: Distribution): number {
  const days = sorted.length;
  const zeros = countUpTo(sorted, 0);
  let widest = Math.abs(1 - survival(0) - zeros / days);
  const visit = (index: number): number => {
    const cdf = 1 - survival(sorted[index]);
    widest = Math.max(widest, (index + 1) / days - cdf, cdf - index / days);
    return cdf;
  };
  const stretches = [[zeros, visit(zeros), days - 1, visit(days - 1)]];
  for (const [low, lowCdf, high, highCdf] of stretches) {
    if (high - low < 2 || Math.max(high / days - lowCdf, highCdf - (low + 1) / days) <= widest) continue;
    const middle = (low + high) >> 1;
    const cdf = visit(middle);
    stretches.push([low, lowCdf, middle, cdf], [middle, cdf, high, highCdf]);
  }
  return widest;
}

/** The same distance for whole loads, where both sides jump: it is widest at a count seen, or just below one. */
export function countDistance(sorted: number[], { survival }: Distribution): number {
  return [...new Set(sorted)]
    .flatMap((count) => [count - 1, count])
    .reduce(
      (widest, k) => Math.max(widest, Math.abs(1 - survival(k) - countUpTo(sorted, k) / sorted.length)),
      0,
    );
}

/** The days that a fit of whole loads expects in each bar of the histogram. */
export function countsOver(
  bins: Bin[],
  days: number,
  { survival }: Distribution,
): { volume: number; count: number }[] {
  return bins.map(({ from, to }) => ({
    volume: (from + to) / 2,
    count: days * (survival(from) - survival(to)),
  }));
}

/** Evenly spaced order statistics, both extremes included, against the fit's quantiles at (i − ½)/n. */
export function quantilePoints(
  sorted: number[],
  { quantile }: Distribution,
): { fitted: number; observed: number }[] {
  return evenlySpaced(0, sorted.length - 1, Math.min(sorted.length, QUANTILE_POINTS))
    .map(Math.round)
    .map((index) => ({ fitted: quantile((index + 0.5) / sorted.length), observed: sorted[index] }));
}

/** About 2∛n bins (Rice's rule) of a round width. Whole numbers get whole widths, with edges between them. */
export function histogramOf(sorted: number[]): Bin[] {
  const zeros = countUpTo(sorted, 0);
  if (zeros === sorted.length) return [];
  const [least, most] = [sorted[zeros], sorted[sorted.length - 1]];
  const wanted = clamp(2 * Math.cbrt(sorted.length - zeros), 5, 50);
  const round = roundWidth(Math.max((most - least || most) / wanted, most * 1e-10, 1e-12));
  const areCounts = round <= 10 && sorted.every(Number.isInteger);
  const [width, shift] = areCounts ? [Math.ceil(round), 0.5] : [round, 0];
  const edge = (index: number): number => Math.max(0, tidy(index * width + shift));
  let index = Math.floor((least - shift) / width);
  while (edge(index) >= least) index--;
  const bins: Bin[] = [];
  for (; edge(index) < most; index++) {
    const [from, to] = [edge(index), edge(index + 1)];
    bins.push({ from, to, count: countUpTo(sorted, to) - countUpTo(sorted, from) });
  }
  return bins;
}

/** The fit's density over the histogram, scaled to its bars: days per bin width. */
export function curveOver(
  bins: Bin[],
  days: number,
  { density }: Distribution,
): { volume: number; count: number }[] {
  if (!density || bins.length === 0) return [];
  const width = bins[0].to - bins[0].from;
  return evenlySpaced(bins[0].from, bins[bins.length - 1].to, CURVE_POINTS)
    .map((volume) => ({ volume, count: density(volume) * days * width }))
    .filter(({ count }) => Number.isFinite(count));
}
