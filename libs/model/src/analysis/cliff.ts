import { distributionOf } from '../demand/families.js';
import { scaledLoad } from '../dispatch/dispatch.js';
import { tabulateWith } from '../market/market.js';
import { evenlySpaced, firstWhere } from '../maths/numbers.js';
import { outcomeOf, signedResponse, type ContractOutcome } from '../market/response.js';
import type { Contract, Market, Scenario } from '../types.js';
import { WorkBudget } from '../work/work-budget.js';

export type CliffFigure = 'fee' | 'rate' | 'truckRate' | 'demandScale';

/** The nearest value of a figure at which the reservation changes, with the outcome just past it. */
export interface CliffEdge {
  value: number;
  /** From the present value: negative below it. */
  distance: number;
  bogies: number;
  railroadProfit: number;
}

export interface Cliffs {
  outcome: ContractOutcome;
  /** An edge is null where nothing changes within reach. */
  figures: Record<CliffFigure, { value: number; below: CliffEdge | null; above: CliffEdge | null }>;
}

/** Each edge is placed to within this many parts of the stretch that holds it. */
const RESOLUTION = 2 ** 36;

/**
 * How far each figure can move, the others held, before the shipper reserves differently or walks away. Prices are
 * followed to their ends, the truck rate to ten times itself, and demand from half to twice itself.
 */
export function distanceFromCliff(scenario: Scenario, contract: Contract): Cliffs {
  const { truckRate, tankCapacity, minSaving } = scenario;
  const budget = new WorkBudget();
  const demand = distributionOf(scenario.demand);
  const market = tabulateWith(scenario, demand);
  const play = (changed: Market, offer: Contract): ContractOutcome =>
    outcomeOf(changed, offer, signedResponse(changed, offer, minSaving));
  const scaled = (factor: number): Market => {
    budget.tabulation(scenario);
    return tabulateWith(scenario, scaledLoad(demand, factor));
  };
  const outcome = play(market, contract);

  const edgesOf = (
    present: number,
    [lowest, highest]: [number, number],
    outcomeAt: (value: number) => ContractOutcome,
    stretches = 1,
  ): Cliffs['figures'][CliffFigure] => {
    const differs = (value: number): boolean => outcomeAt(value).bogies !== outcome.bogies;
    const edgeTowards = (limit: number): CliffEdge | null => {
      const stops = evenlySpaced(present, limit, stretches + 1);
      const stop = stops.findIndex((value, index) => index > 0 && differs(value));
      if (stop < 0) return null;
      const valueAt = (part: number): number =>
        stops[stop] + (stops[stop - 1] - stops[stop]) * (1 - part / RESOLUTION);
      const value = valueAt(firstWhere(1, RESOLUTION, (part) => differs(valueAt(part))));
      const { bogies, railroadProfit } = outcomeAt(value);
      return { value, distance: value - present, bogies, railroadProfit };
    };
    return { value: present, below: edgeTowards(lowest), above: edgeTowards(highest) };
  };

  const { fee, rate } = contract;
  return {
    outcome,
    figures: {
      fee: edgesOf(fee, [0, Math.max(fee, truckRate * tankCapacity)], (fee) =>
        play(market, { ...contract, fee }),
      ),
      rate: edgesOf(rate, [0, Math.max(rate, truckRate)], (rate) => play(market, { ...contract, rate })),
      truckRate: edgesOf(truckRate, [0, 10 * truckRate], (truckRate) =>
        play({ ...market, truckRate }, contract),
      ),
      // Part-full tanks let the reservation rise and fall again as demand grows, so one bisection would not do.
      demandScale: edgesOf(1, [0.5, 2], (factor) => play(scaled(factor), contract), 200),
    },
  };
}
