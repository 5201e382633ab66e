import { type Period, PERIODS } from '@raildeal/model';
import { shareOf } from '../cells/classify.js';
import { type DateOrder, namesWeekday } from '../cells/parse-date.js';
import {
  MONTHS_IN,
  parsePeriod,
  periodInHeading,
  type PeriodLabel,
  type Span,
  spanOf,
} from '../cells/parse-period.js';
import {
  namesCategory,
  namesDate,
  namesDay,
  namesPosition,
  namesRemark,
  namesTime,
  namesWaybill,
} from '../cells/vocabulary.js';
import { rateInHeading } from '../cells/quantity.js';
import { textOf } from '../grid/grid.js';
import { type Column, sampleOf } from './columns.js';
import { type Calendar, calendarOf } from './dates.js';
import { listed, Question, quoted } from './messages.js';
import { labelReaderOf } from './period-columns.js';
import { distinctDays, periodBetween, spanAround } from './spacing.js';
import type { Table } from './table.js';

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

/** Not a leap year. */
const STAND_IN_YEAR = 2001;

const withSpans = (
  period: Period,
  spans: (Span | undefined)[],
  parts: Column[],
  isFloating = false,
): Timeline => ({
  period,
  parts,
  isFloating,
  column: parts[0],
  days: spans.map((span) => span?.start),
  lengths: spans.map((span) => span?.length),
  warnings: [],
});

const cellsOf = ({ rows }: Table, { index }: Column): string[] =>
  sampleOf(rows).map(({ cells }) => textOf(cells[index]));

/** The one year in the title or the volumes' heading. */
function statedYear({ preamble }: Table, volumes: Column): number | undefined {
  const text = [...preamble.flatMap(({ cells }) => cells.map(textOf)), ...volumes.headings].join(' ');
  const years = new Set(text.match(/(?<![\d/.-])(19|20|25)\d\d(?![\d/-])/g));
  return years.size === 1 ? parsePeriod([...years][0])?.year : undefined;
}

/** Periods without a year: each time that one comes round again for the same thing, it is a year later. */
function withoutYears(
  table: Table,
  labels: (PeriodLabel | undefined)[],
  others: Column[],
  year: number,
): (Span | undefined)[] | undefined {
  const keys = table.rows.map(({ cells }, at) =>
    [labels[at]?.index, ...others.map(({ index }) => cells[index])].join(),
  );
  if (shareOf(keys, (key, at) => key === keys[at - 1]) > 0.4) return undefined;
  const first = labels.find((label) => label)?.index ?? 1;
  const isFalling = shareOf(labels, (label, at) => (label?.index ?? 0) < (labels[at - 1]?.index ?? 0)) > 0.5;
  const seen = new Map<string, number>();
  return labels.map((label, at) => {
    const laps = seen.get(keys[at]) ?? 0;
    seen.set(keys[at], laps + 1);
    return label && spanOf(label, year + laps + Number(!isFalling && label.index < first));
  });
}

function fromLabels(table: Table, volumes: Column, candidates: Column[]): Timeline | undefined {
  const read = candidates.flatMap((column) => {
    const sample = sampleOf(table.rows).map(({ cells }) => cells[column.index]);
    const isBare =
      /^period[eo]?$/i.test(column.name) && candidates.some(({ name }) => periodInHeading(name) === 'year');
    const most = Math.max(...sample.map(Number).filter(Number.isFinite));
    const heading =
      isBare && most >= 4 && most <= 12 ? (most === 4 ? 'quarter' : 'month') : column.headings[0];
    const reader = labelReaderOf(sample, heading);
    const labels = reader ? table.rows.map(({ cells }) => reader(cells[column.index])) : [];
    // Statistics offices list years and quarters among the months that they add up.
    const period = PERIODS.find((each) => shareOf(labels, (label) => label?.period === each) >= 0.25);
    return period
      ? { column, period, labels: labels.map((label) => (label?.period === period ? label : undefined)) }
      : [];
  });
  const [finest] = read.toSorted((a, b) => PERIODS.indexOf(a.period) - PERIODS.indexOf(b.period));
  if (!finest) return undefined;
  const { period, labels } = finest;
  const parts = [finest.column, ...read.filter((each) => each !== finest).map(({ column }) => column)];
  const years = read.find((each) => each.period === 'year')?.labels;
  if (!years && !labels.some((label) => label?.year)) {
    const year = statedYear(table, volumes);
    const others = candidates.filter(
      (column) => column.kind === 'text' && !parts.includes(column) && !namesRemark(column.name),
    );
    const spans = withoutYears(table, labels, others, year ?? STAND_IN_YEAR);
    return spans && withSpans(period, spans, parts, year === undefined);
  }
  // "Week of the month" starts again within the year, and a thirteenth month is a year's total.
  const most = period === 'week' ? 54 : 12 / (MONTHS_IN[period] ?? 1);
  let above: number | undefined;
  const spans = labels.map((label, at) => {
    above = label?.year ?? years?.[at]?.year ?? above;
    const isReal = label && label.index < most + 1 && label.index >= Number(period !== 'week');
    return isReal && above ? spanOf(label, above) : undefined;
  });
  const timeline = withSpans(period, spans, parts);
  // Every third month, as in "Mar-2024, Jun-2024", stands for a quarter.
  const starts = distinctDays(timeline.days);
  const spaced = period === 'month' && starts.length > 2 ? periodBetween(starts) : period;
  if (spaced === period) return timeline;
  const around = spanAround(spaced, finest.column.name);
  return withSpans(
    spaced,
    spans.map((span) => span && around(span.start)),
    parts,
  );
}

