import { sumOf } from '../maths/numbers.js';
import { listedMenu } from './knapsack/knapsack.js';
import { relax, search } from './knapsack/solve.js';
import { LaneMenu, type Prices, type Reserved } from './lane-menu.js';
import type { Network } from './network.js';
import { type Reservation, reservationOf, type Response, type Shipper } from './shipper.js';

/** The most mixes on one lane among which the worst is looked for. */
const MOST_MIXES = 5_000;

export interface WorstCase {
  /** A proven floor, where there is no `reservation`. */
  profit: number;
  reservation?: Reservation;
}

/** The prices at which the railroad would earn nothing. */
export function costPrices({ wagons, haulCost }: Network): Prices {
  return [...wagons.map(({ cost }) => cost), haulCost];
}

/**
 * A reservation's profit at prices p is μ times what its saving falls by at p + (p − c)/μ, for any μ > 0. So one
 * that saves `enough` at p earns at least μ·(enough − S), where S is the most that can be saved at those prices.
 */
export function floorByConvexity(shipper: Shipper, prices: Prices, enough: number): number {
  const { network } = shipper.yard.layout;
  const largest = Math.max(...network.wagons.map(({ capacity }) => capacity));
  const mostSold = [
    ...network.wagons.map(({ fleet }) => fleet),
    sumOf(shipper.views, ({ lane, hauls }) => lane.km * (hauls.demand.mean + largest)),
  ];
  const floorAt = (mu: number): number => {
    const raised = costPrices(network).map((cost, at) => prices[at] + (prices[at] - cost) / mu);
    const paidToShipper = raised.reduce((sum, price, at) => sum - Math.min(0, price) * mostSold[at], 0);
    const paying = raised.map((price) => Math.max(0, price));
    return mu * (enough - paidToShipper - shipper.mostSaving(paying, 0));
  };
  // The floor has one peak in μ.
  let [mu, floor] = [16, floorAt(16)];
  for (const factor of [2, 0.5]) {
    for (let next; mu > 1e-3 && mu < 1e4 && (next = floorAt(mu * factor)) > floor;)
      [mu, floor] = [mu * factor, next];
    if (mu !== 16) break;
  }
  return floor;
}

/**
 * The least that the railroad earns from a reservation whose saving is within `indifference` of the truck bill of the
 * best. That is another knapsack, with the lost saving as its budget. It is given up after sweeps of `steps`.
 */
export function worstCase(shipper: Shipper, best: Response, indifference: number, steps: number): WorstCase {
  if (indifference === 0) return { profit: best.profit, reservation: best };
  const { knapsack, relaxed } = best.posed;
  const enough = best.saving - indifference * shipper.truckBill - shipper.tie;
  const turned = (reserved: Reserved): Reserved => ({
    ...reserved,
    value: -reserved.profit,
    spend: -reserved.value,
  });
  const lanes = shipper.views.map((view) => new LaneMenu(view, best.prices, MOST_MIXES, true));
  const menus = [];
  for (const lane of lanes) {
    const { options } = lane.near(relaxed.tolls, relaxed.ceiling - enough + shipper.tie);
    if (!options) return { profit: floorByConvexity(shipper, best.prices, enough) };
    menus.push(listedMenu(options.map(turned), knapsack.work));
  }
  const against = { ...knapsack, menus, fitting: best.lanes.map(turned), budget: -enough };
  const { choice, ceiling } = search(against, relax(shipper.yard.solver, against), steps);
  const reservation = choice && reservationOf(choice.map(({ mix }, lane) => lanes[lane].reserve(mix)));
  return { profit: reservation?.profit ?? -ceiling, reservation };
}
