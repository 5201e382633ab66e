import type { Period } from '@raildeal/model';
import type { DateOrder } from '../cells/parse-date.js';
import { periodInHeading } from '../cells/parse-period.js';
import type { Column } from './columns.js';
import { type Calendar, calendarOf } from './dates.js';
import { withSpans } from './labelled-periods.js';
import { distinctDays, periodBetween, spanAround } from './spacing.js';
import type { Table } from './table.js';
import { withoutDates } from './undated.js';

/** When each of a table's rows is. For a longer period, `days` holds its first day. */
export interface Timeline extends Calendar {
  period: Period;
  lengths?: (number | undefined)[];
  /** The file gives no year, so the periods lie in a stand-in one and have no dates to report. */
  isFloating?: boolean;
  /** The columns that say when. */
  parts: Column[];
}

export interface TimeOptions {
  dateOrder?: DateOrder;
  period?: Period;
  periodValue?: string;
}

export function timelineOf(table: Table, volumes: Column, options: TimeOptions): Timeline {
  const calendar = calendarOf(table, volumes, options);
  const { column, days } = calendar;
  const distinct = distinctDays(days);
  // One date on every row may be that of the export.
  const undated =
    distinct.length <= 1 && withoutDates(table, volumes, column ? { period: options.period } : options);
  if (undated && (!column || undated.period !== 'day')) return undated;
  const parts = column ? [column] : [];
  const heading = column?.headings.join(' ') ?? '';
  const period = options.period ?? periodBetween(distinct, periodInHeading(heading));
  if (period === 'day') return { ...calendar, period, parts };
  const around = spanAround(period, heading);
  const spans = days.map((day) => (day === undefined ? undefined : around(day)));
  return { ...withSpans(period, spans, parts), warnings: calendar.warnings };
}
