import {
  efficiency,
  fleetOf,
  payoffs,
  savingAt,
  shipperCost,
  tieTolerance,
  type ShipperCost,
} from './payoffs.js';
import type { CappedContract } from '../quote/capped-contract.js';
import { tanksNeeded } from './tanks.js';
import type { Contract, Market, OptimalContract, Payoffs, ShipperMarket } from '../types.js';

/** A row of the paper's Table 1. */
export interface CostRow extends ShipperCost {
  bogies: number;
  /** Δ(y) = π(y + 1) − π(y), equation (11). Null in the last row, where the fleet ends. */
  delta: number | null;
}

/** A contract with what an exact shipper makes of it. */
export interface ContractOutcome extends OptimalContract, Payoffs {}

/** The reservation that costs the shipper least, over the whole table up to any cap. Ties go to the smaller. */
export function bestResponse(market: ShipperMarket, contract: CappedContract): number {
  const fleet = Math.min(fleetOf(market), contract.cap ?? Infinity);
  let most = 0;
  for (let bogies = 1; bogies <= fleet; bogies++) {
    const saving = savingAt(market, contract, bogies);
    if (saving > most) most = saving;
  }
  const enough = most - tieTolerance(market);
  let bogies = 0;
  while (savingAt(market, contract, bogies) < enough) bogies++;
  return bogies;
}

/** The best response of a shipper who signs only for a saving of `minSaving`, and otherwise reserves nothing. */
export function signedResponse(market: Market, contract: CappedContract, minSaving: number): number {
  const bogies = bestResponse(market, contract);
  return payoffs(market, contract, bogies).shipperSaving >= minSaving ? bogies : 0;
}

/** Δ(y), equation (11). */
function marginalCost(market: ShipperMarket, contract: Contract, bogies: number): number {
  return savingAt(market, contract, bogies) - savingAt(market, contract, bogies + 1);
}

/** The first y with Δ(y) ≥ 0, or the whole fleet. It is the optimum only where the cost has one valley. */
export function proposition2(market: ShipperMarket, contract: Contract): number {
  // A long tail falls by less than a tie at each step. There the whole table says where the valley ends.
  const last = bestResponse(market, contract);
  const noise = tieTolerance(market) / 1000;
  let bogies = 0;
  while (bogies < last && marginalCost(market, contract, bogies) < -noise) bogies++;
  return bogies;
}

/** The paper's Table 1, from y = 0. */
export function costTable(market: ShipperMarket, contract: Contract): CostRow[] {
  const fleet = fleetOf(market);
  return market.tanksUsed.map((_, bogies) => ({
    bogies,
    ...shipperCost(market, contract, bogies),
    delta: bogies < fleet ? marginalCost(market, contract, bogies) : null,
  }));
}

/** ⌈E D/κ⌉, at most the fleet: the reservation of a shipper who ignores prices and uncertainty. */
export function meanDemandRule(market: ShipperMarket): number {
  return Math.min(fleetOf(market), tanksNeeded(market.meanDemand, market.tankCapacity));
}

/** What a contract brings at a reservation: by default the shipper's best response. */
export function outcomeOf(
  market: Market,
  contract: Contract,
  bogies: number = bestResponse(market, contract),
): ContractOutcome {
  const { fee, rate } = contract;
  return { fee, rate, bogies, ...payoffs(market, contract, bogies), efficiency: efficiency(market, bogies) };
}
