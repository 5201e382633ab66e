import { clamp } from '../maths/numbers.js';
import type { PriceGrid } from '../types.js';

/** The decimal places in the shortest spelling of a number. */
export function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1] ?? '').length - Number(exponent));
}

/** The decimal places that show every price of the grid in full. */
export function gridDecimals(grid: PriceGrid): number {
  const fixed = grid.min === grid.max ? decimalsOf(grid.min) : 0;
  return Math.min(20, Math.max(decimalsOf(grid.step), fixed));
}

/** A grid's prices, numbered from `first` to `last`. It has none where `first` is the greater. */
export class PriceLadder {
  readonly first: number;
  readonly last: number;
  /** The step is units ÷ scale. Dividing whole numbers gives the very double that typing the decimal gives. */
  private readonly units: number;
  private readonly scale: number;
  private readonly origin: number;

  constructor({ min, max = Infinity, step }: PriceGrid) {
    this.scale = Number(`1e${decimalsOf(step)}`);
    this.units = Math.round(step * this.scale);
    this.origin = min === max ? min : 0;
    this.first = this.indexAbove(min);
    this.last = this.indexBelow(max);
  }

  price(index: number): number {
    return this.origin + (index * this.units) / this.scale;
  }

  /** The highest index whose price is at most `value`, bounds aside. */
  indexBelow(value: number): number {
    const index = this.indexNear(value);
    return this.price(index) > value ? index - 1 : index;
  }

  /** The lowest index whose price is at least `value`, bounds aside. */
  indexAbove(value: number): number {
    const index = this.indexNear(value);
    return this.price(index) < value ? index + 1 : index;
  }

  /** The highest index within bounds whose price is at most `value`, or else the first. */
  lastUpTo(value: number): number {
    return clamp(this.indexBelow(value), this.first, this.last);
  }

  indexNear(value: number): number {
    return Math.floor(((value - this.origin) * this.scale) / this.units + 0.5);
  }
}

/** 0.1 + 0.2 is the price 0.3. */
const isSamePrice = (price: number, value: number): boolean => Math.abs(price - value) <= 1e-15 * price;

/** The grid's price nearest to `value`, or the next one down or up, within its bounds. */
export function snapToGrid(
  grid: PriceGrid,
  value: number,
  direction: 'nearest' | 'down' | 'up' = 'nearest',
): number {
  const ladder = new PriceLadder(grid);
  let index = ladder.indexNear(value);
  if (direction !== 'nearest' && !isSamePrice(ladder.price(index), value)) {
    index = direction === 'down' ? ladder.indexBelow(value) : ladder.indexAbove(value);
  }
  return ladder.price(clamp(index, ladder.first, ladder.last));
}

/** Whether `value` is one of the grid's prices, bounds included. */
export function isOnGrid(grid: PriceGrid, value: number): boolean {
  return Number.isFinite(value) && isSamePrice(snapToGrid(grid, value), value);
}
