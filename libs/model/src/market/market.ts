import type { Distribution } from '../demand/distribution.js';
import { distributionOf } from '../demand/families.js';
import { clamp } from '../maths/numbers.js';
import { brimVolume } from './tanks.js';
import type { Market, Scenario } from '../types.js';

/** S(y) and LEV(κy) for every y in the fleet: the sums of equation (7). */
export function tabulate(scenario: Scenario): Market {
  return tabulateWith(scenario, distributionOf(scenario.demand));
}

/** The scenario's market under the given demand. */
export function tabulateWith(
  scenario: Scenario,
  demand: Pick<Distribution, 'mean' | 'survival' | 'limitedMean'>,
): Market {
  const { tankCapacity, truckRate, bogieCost, haulCost, maxBogies } = scenario;
  const { mean, survival, limitedMean } = demand;
  const tanksUsed = [0];
  const railVolume = [0];
  for (let bogies = 1; bogies <= maxBogies; bogies++) {
    const chanceUsed = survival(brimVolume(bogies - 1, tankCapacity));
    const before = railVolume[bogies - 1];
    tanksUsed.push(tanksUsed[bogies - 1] + chanceUsed);
    // Rounding must not make a further bogie carry less than nothing, or anything when it is never used.
    railVolume.push(clamp(chanceUsed > 0 ? limitedMean(bogies * tankCapacity) : mean, before, mean));
  }
  return { tankCapacity, truckRate, meanDemand: mean, tanksUsed, railVolume, bogieCost, haulCost };
}
