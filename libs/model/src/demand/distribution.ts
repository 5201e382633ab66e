import { thresholdOf } from '../maths/numbers.js';
import type { Random } from '../maths/random.js';

/** A day's demand D ≥ 0. */
export interface Distribution {
  mean: number;
  sd: number;
  /** P(D > x) */
  survival: (x: number) => number;
  /** ζ(x). Absent where a positive volume has a probability of its own. */
  density?: (x: number) => number;
  /** LEV(x) = E min(D, x), for x ≥ 0. */
  limitedMean: (x: number) => number;
  /** The least x with P(D ≤ x) ≥ p. */
  quantile: (p: number) => number;
  sample: (random: Random) => number;
}

/** The quantile function of demand that lies from `min` to `max`, by bisection. `scale` is any typical volume. */
export function invert(
  survival: Distribution['survival'],
  min: number,
  max: number,
  scale: number,
): Distribution['quantile'] {
  return (p) => {
    if (p >= 1) return max;
    // The slack lets weights such as 0.1 + 0.2 reach 0.3.
    const reaches = (x: number): boolean => survival(x) <= (1 - p) * (1 + 4 * Number.EPSILON);
    if (p <= 0 || reaches(min)) return min;
    let high = Math.max(scale, min, Number.MIN_VALUE);
    while (high < max && !reaches(high)) high *= 2;
    return thresholdOf(min, Math.min(high, max), reaches);
  };
}
