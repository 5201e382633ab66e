import { empirical } from '../demand/empirical.js';
import { MODEL_LIMITS } from '../limits.js';
import { firstWhere, sumOf } from '../numbers.js';
import { LARGEST_DOUBT } from '../quote/doubts.js';
import { createRandom, logGammaDraw, type Random, standardNormal } from '../random.js';
import { listOf, numberWithin, parse } from '../validation.js';

/** Swings shorter than twice this many days, such as the weekdays', wash out over a contract. */
const SHORTEST_HALF_WAVE = 7;
const MOST_WAVES = 24;
/** τ·n/σ, from no drift to nothing but drift. Each entry is as likely as the next until the history speaks. */
const DRIFTS = [0, 0, 0, 2, 4, 7, 12, 20, 35, 60];
/** The spells' long-run variance as a multiple of σ², with the days in which a spell fades. */
const SPELLS = [0, 0, 2, 6, 20, 60].flatMap((size) => [10, 30].map((fade) => ({ size, fade })));
/** A steady trend, as the size that it gives the slowest wave, in σ. */
const TRENDS = [0, 0, 6, 18];
const MODELS = DRIFTS.flatMap((drift) =>
  SPELLS.flatMap((spell) => TRENDS.map((trend) => ({ drift, trend, ...spell }))),
);

export function checkHistory(history: number[]): void {
  parse(listOf(numberWithin(MODEL_LIMITS.volume), 1, MODEL_LIMITS.empiricalValues), history, 'history');
}

/** The squared size of each slow cosine wave in a history, slowest first. */
function wavePowers(values: number[]): number[] {
  const { length } = values;
  const waves = Math.min(MOST_WAVES, Math.floor(length / SHORTEST_HALF_WAVE));
  return Array.from({ length: waves }, (_, index) => {
    const turn = ((index + 1) * Math.PI) / length;
    const size = values.reduce((sum, value, day) => sum + value * Math.cos(turn * (day + 0.5)), 0);
    return (2 * size ** 2) / length;
  });
}

/**
 * How far the mean of the next `days` may lie from the mean of a history of n days. Gives draws of that error's
 * variance, as a share of the mean squared; null where the history is too short or flat to say.
 *
 * Demand is taken as daily noise of variance σ², plus spells that fade, on a level that wanders by τ a day. A wave of
 * frequency ω then has variance σ² + spells/(1 + (ω·fade)²) + (τ/ω)², and the error has
 * about (σ² + spells)(1/n + 1/days) + τ²(n + days)/3. A steady trend adds to the slowest wave, and carries on. All four are drawn from what the history's waves leave likely, so a
 * short history gives a wide answer.
 */
export function levelVariances(values: number[], days: number): ((random: Random) => number) | null {
  const { length } = values;
  const mean = sumOf(values, (value) => value) / length;
  const powers = wavePowers(values.map((value) => value / mean - 1));
  if (powers.length < 2 || !powers.some((power) => power > 1e-20)) return null;

  const models = MODELS.map(({ drift, trend, size, fade }) => {
    const variances = powers.map((_, index) => {
      const turns = (index + 1) * Math.PI;
      return (
        1 +
        size / (1 + ((turns * fade) / length) ** 2) +
        (drift / turns) ** 2 +
        (index === 0 ? trend ** 2 : 0)
      );
    });
    const squares = powers.reduce((sum, power, index) => sum + power / variances[index], 0);
    const logLikelihood = -0.5 * (sumOf(variances, Math.log) + powers.length * Math.log(squares));
    // A spell that outlasts a period counts only for the period.
    const ofMean = (span: number): number =>
      (1 + size * (1 + (fade / span) * Math.expm1(-span / fade))) / span;
    const wandered = ((drift / length) ** 2 * (length + days)) / 3;
    const trended = (trend * Math.PI ** 2 * (length + days)) ** 2 / (32 * length ** 3);
    return { logLikelihood, scale: squares * (ofMean(length) + ofMean(days) + wandered + trended) };
  });
  const likeliest = Math.max(...models.map(({ logLikelihood }) => logLikelihood));
  let total = 0;
  const upTo = models.map(({ logLikelihood }) => (total += Math.exp(logLikelihood - likeliest)));
  return (random) => {
    const draw = random() * total;
    const { scale } = models[firstWhere(0, models.length - 2, (index) => upTo[index] > draw)];
    return scale / (2 * Math.exp(logGammaDraw(powers.length / 2, random)));
  };
}

/**
 * The share, in whole percent, within which a contract's mean demand stays of the history's 9 times in 10.
 * `history` is daily volumes in order. Null where it is under two weeks long, or does not vary.
 */
export function suggestedDemandDoubt(history: number[], days: number): number | null {
  checkHistory(history);
  const varianceOf = levelVariances(history, days);
  if (!varianceOf) return null;
  const random = createRandom('demand doubt');
  const errors = Array.from({ length: 4000 }, () =>
    Math.abs(Math.sqrt(varianceOf(random)) * standardNormal(random)),
  );
  return Math.min(LARGEST_DOUBT, Math.ceil(100 * empirical(errors).quantile(0.9)) / 100);
}
