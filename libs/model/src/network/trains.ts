import type { Work } from './work.js';

/** So many wagons a day of each type. */
export interface Mix {
  id: number;
  counts: number[];
  wagons: number;
  capacity: number;
  /** This mix with one more wagon, by type. */
  next: (Mix | undefined)[];
  steps?: Int32Array;
}

/** Capacities this close, as 0.1 + 0.2 and 0.3 are, make the same train. */
const SAME = 1 + 1e-14;
/** Mixes' steps are forgotten past this many, which holds their memory to 120 MB. */
const STEPS_KEPT = 30_000_000;

/** The mixes of some wagon types and the trains that they can make. Every lane, shipper and tariff shares them. */
export class Trains {
  readonly none: Mix;
  /** The capacities between which each step lies. */
  readonly steps: { from: number; to: number }[] = [];
  private readonly stepIds = new Map<number, Map<number, number>>();
  private mixes = 0;
  private stepped: Mix[] = [];
  private stepsKept = 0;

  constructor(
    readonly capacities: number[],
    private readonly work: Work,
  ) {
    this.none = this.mixOf(capacities.map(() => 0));
  }

  /** One more wagon. Add types in their order, so that each mix is reached one way. */
  plus(mix: Mix, type: number): Mix {
    return (mix.next[type] ??= this.mixOf(mix.counts.map((count, each) => count + Number(each === type))));
  }

  /** The steps from each capacity that the mix can run to the next. */
  stepsOf(mix: Mix): Int32Array {
    if (mix.steps) return mix.steps;
    const levels = mix.counts.reduce((sums, count, type) => this.widen(sums, count, type), [0]);
    const steps = new Int32Array(levels.length - 1);
    for (let at = 0; at < steps.length; at++) steps[at] = this.stepId(levels[at], levels[at + 1]);
    if ((this.stepsKept += steps.length) > STEPS_KEPT) {
      for (const each of this.stepped) each.steps = undefined;
      [this.stepped, this.stepsKept] = [[], steps.length];
    }
    this.stepped.push(mix);
    return (mix.steps = steps);
  }

  private mixOf(counts: number[]): Mix {
    this.work.steps += 30;
    return {
      id: this.mixes++,
      counts,
      wagons: counts.reduce((sum, count) => sum + count),
      capacity: counts.reduce((sum, count, type) => sum + count * this.capacities[type], 0),
      next: counts.map(() => undefined),
      steps: undefined,
    };
  }

  /** The sorted sums that up to `count` more wagons make. Lots of 1, 2, 4 … wagons add up to every number of them. */
  private widen(sums: number[], count: number, type: number): number[] {
    for (let left = count, lot = 1; left > 0; left -= lot, lot = Math.min(2 * lot, left)) {
      const shift = lot * this.capacities[type];
      const merged = [0];
      for (let plain = 1, shifted = 0; shifted < sums.length;) {
        const isPlain = plain < sums.length && sums[plain] <= sums[shifted] + shift;
        const sum = isPlain ? sums[plain++] : sums[shifted++] + shift;
        if (sum > merged[merged.length - 1] * SAME) merged.push(sum);
      }
      this.work.steps += 3 * merged.length;
      sums = merged;
    }
    return sums;
  }

  private stepId(from: number, to: number): number {
    let onward = this.stepIds.get(from);
    if (!onward) this.stepIds.set(from, (onward = new Map<number, number>()));
    let id = onward.get(to);
    if (id === undefined) onward.set(to, (id = this.steps.push({ from, to }) - 1));
    return id;
  }
}
