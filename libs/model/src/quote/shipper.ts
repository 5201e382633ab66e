import { breakEvenLoad, type Load, scaledLoad, stepHaul } from '../dispatch/dispatch.js';
import type { Scenario } from '../types.js';
import type { DoubtedShipper } from './doubts.js';

/** Both sides' money at one rate, before fees, for y = 0 … maxBogies. A fee f moves f·y from one to the other. */
export interface Book {
  saving: Float64Array;
  profit: Float64Array;
}

/** LEV at each whole number of tanks is the same at every rate, so it is worked out once. */
function rememberingBrims(demand: Load, { tankCapacity, maxBogies }: Scenario): Load {
  const known = new Float64Array(maxBogies + 1).fill(NaN);
  function limitedMean(volume: number): number {
    const tanks = Math.round(volume / tankCapacity);
    if (tanks * tankCapacity !== volume) return demand.limitedMean(volume);
    if (Number.isNaN(known[tanks])) known[tanks] = demand.limitedMean(volume);
    return known[tanks];
  }
  return { ...demand, limitedMean };
}

/** One doubted shipper on a scenario's route. It keeps the tables of the last rate that it was asked about. */
export class Shipper {
  readonly truckRate: number;
  /** π(0), what it pays with no bogie. */
  readonly truckBill: number;
  /** Savings closer than this are equal. */
  readonly tie: number;
  /** Steps of the train worked out so far, which is most of the cost of a search. */
  stepsHauled = 0;
  private readonly demand: Load;
  private readonly capacityRun: Float64Array;
  private readonly railVolume: Float64Array;
  private readonly book: Book;
  private theta = NaN;
  private rate = NaN;

  constructor(
    readonly scenario: Scenario,
    assumed: Load,
    readonly kind: DoubtedShipper,
  ) {
    const column = (): Float64Array => new Float64Array(scenario.maxBogies + 1);
    this.demand = rememberingBrims(scaledLoad(assumed, kind.demand), scenario);
    this.truckRate = scenario.truckRate * kind.truckRate;
    this.truckBill = this.truckRate * this.demand.mean;
    this.tie = 1e-12 * this.truckBill;
    this.capacityRun = column();
    this.railVolume = column();
    this.book = { saving: column(), profit: column() };
  }

  /** Whether its tables at a rate need no new work on the demand. */
  isReadyFor(rate: number): boolean {
    return this.kind.dispatch === 'rail-first' || rate === this.rate;
  }

  /** Good until it is next called with another rate. */
  bookAt(rate: number): Book {
    if (rate === this.rate) return this.book;
    this.rate = rate;
    this.haul(breakEvenLoad(this.kind.dispatch, rate, this.truckRate));
    const { maxBogies, tankCapacity, haulCost, bogieCost } = this.scenario;
    const { saving, profit } = this.book;
    for (let bogies = 1; bogies <= maxBogies; bogies++) {
      const run = this.capacityRun[bogies];
      saving[bogies] = this.truckRate * this.railVolume[bogies] - rate * run;
      profit[bogies] = (rate - haulCost / tankCapacity) * run - bogieCost * bogies;
    }
    return this.book;
  }

  private haul(theta: number): void {
    if (theta === this.theta) return;
    this.theta = theta;
    const { maxBogies, tankCapacity } = this.scenario;
    const { capacityRun, railVolume } = this;
    let bogies = 0;
    for (; bogies < maxBogies; bogies++) {
      const step = stepHaul(this.demand, bogies * tankCapacity, (bogies + 1) * tankCapacity, theta);
      // Once a bogie adds nothing that a double can hold, no later one does.
      if (capacityRun[bogies] + step.capacityRun === capacityRun[bogies]) break;
      capacityRun[bogies + 1] = capacityRun[bogies] + step.capacityRun;
      railVolume[bogies + 1] = railVolume[bogies] + step.railVolume;
    }
    capacityRun.fill(capacityRun[bogies], bogies);
    railVolume.fill(railVolume[bogies], bogies);
    this.stepsHauled += bogies + 1;
  }
}
