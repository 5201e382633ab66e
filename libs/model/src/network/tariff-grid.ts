import { Refusal } from '@raildeal/input';
import { MODEL_LIMITS } from '../limits.js';
import { clamp, meanOf, powerOfTenUpTo } from '../maths/numbers.js';
import { PriceLadder } from '../scenario/price-grid.js';
import type { Prices } from './lane-menu.js';
import type { Layout } from './layout.js';
import type { TariffBounds } from './network.js';

/** A tariff on the grid: each price's place on its ladder, the rate last. */
export type Point = number[];

/** The ladder stops at the first price that no shipper would pay. */
function ladderOf(
  term: 'fee' | 'rate',
  bounds: TariffBounds,
  roundStep: number,
  prohibitive: number,
): PriceLadder {
  const { min, max = Infinity } = bounds;
  const width = max > min ? max - min : Infinity;
  const step = bounds.step ?? Math.max(MODEL_LIMITS.step.min, powerOfTenUpTo(Math.min(roundStep, width)));
  const top = Math.min(max, Math.max(min, prohibitive) + step * 1.001);
  if (min < max && top / step > MODEL_LIMITS.feeSteps) {
    const field = `network.${term}.step`;
    throw new Refusal('invalid', `${field} is too fine for prices up to ${top}.`, field);
  }
  return new PriceLadder({ min, max: top, step });
}

/** The tariffs that a network's bounds and steps allow. */
export class TariffGrid {
  readonly first: Point;
  readonly last: Point;
  /** What one step of each price adds to the cost of a unit of volume, as a share of the truck rate. Roughly. */
  readonly weights: number[];
  private readonly ladders: PriceLadder[];

  /** Shippers' truck rates may be up to `dearest` times those assumed. */
  constructor({ network, lanes }: Layout, dearest = 1) {
    const capacities = network.wagons.map(({ capacity }) => capacity);
    const perDay = lanes.map(({ truckRate, turnaround }) => truckRate / turnaround);
    const perKm = lanes.map(({ truckRate, km }) => truckRate / km);
    // A wagon saves at most t times the largest capacity, since it may stand in for that wagon on a part load.
    const [roundFee, topFee] = [
      Math.min(...perDay) * Math.min(...capacities),
      Math.max(...perDay) * Math.max(...capacities),
    ];
    const fees = ladderOf('fee', network.fee, roundFee / 100, dearest * topFee);
    const rates = ladderOf('rate', network.rate, Math.min(...perKm) / 100, dearest * Math.max(...perKm));
    this.ladders = [...capacities.map(() => fees), rates];
    this.first = this.ladders.map(({ first }) => first);
    const isUnsold = (type: number): boolean => lanes.every(({ mostByType }) => mostByType[type] === 0);
    this.last = this.ladders.map(({ last }, at) => (isUnsold(at) ? fees.first : last));
    const wholes = [...capacities.map((capacity) => capacity * meanOf(perDay)), meanOf(perKm)];
    this.weights = this.ladders.map((ladder, at) => (ladder.price(1) - ladder.price(0)) / wholes[at]);
  }

  get size(): number {
    return sizeOf(this.first, this.last);
  }

  prices(point: Point): Prices {
    return point.map((index, at) => this.ladders[at].price(index));
  }

  /** The point nearest to some prices. */
  near(prices: Prices): Point {
    return this.within(prices.map((price, at) => this.ladders[at].indexNear(price)));
  }

  within(point: Point): Point {
    return point.map((index, at) => clamp(Math.round(index), this.first[at], this.last[at]));
  }
}

export function sizeOf(low: Point, high: Point): number {
  return low.reduce((size, index, at) => size * (high[at] - index + 1), 1);
}

/** Every way of taking one item from each list. */
export function combinations(lists: number[][]): number[][] {
  return lists.reduce<number[][]>(
    (heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])),
    [[]],
  );
}
