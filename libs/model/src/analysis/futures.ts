import type { Distribution } from '../demand/distribution.js';
import { empirical } from '../demand/empirical.js';
import { type Random, standardNormal } from '../maths/random.js';
import type { Scenario } from '../types.js';
import { checkHistory, levelVariances } from './level-error.js';

/** Of the level's logarithm. Beyond it a few runs would stand for demand many times any that was seen. */
const WIDEST_SPREAD = 1;

/**
 * Contract periods that a history leaves possible. Each call begins one, and gives its days one at a time.
 * Three things widen them beyond independent days from the fit:
 *
 * - The family may be wrong, so half the periods draw from the history itself, scaled to the scenario's mean.
 * - The fit saw only n days, so day k repeats an earlier one with chance k/(n + k): Pólya's urn, which adds the
 *   variance of a sample of n.
 * - Spells and drift move the whole period's level, by what `levelVariances` finds beyond independent days.
 */
export function futuresOf(
  { days, tankCapacity }: Scenario,
  demand: Distribution,
  history: number[],
  random: Random,
): () => () => number {
  checkHistory(history);
  const past = empirical(history);
  const varianceOf = levelVariances(history, days);
  const independent = (past.sd / past.mean) ** 2 * (1 / history.length + 1 / days);

  /** Whole loads stay whole: a tenth more must not mean a further wagon on every day. */
  const scaled = (volume: number, factor: number): number => {
    const loads = volume / tankCapacity;
    return Number.isInteger(loads) ? tankCapacity * Math.floor(loads * factor + random()) : volume * factor;
  };

  return () => {
    const spread = varianceOf
      ? Math.min(WIDEST_SPREAD, Math.sqrt(Math.max(0, varianceOf(random) - independent)))
      : 0;
    const source = past.mean > 0 && random() < 0.5 ? past : demand;
    const level =
      Math.exp(spread * standardNormal(random) - spread ** 2 / 2) *
      (source === past ? demand.mean / past.mean : 1);
    const drawn: number[] = [];
    return () => {
      const place = Math.floor(random() * (history.length + drawn.length));
      const volume = place < drawn.length ? drawn[place] : scaled(source.sample(random), level);
      drawn.push(volume);
      return volume;
    };
  };
}
