import { parse } from '@raildeal/input';
import { distributionOf } from '../demand/families.js';
import type { Dispatch, Load } from '../dispatch/dispatch.js';
import type { Payoffs, Scenario } from '../types.js';
import { type CappedContract, cappedContractSchema } from './capped-contract.js';
import { type DoubtedShipper, doubtedShippers, type Doubts, parseDoubts } from './doubts.js';
import { Shipper } from './shipper.js';

/** What one shipper makes of a contract. `bogies` and the payoffs are those of its cheapest reservation. */
export interface Reaction extends Payoffs {
  bogies: number;
  /** The ends of the reservations that are all the same to it. */
  fewestBogies: number;
  mostBogies: number;
  /** The one of those that earns the railroad least. */
  worstBogies: number;
  worstProfit: number;
}

export interface ShipperOutcome extends Reaction {
  truckRate: number;
  /** Its demand, as a multiple of the scenario's. */
  demandScale: number;
  dispatch: Dispatch;
}

export interface Stress {
  worstProfit: number;
  /** The scenario's own shipper, who is exact. */
  assumed: Payoffs & { bogies: number };
  /** The shipper who brings `worstProfit`. */
  worst: ShipperOutcome;
  shippers: ShipperOutcome[];
  /** The worst profit under each doubt, with the others put aside. */
  alone: Record<keyof Doubts, number>;
  /** The doubt that costs most on its own. Null where none costs anything. */
  hurtsMost: keyof Doubts | null;
}

/** With no indifference, ties go to fewer bogies. A shipper whose best saving is under `minSaving` reserves nothing. */
export function reactionOf(shipper: Shipper, contract: CappedContract, indifference: number): Reaction {
  const { maxBogies, minSaving } = shipper.scenario;
  const { fee, rate, cap = maxBogies } = contract;
  const book = shipper.bookAt(rate);
  const savingAt = (bogies: number): number => book.saving[bogies] - fee * bogies;
  const profitAt = (bogies: number): number => book.profit[bogies] + fee * bogies;

  let best = 0;
  for (let bogies = Math.min(cap, maxBogies); bogies > 0; bogies--) best = Math.max(best, savingAt(bogies));
  const signs = best >= minSaving - shipper.tie;
  let bogies = 0;
  while (signs && savingAt(bogies) < best - shipper.tie) bogies++;

  let [fewestBogies, mostBogies, worstBogies] = [bogies, bogies, bogies];
  const enough = best - shipper.tie - indifference * shipper.truckBill;
  for (let other = 0; signs && indifference > 0 && other <= Math.min(cap, maxBogies); other++) {
    if (savingAt(other) < enough) continue;
    fewestBogies = Math.min(fewestBogies, other);
    mostBogies = Math.max(mostBogies, other);
    if (profitAt(other) < profitAt(worstBogies)) worstBogies = other;
  }
  return {
    bogies,
    railroadProfit: profitAt(bogies),
    shipperSaving: savingAt(bogies),
    shipperCost: shipper.truckBill - savingAt(bogies),
    fewestBogies,
    mostBogies,
    worstBogies,
    worstProfit: profitAt(worstBogies),
  };
}

/** The shippers whom a contract must survive. Keep one to test many contracts: it remembers their tables. */
export class StressTest {
  readonly doubts: Doubts;
  readonly assumed: Shipper;
  readonly shippers: Shipper[];
  private readonly demand: Load;
  private readonly known = new Map<string, Shipper>();

  /** `dispatch` is the assumed shipper's rule. */
  constructor(
    readonly scenario: Scenario,
    doubts: Partial<Doubts> = {},
    dispatch: Dispatch = 'rail-first',
  ) {
    this.doubts = parseDoubts(doubts);
    this.demand = distributionOf(scenario.demand);
    this.assumed = this.shipper({ truckRate: 1, demand: 1, dispatch });
    this.shippers = doubtedShippers(this.doubts).map((kind) => this.shipper(kind));
  }

  worstProfit(
    contract: CappedContract,
    shippers = this.shippers,
    indifference = this.doubts.indifference,
  ): number {
    return Math.min(...shippers.map((shipper) => reactionOf(shipper, contract, indifference).worstProfit));
  }

  of(contract: CappedContract): Stress {
    const { bogies, railroadProfit, shipperSaving, shipperCost } = reactionOf(this.assumed, contract, 0);
    const shippers = this.shippers.map((shipper) => ({
      truckRate: shipper.truckRate,
      demandScale: shipper.kind.demand,
      dispatch: shipper.kind.dispatch,
      ...reactionOf(shipper, contract, this.doubts.indifference),
    }));
    const worst = shippers.reduce((least, each) => (each.worstProfit < least.worstProfit ? each : least));
    const alone = {
      truckRate: this.worstUnder('truckRate', contract),
      demand: this.worstUnder('demand', contract),
      dispatch: this.worstUnder('dispatch', contract),
      indifference: this.worstUnder('indifference', contract),
    };
    const [hurtsMost] = (Object.keys(alone) as (keyof Doubts)[]).sort((a, b) => alone[a] - alone[b]);
    return {
      worstProfit: worst.worstProfit,
      assumed: { bogies, railroadProfit, shipperSaving, shipperCost },
      worst,
      shippers,
      alone,
      hurtsMost: alone[hurtsMost] < railroadProfit - this.assumed.tie ? hurtsMost : null,
    };
  }

  private worstUnder(doubt: keyof Doubts, contract: CappedContract): number {
    const none = { truckRate: 0, demand: 0, dispatch: [this.assumed.kind.dispatch], indifference: 0 };
    const doubts = { ...none, [doubt]: this.doubts[doubt] };
    const shippers = doubtedShippers(doubts).map((kind) => this.shipper(kind));
    return this.worstProfit(contract, shippers, doubts.indifference);
  }

  private shipper(kind: DoubtedShipper): Shipper {
    const key = `${kind.truckRate} ${kind.demand} ${kind.dispatch}`;
    if (!this.known.has(key)) this.known.set(key, new Shipper(this.scenario, this.demand, kind));
    return this.known.get(key)!;
  }
}

/** The least that a contract earns from any doubted shipper, and what each of them does. */
export function stressContract(
  scenario: Scenario,
  contract: CappedContract,
  doubts?: Partial<Doubts>,
): Stress {
  const { fee, rate, cap } = contract;
  return new StressTest(scenario, doubts).of(parse(cappedContractSchema, { fee, rate, cap }, 'contract'));
}
