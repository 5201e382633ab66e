import { breakEvenLoad, type Dispatch, type Haul } from '../dispatch/dispatch.js';
import type { Menu, Option, Tolls } from './knapsack/knapsack.js';
import type { LaneHauls } from './lane-hauls.js';
import { type Layout, type RoutedLane, useOf } from './layout.js';
import type { Mix, Trains } from './trains.js';
import type { Work } from './work.js';

/** A fee for each wagon type in order, and then the rate. */
export type Prices = number[];

/** A mix reserved on a lane. Its `value` is the shipper's saving. */
export interface Reserved extends Option, Haul {
  mix: Mix;
  profit: number;
}

/** One lane, as one shipper sees it. */
export interface LaneView {
  layout: Layout;
  lane: RoutedLane;
  trains: Trains;
  hauls: LaneHauls;
  truckRate: number;
  dispatch: Dispatch;
  /** The mixes that did best of late, with which the next tariff's search begins. */
  recent: Mix[];
  work: Work;
}

const RECENT_MIXES = 6;
/** A mix's bound is cheap, so at least this many are tried. */
const FEWEST_TRIED = 30_000;

/**
 * A lane's mixes under a tariff. No train runs less capacity than it carries, so a mix of capacity C saves at most
 * (t − ρ)·LEV(C) before fees. Only the mixes that this bound leaves in the running are worked out.
 */
export class LaneMenu implements Menu<Reserved> {
  /** Set once the lane has had more than `mostMixes` in the running. */
  isCrowded = false;
  private readonly rate: number;
  private readonly margin: number;
  private readonly threshold: number;
  private readonly most: number[];
  private readonly made = new Map<Mix, Reserved>();

  constructor(
    private readonly view: LaneView,
    private readonly prices: Prices,
    private readonly mostMixes: number,
    /** Whether to count wagons that can save nothing, which only an indifferent shipper takes. */
    withIdle = false,
  ) {
    const { lane, truckRate, dispatch, trains, hauls } = view;
    this.rate = prices[prices.length - 1] * lane.km;
    this.margin = Math.max(0, truckRate - this.rate);
    this.threshold = breakEvenLoad(dispatch, this.rate, truckRate);
    const useful = withIdle ? Infinity : this.margin > 0 ? hauls.peak : 0;
    this.most = trains.capacities.map((capacity, type) =>
      Math.min(lane.mostByType[type], Math.ceil(useful / capacity)),
    );
  }

  reserve(mix: Mix): Reserved {
    const known = this.made.get(mix);
    if (known) return known;
    const { layout, lane, hauls, truckRate, work } = this.view;
    const { wagons, haulCost } = layout.network;
    const { capacityRun, railVolume } = hauls.haulOf(mix, this.threshold);
    let [paid, cost] = [this.rate * capacityRun, haulCost * lane.km * capacityRun];
    mix.counts.forEach((count, type) => {
      paid += count * lane.turnaround * this.prices[type];
      cost += count * lane.turnaround * wagons[type].cost;
    });
    const [value, profit] = [truckRate * railVolume - paid, paid - cost];
    const use = useOf(layout, lane, mix.counts);
    // A shipper that is indifferent is taken to do what earns the railroad least.
    const reserved: Reserved = {
      value,
      use,
      spend: 0,
      ranks: [mix.wagons, profit],
      mix,
      profit,
      capacityRun,
      railVolume,
    };
    this.made.set(mix, reserved);
    work.steps += 60;
    return reserved;
  }

  glance(tolls: Tolls): Reserved[] {
    return this.likely(this.chargesAt(tolls)).map((mix) => this.reserve(mix));
  }

  near(tolls: Tolls, within: number): { best: number; options?: Reserved[] } {
    const { recent } = this.view;
    const charges = this.chargesAt(tolls);
    let best = Math.max(...this.likely(charges).map((mix) => this.netOf(mix, charges)));
    const running = this.boundedAbove(best - within, charges);
    if (typeof running === 'number') {
      this.isCrowded = true;
      return { best: running };
    }
    const found: { mix: Mix; net: number }[] = [];
    for (const { mix, bound } of running.sort((a, b) => b.bound - a.bound)) {
      if (bound < best - within) break;
      const net = this.netOf(mix, charges);
      best = Math.max(best, net);
      if (net >= best - within) found.push({ mix, net });
    }
    const winner = found.find(({ net }) => net === best)!.mix;
    if (!recent.includes(winner)) recent.splice(0, Math.max(0, recent.push(winner) - RECENT_MIXES));
    return {
      best,
      options: found.filter(({ net }) => net >= best - within).map(({ mix }) => this.reserve(mix)),
    };
  }

  /** What one wagon a day of each type costs, tolls included. */
  private chargesAt({ rows }: Tolls): number[] {
    const { turnaround, ties, legRows } = this.view.lane;
    const onLegs = legRows.reduce((sum, row) => sum + rows[row], 0);
    return this.most.map((_, type) => turnaround * this.prices[type] + ties * rows[type] + onLegs);
  }

  private netOf(mix: Mix, charges: number[]): number {
    const { capacityRun, railVolume } = this.view.hauls.haulOf(mix, this.threshold);
    let net = this.view.truckRate * railVolume - this.rate * capacityRun;
    for (let type = 0; type < charges.length; type++) net -= charges[type] * mix.counts[type];
    this.view.work.steps += 30;
    return net;
  }

  /** No wagons, the recent best, and for each type alone the number with the highest bound. */
  private likely(charges: number[]): Mix[] {
    const { trains, hauls, recent, work } = this.view;
    const alone = charges.map((charge, type) => {
      let mix = trains.none;
      while (mix.wagons < this.most[type]) {
        const next = trains.plus(mix, type);
        if (this.margin * (hauls.mostCarried(next) - hauls.mostCarried(mix)) <= charge) break;
        mix = next;
      }
      work.steps += 20 + 2 * mix.wagons;
      return mix;
    });
    return [...new Set([trains.none, ...alone, ...(this.margin > 0 ? recent : [])])];
  }

  /** Every mix whose bound after charges reaches `floor`. Where they are too many, just a ceiling on them all. */
  private boundedAbove(floor: number, charges: number[]): { mix: Mix; bound: number }[] | number {
    const { trains, hauls, lane, work } = this.view;
    // Rounding must not put a bound below the saving that it bounds.
    const noise = 1e-11 * this.view.truckRate * hauls.demand.mean;
    const utmost = this.margin * hauls.demand.mean + noise;
    const mostTried = Math.max(FEWEST_TRIED, 8 * this.mostMixes);
    const running: { mix: Mix; bound: number }[] = [];
    let [tried, highest] = [0, floor];
    const walk = (start: Mix, type: number, spent: number): void => {
      const isLast = type === charges.length - 1;
      for (let mix = start, before = -Infinity; utmost - spent >= floor; spent += charges[type]) {
        if (++tried > mostTried) return;
        if (isLast) {
          const bound = this.margin * hauls.mostCarried(mix) + noise - spent;
          // LEV is concave, so a bound that has begun to fall goes on falling.
          if (bound < floor && bound < before) return;
          [before, highest] = [bound, Math.max(highest, bound)];
          if (running.length > this.mostMixes) floor = highest;
          else if (bound >= floor) running.push({ mix, bound });
        } else walk(mix, type + 1, spent);
        if (mix.counts[type] >= this.most[type] || mix.wagons >= lane.most) return;
        mix = trains.plus(mix, type);
      }
    };
    walk(trains.none, 0, 0);
    work.steps += 4 * tried + 20 * running.length;
    return tried > mostTried ? utmost : running.length > this.mostMixes ? highest : running;
  }
}
