import { type Market, type QuoteOptions, type Today, todayOf } from '@raildeal/model';
import { holdsDays, type StudyHistory } from './study-history.js';
import type { Study } from './study.js';

/** With no contract, everything goes by truck. Nothing until the analyst has said. */
export function todayIn(
  { baseline, scenario }: Pick<Study, 'baseline' | 'scenario'>,
  market: Market,
): Today | undefined {
  if (baseline === undefined) return undefined;
  return todayOf(market, baseline ?? { fee: 0, rate: 0, cap: 0 }, scenario.minSaving);
}

/** What the study asks of its quote. */
export function quoteOptionsOf(asked: Study['quote'], savingToday = 0): QuoteOptions {
  const { noWorseOff, promisedSaving = 0, ...options } = asked ?? {};
  return { ...options, promisedSaving: Math.max(promisedSaving, noWorseOff ? savingToday : 0) };
}

export interface PastDays {
  values: number[];
  dates: (string | null)[] | null;
}

/** A history's days, earliest first where all are dated. Nothing where its values are not single days. */
export function pastDaysOf(history: StudyHistory | null): PastDays | undefined {
  if (!history || !holdsDays(history)) return undefined;
  const { values, dates } = history;
  if (!dates?.every((date) => date !== null)) return { values, dates };
  const order = values
    .map((_, day) => day)
    .sort((a, b) => Number(dates[a] > dates[b]) - Number(dates[a] < dates[b]));
  return { values: order.map((day) => values[day]), dates: order.map((day) => dates[day]) };
}
