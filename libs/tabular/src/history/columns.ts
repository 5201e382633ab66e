import { classify, countsRows, type Reading, shareOf, stepsOf } from '../cells/classify.js';
import { dayOfNumber } from '../cells/parse-date.js';
import { loadIn } from '../cells/quantity.js';
import {
  CURRENCY,
  namesDate,
  namesDay,
  namesOtherFigure,
  namesPosition,
  namesRunningTotal,
  namesTime,
  namesVolume,
  namesWaybill,
  unitInHeading,
} from '../cells/vocabulary.js';
import type { GridCell, GridRow } from '../grid/grid.js';
import { labelReaderOf } from './period-columns.js';

const SAMPLE_RUNS = 10;
const SAMPLE_RUN_LENGTH = 50;
const MONEY_OR_PERCENT = new RegExp(`^(${CURRENCY}|%)`, 'u');

/** `position` is a row number or a part of a date; `figure` is a number that is no volume, such as a price. */
export type ColumnKind = 'number' | 'figure' | 'position' | 'date' | 'text' | 'empty';

export interface Column {
  index: number;
  /** Unlike any other column's. */
  name: string;
  /** Its name as written, then any unit or group name. */
  headings: string[];
  kind: ColumnKind;
  /** The cells with a value in a sample of the rows. */
  sample: Reading[];
}

/** Runs of neighbouring rows from top to bottom, so that steps between rows can be seen. */
export function sampleOf(rows: GridRow[]): GridRow[] {
  if (rows.length <= SAMPLE_RUNS * SAMPLE_RUN_LENGTH) return rows;
  return Array.from({ length: SAMPLE_RUNS }, (_, run) => {
    const start = Math.floor((run * (rows.length - SAMPLE_RUN_LENGTH)) / (SAMPLE_RUNS - 1));
    return rows.slice(start, start + SAMPLE_RUN_LENGTH);
  }).flat();
}

export function readingsOf(rows: GridRow[], index: number): Reading[] {
  return rows.map(({ cells }) => classify(cells[index])).filter(({ kind }) => kind !== 'empty');
}

export function commonKind(readings: Reading[], least: number): Reading['kind'] {
  if (readings.length === 0) return 'empty';
  return (
    (['date', 'number'] as const).find(
      (kind) => shareOf(readings, (reading) => reading.kind === kind) >= least,
    ) ?? 'text'
  );
}

export const numbersIn = (sample: Reading[]): number[] =>
  sample.flatMap((reading) => (reading.kind === 'number' ? (reading.point ?? reading.comma ?? []) : []));

/** Serial numbers and yyyymmdd are dates under a heading that says so, or where they advance like a calendar. */
function areDates(values: number[], headings: string[]): boolean {
  const days = values.flatMap((value) => dayOfNumber(value) ?? []);
  if (days.length < values.length * 0.8) return false;
  if (headings.some((heading) => namesDate(heading) || (namesDay(heading) && namesPosition(heading))))
    return true;
  const steps = stepsOf(days).filter((step) => step !== 0);
  if (steps.length < 2) return false;
  if (days.length === values.length && values.every((value) => value >= 1e7)) return true;
  return [1, -1].some((sign) => shareOf(steps, (step) => sign * step > 0 && sign * step <= 31) >= 0.8);
}

/** Years, months and weeks hold still, rise by one or start again. */
function areCalendarParts(values: number[]): boolean {
  if (!values.every(Number.isInteger)) return false;
  const steps = stepsOf(values);
  const areYears = values.every(
    (value) => (value >= 1990 && value <= 2100) || (value >= 2533 && value <= 2643),
  );
  if (areYears) return [1, -1].some((unit) => shareOf(steps, (step) => step === 0 || step === unit) >= 0.95);
  return (
    steps.length >= 20 &&
    steps.includes(1) &&
    values.every((value) => value >= 1 && value <= 53) &&
    shareOf(steps, (step, index) => step === 0 || step === 1 || values[index + 1] === 1) >= 0.97 &&
    shareOf(steps, (step) => step < 0) < 0.02
  );
}

export const isNamedAsVolume = (headings: string[]): boolean =>
  headings.some((heading) => namesVolume(heading) || unitInHeading(heading) !== undefined);

export function kindOf(sample: Reading[], headings: string[], cells: GridCell[]): ColumnKind {
  const [name = ''] = headings;
  const namedAsVolume = isNamedAsVolume([name]) && !namesDate(name) && !/^(t|units?)$/i.test(name);
  const kind = commonKind(sample, namedAsVolume ? 0.2 : 0.5);
  if (kind !== 'number') return kind;
  const values = numbersIn(sample);
  if (namesWaybill(name)) return 'figure';
  // 202401 and 2024 are periods, but "Monthly sales" heads volumes of any size.
  const timeHeading =
    name.split(/[ _]/).length === 1 ||
    namesTime(name) ||
    /^(fiscal|financial|calendar|iso|report)/i.test(name);
  if (
    !namedAsVolume &&
    !namesRunningTotal(name) &&
    labelReaderOf(cells, timeHeading && !/ly$|annual/i.test(name) ? name : '')
  )
    return 'position';
  if (!namedAsVolume && areDates(values, headings)) return 'date';
  const inMoney = shareOf(
    sample,
    (reading) => reading.kind === 'number' && MONEY_OR_PERCENT.test(reading.unit),
  );
  if (namesOtherFigure(name) || namesRunningTotal(name) || (inMoney > 0.5 && !namedAsVolume)) return 'figure';
  if (namedAsVolume || loadIn(name)) return 'number';
  const isPosition =
    namesPosition(name) ||
    (namesDate(name) && !/^data$/i.test(name)) ||
    countsRows(values) ||
    areCalendarParts(values);
  return isPosition ? 'position' : 'number';
}
