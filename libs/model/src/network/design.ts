import { Refusal } from '@raildeal/input';
import { clamp, firstWhere, sumOf } from '../maths/numbers.js';
import { climb, type Contest, startingPoints } from './climb.js';
import type { Network, Tariff } from './network.js';
import { ProfitCeiling } from './profit-ceiling.js';
import { tariffOf } from './response.js';
import { MOST_MIXES, Yard } from './shipper.js';
import { type Point, sizeOf, TariffGrid } from './tariff-grid.js';
import { Allowance, report, type Watch } from './work.js';

/** A grid with at most `smallGrid` tariffs is worth more work, to finish. A larger one stops at the `closeEnough` gap. */
const SEARCH = { steps: 1.6e9, smallGridSteps: 2.5e9, smallGrid: 50_000, closeEnough: 0.002 };

export interface NetworkDesign {
  /** Null where none was found that earns anything. */
  tariff: Tariff | null;
  railroadProfit: number;
  /** A proven ceiling on the profit of every tariff on the grid. */
  bound: number;
  /** Whether the tariff is proven to be the best on the grid. */
  exact: boolean;
}

interface Box {
  low: Point;
  high: Point;
  ceiling: number;
}

/** Branch and bound over boxes of tariffs. Every tariff that it holds up has been put to the exact shipper. */
class TariffSearch implements Contest {
  best: Point | undefined;
  profit = 0;
  /** The boxes that may hold a better tariff, the highest ceiling last. */
  private readonly boxes: Box[] = [];
  /** The highest ceiling of a tariff whose response was too large to work out. */
  private unsettled = 0;
  private readonly tried = new Map<string, 'settled' | 'too-large'>();
  private readonly ceilings: ProfitCeiling;
  private readonly noise: number;
  /** The work spent on responses, less that spent on ceilings. Each needs the other, so they share it evenly. */
  private lead = 0;

  constructor(
    private readonly yard: Yard,
    private readonly grid: TariffGrid,
  ) {
    this.ceilings = new ProfitCeiling(yard);
    this.noise = 1e-10 * yard.assumed.truckBill;
    this.boxes.push({
      low: grid.first,
      high: grid.last,
      ceiling: yard.assumed.mostSaving(this.ceilings.costs, 0),
    });
  }

  get costs(): Point {
    return this.grid.near(this.ceilings.costs);
  }

  get isOpen(): boolean {
    return this.beats(this.boxes.at(-1)?.ceiling ?? 0);
  }

  get bound(): number {
    const highest = Math.max(this.unsettled, this.boxes.at(-1)?.ceiling ?? 0);
    return this.beats(highest) ? highest + this.noise : this.profit;
  }

  offer(point: Point): void {
    if (this.tried.has(point.join())) return;
    try {
      const mostMixes = this.grid.size <= SEARCH.smallGrid ? MOST_MIXES.exact : MOST_MIXES.tried;
      const response = this.yard.assumed.respond(this.grid.prices(point), mostMixes);
      this.tried.set(point.join(), 'settled');
      this.ceilings.learn(response);
      if (this.beats(response.profit)) [this.best, this.profit] = [point, response.profit];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.tried.set(point.join(), 'too-large');
    }
  }

  /** Settles the box with the highest ceiling, or halves it. */
  branch(): void {
    const { low, high, ceiling } = this.boxes.pop()!;
    const { work } = this.yard;
    const began = work.steps;
    const widths = low.map(
      (index, at) => (high[at] - index) * this.grid.weights[at] * (at === low.length - 1 ? 1.5 : 1),
    );
    const widest = Math.max(...widths);
    if (widest === 0) {
      if (!this.tried.has(low.join()) && this.beats(this.ceilingOf(low, high))) this.offer(low);
      if (this.tried.get(low.join()) === 'too-large') this.unsettled = Math.max(this.unsettled, ceiling);
      return;
    }
    const middle = low.map((index, at) => Math.floor((index + high[at]) / 2));
    if (this.lead <= 0) this.offer(middle);
    const offered = work.steps;
    const cut = widths.indexOf(widest);
    // The halves share their edge where they can, and so the savings at its corners.
    const upper = middle[cut] + Number(middle[cut] === low[cut]);
    this.keep(
      low,
      high.map((index, at) => (at === cut ? middle[cut] : index)),
      ceiling,
    );
    this.keep(
      low.map((index, at) => (at === cut ? upper : index)),
      high,
      ceiling,
    );
    this.lead += offered - began - (work.steps - offered);
  }

  private beats(profit: number): boolean {
    return profit > this.profit + this.noise;
  }

  private keep(low: Point, high: Point, known: number): void {
    const ceiling = Math.min(known, this.ceilingOf(low, high));
    if (!this.beats(ceiling)) return;
    const place = firstWhere(0, this.boxes.length - 1, (at) => this.boxes[at].ceiling > ceiling);
    this.boxes.splice(place, 0, { low, high, ceiling });
  }

  /** The bound is tightest where its prices move by about the box's width. */
  private ceilingOf(low: Point, high: Point): number {
    const { grid, ceilings, costs } = this;
    const [from, to] = [grid.prices(low), grid.prices(high)];
    const rough = ceilings.over(from, to, 1);
    // Where responses are cheap, trying a few tariffs costs no more than bounding them.
    if (!this.beats(rough) || (ceilings.isExact && sizeOf(low, high) <= 2 ** low.length)) return rough;
    const reach = (ends: Point): number =>
      sumOf([...low.keys()], (at) => Math.abs(high[at] - ends[at]) * grid.weights[at]);
    const mu = clamp(
      2 ** Math.round(Math.log2((reach(costs) || 1) / reach(low))),
      1,
      ceilings.isExact ? 1024 : 32,
    );
    return Math.min(rough, ceilings.over(from, to, mu));
  }
}

export async function designIn(yard: Yard, watch: Watch): Promise<NetworkDesign> {
  const grid = new TariffGrid(yard.layout);
  const isSmall = grid.size <= SEARCH.smallGrid;
  const allowance = new Allowance(yard.work, isSmall ? SEARCH.smallGridSteps : SEARCH.steps, watch);
  const search = new TariffSearch(yard, grid);
  const branchUpTo = async (share: number): Promise<void> => {
    const goal = 1 + (isSmall ? 0 : SEARCH.closeEnough);
    while (search.isOpen && search.bound > goal * search.profit && (await allowance.lasts(share)))
      search.branch();
  };
  for (const point of startingPoints(grid, search.costs)) if (await allowance.lasts(0.2)) search.offer(point);
  await climb(grid, search, 1 / 16, () => allowance.lasts(0.4));
  await branchUpTo(0.75);
  if (search.isOpen) await climb(grid, search, 1 / 64, () => allowance.lasts());
  await branchUpTo(1);
  await report(watch, 1);
  const { best, profit, bound } = search;
  const tariff = best ? tariffOf(yard.layout.network, grid.prices(best)) : null;
  return { tariff, railroadProfit: profit, bound, exact: bound === profit };
}

/** The most profitable single tariff as assumed, or the best found where the grid is too large to settle. */
export async function designTariff(network: Network, watch: Watch = {}): Promise<NetworkDesign> {
  return designIn(await Yard.of(network), watch);
}
