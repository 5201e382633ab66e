import { numberIn, numberWithin, parse, wholeNumberIn } from '@raildeal/input';
import { ANALYSIS_LIMITS, MODEL_LIMITS } from '../limits.js';
import { evenlySpaced } from '../maths/numbers.js';
import { firstBest, fleetOf, tieTolerance } from '../market/payoffs.js';
import type { Contract, FirstBest, Market, OptimalContract } from '../types.js';
import { WorkBudget } from '../work/work-budget.js';
import { GridSearch } from './grid-search.js';
import { describeContract, nashBargain, optimalContract, type Terms } from './optimal-contract.js';

export type Goal =
  /** The most profit within the bounds. */
  | { kind: 'profit' }
  /** The most profit, or least loss, from exactly this reservation. */
  | { kind: 'bogies'; bogies: number }
  /** The most profit that leaves the shipper this saving per day, and never less than `minSaving`. */
  | { kind: 'saving'; saving: number }
  /** The Nash bargain. `power` is the railroad's, from 0 to 1. */
  | { kind: 'bargain'; power: number };

export interface Design {
  /** Null means no deal. */
  optimal: OptimalContract | null;
  firstBest: FirstBest;
}

/** The contracts under which the shipper chooses the first best of its own accord. */
export interface Coordination {
  /** Their convex polygon within the bounds, whatever the split. Empty where the bounds rule them all out. */
  corners: Contract[];
  /** The grid contracts at the two ends of the splits that both sides would sign. */
  bestForRailroad: OptimalContract | null;
  bestForShipper: OptimalContract | null;
}

export function designContract(market: Market, terms: Terms): Design {
  return { optimal: optimalContract(market, terms), firstBest: firstBest(market) };
}

/** The exact best grid contract for a goal, or null where none meets it. */
export function solveFor(market: Market, terms: Terms, goal: Goal): OptimalContract | null {
  switch (goal.kind) {
    case 'profit':
      return optimalContract(market, terms);
    case 'saving': {
      const saving = parse(numberWithin(MODEL_LIMITS.money), goal.saving, 'goal.saving');
      return optimalContract(market, { ...terms, minSaving: Math.max(terms.minSaving, saving) });
    }
    case 'bargain':
      return nashBargain(market, terms, parse(numberIn(0, 1), goal.power, 'goal.power'));
    case 'bogies': {
      const bogies = parse(wholeNumberIn(1, fleetOf(market)), goal.bogies, 'goal.bogies');
      const search = new GridSearch(market, terms, new WorkBudget());
      const contract = search.closest(search.region(bogies), bogies, terms.minSaving, 1);
      return contract && describeContract(market, contract);
    }
  }
}

export function coordinatingContracts(market: Market, terms: Terms): Coordination {
  const { bogies, surplus } = firstBest(market);
  if (bogies === 0) return { corners: [], bestForRailroad: null, bestForShipper: null };
  const search = new GridSearch(market, terms, new WorkBudget());
  const corners = search.region(bogies);
  const tolerance = tieTolerance(market);
  const ifSigned = (contract: Contract | null): OptimalContract | null => {
    const deal = contract && describeContract(market, contract);
    return deal && deal.railroadProfit > tolerance && deal.shipperSaving >= terms.minSaving ? deal : null;
  };
  return {
    corners,
    bestForRailroad: ifSigned(search.closest(corners, bogies, terms.minSaving, 1)),
    bestForShipper: ifSigned(search.closest(corners, bogies, surplus - 2 * tolerance, -1)),
  };
}

/** Up to `points` grid contracts that no other beats for both sides, from the railroad's best to the shipper's. */
export function profitFrontier(market: Market, terms: Terms, points = 41): OptimalContract[] {
  parse(wholeNumberIn(2, ANALYSIS_LIMITS.points), points, 'points');
  const budget = new WorkBudget();
  const first = optimalContract(market, terms, budget);
  const last = first && nashBargain(market, terms, 0, budget);
  if (!first || !last) return [];
  const frontier = [first];
  for (const minSaving of evenlySpaced(first.shipperSaving, last.shipperSaving, points)) {
    if (minSaving <= frontier[frontier.length - 1].shipperSaving) continue;
    const next = optimalContract(market, { ...terms, minSaving }, budget);
    if (next) frontier.push(next);
  }
  return frontier;
}
