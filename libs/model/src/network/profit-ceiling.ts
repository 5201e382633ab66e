import { sumOf } from '../maths/numbers.js';
import type { Prices } from './lane-menu.js';
import type { Reservation, Yard } from './shipper.js';
import { combinations } from './tariff-grid.js';
import { costPrices } from './worst-case.js';

/** With this few lanes a ceiling on the saving is worth making exact, by sweeps of so many steps. */
const SMALL = { lanes: 6, steps: 3e5 };

/** A reservation, dispatched as it was: at any prices it saves `worth` less the prices times what is `sold`. */
interface Plan {
  worth: number;
  sold: number[];
}

/**
 * Proves how much no tariff in a box of prices can earn.
 *
 * Let S(p) be the shipper's best saving, and c the prices at cost. Lowering p to p − (p − c)/μ hands the shipper a
 * share 1/μ of the profit even if it changes nothing, so the profit is at most μ·(S(p − (p − c)/μ) − S(p)) for any
 * μ ≥ 1. S is convex, and S(p) is at least the saving of any one plan, which is linear in p. With that put for
 * S(p), the bound is convex, and so greatest at a corner of the box.
 */
export class ProfitCeiling {
  readonly costs: Prices;
  readonly isExact: boolean;
  private readonly plans: Plan[];
  private readonly savings = new Map<string, number>();

  constructor(private readonly yard: Yard) {
    this.costs = costPrices(yard.layout.network);
    this.isExact = yard.layout.lanes.length <= SMALL.lanes;
    this.plans = [{ worth: 0, sold: this.costs.map(() => 0) }];
  }

  /** Notes a reservation that fits. */
  learn({ lanes }: Reservation): void {
    const { views } = this.yard.assumed;
    const total = (read: (lane: number) => number): number => sumOf([...lanes.keys()], read);
    const worth = total((at) => views[at].truckRate * lanes[at].railVolume);
    const tied = lanes[0].mix.counts.map((_, type) =>
      total((at) => views[at].lane.turnaround * lanes[at].mix.counts[type]),
    );
    const sold = [...tied, total((at) => views[at].lane.km * lanes[at].capacityRun)];
    if (
      !this.plans.some((plan) => plan.worth === worth && plan.sold.every((amount, at) => amount === sold[at]))
    )
      this.plans.push({ worth, sold });
  }

  over(low: Prices, high: Prices, mu: number): number {
    const corners = combinations(low.map((price, at) => [...new Set([price, high[at]])]));
    const savings = corners.map((corner) =>
      this.saving(corner.map((price, at) => this.costs[at] / mu + price * (1 - 1 / mu))),
    );
    this.yard.work.steps += 1000 + this.plans.length * corners.length;
    let least = Infinity;
    for (const { worth, sold } of this.plans) {
      let most = -Infinity;
      for (let corner = 0; corner < corners.length && most < least; corner++) {
        let gap = savings[corner] - worth;
        for (let at = 0; at < sold.length; at++) gap += corners[corner][at] * sold[at];
        most = Math.max(most, gap);
      }
      least = Math.min(least, most);
    }
    return mu * least;
  }

  private saving(prices: Prices): number {
    const key = prices.join();
    const saving =
      this.savings.get(key) ?? this.yard.assumed.mostSaving(prices, this.isExact ? SMALL.steps : 0);
    this.savings.set(key, saving);
    return saving;
  }
}
