import { type LaneByLane, priceLaneByLane } from './lane-by-lane.js';
import type { Network } from './network.js';
import { type OneTariff, priceOneTariff } from './one-tariff.js';
import type { DoubtOptions } from './stress.js';
import { partOf } from './work.js';

/** The way to price that earns the most at worst. */
export interface PricingAdvice {
  way: 'one-tariff' | 'lane-by-lane';
  /** As assumed. */
  railroadProfit: number;
  worstProfit: number;
}

export interface NetworkPricing {
  /** Null where neither way is sure to earn anything. */
  advice: PricingAdvice | null;
  oneTariff: OneTariff;
  laneByLane: LaneByLane;
}

/** One tariff is the simpler to sell, so it wins a tie. */
export function advisePricing(
  { safe }: OneTariff,
  { railroadProfit, worstProfit }: LaneByLane,
): PricingAdvice | null {
  if (safe && safe.stress.worstProfit >= worstProfit * (1 - 1e-9))
    return { way: 'one-tariff', railroadProfit: safe.railroadProfit, worstProfit: safe.stress.worstProfit };
  return worstProfit > 0 ? { way: 'lane-by-lane', railroadProfit, worstProfit } : null;
}

/** Prices the network both ways, and says which to take. */
export async function priceNetwork(network: Network, options: DoubtOptions = {}): Promise<NetworkPricing> {
  const laneByLane = await priceLaneByLane(network, { ...options, ...partOf(options, 0, 0.1) });
  const oneTariff = await priceOneTariff(network, { ...options, ...partOf(options, 0.1, 1) });
  return { advice: advisePricing(oneTariff, laneByLane), oneTariff, laneByLane };
}
