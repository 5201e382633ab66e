import type { Distribution } from '../demand/distribution.js';
import { type Haul, type Load, scaledLoad, stepHaul } from '../dispatch/dispatch.js';
import type { Mix, Trains } from './trains.js';
import type { Work } from './work.js';

/** Demand that is this unlikely changes no bill by as much as a tie. */
const NEGLIGIBLE = 1e-14;
const THRESHOLDS_KEPT = 20;

/** `list` with room for `length` numbers. NaN marks one that is not yet known. */
function roomy(list: Float64Array, length: number): Float64Array {
  if (length <= list.length) return list;
  const longer = new Float64Array(Math.ceil(1.5 * length)).fill(NaN);
  longer.set(list);
  return longer;
}

interface AtThreshold {
  /** Capacity run and rail volume, in turn, by step. */
  steps: Float64Array;
  mixes: Map<Mix, Haul>;
}

/** What each mix hauls of one lane's demand, worked out when it is first asked for. */
export class LaneHauls {
  readonly demand: Load;
  /** The volume beyond which no wagon is of any use. */
  readonly peak: number;
  private readonly thresholds = new Map<number, AtThreshold>();
  /** LEV at each train's capacity, which every threshold needs again, and the same by mix. */
  private readonly byCapacity = new Map<number, number>();
  private limitedMeans: Float64Array = new Float64Array();

  constructor(
    assumed: Distribution,
    factor: number,
    private readonly trains: Trains,
    private readonly work: Work,
  ) {
    const load = scaledLoad(assumed, factor);
    this.demand = { ...load, limitedMean: (x) => this.byCapacity.get(x) ?? load.limitedMean(x) };
    this.peak = factor * assumed.quantile(1 - NEGLIGIBLE);
  }

  /** LEV of the mix's capacity: the most that it could carry. */
  mostCarried({ id, capacity }: Mix): number {
    if (id >= this.limitedMeans.length) this.limitedMeans = roomy(this.limitedMeans, id + 1);
    if (Number.isNaN(this.limitedMeans[id])) this.limitedMeans[id] = this.keep(capacity);
    return this.limitedMeans[id];
  }

  haulOf(mix: Mix, threshold: number): Haul {
    const known = this.at(threshold);
    let haul = known.mixes.get(mix);
    if (!haul) known.mixes.set(mix, (haul = this.sum(this.trains.stepsOf(mix), known, threshold)));
    return haul;
  }

  private keep(capacity: number): number {
    const limitedMean = this.demand.limitedMean(capacity);
    this.byCapacity.set(capacity, limitedMean);
    return limitedMean;
  }

  private at(threshold: number): AtThreshold {
    let known = this.thresholds.get(threshold);
    if (known) return known;
    const [oldest] = [...this.thresholds.keys()].filter(Boolean);
    if (this.thresholds.size >= THRESHOLDS_KEPT) this.thresholds.delete(oldest);
    this.thresholds.set(threshold, (known = { steps: new Float64Array(), mixes: new Map() }));
    return known;
  }

  private sum(ids: Int32Array, known: AtThreshold, threshold: number): Haul {
    const steps = (known.steps = roomy(known.steps, 2 * this.trains.steps.length));
    let [capacityRun, railVolume] = [0, 0];
    for (let at = 0; at < ids.length; at++) {
      const slot = 2 * ids[at];
      if (Number.isNaN(steps[slot])) {
        const { from, to } = this.trains.steps[ids[at]];
        this.keep(to);
        const step = stepHaul(this.demand, from, to, threshold);
        steps[slot] = step.capacityRun;
        steps[slot + 1] = step.railVolume;
        this.work.steps += 100;
      }
      capacityRun += steps[slot];
      railVolume += steps[slot + 1];
    }
    this.work.steps += 100 + ids.length / 2;
    return { capacityRun, railVolume };
  }
}
