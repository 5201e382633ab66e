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

/** A capacity that a train can have. */
interface Level {
  capacity: number;
  onward: Step[];
}

/** From one such capacity to the next that some mix has. */
interface Step {
  id: number;
  from: number;
  to: number;
  end: Level;
}

/** Capacities this close, as 0.1 + 0.2 and 0.3 are, make the same train. */
const SAME = 1 + 1e-14;
/** Mixes' steps are forgotten past this many, which holds their memory to 120 MB. */
const STEPS_KEPT = 30_000_000;

/** The mixes of some wagon types and the trains that they can make. Every lane, shipper and tariff shares them. */
export class Trains {
  readonly none: Mix;
  readonly steps: Step[] = [];
  private readonly ground: Level = { capacity: 0, onward: [] };
  private readonly levels = new Map<number, Level>();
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
    for (let at = 0, level = this.ground; at < steps.length; at++) {
      const step = this.stepFrom(level, levels[at + 1]);
      steps[at] = step.id;
      level = step.end;
    }
    this.work.steps += 200 + 3 * steps.length;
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

  /** Few steps start from any one capacity, so a short list finds them sooner than a map. */
  private stepFrom(level: Level, to: number): Step {
    for (const step of level.onward) if (step.to === to) return step;
    const end = this.levels.get(to) ?? { capacity: to, onward: [] };
    const step = { id: this.steps.length, from: level.capacity, to, end };
    this.levels.set(to, end);
    this.steps.push(step);
    level.onward.push(step);
    return step;
  }
}
