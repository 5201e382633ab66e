import type { Period } from '@raildeal/model';
import { shareOf, stepsOf } from '../cells/classify.js';
import { MONTHS_IN, monthsFrom, type Span } from '../cells/parse-period.js';
import { fold } from '../cells/plain-text.js';
import { DAY_MS } from '../sheet.js';

const dateOf = (day: number): Date => new Date(day * DAY_MS);
const monthOf = (day: number): number => 12 * dateOf(day).getUTCFullYear() + dateOf(day).getUTCMonth();

export const distinctDays = (days: (number | undefined)[]): number[] =>
  [...new Set(days)].filter((day) => day !== undefined).sort((a, b) => a - b);

export const startsMonth = (day: number): boolean => dateOf(day).getUTCDate() === 1;

/** The period of dates that lie a week or more apart, regularly. `headed` is the one that their heading names. */
export function periodBetween(days: number[], headed?: Period): Period {
  const steps = stepsOf(days).sort((a, b) => a - b);
  const usual = steps[Math.floor((steps.length - 1) / 2)] ?? 0;
  const onEdges = days.every(startsMonth) || days.every((day) => startsMonth(day + 1));
  if (usual < 6 || (steps.length < 2 && !headed && !onEdges)) return 'day';
  const months = stepsOf(days.map(monthOf));
  const least = months.reduce((a, b) => Math.min(a, b));
  const monthly = (['year', 'half-year', 'quarter', 'month'] as const).find((period) => {
    const length = MONTHS_IN[period] ?? 1;
    return onEdges || headed === period
      ? least > 0 && months.every((step) => step % length === 0)
      : shareOf(steps, (step) => Math.abs(step - 30.4 * length) <= 3.5) >= 0.8 &&
          least > 0 &&
          steps.length > 2;
  });
  if (monthly) return monthly;
  // A holiday may move a week's date by a day.
  const near = (length: number): boolean =>
    Math.abs(usual - length) <= 1 &&
    shareOf(steps, (step) => step % length === 0) >= 0.6 &&
    shareOf(steps, (step) => step > 1 && (step + 1) % length <= 2) >= 0.9;
  return near(7) || headed === 'week' ? 'week' : near(14) ? 'fortnight' : 'day';
}

/** The period that a date stands for. It is the first day of it, unless the heading or the date says the last. */
export function spanAround(period: Period, heading: string): (day: number) => Span {
  const ends = /(?<!\p{L})(end\p{L}*|w\/e|to|bis|fin)(?!\p{L})|สิ้น/u.test(
    fold(heading.replace(/([a-z])([A-Z])/g, '$1 $2')),
  );
  const months = MONTHS_IN[period];
  const length = period === 'fortnight' ? 14 : 7;
  return (day) => {
    if (!months) return { start: ends ? day - length + 1 : day, length };
    const [year, month] = [dateOf(day).getUTCFullYear(), dateOf(day).getUTCMonth()];
    const isLast = ends || dateOf(day).getUTCDate() >= 28 || (month + 1) % months === 0;
    return monthsFrom(year, isLast ? month - months + 1 : month, months);
  };
}
