import { type Period, PERIODS } from '@raildeal/model';
import { shareOf } from '../cells/classify.js';
import { namesWeekday } from '../cells/parse-date.js';
import { parsePeriod, periodInHeading, spanOf } from '../cells/parse-period.js';
import { rateInHeading } from '../cells/quantity.js';
import {
  namesCategory,
  namesDate,
  namesDay,
  namesPosition,
  namesRemark,
  namesSummary,
  namesTime,
  namesWaybill,
} from '../cells/vocabulary.js';
import { textOf } from '../grid/grid.js';
import type { Column } from './columns.js';
import { cellsOf, fromLabels, STAND_IN_YEAR, withSpans } from './labelled-periods.js';
import { listed, Question, quoted } from './messages.js';
import { distinctDays } from './spacing.js';
import type { Table } from './table.js';
import type { Timeline, TimeOptions } from './timeline.js';

/** "Monthly tonnes" are months, where "Tonnes this month" are its days. */
const SAYS_HOW_OFTEN = /ly\b|annual|monatlich|mensu|ราย/i;

/** Periods known only by a heading or an option, in the order that they first appear. */
function inSequence(table: Table, period: Period, parts: Column[] = []): Timeline {
  const places = new Map<unknown, number>();
  const spans = table.rows.map(({ number, cells }) => {
    const texts = parts.map(({ index }) => textOf(cells[index]));
    const key = parts.length > 0 ? texts.join() : String(number);
    if (texts[0] === '' || !/\d/.test(key) || texts.some(namesSummary)) return undefined;
    if (!places.has(key)) places.set(key, places.size + 1);
    return spanOf({ period, index: places.get(key) ?? 1 }, STAND_IN_YEAR);
  });
  return withSpans(period, spans, parts, true);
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

/** Rows with no full date are longer periods, or things that are not time at all, or else days. */
export function withoutDates(table: Table, volumes: Column, options: TimeOptions): Timeline {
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
  if (options.period ? options.period === 'day' : rest.some(isDayColumn) || namesWeekday(volumes.name))
    return daily;
  const [period, headed] =
    PERIODS.flatMap((each) =>
      candidates
        .filter(({ name }) => periodInHeading(name) === each && name.split(/[ _]/).length <= 3)
        .map((column) => [options.period ?? each, column] as const),
    ).at(0) ?? [];
  // Months in a spelling that is not known are still months, and not the days of the year beside them.
  const found =
    period &&
    headed &&
    (!labelled ||
      (!labelled.parts.includes(headed) && PERIODS.indexOf(period) < PERIODS.indexOf(labelled.period)))
      ? inSequence(table, period, [headed, ...(labelled?.parts ?? [])])
      : labelled;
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
    .map(
      (heading) =>
        rateInHeading(heading) ?? (SAYS_HOW_OFTEN.test(heading) ? periodInHeading(heading) : undefined),
    )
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
  const own = table.rows.length === 1 ? parsePeriod(volumes.name)?.period : undefined;
  const stated = options.period ?? rate ?? own;
  if (!stated && options.periodValue) throw askPeriod('The rows have no dates.');
  return stated && stated !== 'day' ? inSequence(table, stated) : daily;
}
