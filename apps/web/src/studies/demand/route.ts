import { type Contract, MODEL_LIMITS, PRESETS, type Scenario, snapToGrid } from '@raildeal/model';
import { toDigits } from '@raildeal/protocol';

const powerBelow = (amount: number, digits: number): number =>
  Number(`1e${Math.max(-10, Math.floor(Math.log10(amount)) - digits)}`);

/** Whether an average day fills at least a tank, and no more than the fleet. */
export const suits = ({ tankCapacity, maxBogies }: Scenario, mean: number): boolean =>
  mean === 0 || (mean >= tankCapacity && mean <= tankCapacity * maxBogies);

/** Whether a scenario's tank and truck rate are still those of a built-in example. */
export const isExample = ({ tankCapacity, truckRate }: Scenario): boolean =>
  Object.values(PRESETS).some(
    ({ scenario }) => scenario.tankCapacity === tankCapacity && scenario.truckRate === truckRate,
  );

/** For another route: a guess at the tanks unless the volumes count them, and blanks for the money, which cannot be guessed. */
export function blankRoute(scenario: Scenario, mean: number, wholeLoads: boolean): Scenario {
  const fleet = wholeLoads ? Math.min(MODEL_LIMITS.maxBogies, Math.ceil(toDigits(3 * mean, 1))) : 0;
  return {
    ...scenario,
    currency: isExample(scenario) ? undefined : scenario.currency,
    tankCapacity: wholeLoads ? 1 : toDigits(mean / 10, 1) || scenario.tankCapacity,
    maxBogies: Math.max(60, scenario.maxBogies, fleet),
    truckRate: NaN,
    bogieCost: NaN,
    haulCost: NaN,
    minSaving: 0,
  };
}

export const hasBounds = ({ fee, rate, truckRate }: Scenario): boolean =>
  fee.min > 0 || fee.max !== undefined || rate.min > 0 || rate.max < truckRate;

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
