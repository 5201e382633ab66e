import { Refusal } from '@raildeal/input';
import { spellDate } from '@raildeal/model';
import { isoDate } from '../cells/parse-date.js';
import { MONTHS_IN, monthsFrom, type Span } from '../cells/parse-period.js';
import { DAY_MS } from '../sheet.js';
import type { Day } from './days.js';
import type { Findings } from './findings.js';
import { sumOf } from './groups.js';
import { amount, counted, listed } from './messages.js';
import { distinctDays } from './spacing.js';
import type { Timeline } from './timeline.js';
import type { Volume } from './volumes.js';

export interface DateSummary {
  first: string;
  last: string;
  /** Dates, or longer periods, between the first and the last that have no volume. */
  missing: number;
  /** Those that have more than one row. */
  repeated: number;
}

/** ISO dates, both included. */
export interface Window {
  from?: string;
  to?: string;
}

function overlapOf({ from, to }: Window): (span: Span) => boolean {
  const [first, last] = [
    from ? Date.parse(from) / DAY_MS : -Infinity,
    to ? Date.parse(to) / DAY_MS : Infinity,
  ];
  return ({ start, length }) => start + length > first && start <= last;
}

/** The rows in the chosen dates. A longer period counts if any of it is. */
export function within(volumes: Volume[], timeline: Timeline, window: Window, findings: Findings): Volume[] {
  const { from, to } = window;
  if (!from && !to) return volumes;
  const field = from ? 'from' : 'to';
  const dates = timeline.isFloating ? [] : distinctDays(volumes.map(({ day }) => day));
  if (dates.length === 0)
    throw new Refusal('invalid', 'Dates cannot be chosen: no column of full dates was found.', field);
  const overlaps = overlapOf(window);
  const kept = volumes.filter(({ day, length }) => day !== undefined && overlaps({ start: day, length }));
  const chosen = [from && `from ${spellDate(from)}`, to && `up to ${spellDate(to)}`]
    .filter(Boolean)
    .join(' ');
  if (kept.length === 0) {
    const span = [dates[0], dates[dates.length - 1]].map((day) => spellDate(isoDate(day))).join(' to ');
    throw new Refusal('invalid', `No row is dated ${chosen}. The history runs from ${span}.`, field);
  }
  findings.notes.push(
    `Only the dates ${chosen} were used, which leaves out ${counted(volumes.length - kept.length, 'row')}.`,
  );
  return kept;
}

/** The whole periods that fit before, between and after some that start on the days given. */
function spansBetween(starts: number[], first: number, last: number, { period }: Timeline): Span[] {
  const months = MONTHS_IN[period];
  const spanFrom = (start: number): Span => {
    const date = new Date(start * DAY_MS);
    return months
      ? monthsFrom(date.getUTCFullYear(), date.getUTCMonth(), months)
      : { start, length: { week: 7, fortnight: 14 }[period as string] ?? 1 };
  };
  const endOf = (start: number): number => start + spanFrom(start).length;
  const spans: Span[] = [];
  [...starts, endOf(last)].forEach((next, at) => {
    for (let start = at === 0 ? first : endOf(starts[at - 1]); endOf(start) <= next; start = endOf(start))
      spans.push(spanFrom(start));
  });
  return spans;
}

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const weekdayOf = (day: number): string => WEEKDAYS[new Date(day * DAY_MS).getUTCDay()];

/** A weekday that is nearly always missing is counted, such as "52 Sundays", so that the other dates can be seen. */
function named(absent: Span[], days: Day[]): string {
  const missed = absent.flatMap(({ start, length }) => (length === 1 ? [weekdayOf(start)] : []));
  const served = distinctDays(days.map(({ day }) => day)).map(weekdayOf);
  const timesIn = (names: string[], weekday: string): number =>
    names.filter((name) => name === weekday).length;
  const closed = [...new Set(missed)].filter(
    (weekday) => timesIn(missed, weekday) >= Math.max(3, 9 * timesIn(served, weekday)),
  );
  const runs: [number, number][] = [];
  for (const { start, length } of absent) {
    if (closed.includes(weekdayOf(start))) continue;
    const run = runs.at(-1);
    if (run?.[1] === start - 1) run[1] += length;
    else runs.push([start, start + length - 1]);
  }
  const names = [
    ...closed.map((weekday) => counted(timesIn(missed, weekday), weekday)),
    ...runs.map(([from, to]) => (from === to ? isoDate(from) : `${isoDate(from)} to ${isoDate(to)}`)),
  ];
  return listed(names, String);
}

/**
 * Settles the dates that have no row, over the span of the whole file: a route that starts late had no demand before.
 * `written` are the dates that have one, even if it was left out, and `span` those of every volume in the file.
 */
export function withGaps(
  days: Day[],
  timeline: Timeline,
  {
    written,
    span,
    missing,
    ...window
  }: Window & { written: number[]; span: number[]; missing?: 'zero' | 'skip' },
  findings: Findings,
): Day[] {
  if (span.length === 0) return days;
  const [first, last] = [span[0], span[span.length - 1]];
  const absent = spansBetween(
    written.filter((day) => day >= first && day <= last),
    first,
    last,
    timeline,
  ).filter(overlapOf(window));
  if (absent.length === 0) return days;
  const noun = timeline.period === 'day' ? 'date' : timeline.period;
  const count = counted(absent.length, noun);
  if (missing) {
    const meaning = missing === 'zero' ? 'counted as zero demand' : 'left out, as having had no service';
    findings.notes.push(`${count} with no row ${absent.length === 1 ? 'was' : 'were'} ${meaning}.`);
  } else {
    const [total, served] = [
      sumOf(days, ({ value, length }) => value * length),
      sumOf(days, ({ length }) => length),
    ];
    const over = (length: number): string => `${amount(total / length)} a day over ${counted(length, 'day')}`;
    findings.doubt({
      field: 'missing',
      message:
        `${count} ${absent.length === 1 ? 'is' : 'are'} missing, and not counted as zero demand${timeline.isFloating ? '' : `: ${named(absent, days)}`}. ` +
        'The fee is paid on every contract day, so a day with service but no demand should count. ' +
        'Set missing to "zero" if there was no demand, or "skip" if there was no service.',
      choices: [
        {
          value: 'zero',
          label: `No demand, so count them as zero: ${over(served + sumOf(absent, ({ length }) => length))}`,
        },
        { value: 'skip', label: `No service, so leave them out: ${over(served)}` },
      ],
    });
  }
  if (missing !== 'zero') return days;
  const zeros = absent.map(({ start, length }): Day => ({ row: 0, value: 0, day: start, length }));
  return [...days, ...zeros].sort((a, b) => (a.day ?? last) - (b.day ?? last));
}

export function summaryOf(days: Day[], timeline: Timeline, repeated: number): DateSummary | null {
  const starts = distinctDays(days.map(({ day }) => day));
  if (starts.length === 0 || timeline.isFloating) return null;
  const [first, last] = [starts[0], starts[starts.length - 1]];
  const length = days.find(({ day }) => day === last)?.length ?? 1;
  return {
    first: isoDate(first),
    last: isoDate(last + length - 1),
    missing: spansBetween(starts, first, last, timeline).length,
    repeated,
  };
}
