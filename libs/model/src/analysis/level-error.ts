import { listOf, numberWithin, parse } from '@raildeal/input';
import { empirical } from '../demand/empirical.js';
import { MODEL_LIMITS } from '../limits.js';
import { firstWhere, meanOf } from '../maths/numbers.js';
import { LARGEST_DOUBT } from '../quote/doubts.js';
import { createRandom, logGammaDraw, type Random, standardNormal } from '../maths/random.js';

/** Swings shorter than twice this many days, such as the weekdays', wash out over a contract. */
const SHORTEST_HALF_WAVE = 7;
const MOST_WAVES = 24;
/** τ·n/σ, from no drift to nothing but drift. Each entry is as likely as the next until the history speaks. */
const DRIFTS = [0, 0, 0, 2, 4, 7, 12, 20, 35, 60];
/** The spells' long-run variance as a multiple of σ², with the days in which a spell fades. */
const SPELLS = [0, 0, 2, 6, 20, 60].flatMap((size) => [10, 30].map((fade) => ({ size, fade })));
/** A steady trend, as the size that it gives the slowest wave, in σ. */
const TRENDS = [0, 0, 0, 0, 0, 0, 0, 6];
const MODELS = DRIFTS.flatMap((drift) =>
  SPELLS.flatMap((spell) => TRENDS.map((trend) => ({ drift, trend, ...spell }))),
);

export function checkHistory(history: number[]): void {
  parse(listOf(numberWithin(MODEL_LIMITS.volume), 1, MODEL_LIMITS.empiricalValues), history, 'history');
}

/** The size of each slow cosine wave in a history, slowest first. */
function wavesOf(values: number[]): number[] {
  const { length } = values;
  return Array.from({ length: Math.min(MOST_WAVES, Math.floor(length / SHORTEST_HALF_WAVE)) }, (_, index) => {
    const turn = ((index + 1) * Math.PI) / length;
    return (
      Math.sqrt(2 / length) *
      values.reduce((sum, value, day) => sum + value * Math.cos(turn * (day + 0.5)), 0)
    );
  });
}

interface Forecast {
  logLikelihood: number;
  /** The next period's mean less the history's, as the waves foretell it. */
  shift: number;
  /** Over a χ² with one degree of freedom a wave, this is the variance about that shift. */
  scale: number;
}

/**
 * Demand is taken as daily noise of variance σ², plus spells that fade, on a level that wanders by τ a day and may
 * have a trend. A wave of frequency ω then has variance σ² + spells/(1 + (ω·fade)²) + (τ/ω)², and the trend adds to
 * the slowest. The waves and the next period's mean are jointly normal, so the one can be conditioned on the others.
 */
function forecastOf(
  { drift, trend, size, fade }: (typeof MODELS)[number],
  waves: number[],
  length: number,
  days: number,
): Forecast {
  // A spell that outlasts a period counts only for the period.
  const ofMean = (span: number): number => (1 + size * (1 + (fade / span) * Math.expm1(-span / fade))) / span;
  const reach = (Math.PI ** 2 * (length + days)) / Math.sqrt(32 * length ** 3);
  let variance =
    ofMean(length) + ofMean(days) + ((drift / length) ** 2 * (length + days)) / 3 + (trend * reach) ** 2;
  let [shift, squares, logVariances] = [0, 0, 0];
  waves.forEach((wave, index) => {
    const turns = (index + 1) * Math.PI;
    const [wandering, trending] = [(drift / turns) ** 2, index === 0 ? trend ** 2 : 0];
    const own = 1 + size / (1 + ((turns * fade) / length) ** 2) + wandering + trending;
    const shared = Math.cos(turns) * (Math.sqrt(2 / length) * wandering + reach * trending);
    shift += (shared / own) * wave;
    variance -= shared ** 2 / own;
    squares += wave ** 2 / own;
    logVariances += Math.log(own);
  });
  return {
    logLikelihood: -0.5 * (logVariances + waves.length * Math.log(squares)),
    shift,
    scale: squares * variance,
  };
}

/**
 * How far the mean of the next `days` may lie from the mean of a history. Gives draws of that error's mean square, as a
 * share of the mean squared; null where the history is too short or flat to say. Each draw takes a model by how likely
 * it makes the history, so a short history gives a wide answer.
 */
export function levelVariances(values: number[], days: number): ((random: Random) => number) | null {
  const mean = meanOf(values);
  const waves = wavesOf(values.map((value) => value / mean - 1));
  if (waves.length < 2 || !waves.some((wave) => Math.abs(wave) > 1e-10)) return null;

  const forecasts = MODELS.map((model) => forecastOf(model, waves, values.length, days));
  const likeliest = Math.max(...forecasts.map(({ logLikelihood }) => logLikelihood));
  let total = 0;
  const upTo = forecasts.map(({ logLikelihood }) => (total += Math.exp(logLikelihood - likeliest)));
  return (random) => {
    const draw = random() * total;
    const { shift, scale } = forecasts[firstWhere(0, forecasts.length - 2, (index) => upTo[index] > draw)];
    return shift ** 2 + scale / (2 * Math.exp(logGammaDraw(waves.length / 2, random)));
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
