import { distributionOf } from './demand/families.js';
import { clamp } from './numbers.js';
import { brimVolume } from './tanks.js';
import type { Market, Scenario } from './types.js';

/** S(y) and LEV(κy) for every y in the fleet: the sums of equation (7). */
export function tabulate(scenario: Scenario): Market {
  const { tankCapacity, truckRate, bogieCost, haulCost, maxBogies } = scenario;
  const { mean, survival, limitedMean } = distributionOf(scenario.demand);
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
