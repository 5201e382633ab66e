import { firstWhere } from '../maths/numbers.js';
import { logGammaDraw, type Random } from '../maths/random.js';
import { betaCdf, gammaCdf, logGamma } from '../maths/special-functions.js';
import type { Distribution } from './distribution.js';

/** A day's number of loads, N. */
interface Count {
  variance: number;
  /** P(N > k), for a whole k ≥ 0. */
  above: (k: number) => number;
  /** E[N; N > k] ÷ E N, for a whole k ≥ 1. */
  shareAbove: (k: number) => number;
  draw: (random: Random) => number;
}

/** By multiplying uniform draws for a small mean, and by Hörmann's transformed rejection (1993) for a large one. */
function poissonDraw(mean: number, random: Random): number {
  if (mean < 10) {
    const least = Math.exp(-mean);
    let count = 0;
    for (let product = random(); product > least; product *= random()) count++;
    return count;
  }
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = 0.02483 * b - 0.059;
  for (;;) {
    const [u, v] = [random() - 0.5, random()];
    const edge = 0.5 - Math.abs(u);
    const count = Math.floor(((2 * a) / edge + b) * u + mean + 0.43);
    if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return count;
    if (count < 0) continue;
    const height = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / edge ** 2 + b);
    if (Math.log(height) <= count * Math.log(mean) - mean - logGamma(count + 1)) return count;
  }
}

/** D = load · N, at any real volume. */
function inLoads(mean: number, load: number, { variance, above, shareAbove, draw }: Count): Distribution {
  // Decided on the product, as a day's volume is: the quotient can round to the other side.
  const loadsIn = (x: number): number => {
    const nearest = Math.round(x / load);
    return nearest * load > x ? nearest - 1 : nearest;
  };
  const survival = (x: number): number => (x < 0 ? 1 : x === Infinity ? 0 : above(loadsIn(x)));
  return {
    mean,
    sd: load * Math.sqrt(variance),
    survival,
    limitedMean: (x) => (x < load ? 0 : mean * (1 - shareAbove(loadsIn(x)))) + x * survival(x),
    quantile: (p) => {
      if (p >= 1) return Infinity;
      const reaches = (k: number): boolean => above(k) <= 1 - p;
      let high = Math.ceil(mean / load);
      while (!reaches(high)) high *= 2;
      return load * firstWhere(0, high, reaches);
    },
    sample: (random) => load * draw(random),
  };
}

export function poisson(mean: number, load = 1): Distribution {
  const loads = mean / load;
  return inLoads(mean, load, {
    variance: loads,
    above: (k) => gammaCdf(k + 1, loads),
    shareAbove: (k) => gammaCdf(k, loads),
    draw: (random) => poissonDraw(loads, random),
  });
}

/** A Poisson count whose own mean is a gamma draw of this shape. */
export function negativeBinomial(mean: number, shape: number, load = 1): Distribution {
  const loads = mean / load;
  const odds = loads / (loads + shape);
  return inLoads(mean, load, {
    variance: loads + loads ** 2 / shape,
    above: (k) => betaCdf(k + 1, shape, odds),
    shareAbove: (k) => betaCdf(k, shape + 1, odds),
    draw: (random) => poissonDraw((loads / shape) * Math.exp(logGammaDraw(shape, random)), random),
  });
}
