import { jointSurplus, payoffs, tieTolerance } from '../payoffs.js';
import { usefulFleet } from '../regions.js';
import { outcomeOf } from '../response.js';
import type { Bounds, Contract, Market, OptimalContract } from '../types.js';
import { GridSearch } from './grid-search.js';
import { WorkBudget } from './work-budget.js';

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
  budget: WorkBudget = new WorkBudget(),
): OptimalContract | null {
  const search = new GridSearch(market, terms, budget);
  const tolerance = tieTolerance(market);
  const profitBound = (region: Contract[], bogies: number): number => {
    const [least, most] = search.savingsIn(region, bogies);
    if (most < terms.minSaving - tolerance) return -Infinity;
    return jointSurplus(market, bogies) - Math.max(least, terms.minSaving);
  };
  // Judged against its neighbours alone, a region is no smaller than it should be, and takes constant time.
  const candidates = Array.from({ length: usefulFleet(market) }, (_, index) => index + 1)
    .map((bogies) => ({ bogies, bound: profitBound(search.region(bogies, 1), bogies) }))
    .filter(({ bound }) => bound > tolerance)
    .sort((a, b) => b.bound - a.bound);

  let best: Contract | null = null;
  let toBeat = tolerance;
  for (const { bogies, bound } of candidates) {
    if (bound <= toBeat) break;
    const region = search.region(bogies);
    if (profitBound(region, bogies) <= toBeat) continue;
    const contract = search.closest(region, bogies, terms.minSaving, 1);
    const profit = contract ? payoffs(market, contract, bogies).railroadProfit : -Infinity;
    if (profit > toBeat) [best, toBeat] = [contract, profit + tolerance];
  }
  return best && describeContract(market, best);
}
