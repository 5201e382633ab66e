import { tanksNeeded } from './tanks.js';
import type { Contract, Market, Payoffs } from './types.js';

/** Averages per day, except `overflowDays`. */
export interface Settlement extends Payoffs {
  tanksUsed: number;
  railVolume: number;
  truckVolume: number;
  demand: number;
  /** How many days needed a truck. */
  overflowDays: number;
}

/** Plays a contract out over the given daily volumes: equations (1) and (4). */
export function settle(
  market: Market,
  contract: Contract,
  bogies: number,
  days: readonly number[],
): Settlement {
  const { tankCapacity, truckRate } = market;
  let [tanks, byRail, byTruck, overflowDays] = [0, 0, 0, 0];
  for (const volume of days) {
    const needed = tanksNeeded(volume, tankCapacity);
    const carried = needed > bogies ? bogies * tankCapacity : volume;
    tanks += Math.min(needed, bogies);
    byRail += carried;
    byTruck += volume - carried;
    if (needed > bogies) overflowDays++;
  }
  const count = days.length || 1;
  const [tanksUsed, railVolume, truckVolume] = [tanks / count, byRail / count, byTruck / count];
  const payment = contract.fee * bogies + contract.rate * tankCapacity * tanksUsed;
  return {
    railroadProfit: payment - market.bogieCost * bogies - market.haulCost * tanksUsed,
    shipperCost: payment + truckRate * truckVolume,
    shipperSaving: truckRate * railVolume - payment,
    tanksUsed,
    railVolume,
    truckVolume,
    demand: (byRail + byTruck) / count,
    overflowDays,
  };
}
