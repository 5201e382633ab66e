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

/** The part of the plane around some contracts, leaving out prices beyond all sense. One free price gets its whole range. */
export function priceBox(bounds: Bounds, market: Competition, contracts: Contract[]): PriceBox {
  const ceilings = priceCeilings(bounds, market);
  const { fee, rate } = bounds;
  if (isFixed(fee) || isFixed(rate) || contracts.length === 0) {
    return { fee: [fee.min, ceilings.fee], rate: [rate.min, ceilings.rate] };
  }
  const highestFee = extentOf(contracts.map((contract) => contract.fee))[1];
  const lowestRate = extentOf([ceilings.rate, ...contracts.map((contract) => contract.rate)])[0];
  return {
    fee: [
      fee.min,
      Math.min(ceilings.fee, Math.max(1.15 * highestFee, fee.min + 0.15 * (ceilings.fee - fee.min))),
    ],
    rate: [Math.max(rate.min, lowestRate - 0.15 * (ceilings.rate - rate.min)), ceilings.rate],
  };
}
