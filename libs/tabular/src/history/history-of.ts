import { Refusal } from '@raildeal/input';
import { historyLine, MODEL_LIMITS, MOST_LOADS, type Period } from '@raildeal/model';
import { isoDate } from '../cells/parse-date.js';
import type { DecimalMark } from '../cells/parse-number.js';
import { loadIn } from '../cells/quantity.js';
import { unitInHeading } from '../cells/vocabulary.js';
import { FILE_LIMITS, tooLarge } from '../limits.js';
import type { Column } from './columns.js';
import { withoutCopies } from './copies.js';
import { type Day, daysOf, outlierWarnings, withReversalsDated } from './days.js';
import { type Drift, driftOf, driftWarning } from './drift.js';
import type { Findings } from './findings.js';
import { type DateSummary, summaryOf, withGaps, within } from './gaps.js';
import { perDayOf, scaled, Wording } from './measure.js';
import { amount, quoted, shown } from './messages.js';
import type { ReadOptions } from './options.js';
import { withoutRunningTotals } from './running.js';
import { Selection } from './selection.js';
import { distinctDays } from './spacing.js';
import type { Table } from './table.js';
import { type Timeline, timelineOf } from './timeline.js';
import { unitOf } from './units.js';
import { readVolumes, type Volume } from './volumes.js';

/** What the rows of a table come to. */
export interface Series {
  sheet: string | null;
  column: string;
  dateColumn: string | null;
  unit: string | null;
  decimal: DecimalMark;
  period: Period;
  wholeLoads: boolean;
  subject: string | null;
  /** One line on what was read. */
  summary: string;
  /** In the file's order, or by date once missing dates are filled in. `value` is per day, and `days` a longer period's length. */
  history: { row: number; rows?: number[]; date: string | null; value: number; days?: number }[];
  dates: DateSummary | null;
  drift: Drift | null;
}

function check(days: Day[], column: Column, findings: Findings): void {
  if (days.length === 0) {
    const message = [
      `Column ${quoted(column.name)} has no usable volume.`,
      ...findings.aboutSkips(false),
    ].join(' ');
    throw new Refusal('unreadable', message, 'column');
  }
  if (days.length > FILE_LIMITS.observations) throw tooLarge('observations');
  const huge = days.find(({ value }) => value > MODEL_LIMITS.volume.max);
  if (huge) {
    const limit = MODEL_LIMITS.volume.max.toLocaleString('en-US');
    throw new Refusal(
      'invalid',
      `The volume in row ${huge.row} is above the limit of ${limit}. Correct it, or use a larger unit.`,
      'column',
    );
  }
}

/** Averages of whole wagons need not be whole, but single days must. */
function areWholeLoads(days: Day[], period: Period, isCounted: boolean, wanted?: boolean): boolean {
  const odd = days.find(({ value }) => value > MOST_LOADS || (period === 'day' && !Number.isInteger(value)));
  if (odd && wanted) {
    const message = `The volumes cannot be whole loads: row ${odd.row} gives ${odd.value}, and each must be a whole number up to ${amount(MOST_LOADS)}.`;
    throw new Refusal('invalid', message, 'wholeLoads');
  }
  return wanted ?? (isCounted && !odd);
}

function aboutAverages({ period }: Timeline, { spread }: ReadOptions, findings: Findings): void {
  if (period === 'day') return;
  const hidden = `A ${period}'s average hides the day-to-day spread, which decides how many bogies are worth reserving.`;
  if (spread === undefined)
    findings.warnings.push(
      `${hidden} The fit is too narrow until you supply it. Set spread to a day's standard deviation as a share of the average, such as 0.3.`,
    );
  else
    findings.warnings.push(
      `${hidden} It was supplied, not measured: a standard deviation of ${amount(100 * spread)}% of the average.`,
    );
}

