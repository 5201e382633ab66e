import { spellDate } from '@raildeal/model';
import { classify, roughNumber, stepsOf } from '../cells/classify.js';
import {
  DATE_ORDERS,
  onlyDay,
  type DateOrder,
  type DateReading,
  dayOf,
  dayOfNumber,
  isoDate,
} from '../cells/parse-date.js';
import { parsePeriod, periodInHeading } from '../cells/parse-period.js';
import { namesDay, namesMonth, namesYear } from '../cells/vocabulary.js';
import { type GridCell, type GridRow, textOf } from '../grid/grid.js';
import type { Column } from './columns.js';
import { aboutRows, namedRow, Question } from './messages.js';
import { distinctDays, startsMonth } from './spacing.js';
import type { TimeOptions } from './timeline.js';
import type { Table } from './table.js';

export interface Calendar {
  column?: Column;
  /** Days since 1970, for each of the table's rows that has a date. */
  days: (number | undefined)[];
  warnings: string[];
}

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

function dateIn(cell: GridCell): DateReading {
  const reading = classify(cell);
  if (reading.kind === 'date') return reading;
  const day = reading.kind === 'number' ? dayOfNumber(reading.point ?? reading.comma ?? 0) : undefined;
  return onlyDay(day);
}

/** Of several, the one with the most different dates: an export's own date is the same on every row. */
function dateColumnOf({ columns }: Table, volumes: Column): Column | undefined {
  const variety = ({ sample }: Column): number =>
    new Set(sample.map((reading) => JSON.stringify(reading))).size;
  return columns
    .filter((column) => column.kind === 'date' && column !== volumes)
    .map((column) => ({ column, variety: variety(column) }))
    .sort((a, b) => b.variety - a.variety)
    .at(0)?.column;
}

function fromParts({ columns, rows }: Table): Calendar | undefined {
  const positions = columns.filter(({ kind }) => kind === 'position' || kind === 'text');
  const parts = [namesYear, namesMonth, namesDay].flatMap(
    (names) => positions.find(({ name }) => names(name) && !/of|week|name/i.test(name)) ?? [],
  );
  if (new Set(parts).size < 3) return undefined;
  const days = rows.map(({ cells }) => {
    const [year, month, day] = parts.map(
      ({ index }) => roughNumber(cells[index]) ?? parsePeriod(textOf(cells[index]))?.index ?? 0,
    );
    return dayOf(year, month, day);
  });
  if (days.every((day) => day === undefined)) return undefined;
  return { column: parts[2], days, warnings: [] };
}

/**
 * The orders under which the most dates exist, first the one that keeps neighbouring rows closest.
 * Nearly any date with a two-digit year exists year first, so that order must be much the closest to count.
 */
function likelyOrders(readings: DateReading[]): DateOrder[] {
  const scores = DATE_ORDERS.map((order) => {
    const days = readings.flatMap((reading) => reading[order] ?? []);
    const travel = days.reduce((sum, day, at) => sum + Math.abs(day - (days[at - 1] ?? day)), 0);
    return { order, count: days.length, travel: order === 'ymd' ? 5 * travel : travel };
  }).sort((a, b) => b.count - a.count || a.travel - b.travel);
  return scores
    .filter(({ order, count }, rank) => rank === 0 || (count === scores[0].count && order !== 'ymd'))
    .map(({ order }) => order);
}

/** 1/1, 2/1, 3/1 are three days or three months, which changes the volumes thirtyfold. */
function settledOrder(
  readings: DateReading[],
  orders: DateOrder[],
  { rows }: Table,
  column: Column,
  { period, periodValue }: TimeOptions,
): [DateOrder] | undefined {
  const daysBy = (order: DateOrder): number[] => distinctDays(readings.map((reading) => reading[order]));
  const monthly = orders.find((order) => daysBy(order).every(startsMonth));
  const daily = orders.find((order) => order !== monthly);
  if (!monthly || !daily || period === 'day') return undefined;
  const days = daysBy(daily);
  if (days.length < 3 || days.every(startsMonth)) return undefined;
  const headed = periodInHeading(column.name);
  const steps = stepsOf(days);
  const isRegular = steps.every((step) => step === steps[0]);
  if (period || periodValue || headed || steps.some((step) => step > 300) || (isRegular && steps[0] >= 3))
    return [monthly];
  // Dates with points are written day first everywhere.
  if (rows.some(({ cells }) => /^\d\d?\.\d\d?\./.test(textOf(cells[column.index])))) return ['dmy'];
  if (!isRegular) return undefined;
  const span = (order: DateOrder): string =>
    [daysBy(order)[0], daysBy(order)[days.length - 1]].map((day) => spellDate(isoDate(day))).join(' to ');
  throw new Question(
    'dateOrder',
    `The dates could be ${days.length} months, ${span(monthly)}, or ${days.length} days, ${span(daily)}. Set dateOrder to "${monthly}" for months, or "${daily}" for days.`,
    [
      { value: monthly, label: `Months: ${span(monthly)}` },
      { value: daily, label: `Days: ${span(daily)}` },
    ],
  );
}

/** Otherwise the order of day and month changes no volume, so doubt about it is a warning and not a question. */
export function calendarOf(table: Table, volumes: Column, { dateOrder, ...options }: TimeOptions): Calendar {
  const column = dateColumnOf(table, volumes);
  if (!column) return fromParts(table) ?? { days: [], warnings: [] };
  const readings = table.rows.map(({ cells }) => dateIn(cells[column.index]));
  const orders = dateOrder ? [dateOrder] : likelyOrders(readings);
  const [order, rival] = settledOrder(readings, orders, table, column, options) ?? orders;
  const days = readings.map((reading) => reading[order] ?? reading.dmy ?? reading.mdy);
  const mention = ({ number, cells }: GridRow) => ({ row: number, cell: cells[column.index] });
  const exceptions = table.rows.filter(
    (_, at) => readings[at][order] === undefined && days[at] !== undefined,
  );
  const warnings = aboutRows(
    `Dates read in another order, as they cannot be ${ORDER_NAMES[order]}`,
    exceptions.map(mention),
  );
  const example = (test: (reading: DateReading) => boolean | undefined): string | undefined => {
    const at = readings.findIndex((reading) => reading[order] !== undefined && test(reading));
    return at < 0 ? undefined : `${namedRow(mention(table.rows[at]))} is ${isoDate(days[at] ?? 0)}`;
  };
  const doubtful = rival && example((reading) => reading[order] !== reading[rival]);
  if (doubtful) {
    warnings.push(
      `The dates were read ${ORDER_NAMES[order]}, so ${doubtful}. If they are ${ORDER_NAMES[rival]}, set dateOrder to "${rival}".`,
    );
  }
  const buddhist = example(({ shortBuddhistYear }) => shortBuddhistYear);
  if (buddhist) warnings.push(`Two-digit years were read in the Buddhist era: ${buddhist}.`);
  return { column, days, warnings };
}
