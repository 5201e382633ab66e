import type { Distribution } from '../demand/distribution.js';
import { fleetOf, savingAt, tieTolerance } from '../market/payoffs.js';
import { tanksNeeded } from '../market/tanks.js';
import type { Contract, ShipperMarket } from '../types.js';

export interface Heuristic {
  /** 1 − f/(κ(t − r)), or 0 where a full tank is no cheaper than trucks. */
  criticalRatio: number;
  /** y_a, equation (13). Null where it is unbounded, as it can be with no fee. */
  fractionalBogies: number | null;
  bogies: number;
}

export interface Proposition1 {
  bogies: number;
  modes: 'truck' | 'rail' | 'both';
}

/** Of the two whole reservations around `bogies`, within the fleet, the cheaper. */
function cheaperNeighbour(market: ShipperMarket, contract: Contract, bogies: number): number {
  const capped = Math.min(bogies, fleetOf(market));
  const [floor, ceiling] = [Math.floor(capped), Math.ceil(capped)];
  const gain = savingAt(market, contract, ceiling) - savingAt(market, contract, floor);
  return gain > tieTolerance(market) ? ceiling : floor;
}

/** κ(t − r): what a full tank saves before the fee. */
export function fullTankSaving(market: ShipperMarket, rate: number): number {
  return market.tankCapacity * (market.truckRate - rate);
}

/** Proposition 3, rounded to the cheaper side. The paper prints the dearer. */
export function heuristicResponse(
  market: ShipperMarket,
  demand: Distribution,
  contract: Contract,
): Heuristic {
  const saving = fullTankSaving(market, contract.rate);
  if (contract.fee >= saving) return { criticalRatio: 0, fractionalBogies: 0, bogies: 0 };
  const criticalRatio = 1 - contract.fee / saving;
  const fractional = demand.quantile(criticalRatio) / market.tankCapacity;
  return {
    criticalRatio,
    fractionalBogies: Number.isFinite(fractional) ? fractional : null,
    bogies: cheaperNeighbour(market, contract, fractional),
  };
}

/** Proposition 1, for a market whose demand is the same every day. */
export function proposition1(market: ShipperMarket, contract: Contract): Proposition1 {
  const { meanDemand, tankCapacity } = market;
  const railPays = fullTankSaving(market, contract.rate) - contract.fee > tieTolerance(market);
  // Below one tank the floor is zero, so this covers the paper's cases 1 and 2 as well as its case 3.
  const bogies = railPays ? cheaperNeighbour(market, contract, meanDemand / tankCapacity) : 0;
  if (bogies === 0) return { bogies, modes: 'truck' };
  return { bogies, modes: bogies < tanksNeeded(meanDemand, tankCapacity) ? 'both' : 'rail' };
}