/** "Diesel (litres)" is of diesel, and "Volume" of nothing in particular. */
function subjectOf({ headings: [name = ''] }: Column): string {
  const bare = name.replace(/\s*[([].*$/, '');
  return /^(volumes?|values?|qty|quantity|\d*)$/i.test(bare)
    ? ''
    : bare.replace(/^\p{Lu}(?=\p{Ll}+$)/u, (first) => first.toLowerCase());
}

export function seriesOf(table: Table, column: Column, options: ReadOptions, findings: Findings): Series {
  const timeline = timelineOf(table, column, options);
  const { period, isFloating } = timeline;
  if (options.sumByDate && timeline.days.length === 0)
    throw new Refusal(
      'invalid',
      'Rows cannot be added up by date: no column of dates was found.',
      'sumByDate',
    );
  if (options.missing === 'zero' && timeline.days.length === 0)
    throw new Refusal(
      'invalid',
      'Missing dates cannot be counted as zero: no column of dates was found.',
      'missing',
    );
  const selection = new Selection(table, column, timeline, options, findings);
  const { waybills } = selection;
  const wording = new Wording(table, column);
  const read = readVolumes(table, column, timeline, { ...selection, decimal: options.decimal }, findings);
  findings.warnings.push(...timeline.warnings);

  let volumes: Volume[] = selection.picked(read.volumes);
  if (volumes.length === 0) check([], column, findings);
  volumes = withoutCopies(volumes, { ...options, column, hasWaybills: waybills !== undefined }, findings);
  volumes = scaled(volumes, wording, options.scale, findings);
  const perDay = perDayOf(volumes, wording, { ...options, period }, findings);
  volumes = withoutRunningTotals(volumes, { ...options, column, perDay }, findings).map(perDay);
  volumes = selection.settled(within(withReversalsDated(volumes, waybills), timeline, options, findings));
  const { unit, warnings } = unitOf(volumes, table, column);
  findings.warnings.push(...warnings);

  const areParts = selection.joins || waybills !== undefined || options.missing === 'zero';
  const { days: listed, repeated } = daysOf(
    volumes,
    timeline,
    options.sumByDate ?? (areParts || undefined),
    findings,
  );
  check(listed, column, findings);
  const written = distinctDays(timeline.days.filter((_, at) => selection.keeps(table.rows[at])));
  const span = distinctDays(read.volumes.map(({ day }) => day));
  const days = withGaps(listed, timeline, { ...options, written, span }, findings);
  check(days, column, findings);

  const load =
    unit && unit !== 'units'
      ? loadIn(unit)
      : (wording.inHeading(loadIn) ?? wording.beside(loadIn)(volumes[0]))?.[0];
  const wholeLoads = areWholeLoads(days, period, load !== undefined, options.wholeLoads);
  if (wholeLoads)
    findings.notes.push(
      `The volumes count whole ${load ?? 'load'}s, so a tank holds 1 and none runs part full.`,
    );
  const history = days.map(({ row, rows, day, value, length }) => ({
    row,
    ...(rows && { rows }),
    date: day === undefined || isFloating ? null : isoDate(day),
    ...(period === 'day' ? { value } : { value: Number(value.toPrecision(14)), days: length }),
  }));
  const drift = driftOf(history);
  findings.warnings.push(...outlierWarnings(days), ...(drift ? [driftWarning(drift)] : []));
  aboutAverages(timeline, options, findings);
  const dates = summaryOf(days, timeline, repeated);
  const subject = shown(selection.subject || subjectOf(column), 100);
  return {
    sheet: table.name || null,
    column: column.name,
    dateColumn: timeline.column?.name ?? null,
    unit:
      load ??
      unit ??
      wording.titleScale()?.[0].unit ??
      (table.isUnfolded ? wording.beside(unitInHeading)(volumes[0])?.[0] : undefined) ??
      null,
    decimal: read.mark,
    period,
    wholeLoads,
    subject: subject || null,
    summary: historyLine({
      values: days.map(({ value }) => value),
      period,
      subject,
      span: dates ? [dates.first, dates.last] : undefined,
    }),
    history,
    dates,
    drift,
  };
}
