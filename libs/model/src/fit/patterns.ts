import { meanOf, sumOf } from '../maths/numbers.js';
import { gammaCdf } from '../maths/special-functions.js';
import type { Demand } from '../types.js';
import { rankFits } from './rank.js';

export interface Observation {
  value: number;
  /** yyyy-mm-dd */
  date?: string | null;
}

export interface PatternGroup {
  name: string;
  days: number;
  mean: number;
  /** The group's best fit, or its own days where they are too few to fit. */
  demand: Demand;
}

export interface Pattern {
  kind: 'weekday' | 'month';
  /** Of the Kruskal–Wallis test that all groups are alike. */
  pValue: number;
  groups: PatternGroup[];
  /** The groups mixed by their numbers of days. */
  demand: Demand;
}

const SIGNIFICANCE = 0.01;
const LEAST_DAYS_PER_GROUP = { weekday: 3, month: 10 };
const LEAST_DAYS_TO_FIT = 10;
const NAMES = {
  weekday: 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' '),
  month: 'January February March April May June July August September October November December'.split(' '),
};

interface Day {
  weekday: number;
  month: number;
  value: number;
}

function valuesBy(kind: Pattern['kind'], days: Day[]): number[][] {
  return NAMES[kind].map((_, index) => days.filter((day) => day[kind] === index).map(({ value }) => value));
}

/** H = (n − 1) · between-group ÷ total sum of squares of mid-ranks, which allows for ties, against χ². */
function kruskalWallis(groups: number[][]): number {
  const all = Float64Array.from(groups.flat()).sort();
  const centredRanks = new Map<number, number>();
  for (let from = 0, to = 0; from < all.length; from = to) {
    while (all[to] === all[from]) to++;
    centredRanks.set(all[from], (from + to - all.length) / 2);
  }
  const ranks = groups.map((group) => group.map((value) => centredRanks.get(value) ?? 0));
  const total = sumOf(ranks.flat(), (rank) => rank ** 2);
  const between = sumOf(ranks, (group) => group.length * meanOf(group) ** 2);
  return total === 0 ? 1 : 1 - gammaCdf((groups.length - 1) / 2, ((all.length - 1) * between) / total / 2);
}

function groupOf(name: string, values: number[], wholeLoads: boolean): PatternGroup {
  const sorted = values.toSorted((a, b) => a - b);
  const demand: Demand =
    values.length < LEAST_DAYS_TO_FIT
      ? { family: 'empirical', values: sorted }
      : rankFits(sorted, wholeLoads)[0].demand;
  return { name, days: values.length, mean: meanOf(sorted), demand };
}

function patternOf(
  kind: Pattern['kind'],
  days: Day[],
  tested: Day[],
  wholeLoads: boolean,
): Pattern | undefined {
  const samples = valuesBy(kind, tested).filter(({ length }) => length >= LEAST_DAYS_PER_GROUP[kind]);
  const pValue = samples.length < 2 ? 1 : kruskalWallis(samples);
  if (pValue >= SIGNIFICANCE) return undefined;
  const groups = valuesBy(kind, days).flatMap((values, index) =>
    values.length > 0 ? groupOf(NAMES[kind][index], values, wholeLoads) : [],
  );
  const parts = groups.map(({ days, demand }) => ({ weight: days, demand }));
  return { kind, pValue, groups, demand: { family: 'mixture', parts } };
}

/** The weekday and month patterns that chance would give less than once in a hundred histories. */
export function patternsOf(observations: Observation[], wholeLoads: boolean): Pattern[] {
  const days = observations.flatMap(({ date, value }) => {
    const moment = new Date(date ?? NaN);
    return Number.isNaN(moment.getTime())
      ? []
      : { weekday: (moment.getUTCDay() + 6) % 7, month: moment.getUTCMonth(), value };
  });
  const weekly = patternOf('weekday', days, days, wholeLoads);
  // A strong weekly swing would hide the seasons, so months are compared without it.
  const weekdayMeans = valuesBy('weekday', days).map(meanOf);
  const levelled = weekly
    ? days.map((day) => ({ ...day, value: day.value / weekdayMeans[day.weekday] || 0 }))
    : days;
  return [weekly, patternOf('month', days, levelled, wholeLoads)].filter((pattern) => pattern !== undefined);
}
