import { clamp } from '../maths/numbers.js';
import { jointSurplus, payoffs, tieTolerance } from '../market/payoffs.js';
import { usefulFleet } from '../market/regions.js';
import { outcomeOf } from '../market/response.js';
import type { Bounds, Contract, Market, OptimalContract } from '../types.js';
import { WorkBudget } from '../work/work-budget.js';
import { GridSearch, type Push } from './grid-search.js';

/** What the railroad may offer, and the least saving for which the shipper signs. A scenario will do. */
export interface Terms extends Bounds {
  minSaving: number;
}

/** A contract with its best response and what that brings. */
export function describeContract(market: Market, contract: Contract): OptimalContract {
  const { fee, rate, bogies, railroadProfit, shipperSaving, efficiency } = outcomeOf(market, contract);
  return { fee, rate, bogies, railroadProfit, shipperSaving, efficiency };
}

/** The grid contract that earns the railroad most and saves the shipper `minSaving`, or null if none earns anything. */
export function optimalContract(
  market: Market,
  terms: Terms,
  budget = new WorkBudget(),
): OptimalContract | null {
  return nashBargain(market, terms, 1, budget);
}

/**
 * The grid contract with the greatest profit^power · (saving − minSaving)^(1 − power), of those with a positive
 * profit. `power` is the railroad's, from 0 to 1. The shipper still chooses its own reservation.
 */
export function nashBargain(
  market: Market,
  terms: Terms,
  power: number,
  budget = new WorkBudget(),
): OptimalContract | null {
  const { minSaving } = terms;
  const search = new GridSearch(market, terms, budget);
  const tolerance = tieTolerance(market);
  const product = (profit: number, saving: number): number =>
    profit > tolerance && saving >= minSaving
      ? profit ** power * (saving - minSaving) ** (1 - power)
      : -Infinity;
  // A reservation fixes the joint surplus, so the product depends on the saving alone and peaks at this one.
  const idealSaving = (bogies: number): number => {
    const divisible = jointSurplus(market, bogies) - 2 * tolerance - minSaving;
    return minSaving + (1 - power) * Math.max(0, divisible);
  };
  const boundOf = (region: Contract[], bogies: number): number => {
    if (region.length === 0) return -Infinity;
    const [least, most] = search.savingsIn(region, bogies);
    const saving = clamp(idealSaving(bogies), least, most + tolerance);
    return product(jointSurplus(market, bogies) - saving, saving);
  };
  const candidates = Array.from({ length: usefulFleet(market) }, (_, index) => index + 1)
    .map((bogies) => ({ bogies, bound: boundOf(search.roughRegion(bogies), bogies) }))
    .filter(({ bound }) => bound >= 0)
    .sort((a, b) => b.bound - a.bound);

  const pushes: Push[] = power === 1 ? [1] : [1, -1];
  let best = { contract: null as Contract | null, value: -Infinity, surplus: Infinity };
  // Of two contracts that score the same, the one with more joint surplus is better for the other side.
  const improves = (value: number, bogies: number): boolean =>
    value > best.value + tolerance ||
    (value >= best.value - tolerance && jointSurplus(market, bogies) > best.surplus + 2 * tolerance);
  for (const { bogies, bound } of candidates) {
    if (!improves(bound, bogies)) continue;
    const region = search.region(bogies, search.roughRegion(bogies));
    if (!improves(boundOf(region, bogies), bogies)) continue;
    for (const push of pushes) {
      const contract = search.closest(region, bogies, idealSaving(bogies), push);
      if (!contract) continue;
      const { railroadProfit, shipperSaving } = payoffs(market, contract, bogies);
      const value = product(railroadProfit, shipperSaving);
      if (improves(value, bogies)) best = { contract, value, surplus: jointSurplus(market, bogies) };
    }
  }
  return best.contract && describeContract(market, best.contract);
}
