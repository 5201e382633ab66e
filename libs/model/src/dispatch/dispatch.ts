import type { Distribution } from '../demand/distribution.js';
import { clamp } from '../maths/numbers.js';
import { brimVolume } from '../market/tanks.js';

/**
 * How a shipper makes up the day's train. `rail-first` runs the smallest train that holds the demand, or the largest
 * there is. `cheapest` runs the one that makes the day's bill least, and of equals the smaller.
 */
export const DISPATCH_RULES = ['rail-first', 'cheapest'] as const;
export type Dispatch = (typeof DISPATCH_RULES)[number];

/** All that dispatching needs to know of a demand. */
export type Load = Pick<Distribution, 'mean' | 'survival' | 'limitedMean'>;

/** What the train does on a day, or on an average day. */
export interface Haul {
  /** The capacity that runs, on which the rate is paid. */
  capacityRun: number;
  railVolume: number;
}

/** θ: the share of a further wagon that must be filled before it runs. Infinite where nothing ever runs. */
export function breakEvenLoad(dispatch: Dispatch, rate: number, truckRate: number): number {
  if (dispatch === 'rail-first') return 0;
  return rate < truckRate ? rate / truckRate : Infinity;
}

/** The demand with every day multiplied by `factor`. */
export function scaledLoad(demand: Load, factor: number): Load {
  if (factor === 1) return demand;
  return {
    mean: demand.mean * factor,
    survival: (volume) => demand.survival(volume / factor),
    limitedMean: (volume) => factor * demand.limitedMean(volume / factor),
  };
}

/** What it adds, on average, that a train of capacity `from` can grow to `to`. It does when D > from + θ·(to − from). */
export function stepHaul(demand: Load, from: number, to: number, theta: number): Haul {
  const size = to - from;
  const trigger = from + theta * size;
  const chance = theta < 1 ? demand.survival(brimVolume(1, trigger)) : 0;
  if (!(chance > 0)) return { capacityRun: 0, railVolume: 0 };
  // Rounding must not make a step carry less than its trigger, or more than it holds.
  const beyond = clamp(demand.limitedMean(to) - demand.limitedMean(trigger), 0, (to - trigger) * chance);
  return { capacityRun: size * chance, railVolume: theta * size * chance + beyond };
}

/** An average day, where the train can have these capacities, in rising order. A leading 0 may be left out. */
export function expectedHaul(demand: Load, capacities: readonly number[], theta: number): Haul {
  const total = { capacityRun: 0, railVolume: 0 };
  let from = 0;
  for (const to of capacities) {
    if (to === from) continue;
    const step = stepHaul(demand, from, to, theta);
    total.capacityRun += step.capacityRun;
    total.railVolume += step.railVolume;
    from = to;
  }
  return total;
}

/** One day's volume, with `bogies` wagons of one size reserved. */
export function dayHaul(volume: number, tankCapacity: number, bogies: number, theta: number): Haul {
  const wanted = theta < 1 ? Math.ceil(volume / brimVolume(1, tankCapacity) - theta) : 0;
  const capacityRun = clamp(wanted, 0, bogies) * tankCapacity;
  return { capacityRun, railVolume: Math.min(volume, capacityRun) };
}
