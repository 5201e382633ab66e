import { type Contract, type Scenario, snapToGrid } from '@raildeal/model';
import { toDigits } from '@raildeal/protocol';

const powerBelow = (amount: number, digits: number): number =>
  Number(`1e${Math.max(-10, Math.floor(Math.log10(amount)) - digits)}`);

/** Whether an average day fills at least a tank, and no more than the fleet. */
export const suits = ({ tankCapacity, maxBogies }: Scenario, mean: number): boolean =>
  mean === 0 || (mean >= tankCapacity && mean <= tankCapacity * maxBogies);

/** For demand on another scale: a guess at the tanks, and blanks for the money, which cannot be guessed. */
export function blankRoute(scenario: Scenario, mean: number): Scenario {
  return {
    ...scenario,
    tankCapacity: toDigits(mean / 10, 1),
    maxBogies: Math.max(60, scenario.maxBogies),
    truckRate: NaN,
    bogieCost: NaN,
    haulCost: NaN,
    minSaving: 0,
  };
}

/** Frees the prices, in steps that suit the route's money: the old bounds belonged to another route. */
export function withFreshPrices(scenario: Scenario): Scenario {
  const { truckRate, tankCapacity } = scenario;
  return {
    ...scenario,
    fee: {
      min: 0,
      step: Math.max(
        Math.min(0.01, powerBelow(truckRate * tankCapacity, 4)),
        powerBelow(truckRate * tankCapacity, 10),
      ),
    },
    rate: { min: 0, max: truckRate, step: powerBelow(truckRate, 3) },
  };
}

/** A contract to start from, which undercuts the trucks. */
export function openingContract({ fee, rate, truckRate, tankCapacity }: Scenario): Contract {
  return {
    fee: snapToGrid(fee, toDigits(0.06 * truckRate * tankCapacity, 1)),
    rate: snapToGrid(rate, toDigits(0.7 * truckRate, 2)),
  };
}
