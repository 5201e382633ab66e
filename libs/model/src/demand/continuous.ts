import { clamp } from '../maths/numbers.js';
import { logGammaDraw, standardNormal } from '../maths/random.js';
import {
  betaCdf,
  gammaCdf,
  logBeta,
  logGamma,
  normalCdf,
  normalDensity,
  normalQuantile,
} from '../maths/special-functions.js';
import { invert, type Distribution } from './distribution.js';

/** exponent · ln x, where 0 · ln 0 is 0. */
const logPower = (x: number, exponent: number): number => (exponent === 0 ? 0 : exponent * Math.log(x));

export function lognormal(mu: number, sigma: number): Distribution {
  const mean = Math.exp(mu + sigma ** 2 / 2);
  const score = (x: number): number => (Math.log(x) - mu) / sigma;
  const survival = (x: number): number => (x <= 0 ? 1 : normalCdf(-score(x)));
  return {
    mean,
    sd: mean * Math.sqrt(Math.expm1(sigma ** 2)),
    survival,
    density: (x) => (x <= 0 ? 0 : normalDensity(score(x)) / sigma / x),
    // The paper prints the second term as x·Φ; it is x·(1 − Φ).
    limitedMean: (x) => (x <= 0 ? 0 : mean * normalCdf(score(x) - sigma) + x * survival(x)),
    quantile: (p) => Math.exp(mu + sigma * normalQuantile(p)),
    sample: (random) => Math.exp(mu + sigma * standardNormal(random)),
  };
}

export function gamma(shape: number, scale: number): Distribution {
  const mean = shape * scale;
  const survival = (x: number): number => 1 - gammaCdf(shape, x / scale);
  return {
    mean,
    sd: Math.sqrt(shape) * scale,
    survival,
    density: (x) =>
      x < 0 ? 0 : Math.exp(logPower(x / scale, shape - 1) - x / scale - logGamma(shape)) / scale,
    limitedMean: (x) => mean * gammaCdf(shape + 1, x / scale) + x * survival(x),
    quantile: invert(survival, 0, Infinity, mean),
    sample: (random) => scale * Math.exp(logGammaDraw(shape, random)),
  };
}

export function weibull(shape: number, scale: number): Distribution {
  const logFirstMoment = logGamma(1 + 1 / shape);
  const mean = scale * Math.exp(logFirstMoment);
  const hazard = (x: number): number => (Math.max(0, x) / scale) ** shape;
  const quantile = (p: number): number => scale * (-Math.log1p(-clamp(p, 0, 1))) ** (1 / shape);
  return {
    mean,
    sd: mean * Math.sqrt(Math.expm1(logGamma(1 + 2 / shape) - 2 * logFirstMoment)),
    survival: (x) => Math.exp(-hazard(x)),
    density: (x) => (x < 0 ? 0 : (shape / scale) * Math.exp(logPower(x / scale, shape - 1) - hazard(x))),
    limitedMean: (x) => mean * gammaCdf(1 + 1 / shape, hazard(x)) + x * Math.exp(-hazard(x)),
    quantile,
    sample: (random) => quantile(random()),
  };
}

export function beta(a: number, b: number, min: number, max: number): Distribution {
  const width = max - min;
  const share = (x: number): number => (x - min) / width;
  const meanShare = a / (a + b);
  const survival = (x: number): number => 1 - betaCdf(a, b, share(x));
  return {
    mean: min + width * meanShare,
    sd: (width * Math.sqrt((a * b) / (a + b + 1))) / (a + b),
    survival,
    density: (x) =>
      x < min || x > max
        ? 0
        : Math.exp(logPower(share(x), a - 1) + logPower(1 - share(x), b - 1) - logBeta(a, b)) / width,
    limitedMean: (x) =>
      x <= min ? x : min + width * meanShare * betaCdf(a + 1, b, share(x)) + (x - min) * survival(x),
    quantile: invert(survival, min, max, max),
    sample: (random) => min + width / (1 + Math.exp(logGammaDraw(b, random) - logGammaDraw(a, random))),
  };
}

export function uniform(min: number, max: number): Distribution {
  const width = max - min;
  const share = (x: number): number => clamp((x - min) / width, 0, 1);
  return {
    mean: min + width / 2,
    sd: width / Math.sqrt(12),
    survival: (x) => 1 - share(x),
    density: (x) => (x < min || x > max ? 0 : 1 / width),
    limitedMean: (x) => (x <= min ? x : min + width * share(x) * (1 - share(x) / 2)),
    quantile: (p) => min + width * clamp(p, 0, 1),
    sample: (random) => min + width * random(),
  };
}

/** max(0, X) for a normal X. The mean and sd returned are those of the volume, not of X. */
export function censoredNormal(centre: number, spread: number): Distribution {
  const score = (x: number): number => (x - centre) / spread;
  /** E (Z − z)⁺ */
  const loss = (z: number): number => normalDensity(z) - z * normalCdf(-z);
  const zero = score(0);
  const shortfall = loss(-zero);
  const mean = centre + spread * shortfall;
  return {
    mean,
    sd: spread * Math.sqrt(normalCdf(-zero) - shortfall * (shortfall - zero)),
    survival: (x) => (x < 0 ? 1 : normalCdf(-score(x))),
    density: (x) => (x < 0 ? 0 : normalDensity(score(x)) / spread),
    limitedMean: (x) =>
      x < centre ? x - spread * (loss(-score(x)) - shortfall) : mean - spread * loss(score(x)),
    quantile: (p) => Math.max(0, centre + spread * normalQuantile(p)),
    sample: (random) => Math.max(0, centre + spread * standardNormal(random)),
  };
}
