import { tanksNeeded } from './tanks.js';
import type { Contract, Market, Payoffs } from '../types.js';

/** Averages per day, except `overflowDays`. */
export interface Settlement extends Payoffs {
  tanksUsed: number;
  railVolume: number;
  truckVolume: number;
  demand: number;
  /** How many days needed a truck. */
  overflowDays: number;
}

/** A contract's running account, kept day by day: equations (1) and (4). */
export class Ledger {
  private days = 0;
  private overflowDays = 0;
  private tanks = 0;
  private byRail = 0;
  private byTruck = 0;
  private freight = 0;
  private truckBill = 0;
  private truckBillAvoided = 0;

  constructor(
    private readonly market: Market,
    private readonly fee: number,
    private readonly bogies: number,
  ) {}

  /** Adds a day, at that day's rates. */
  record(volume: number, rate: number, truckRate: number): void {
    const { tankCapacity } = this.market;
    const needed = tanksNeeded(volume, tankCapacity);
    const tanks = Math.min(needed, this.bogies);
    const carried = needed > tanks ? tanks * tankCapacity : volume;
    this.days++;
    if (needed > tanks) this.overflowDays++;
    this.tanks += tanks;
    this.byRail += carried;
    this.byTruck += volume - carried;
    this.freight += rate * tankCapacity * tanks;
    this.truckBill += truckRate * (volume - carried);
    this.truckBillAvoided += truckRate * carried;
  }

  settlement(): Settlement {
    const { market, bogies } = this;
    const days = this.days || 1;
    const tanksUsed = this.tanks / days;
    const payment = this.fee * bogies + this.freight / days;
    return {
      railroadProfit: payment - market.bogieCost * bogies - market.haulCost * tanksUsed,
      shipperCost: payment + this.truckBill / days,
      shipperSaving: this.truckBillAvoided / days - payment,
      tanksUsed,
      railVolume: this.byRail / days,
      truckVolume: this.byTruck / days,
      demand: (this.byRail + this.byTruck) / days,
      overflowDays: this.overflowDays,
    };
  }
}

/** Plays a contract out over the given daily volumes. */
export function settle(
  market: Market,
  contract: Contract,
  bogies: number,
  days: readonly number[],
): Settlement {
  const ledger = new Ledger(market, contract.fee, bogies);
  for (const volume of days) ledger.record(volume, contract.rate, market.truckRate);
  return ledger.settlement();
}