/** Periods known only by a heading or an option, in the order that they first appear. */
function inSequence(table: Table, period: Period, column?: Column): Timeline {
  const places = new Map<unknown, number>();
  const spans = table.rows.map((row) => {
    const key = column ? row.cells[column.index] : row;
    if (key === undefined || (column && !/\d/.test(textOf(row.cells[column.index])))) return undefined;
    if (!places.has(key)) places.set(key, places.size + 1);
    return spanOf({ period, index: places.get(key) ?? 1 }, STAND_IN_YEAR);
  });
  return withSpans(period, spans, column ? [column] : [], true);
}

/** Rows may carry their month or year and still be days. */
function areDaysWithin({ days, lengths = [] }: Timeline, table: Table, others: Column[]): boolean {
  const rows = days.filter((day) => day !== undefined).length;
  const perPeriod = rows / distinctDays(days).length;
  const divides = (column: Column): boolean =>
    !namesRemark(column.name) &&
    (column.kind === 'text' || namesCategory(column.name)) &&
    new Set(cellsOf(table, column)).size > 1;
  return perPeriod >= 2 && perPeriod <= (lengths.find(Boolean) ?? 0) + 1 && !others.some(divides);
}

/** A column in which every row has a name of its own, such as a country. */
function namesOfRows(table: Table, volumes: Column, others: Column[]): Column | undefined {
  return others.find((column) => {
    if (
      column.kind !== 'text' ||
      namesRemark(column.name) ||
      namesWaybill(column.name) ||
      namesTime(column.name)
    )
      return false;
    const cells = cellsOf(table, column);
    const isNamed =
      namesCategory(column.name) ||
      (column.index < volumes.index && shareOf(cells, (cell) => /^\D+$/.test(cell)) >= 0.8);
    return isNamed && cells.length >= 2 && new Set(cells).size >= 0.9 * cells.length;
  });
}

function askPeriod(cause: string): Question {
  const periods = ['year', 'quarter', 'month', 'week', 'day'];
  return new Question(
    'period',
    `${cause} Set period to ${listed(periods, quoted, 'or')} to say how long a time each figure covers.`,
    periods.map((value) => ({
      value,
      label: value === 'day' ? 'Each row is one day after all' : `A ${value}`,
    })),
  );
}

function withoutDates(table: Table, volumes: Column, options: TimeOptions): Timeline {
  const daily: Timeline = { period: 'day', days: [], parts: [], warnings: [] };
  const others = table.columns.filter((column) => column !== volumes && column.kind !== 'empty');
  const candidates = others.filter(
    ({ kind, name }) => kind === 'position' || kind === 'text' || namesTime(name),
  );
  const labelled = options.period === 'day' ? undefined : fromLabels(table, volumes, candidates);
  const rest = others.filter((column) => !labelled?.parts.includes(column));
  const isDayColumn = (column: Column): boolean =>
    (namesDay(column.name) && namesPosition(column.name)) ||
    (labelled !== undefined && namesDate(column.name) && column.kind !== 'date') ||
    shareOf(cellsOf(table, column), namesWeekday) > 0.8;
  if (options.period ? options.period === 'day' : rest.some(isDayColumn)) return daily;
  const headed = candidates.find(({ name }) => periodInHeading(name) && name.split(/[ _]/).length <= 3);
  const period = options.period ?? (headed && periodInHeading(headed.name));
  const found = labelled ?? (period && headed && inSequence(table, period, headed));
  const isUsable = found && found.days.some((day) => day !== undefined);
  if (isUsable && found.period === options.period) return found;
  if (isUsable && !options.period)
    return areDaysWithin(
      found,
      table,
      rest.filter((column) => column !== headed),
    )
      ? daily
      : found;

  const names = namesOfRows(table, volumes, rest);
  const rate = volumes.headings
    .map((heading) => rateInHeading(heading) ?? periodInHeading(heading))
    .find(Boolean);
  if (names && options.period) {
    const span = spanOf({ period: options.period, index: 1 }, STAND_IN_YEAR);
    return withSpans(
      options.period,
      table.rows.map(() => span),
      [],
      true,
    );
  }
  if (names) {
    const examples = listed(cellsOf(table, names).slice(0, 3), quoted);
    throw askPeriod(
      `The rows are not days: column ${quoted(names.name)} names a different thing on each, such as ${examples}. The differences between them are no day-to-day spread.`,
    );
  }
  const stated = options.period ?? rate;
  if (!stated && options.periodValue) throw askPeriod('The rows have no dates.');
  return stated && stated !== 'day' ? inSequence(table, stated) : daily;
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
