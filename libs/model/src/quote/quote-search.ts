import type { PriceLadder } from '../scenario/price-grid.js';
import { Ceiling, type FeeRange } from './ceiling.js';
import type { Shipper } from './shipper.js';
import type { StressTest } from './stress.js';

export interface Candidate {
  fee: number;
  rate: number;
  cap: number;
  worstProfit: number;
  assumedProfit: number;
}

export interface SearchRules {
  /** The lowest cap that may be offered. */
  firstCap: number;
  /** The least that the assumed shipper must save. */
  promisedSaving: number;
  /** Whether the best is wanted for every size of fleet, and not just for the whole. */
  everyCap: boolean;
}

interface Branch {
  first: number;
  last: number;
  /** The most that any of these fees can earn at worst, by cap. */
  bounds: number[];
  lastCap: number;
}

/** Branch and bound over the fees of one rate at a time, for every cap at once. */
export class QuoteSearch {
  /** `best[y]` is the best so far with a cap of at most y. */
  readonly best: (Candidate | null)[];
  /** Rows of shippers' tables visited. */
  rows = 0;
  private readonly fleet: number;
  private readonly tie: number;
  private readonly ceiling: Ceiling;
  /** Whoever last ruled a branch out comes first, so that most branches never look at the rest. */
  private readonly shippers: Shipper[];

  constructor(
    private readonly test: StressTest,
    private readonly fees: PriceLadder,
    private readonly rules: SearchRules,
  ) {
    this.fleet = test.scenario.maxBogies;
    this.best = new Array<Candidate | null>(this.fleet + 1).fill(null);
    this.tie = test.assumed.tie;
    this.ceiling = new Ceiling(this.fleet, test.doubts.indifference);
    this.shippers = [...test.shippers];
  }

  searchRate(rate: number): void {
    const bounds = new Array<number>(this.fleet + 1).fill(Infinity).fill(0, 0, this.rules.firstCap);
    const { first, last } = this.fees;
    this.explore(rate, this.branch(rate, first, last, { first, last, bounds, lastCap: this.fleet }));
  }

  private explore(rate: number, branch: Branch): void {
    const { first, last } = branch;
    if (this.narrow(branch) === 0) return;
    if (first === last) return this.offer(this.fees.price(first), rate, branch);
    const middle = first + Math.floor((last - first) / 2);
    const halves = [this.branch(rate, first, middle, branch), this.branch(rate, middle + 1, last, branch)];
    if (promiseOf(halves[1]) >= promiseOf(halves[0])) halves.reverse();
    for (const half of halves) this.explore(rate, half);
  }

  private branch(rate: number, first: number, last: number, parent: Branch): Branch {
    const branch = {
      first,
      last,
      bounds: parent.bounds.slice(0, parent.lastCap + 1),
      lastCap: parent.lastCap,
    };
    const range = { rate, low: this.fees.price(first), high: this.fees.price(last) };
    if (this.rules.promisedSaving > 0) this.keepPromise(branch, range);
    for (let index = 0; index < this.shippers.length && branch.lastCap > 0; index++) {
      // A costly shipper waits until the ready ones have failed to rule a single fee out.
      if (first < last && !this.shippers[index].isReadyFor(rate)) continue;
      this.rows += branch.lastCap + 8;
      this.ceiling.lower(branch.bounds, branch.lastCap, this.shippers[index], range);
      if (this.narrow(branch) === 0) this.shippers.unshift(...this.shippers.splice(index, 1));
    }
    return branch;
  }

  /** Rules out the caps under which even the lowest fee saves too little. */
  private keepPromise({ bounds, lastCap }: Branch, { rate, low }: FeeRange): void {
    const { saving } = this.test.assumed.bookAt(rate);
    const enough = Math.max(this.rules.promisedSaving, this.test.scenario.minSaving) - this.tie;
    for (let cap = 1; cap <= lastCap && saving[cap] - low * cap < enough; cap++) bounds[cap] = 0;
  }

  /** Drops the highest caps that can no longer equal the best, and gives the highest left. */
  private narrow(branch: Branch): number {
    while (branch.lastCap > 0 && !this.contends(branch.bounds[branch.lastCap], branch.lastCap))
      branch.lastCap--;
    return branch.lastCap;
  }

  private contends(worstProfit: number, cap: number): boolean {
    const rival = this.best[this.rules.everyCap ? cap : this.fleet];
    return worstProfit > this.tie && (rival === null || worstProfit >= rival.worstProfit - this.tie);
  }

  private offer(fee: number, rate: number, { bounds, lastCap }: Branch): void {
    const { saving, profit } = this.test.assumed.bookAt(rate);
    const needed = this.test.scenario.minSaving - this.tie;
    let [bogies, most] = [0, 0];
    let leader: Candidate | null = null;
    for (let cap = 1; cap <= this.fleet; cap++) {
      if (cap <= lastCap) {
        most = Math.max(most, saving[cap] - fee * cap);
        while (saving[bogies] - fee * bogies < most - this.tie) bogies++;
        if (this.contends(bounds[cap], cap)) {
          const assumedProfit = most < needed ? 0 : profit[bogies] + fee * bogies;
          leader = this.better({ fee, rate, cap, worstProfit: bounds[cap], assumedProfit }, leader);
        }
      }
      if (leader) this.best[cap] = this.better(leader, this.best[cap]);
    }
  }

  /** More at worst, then more as assumed, then the smaller cap, then the lower fee and the lower rate. */
  private better(one: Candidate, other: Candidate | null): Candidate {
    if (!other) return one;
    const beyondTie = (gap: number): number => (Math.abs(gap) > this.tie ? gap : 0);
    const lead =
      beyondTie(one.worstProfit - other.worstProfit) ||
      beyondTie(one.assumedProfit - other.assumedProfit) ||
      other.cap - one.cap ||
      other.fee - one.fee ||
      other.rate - one.rate;
    return lead > 0 ? one : other;
  }
}

function promiseOf({ bounds, lastCap }: Branch): number {
  let most = 0;
  for (let cap = 1; cap <= lastCap; cap++) most = Math.max(most, bounds[cap]);
  return most;
}
