import { clamp, firstWhere, sumOf } from '../maths/numbers.js';
import type { Distribution } from './distribution.js';

/** Each value is equally likely. */
export function empirical(values: readonly number[]): Distribution {
  const sorted = Float64Array.from(values).sort();
  const count = sorted.length;
  // Compensated, or the rounding in 50,000 additions would pass the tolerance for ties.
  const sumBelow = new Float64Array(count + 1);
  for (let index = 0, lost = 0; index < count; index++) {
    const term = sorted[index] - lost;
    sumBelow[index + 1] = sumBelow[index] + term;
    lost = sumBelow[index + 1] - sumBelow[index] - term;
  }
  const mean = sumBelow[count] / count;
  const countUpTo = (x: number): number => firstWhere(0, count - 1, (index) => sorted[index] > x);
  return {
    mean,
    sd: Math.sqrt(sumOf(values, (value) => (value - mean) ** 2) / count),
    survival: (x) => (count - countUpTo(x)) / count,
    limitedMean: (x) => {
      const below = countUpTo(x);
      return (sumBelow[below] + x * (count - below)) / count;
    },
    quantile: (p) => sorted[clamp(Math.ceil(p * count - 1e-9) - 1, 0, count - 1)],
    sample: (random) => sorted[Math.floor(random() * count)],
  };
}
