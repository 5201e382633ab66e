// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- jstat ships no types, and every app's compiler must find these.
/// <reference path="./jstat.d.ts" />
import jStat from 'jstat';

/** ln Γ(x), for x > 0. */
export function logGamma(x: number): number {
  return jStat.loggam(x);
}

export function logBeta(alpha: number, beta: number): number {
  return logGamma(alpha) + logGamma(beta) - logGamma(alpha + beta);
}

/** φ(z) */
export function normalDensity(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}

/** Φ(z). jstat loses the lower tail to cancellation, so that comes from the continued fraction of Mills' ratio. */
export function normalCdf(z: number): number {
  if (z > -4) return jStat.erfc(-z / Math.SQRT2) / 2;
  let fraction = -z;
  for (let term = 30; term > 0; term--) fraction = -z + term / fraction;
  return normalDensity(z) / fraction;
}

/** Φ⁻¹(p) */
export function normalQuantile(p: number): number {
  if (p <= 0) return -Infinity;
  if (p >= 1) return Infinity;
  if (p > 0.5) return -normalQuantile(1 - p);
  if (p > 1e-4) return -Math.SQRT2 * jStat.erfcinv(2 * p);
  // Newton's method on ln Φ, for the tail that jstat loses.
  let z = -Math.sqrt(-2 * Math.log(p));
  for (let step = 0; step < 6; step++) {
    const cdf = normalCdf(z);
    if (cdf > 0) z -= (Math.log(cdf / p) * cdf) / normalDensity(z);
  }
  return z;
}

/** P(a, x), the regularised lower incomplete gamma function. */
export function gammaCdf(shape: number, x: number): number {
  if (x <= 0) return 0;
  if (x === Infinity) return 1;
  const exact = logGamma(shape);
  // jstat runs 0.4·a terms however far out x lies.
  if (shape * Math.log(x) - x - exact < -60) return x < shape ? 0 : 1;
  const value = jStat.lowRegGamma(shape, x);
  const correction = Math.exp(jStat.gammaln(shape) - exact);
  return Math.min(1, x < shape + 1 ? value * correction : 1 - (1 - value) * correction);
}

/**
 * I_x(α, β), the regularised incomplete beta function, by the continued fraction of DLMF 8.17.22.
 * jstat's own stops at seven digits, which moves a day's cost by whole cents.
 */
export function betaCdf(alpha: number, beta: number, x: number): number {
  if (x <= 0) return 0;
  if (x >= 1) return 1;
  const front = Math.exp(alpha * Math.log(x) + beta * Math.log1p(-x) - logBeta(alpha, beta));
  return x < (alpha + 1) / (alpha + beta + 2)
    ? front / (alpha * betaFraction(alpha, beta, x))
    : 1 - front / (beta * betaFraction(beta, alpha, 1 - x));
}

function betaFraction(a: number, b: number, x: number): number {
  let value = 1;
  let numerators = 1;
  let denominators = 0;
  for (let term = 1; term < 5000; term++) {
    const m = term >> 1;
    const coefficient =
      (x * (term % 2 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + term - 1) * (a + term));
    numerators = 1 + coefficient / numerators || 1e-300;
    denominators = 1 / (1 + coefficient * denominators || 1e-300);
    value *= numerators * denominators;
    if (Math.abs(numerators * denominators - 1) < 1e-15) break;
  }
  return value;
}
