import { distributionOf } from '../demand/families.js';
import { MODEL_LIMITS } from '../limits.js';
import { clamp, powerOfTenUpTo, tidy } from '../maths/numbers.js';
import { parseScenario } from '../scenario/scenario.js';
import type { Contract, PriceGrid, Scenario } from '../types.js';
import { layoutOf, type RoutedLane } from './layout.js';
import { laneName, type Network, type TariffBounds, type WagonType } from './network.js';

/** A network's bounds in a lane's own units. A step that is left out is fine enough to leave the quote its round ones. */
function gridOf(
  { min, max, step }: TariffBounds,
  factor: number,
  prohibitive: number,
  fineness: number,
): PriceGrid {
  const width = max !== undefined && max > min ? (max - min) * factor : Infinity;
  const own =
    step === undefined ? powerOfTenUpTo(Math.min(prohibitive * fineness, width)) : tidy(step * factor);
  const written = (price: number): number =>
    min === max ? price : Number(price.toFixed(MODEL_LIMITS.stepDecimals));
  return {
    min: written(tidy(min * factor)),
    max: max === undefined ? undefined : written(tidy(max * factor)),
    step: Math.max(MODEL_LIMITS.step.min, Number(own.toFixed(MODEL_LIMITS.stepDecimals))),
  };
}

/** A quote's round steps, tκ/1000 and t/100 or less, that keep to the scenario's grid and leave its bounds ten prices. */
export function quoteStepsOf({ fee, rate, truckRate, tankCapacity }: Scenario): Contract {
  const widened = ({ min, max = Infinity, step }: PriceGrid, round: number): number =>
    tidy(step * powerOfTenUpTo(Math.max(1, Math.min(round, (max - min) / 10) / step)));
  return { fee: widened(fee, (truckRate * tankCapacity) / 1000), rate: widened(rate, truckRate / 100) };
}

/** Wagons that run on fewer than one day in 100,000 are of no use to offer. */
export function usefulWagons({ demand }: RoutedLane, { capacity }: WagonType, factor = 1): number {
  return Math.ceil((factor * distributionOf(demand).quantile(1 - 1e-5)) / capacity);
}

/** The paper's model of one lane with one wagon type: a bogie is a wagon a day, and the rate is for the whole trip. */
export function scenarioOf(
  network: Network,
  lane: RoutedLane,
  wagon: WagonType,
  maxBogies: number,
): Scenario {
  const { currency, unit, days, haulCost } = network;
  const { demand, truckRate, turnaround, km } = lane;
  const rate = gridOf(network.rate, km, truckRate, 1e-3);
  // A lane whose trucks undercut the lowest rate is still a scenario, though one with no deal.
  rate.max ??= Math.max(truckRate, tidy(rate.min + 2 * rate.step));
  return parseScenario({
    name: `${laneName(lane)}, ${wagon.name}`.slice(0, MODEL_LIMITS.nameLength).replace(/\p{Cs}/u, ''),
    ...{ currency, unit, days, demand, truckRate },
    tankCapacity: wagon.capacity,
    maxBogies: clamp(maxBogies, 1, MODEL_LIMITS.maxBogies),
    bogieCost: tidy(wagon.cost * turnaround),
    haulCost: tidy(haulCost * km * wagon.capacity),
    fee: gridOf(network.fee, turnaround, truckRate * wagon.capacity, 1e-6),
    rate,
  });
}

/** One lane with one wagon type, both by index, as an ordinary scenario. It has as many bogies as fit on that lane alone. */
export function laneScenario(network: Network, lane: number, wagon: number): Scenario {
  const routed = layoutOf(network).lanes[lane];
  return scenarioOf(network, routed, network.wagons[wagon], routed.mostByType[wagon]);
}
