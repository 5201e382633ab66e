import type { Bounds, Contract, PriceBox, ShipperMarket } from '@raildeal/model';
import { extentOf } from './axes.js';

type Competition = Pick<ShipperMarket, 'tankCapacity' | 'truckRate'>;

export const isFixed = ({ min, max }: Bounds['fee']): boolean => min === max;

/** The highest prices at which a full tank still costs no more than its trucks, within the bounds. */
export function priceCeilings({ fee, rate }: Bounds, { tankCapacity, truckRate }: Competition): Contract {
  const within = ({ min, max = Infinity }: Bounds['fee'], price: number): number =>
    Math.min(max, price > min ? price : 2 * min || 1);
  return {
    fee: within(fee, (truckRate - rate.min) * tankCapacity),
    rate: within(rate, truckRate - fee.min / tankCapacity),
  };
}

/** A view of the plane that holds the given contracts, unless their prices are beyond all sense. */
export function priceBox(bounds: Bounds, market: Competition, contracts: Contract[]): PriceBox {
  const ceilings = priceCeilings(bounds, market);
  const fees = extentOf(contracts.map(({ fee }) => fee));
  const { fee, rate } = bounds;
  const wanted = isFixed(rate)
    ? Infinity
    : Math.max(1.15 * fees[1], fee.min + 0.4 * (ceilings.fee - fee.min));
  return { fee: [fee.min, Math.min(ceilings.fee, wanted)], rate: [rate.min, ceilings.rate] };
}
