import { spellDate } from '@raildeal/model';
import { amount } from './messages.js';

/** A change in the level of demand: from `before` to `after`, per day. */
export interface Drift {
  kind: 'shift' | 'trend';
  before: number;
  after: number;
  /** Where the new level starts, or the later part of a trend. */
  row: number;
  date: string | null;
}

/** Smaller changes move no price by much. */
const LEAST_RATIO = 1.2;
/** In standard errors. It is high because the best of many split points is tested, and higher where they are estimated from few days. */
const criticalOf = (count: number): number => 4.5 + 25 / count;

/** The best single step and the best straight line, and whichever of them explains more, if it is beyond chance. */
export function driftOf(history: { row: number; date: string | null; value: number }[]): Drift | null {
  const isDated = history.every(({ date }) => date);
  const days = isDated ? history.toSorted((a, b) => ((a.date ?? '') < (b.date ?? '') ? -1 : 1)) : history;
  const count = days.length;
  const least = Math.max(3, Math.ceil(count / 20));
  if (count < 2 * least) return null;
  const mean = days.reduce((sum, { value }) => sum + value, 0) / count;
  const [sums, squares] = [[0], [0]];
  let moment = 0;
  days.forEach(({ value }, at) => {
    sums.push(sums[at] + value - mean);
    squares.push(squares[at] + (value - mean) ** 2);
    moment += (at - (count - 1) / 2) * (value - mean);
  });
  const explained = (at: number): number => (sums[at] ** 2 * count) / (at * (count - at));
  let split = least;
  for (let at = least; at <= count - least; at++) if (explained(at) > explained(split)) split = at;
  const slope = moment / ((count ** 3 - count) / 12);
  const kind = slope * moment > explained(split) ? 'trend' : 'shift';
  const part = (from: number, to: number): { level: number; error: number } => {
    const offset = (sums[to] - sums[from]) / (to - from);
    const variance = (squares[to] - squares[from] - (to - from) * offset ** 2) / (to - from - 1);
    return {
      level: Math.max(0, Number((mean + offset).toPrecision(12))),
      error: Math.max(0, variance) / (to - from),
    };
  };
  const quarter = Math.max(2, Math.round(count / 4));
  const [end, start] = kind === 'trend' ? [quarter, count - quarter] : [split, split];
  const [before, after] = [part(0, end), part(start, count)];
  const gain = Math.max(slope * moment, explained(split));
  const pooled = Math.sqrt((gain * (count - 2)) / Math.max(0, squares[count] - gain));
  // A short burst of wild days is no new level, so a step must also stand out against each side's own spread.
  const own =
    kind === 'trend' ? pooled : Math.abs(after.level - before.level) / Math.sqrt(before.error + after.error);
  const ratio = Math.max(before.level, after.level) / Math.min(before.level, after.level);
  if (!(Math.min(pooled, own) > criticalOf(count) && ratio >= LEAST_RATIO)) return null;
  return {
    kind,
    before: before.level,
    after: after.level,
    row: days[start].row,
    date: isDated ? days[start].date : null,
  };
}

export function driftWarning({ kind, before, after, row, date }: Drift): string {
  const when = date ? spellDate(date) : `row ${row}`;
  const change =
    kind === 'shift'
      ? `The level shifts at ${when}, from ${amount(before)} a day to ${amount(after)}`
      : `Demand has ${after > before ? 'a rising' : 'a falling'} trend, from ${amount(before)} a day in the first quarter of the history to ${amount(after)} in the last`;
  const advice = date ? ` Set from to ${date} to use only the later part.` : '';
  return `${change}. A fit to all of it mixes the old level with the new.${advice}`;
}
