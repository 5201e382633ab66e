import { Refusal } from '@raildeal/input';
import { distributionOf } from '../demand/families.js';
import { sumOf } from '../maths/numbers.js';
import type { DoubtedShipper } from '../quote/doubts.js';
import { loadSolver, type Solver } from './knapsack/highs.js';
import type { Knapsack } from './knapsack/knapsack.js';
import { relax, type Relaxed, search, solve } from './knapsack/solve.js';
import { LaneHauls } from './lane-hauls.js';
import { LaneMenu, type LaneView, type Prices, type Reserved } from './lane-menu.js';
import { type Layout, layoutOf } from './layout.js';
import { laneName, type Network } from './network.js';
import { Trains } from './trains.js';
import type { Work } from './work.js';

/** The most mixes in the running on one lane: for an answer, for one try among a search's many, and for a ceiling. */
export const MOST_MIXES = { exact: 100_000, tried: 10_000, ceiling: 4_000 };

/** A mix on every lane. */
export interface Reservation {
  lanes: Reserved[];
  saving: number;
  profit: number;
}

interface Posed {
  knapsack: Knapsack<Reserved>;
  menus: LaneMenu[];
  relaxed: Relaxed;
}

export interface Response extends Reservation {
  prices: Prices;
  posed: Posed;
}

/** What all the calculations on one network share. */
export class Yard {
  readonly work: Work = { steps: 0 };
  readonly trains: Trains;
  readonly assumed: Shipper;
  private readonly hauls = new Map<number, LaneHauls[]>();

  static async of(network: Network): Promise<Yard> {
    return new Yard(layoutOf(network), await loadSolver());
  }

  private constructor(
    readonly layout: Layout,
    readonly solver: Solver,
  ) {
    const { wagons, dispatch } = layout.network;
    this.trains = new Trains(
      wagons.map(({ capacity }) => capacity),
      this.work,
    );
    this.assumed = new Shipper(this, { truckRate: 1, demand: 1, dispatch });
  }

  haulsAt(factor: number): LaneHauls[] {
    const hauls =
      this.hauls.get(factor) ??
      this.layout.lanes.map(
        ({ demand }) => new LaneHauls(distributionOf(demand), factor, this.trains, this.work),
      );
    this.hauls.set(factor, hauls);
    return hauls;
  }
}

export class Shipper {
  /** What it would pay with no rail at all. */
  readonly truckBill: number;
  /** Amounts of money closer than this are equal. */
  readonly tie: number;
  readonly views: LaneView[];

  constructor(
    readonly yard: Yard,
    readonly kind: DoubtedShipper,
  ) {
    const { layout, trains, work } = yard;
    this.views = yard.haulsAt(kind.demand).map((hauls, index) => {
      const lane = layout.lanes[index];
      const truckRate = lane.truckRate * kind.truckRate;
      return { layout, lane, trains, work, hauls, truckRate, dispatch: kind.dispatch, recent: [] };
    });
    this.truckBill = sumOf(this.views, ({ truckRate, hauls }) => truckRate * hauls.demand.mean);
    this.tie = 1e-12 * this.truckBill;
  }

  /** The cheapest reservation that fits, and of equals the one with the fewest wagons. */
  respond(prices: Prices, mostMixes = MOST_MIXES.exact): Response {
    const posed = this.pose(prices, mostMixes);
    const lanes = solve(this.yard.solver, posed.knapsack, posed.relaxed);
    if (!lanes) throw this.crowding(posed);
    return { ...reservationOf(lanes), prices, posed };
  }

  /** A proven ceiling on its saving, which is the saving itself if sweeps of `steps` can find that. */
  mostSaving(prices: Prices, steps: number): number {
    const { knapsack, relaxed } = this.pose(prices, MOST_MIXES.ceiling);
    return steps > 0 ? search(knapsack, relaxed, steps).ceiling : relaxed.ceiling;
  }

  private pose(prices: Prices, mostMixes: number): Posed {
    const { layout, trains, work, solver } = this.yard;
    const menus = this.views.map((view) => new LaneMenu(view, prices, mostMixes));
    const fitting = menus.map((menu) => menu.reserve(trains.none));
    const knapsack = { menus, fitting, limits: layout.limits, order: layout.order, tie: this.tie, work };
    return { knapsack, menus, relaxed: relax(solver, knapsack) };
  }

  private crowding({ menus }: Posed): Refusal {
    const index = menus.findIndex(({ isCrowded }) => isCrowded);
    return new Refusal(
      'too-large',
      `Lane ${index + 1}, ${laneName(this.views[index].lane)}: at these fees the shipper has too many mixes of wagons to choose from. Raise the fees, or limit the lane’s wagons a day.`,
      `network.lanes.${index}.maxWagons`,
    );
  }
}

export function reservationOf(lanes: Reserved[]): Reservation {
  return { lanes, saving: sumOf(lanes, ({ value }) => value), profit: sumOf(lanes, ({ profit }) => profit) };
}
