import { type DoubtedShipper, doubtedShippers, type Doubts, parseDoubts } from '../quote/doubts.js';
import type { Prices } from './lane-menu.js';
import type { Network, Tariff } from './network.js';
import { pricesOf } from './response.js';
import { Shipper, Yard } from './shipper.js';
import { report, type Watch } from './work.js';
import { worstCase } from './worst-case.js';

/** For the sweeps that look for one shipper's worst reservation: at first, and if it may be the worst of all. */
export const STRESS_STEPS = { first: 1e6, thorough: 3e7 };

export interface DoubtedOutcome extends DoubtedShipper {
  /** These two are at its best reservation. */
  railroadProfit: number;
  shipperSaving: number;
  /** Over all that it may take. A proven floor, unless `exact`. */
  worstProfit: number;
  exact: boolean;
}

export interface NetworkStress {
  /** Over all the shippers. A proven floor, unless `exact`. */
  worstProfit: number;
  exact: boolean;
  shippers: DoubtedOutcome[];
}

export interface DoubtOptions extends Watch {
  doubts?: Partial<Doubts>;
}

/** The shippers whom a tariff must survive. */
export class Jury {
  readonly shippers: Shipper[];

  constructor(
    yard: Yard,
    readonly doubts: Doubts,
  ) {
    this.shippers = doubtedShippers(doubts).map((kind) => new Shipper(yard, kind));
  }

  async stress(prices: Prices, watch: Watch = {}): Promise<NetworkStress> {
    const tries = [];
    for (const shipper of this.shippers) {
      await report(watch, tries.length / this.shippers.length);
      const best = shipper.respond(prices);
      const judge = (steps: number): DoubtedOutcome => {
        const { profit, reservation } = worstCase(shipper, best, this.doubts.indifference, steps);
        const atBest = { railroadProfit: best.profit, shipperSaving: best.saving };
        return { ...shipper.kind, ...atBest, worstProfit: profit, exact: reservation !== undefined };
      };
      tries.push({ judge, outcome: judge(STRESS_STEPS.first), isThorough: false });
    }
    for (;;) {
      const worst = tries.reduce((a, b) => (b.outcome.worstProfit < a.outcome.worstProfit ? b : a));
      const { worstProfit, exact } = worst.outcome;
      if (exact || worst.isThorough)
        return { worstProfit, exact, shippers: tries.map(({ outcome }) => outcome) };
      [worst.outcome, worst.isThorough] = [worst.judge(STRESS_STEPS.thorough), true];
    }
  }
}

/** What a tariff earns from each doubted shipper. Every lane's truck rate and demand move together. */
export async function stressTariff(
  network: Network,
  tariff: Tariff,
  options: DoubtOptions = {},
): Promise<NetworkStress> {
  const jury = new Jury(await Yard.of(network), parseDoubts(options.doubts));
  return jury.stress(pricesOf(network, tariff), options);
}
