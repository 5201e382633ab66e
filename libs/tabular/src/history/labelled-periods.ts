import { type Period, PERIODS } from '@raildeal/model';
import { shareOf } from '../cells/classify.js';
import {
  isSplitYear,
  MONTHS_IN,
  parsePeriod,
  periodInHeading,
  type PeriodLabel,
  type Span,
  spanOf,
} from '../cells/parse-period.js';
import { namesRemark } from '../cells/vocabulary.js';
import { textOf } from '../grid/grid.js';
import { type Column, sampleOf } from './columns.js';
import { labelReaderOf } from './period-columns.js';
import { distinctDays, periodBetween, spanAround } from './spacing.js';
import type { Table } from './table.js';
import type { Timeline } from './timeline.js';

/** Not a leap year. */
export const STAND_IN_YEAR = 2001;
const PERIODS_IN_A_YEAR: Partial<Record<number, Period>> = {
  4: 'quarter',
  12: 'month',
  52: 'week',
  53: 'week',
};

export const withSpans = (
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

export const cellsOf = ({ rows }: Table, { index }: Column): string[] =>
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

/** The shortest period that some column names, with its year from the same cell or another column. */
export function fromLabels(table: Table, volumes: Column, candidates: Column[]): Timeline | undefined {
  const read = candidates.flatMap((column) => {
    const sample = sampleOf(table.rows).map(({ cells }) => cells[column.index]);
    const isBare =
      /^period[eo]?$/i.test(column.name) && candidates.some(({ name }) => periodInHeading(name) === 'year');
    const most = Math.max(...sample.map(Number).filter(Number.isFinite));
    const heading = (isBare && PERIODS_IN_A_YEAR[most]) || column.headings[0];
    const reader = labelReaderOf(sample, heading);
    const labels = reader ? table.rows.map(({ cells }) => reader(cells[column.index])) : [];
    // Statistics offices list years and quarters among the months that they add up.
    const period = PERIODS.find(
      (each) => shareOf(labels.filter(Boolean), (label) => label?.period === each) >= 0.25,
    );
    return period
      ? { column, period, labels: labels.map((label) => (label?.period === period ? label : undefined)) }
      : [];
  });
  const [finest] = read.toSorted((a, b) => PERIODS.indexOf(a.period) - PERIODS.indexOf(b.period));
  if (!finest) return undefined;
  const { period, labels } = finest;
  const parts = [finest.column, ...read.filter((each) => each !== finest).map(({ column }) => column)];
  const { labels: years, column: yearColumn } = read.find((each) => each.period === 'year') ?? {};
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
  // In a financial year such as 2023-24, the months before its first lie in the second year.
  const turn = labels.find((_, at) => at > 0 && years?.[at] && years[at].year !== years.find(Boolean)?.year);
  const isFinancial = period === 'month' && yearColumn && cellsOf(table, yearColumn).some(isSplitYear);
  const opening = isFinancial ? ((turn ?? labels.find(Boolean))?.index ?? 1) : 0;
  let above: number | undefined;
  const spans = labels.map((label, at) => {
    above = label?.year ?? years?.[at]?.year ?? above;
    const isReal = label && label.index < most + 1 && label.index >= Number(period !== 'week');
    return isReal && above ? spanOf(label, above + Number(!label.year && label.index < opening)) : undefined;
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
