import type { Contract, FirstBest, Market, Payoffs, ShipperMarket } from '../types.js';

/** The shipper's expected cost per day, and its parts. */
export interface ShipperCost {
  /** f·y */
  upfront: number;
  /** rκ·S(y), without the upfront payment. */
  rail: number;
  /** t·E(D − κy)⁺ */
  truck: number;
  /** π(y) */
  total: number;
}

/** The most bogies that can be reserved. */
export function fleetOf(market: ShipperMarket): number {
  return market.tanksUsed.length - 1;
}

/** Amounts of money closer than this are equal: 1e-12 of π(0). */
export function tieTolerance(market: ShipperMarket): number {
  return 1e-12 * market.truckRate * market.meanDemand;
}

/** π(y), equations (6) and (7). */
export function shipperCost(market: ShipperMarket, contract: Contract, bogies: number): ShipperCost {
  const upfront = contract.fee * bogies;
  const rail = contract.rate * market.tankCapacity * market.tanksUsed[bogies];
  const truck = market.truckRate * (market.meanDemand - market.railVolume[bogies]);
  return { upfront, rail, truck, total: upfront + rail + truck };
}

/** π(0) − π(y), unrounded. */
export function savingAt(market: ShipperMarket, contract: Contract, bogies: number): number {
  return (
    market.truckRate * market.railVolume[bogies] -
    contract.fee * bogies -
    contract.rate * market.tankCapacity * market.tanksUsed[bogies]
  );
}

/** Rounds to 14 digits of π(0), so that a saving of exactly `minSaving` is not a hair short of it. */
function withoutNoise(amount: number, market: ShipperMarket): number {
  const decimals = 13 - Math.floor(Math.log10(market.truckRate * market.meanDemand));
  if (decimals < 0 || decimals > 22) return amount;
  return Math.round(amount * 10 ** decimals) / 10 ** decimals + 0;
}

/** Both sides' expected money per day. */
export function payoffs(market: Market, contract: Contract, bogies: number): Payoffs {
  const { upfront, rail, total } = shipperCost(market, contract, bogies);
  return {
    railroadProfit: upfront + rail - market.bogieCost * bogies - market.haulCost * market.tanksUsed[bogies],
    shipperCost: total,
    shipperSaving: withoutNoise(savingAt(market, contract, bogies), market),
  };
}

/** The railroad's profit plus the shipper's saving, which no price changes. */
export function jointSurplus(market: Market, bogies: number): number {
  return (
    market.truckRate * market.railVolume[bogies] -
    market.bogieCost * bogies -
    market.haulCost * market.tanksUsed[bogies]
  );
}

/** The reservation with the most joint surplus. Ties go to the smaller. */
export function firstBest(market: Market): FirstBest {
  const surpluses = market.tanksUsed.map((_, bogies) => jointSurplus(market, bogies));
  const enough = Math.max(...surpluses) - tieTolerance(market);
  const bogies = surpluses.findIndex((surplus) => surplus >= enough);
  return { bogies, surplus: surpluses[bogies] };
}

/** Joint surplus ÷ first-best surplus, or null where that is zero. */
export function efficiency(
  market: Market,
  bogies: number,
  best: FirstBest = firstBest(market),
): number | null {
  return best.surplus > 0 ? Math.min(1, jointSurplus(market, bogies) / best.surplus) : null;
}
