import { firstWhere } from '../maths/numbers.js';
import { fleetOf, payoffs, savingAt, tieTolerance } from '../market/payoffs.js';
import { PriceLadder } from '../scenario/price-grid.js';
import { allRivals, cornersOf, whereBest, wherePreferred, type Lead } from '../market/regions.js';
import { bestResponse } from '../market/response.js';
import type { Bounds, Contract, Market } from '../types.js';
import { slabsOf, type Term } from './slabs.js';
import type { WorkBudget } from '../work/work-budget.js';

/** Which way to push the shipper's payment: as high as it will go, or as low. */
export type Push = 1 | -1;

/** Finds grid contracts within the convex region of one best response. */
export class GridSearch {
  private readonly ladders: Record<Term, PriceLadder>;
  private readonly box: Contract[];
  private readonly tolerance: number;
  /** Above rounding noise and well below a tie, so that a contract exactly on a line falls on its proper side. */
  private readonly margin: number;
  private readonly lead: Lead;
  private readonly rivals: number[];

  constructor(
    private readonly market: Market,
    bounds: Bounds,
    private readonly budget: WorkBudget,
  ) {
    this.ladders = { fee: new PriceLadder(bounds.fee), rate: new PriceLadder(bounds.rate) };
    this.tolerance = tieTolerance(market);
    this.margin = this.tolerance / 100;
    this.lead = { smaller: this.margin, larger: -this.tolerance };
    this.rivals = allRivals(market);
    const span = (ladder: PriceLadder, prohibitive: number): [number, number] => [
      ladder.price(ladder.first),
      ladder.price(Math.min(ladder.last, ladder.lastUpTo(prohibitive) + 1)),
    ];
    this.box = cornersOf({
      fee: span(this.ladders.fee, market.truckRate * market.railVolume[1]),
      rate: span(this.ladders.rate, market.truckRate),
    });
  }

  /** A polygon that holds every grid contract selling `bogies`, found in constant time from its neighbours alone. */
  roughRegion(bogies: number): Contract[] {
    const neighbours = [bogies - 1, bogies + 1];
    const corners = whereBest(this.box, this.market, bogies, neighbours, this.lead);
    if (corners.length === 0) return [];
    const [fee, rate] = [this.pricesIn(corners, 'fee'), this.pricesIn(corners, 'rate')];
    if (fee.count < 1 || rate.count < 1) return [];
    return whereBest(
      cornersOf({ fee: fee.span, rate: rate.span }),
      this.market,
      bogies,
      neighbours,
      this.lead,
    );
  }

  /** The contracts that sell `bogies`, of those in a polygon: by default all that are within bounds. */
  region(bogies: number, within: Contract[] = this.box): Contract[] {
    this.budget.search(10 * this.rivals.length);
    return whereBest(within, this.market, bogies, this.rivals, this.lead);
  }

  /**
   * Of the grid contracts in `region` that sell `bogies`: pushing up, the dearest that saves the shipper at least
   * `saving`; pushing down, the cheapest that saves it at most that.
   */
  closest(region: Contract[], bogies: number, saving: number, push: Push): Contract | null {
    const { market, tolerance } = this;
    // `payoffs` rounds a saving, by at most this much.
    const rounding = tolerance / 10;
    const corners =
      push > 0
        ? wherePreferred(region, market, bogies, 0, saving - rounding)
        : wherePreferred(region, market, 0, bogies, -saving - rounding);
    if (corners.length === 0) return null;

    // Walk the term with fewer prices in the region, and solve for the other.
    const walked: Term =
      this.pricesIn(corners, 'fee').count < this.pricesIn(corners, 'rate').count ? 'fee' : 'rate';
    const solved: Term = walked === 'fee' ? 'rate' : 'fee';
    const [along, across] = [this.ladders[walked], this.ladders[solved]];
    const weight = { fee: push * bogies, rate: push * market.tankCapacity * market.tanksUsed[bogies] };
    const [alongWeight, acrossWeight] = [weight[walked], weight[solved]];
    const contractAt = (price: number, index: number): Contract =>
      walked === 'fee'
        ? { fee: price, rate: across.price(index) }
        : { fee: across.price(index), rate: price };

    let best: Contract | null = null;
    let toBeat = -Infinity;
    for (const { start, end } of slabsOf(
      corners,
      walked,
      push,
      (at, edge) => at * alongWeight + edge * acrossWeight,
    )) {
      const direction = end.at >= start.at ? 1 : -1;
      const first = direction > 0 ? along.indexAbove(start.at) : along.indexBelow(start.at);
      const last = direction > 0 ? along.indexBelow(end.at) : along.indexAbove(end.at);
      const perUnit = 1 / (end.at - start.at || 1);
      let index = first;
      for (; (last - index) * direction >= 0; index += direction) {
        const price = along.price(index);
        const share = (price - start.at) * perUnit;
        const edge = start.edge + share * (end.edge - start.edge);
        // The payment on the edge only worsens from here on.
        if (price * alongWeight + edge * acrossWeight <= toBeat) break;
        const outer = push > 0 ? across.indexBelow(edge) : across.indexAbove(edge);
        if (price * alongWeight + across.price(outer) * acrossWeight <= toBeat) continue;
        const back = start.back + share * (end.back - start.back);
        const inner = push > 0 ? across.indexAbove(back) : across.indexBelow(back);
        const depth = (outer - inner) * push;
        if (depth < 0) continue;

        const found = this.confirm(
          (steps) => contractAt(price, outer - push * steps),
          depth,
          bogies,
          saving,
          push,
        );
        const score = found ? found.fee * weight.fee + found.rate * weight.rate : -Infinity;
        if (score > toBeat) [best, toBeat] = [found, score + tolerance];
      }
      this.budget.search(4 * Math.abs(index - first));
    }
    return best;
  }

  /** The least and the most that the contracts of a region save the shipper. */
  savingsIn(region: Contract[], bogies: number): [number, number] {
    const savings = region.map((corner) => savingAt(this.market, corner, bogies));
    return [Math.min(...savings), Math.max(...savings)];
  }

  /** The grid's prices of one term that a polygon spans. */
  private pricesIn(corners: Contract[], term: Term): { count: number; span: [number, number] } {
    const ladder = this.ladders[term];
    const prices = corners.map((corner) => corner[term]);
    const [first, last] = [ladder.indexAbove(Math.min(...prices)), ladder.indexBelow(Math.max(...prices))];
    return { count: last - first + 1, span: [ladder.price(first), ladder.price(last)] };
  }

  /** Backs away from the edge until `bestResponse` itself, with its rule for ties, agrees with the geometry. */
  private confirm(
    stepsIn: (steps: number) => Contract,
    depth: number,
    bogies: number,
    saving: number,
    push: Push,
  ): Contract | null {
    const isInside = (steps: number): boolean => {
      this.budget.search(2 * fleetOf(this.market) + 100);
      const contract = stepsIn(steps);
      return (
        push * (bestResponse(this.market, contract) - bogies) >= 0 &&
        push * (payoffs(this.market, contract, bogies).shipperSaving - saving) >= 0
      );
    };
    const steps = isInside(0) ? 0 : firstWhere(1, depth, isInside);
    return steps <= depth && bestResponse(this.market, stepsIn(steps)) === bogies ? stepsIn(steps) : null;
  }
}
