import type { Distribution } from '../demand/distribution.js';
import { evenlySpaced } from '../maths/numbers.js';
import { fleetOf } from '../market/payoffs.js';
import type { ShipperMarket } from '../types.js';

/** Only `misleads` calls for a warning: in the other cases the whole table confirms Proposition 2's answer. */
export type ConditionVerdict = 'holds' | 'fails-harmlessly' | 'not-applicable' | 'misleads';

/** Condition (10): κζ(κy) ÷ (F(κ(y + 1)) − F(κy)) ≤ t/r. */
export interface Condition {
  verdict: ConditionVerdict;
  message: string;
  /** t/r. Null at a rate of zero, where the condition always holds. */
  limit: number | null;
  /** The left side at each whole y. Null where it is 0/0 or infinite; empty for demand with no density. */
  series: { bogies: number; ratio: number | null }[];
}

const MESSAGES: Record<ConditionVerdict, string> = {
  holds: "Condition (10) holds wherever it was checked, and the whole table confirms Proposition 2's answer.",
  'fails-harmlessly':
    "The whole table confirms Proposition 2's answer. Condition (10) is not met everywhere, which is common and changes nothing here.",
  'not-applicable':
    "The whole table confirms Proposition 2's answer. Condition (10) does not apply to demand with no density.",
  misleads:
    'The cost has more than one valley, and Proposition 2 stops at the first. The best response given is the cheapest in the whole table.',
};

/** A probability this small is lost in the rounding of the distribution function. */
const NEGLIGIBLE = 1e-9;

export function checkCondition(
  market: ShipperMarket,
  { density, survival, quantile }: Distribution,
  rate: number,
  confirmed: boolean,
): Condition {
  const { tankCapacity, truckRate } = market;
  const limit = truckRate / rate;
  const report = (verdict: ConditionVerdict, series: Condition['series']): Condition => {
    const final = confirmed ? verdict : 'misleads';
    return { verdict: final, message: MESSAGES[final], limit: Number.isFinite(limit) ? limit : null, series };
  };
  if (!density) return report('not-applicable', []);

  const ratioAt = (volume: number): number => {
    const rectangle = tankCapacity * density(volume);
    const area = Math.max(0, survival(volume) - survival(volume + tankCapacity));
    return Math.max(rectangle, area) < NEGLIGIBLE ? NaN : rectangle / area;
  };
  const ratios = market.tanksUsed.map((_, bogies) => ratioAt(bogies * tankCapacity));
  // The proof needs every real y. Quantiles find a narrow peak that lies between two whole ones.
  const between = evenlySpaced(0.02, 0.98, 25)
    .map(quantile)
    .filter((volume) => volume < fleetOf(market) * tankCapacity)
    .map(ratioAt);
  const fails = [...ratios, ...between].some((ratio) => ratio > limit * (1 + NEGLIGIBLE));
  const series = ratios.map((ratio, bogies) => ({ bogies, ratio: Number.isFinite(ratio) ? ratio : null }));
  return report(fails ? 'fails-harmlessly' : 'holds', series);
}
