import type { Book, Shipper } from './shipper.js';

/** The fees from `low` to `high`, at one rate. */
export interface FeeRange {
  rate: number;
  low: number;
  high: number;
}

/** The ends of the reservations that a shipper may take at one fee, followed as the cap rises from 0. */
class Choice {
  best = 0;
  fewest = 0;
  most = 0;

  constructor(
    private readonly saving: Float64Array,
    private readonly fee: number,
    private readonly slack: number,
  ) {}

  raiseCap(cap: number): void {
    const { saving, fee } = this;
    const added = saving[cap] - fee * cap;
    if (added > this.best) this.best = added;
    const enough = this.best - this.slack;
    if (added < enough) return;
    this.most = cap;
    while (saving[this.fewest] - fee * this.fewest < enough) this.fewest++;
  }
}

/** The greatest value in a window whose ends only move up. */
class SlidingMax {
  private readonly indices: Int32Array;
  readonly values: Float64Array;
  private head = 0;
  private tail = 0;
  private next = 0;

  constructor(size: number) {
    this.indices = new Int32Array(size);
    this.values = new Float64Array(size);
  }

  reset(): void {
    this.head = this.tail = this.next = 0;
  }

  over(from: number, to: number): number {
    const { indices, values } = this;
    for (; this.next <= to; this.next++) {
      while (this.tail > this.head && values[indices[this.tail - 1]] <= values[this.next]) this.tail--;
      indices[this.tail++] = this.next;
    }
    while (this.head < this.tail - 1 && indices[this.head] < from) this.head++;
    return values[indices[this.head]];
  }
}

/**
 * Bounds, for every cap at once, the worst profit that one shipper brings at any fee of a range.
 *
 * Profit is concave in the bogies, or else convex from zero, so a positive worst profit is that of the fewest or the most
 * bogies that the shipper may take. Both fall as the fee rises, so over a range each lies between its values at the two
 * ends. For a single fee the bound is therefore the worst profit itself, wherever that is positive.
 */
export class Ceiling {
  private readonly fewest: SlidingMax;
  private readonly most: SlidingMax;

  constructor(
    fleet: number,
    private readonly indifference: number,
  ) {
    this.fewest = new SlidingMax(fleet + 1);
    this.most = new SlidingMax(fleet + 1);
  }

  /** Lowers `bounds[cap]` to this shipper's bound, for each cap up to `lastCap`. */
  lower(bounds: number[], lastCap: number, shipper: Shipper, { rate, low, high }: FeeRange): void {
    const book = shipper.bookAt(rate);
    const slack = shipper.tie + this.indifference * shipper.truckBill;
    const needed = shipper.scenario.minSaving - shipper.tie;
    const [cheap, dear] = [new Choice(book.saving, low, slack), new Choice(book.saving, high, slack)];
    const { fewest, most } = this;
    fewest.reset();
    most.reset();
    for (let cap = 1; cap <= lastCap; cap++) {
      cheap.raiseCap(cap);
      dear.raiseCap(cap);
      this.price(book, cap, high, needed - slack);
      let bound = cheap.best < needed ? 0 : fewest.over(dear.fewest, cheap.fewest);
      if (this.indifference > 0) bound = Math.min(bound, most.over(dear.most, cheap.most));
      if (bound < bounds[cap]) bounds[cap] = bound;
    }
  }

  /** The most that a reservation can earn. It must save `leastSaving`; as the fewest, also more than one bogie less would. */
  private price({ saving, profit }: Book, bogies: number, high: number, leastSaving: number): void {
    const fees = Math.min(high * bogies, saving[bogies] - leastSaving);
    this.most.values[bogies] = profit[bogies] + fees;
    this.fewest.values[bogies] =
      profit[bogies] + Math.min(fees, (saving[bogies] - saving[bogies - 1]) * bogies);
  }
}
