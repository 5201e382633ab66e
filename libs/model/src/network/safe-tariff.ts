import { Refusal } from '@raildeal/input';
import { climb, type Contest, startingPoints } from './climb.js';
import type { Prices } from './lane-menu.js';
import { MOST_MIXES, type Shipper, type Yard } from './shipper.js';
import { type Jury, STRESS_STEPS } from './stress.js';
import { combinations, type Point, TariffGrid } from './tariff-grid.js';
import { Allowance, type Watch } from './work.js';
import { costPrices, worstCase } from './worst-case.js';

/** A grid with at most `scanned` tariffs has every one tried. */
const SEARCH = { steps: 6e8, scanned: 1_000 };

/** Holds the tariff with the greatest worst profit. The shippers who have objected before are heard first. */
class SafeSearch implements Contest {
  best: Point | undefined;
  private worst = -Infinity;
  private readonly shippers: Shipper[];
  /** Only so many are heard, until the others have their say on the best. */
  private heard = 1;
  /** For each tariff tried, what each shipper heard has left the railroad at worst. */
  private readonly verdicts = new Map<string, Map<Shipper, number>>();

  constructor(
    private readonly jury: Jury,
    private readonly grid: TariffGrid,
  ) {
    this.shippers = [...jury.shippers];
  }

  offer(point: Point): void {
    let worst = Infinity;
    for (const shipper of this.shippers.slice(0, this.heard)) {
      worst = Math.min(worst, this.verdict(point, shipper, this.worst));
      if (worst <= this.worst + shipper.tie) return;
    }
    [this.best, this.worst] = [point, worst];
  }

  /** Puts the best to every shipper. If one leaves less, it is heard from now on, with those before it. */
  hearAll(): 'agreed' | 'objected' {
    const { best, shippers } = this;
    if (!best) return 'agreed';
    const profits = shippers.map((shipper) => this.verdict(best, shipper, -Infinity));
    const least = Math.min(...profits);
    if (least >= this.worst) return 'agreed';
    shippers.unshift(...shippers.splice(profits.indexOf(least), 1));
    [this.heard, this.worst] = [this.heard + 1, least];
    return 'objected';
  }

  private verdict(point: Point, shipper: Shipper, toBeat: number): number {
    const verdicts = this.verdicts.get(point.join()) ?? new Map<Shipper, number>();
    this.verdicts.set(point.join(), verdicts);
    const known = verdicts.get(shipper);
    if (known !== undefined) return known;
    try {
      const response = shipper.respond(this.grid.prices(point), MOST_MIXES.tried);
      if (response.profit <= toBeat) return response.profit;
      const { profit } = worstCase(shipper, response, this.jury.doubts.indifference, STRESS_STEPS.first);
      verdicts.set(shipper, profit);
      return profit;
    } catch (error) {
      if (error instanceof Refusal) return -Infinity;
      throw error;
    }
  }
}

/** The tariff with the greatest worst profit that a search finds, starting from `start` among others. */
export async function safePrices(
  yard: Yard,
  jury: Jury,
  start: Prices | undefined,
  watch: Watch,
): Promise<Prices | undefined> {
  const grid = new TariffGrid(yard.layout, 1 + jury.doubts.truckRate);
  const allowance = new Allowance(yard.work, SEARCH.steps, watch);
  const search = new SafeSearch(jury, grid);
  const ladder = (first: number, at: number): number[] =>
    Array.from({ length: grid.last[at] - first + 1 }, (_, index) => first + index);
  const starts = [
    ...(start ? [grid.near(start)] : []),
    ...startingPoints(grid, grid.near(costPrices(yard.layout.network))),
    ...(grid.size <= SEARCH.scanned ? combinations(grid.first.map(ladder)) : []),
  ];
  do {
    for (const point of starts) if (await allowance.lasts()) search.offer(point);
    // Each climb leaves work for the next, in case a shipper objects to where it ends.
    const until = 0.4 + 0.6 * allowance.share;
    await climb(grid, search, 1 / 16, () => allowance.lasts(until));
    if (search.best) starts.push(search.best);
  } while (search.hearAll() === 'objected' && (await allowance.lasts()));
  return search.best && grid.prices(search.best);
}
