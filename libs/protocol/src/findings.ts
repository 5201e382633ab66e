import type { Debrief, StageDebrief } from './debrief.js';
import type { Stage } from './setup.js';

/** A figure, and the half-width of its 95% interval. The margin is null where too few students give it. */
export interface Estimate {
  value: number;
  margin: number | null;
}

const FEWEST_STUDENTS = 4;
/** Student's t at 97.5%, within 2% from 3 degrees of freedom up. */
const tQuantile = (freedom: number): number => 1.96 + 2.37 / freedom + 3.8 / freedom ** 2;

/**
 * Each part is one observation's share of an estimate's error. A student's rounds are not independent,
 * so the parts are added up by student before they are squared.
 */
export function marginOf(parts: [student: number | null, error: number][]): number | null {
  const totals = new Map<number | null, number>();
  for (const [student, error] of parts) totals.set(student, (totals.get(student) ?? 0) + error);
  const count = totals.size;
  if (count < FEWEST_STUDENTS) return null;
  const squares = [...totals.values()].reduce((sum, total) => sum + total ** 2, 0);
  return tQuantile(count - 1) * Math.sqrt((squares * count) / (count - 1));
}

export type Verdict = 'higher' | 'lower' | 'unclear';

export function verdictOf({ value, margin }: Estimate): Verdict {
  if (margin === null || Math.abs(value) <= margin + 1e-9) return 'unclear';
  return value > 0 ? 'higher' : 'lower';
}

const isFree = ({ min, max }: Stage['fee']): boolean => min !== max;

export const hasOnePrice = ({ fee, rate }: Stage): boolean => isFree(fee) && !isFree(rate);
export const hasTwoPrices = ({ fee, rate }: Stage): boolean => isFree(fee) && isFree(rate);

export interface PriceComparison extends Estimate {
  one: StageDebrief;
  two: StageDebrief;
}

/** How much more a table gained per day in the first stage with two prices than in the first with the fee alone. */
export function comparePrices({ stages }: Debrief): PriceComparison | undefined {
  const played = stages.filter(({ tables }) => tables.at(0)?.gain !== undefined);
  const [one, two] = [played.find(hasOnePrice), played.find(hasTwoPrices)];
  if (!one || !two) return undefined;
  const meanOf = ({ railroadProfit = 0, shipperSaving }: StageDebrief): number =>
    railroadProfit + shipperSaving;
  const errors = (stage: StageDebrief, sign: number): [number | null, number][] =>
    stage.tables.map(({ railroad, gain = 0 }) => [
      railroad,
      (sign * (gain - meanOf(stage))) / stage.tables.length,
    ]);
  // A stage that few students have reached shows too little of its own spread.
  const enough = [one, two].every((stage) => marginOf(errors(stage, 1)) !== null);
  const margin = enough ? marginOf([...errors(two, 1), ...errors(one, -1)]) : null;
  return { one, two, value: meanOf(two) - meanOf(one), margin };
}
