import { PERIODS } from '@raildeal/model';
import { classify, countsRows, roughNumber, shareOf, stepsOf } from '../cells/classify.js';
import { namesWeekday } from '../cells/parse-date.js';
import { parsePeriod, periodInHeading, type PeriodLabel, spanOf } from '../cells/parse-period.js';
import { fold } from '../cells/plain-text.js';
import { namesDate, namesDay } from '../cells/vocabulary.js';
import { type GridCell, type GridRow, textOf } from '../grid/grid.js';
import { FILE_LIMITS, tooLarge } from '../limits.js';
import { medianOf } from './decimal-mark.js';
import { labelReaderOf } from './period-columns.js';

export const MAX_TITLE_ROWS = 30;
export const IN_READING_ORDER = 'one of its figures, counted in reading order';
const LEAST_PERIODS = 3;

/** A table whose periods ran along a row, with one row for each of its figures. */
export interface Unfolded {
  titles: GridRow[];
  names: GridRow;
  rows: GridRow[];
  /** What a "row" means in messages. */
  numbering: string;
}

/** Whether labels follow one another, as headings do and a row of figures does not. */
function follow(labels: PeriodLabel[]): boolean {
  const spans = labels.map((label) => spanOf(label, label.year ?? 2001));
  const steps = stepsOf(spans.map(({ start }) => start)).map((step, at) =>
    Math.round(step / spans[at].length),
  );
  const usual = medianOf(steps);
  const isNamed = labels.every(({ period, year }) => year && period !== 'year');
  const most = labels[0].period === 'year' ? 5 : 3;
  return (
    isNamed ||
    (usual !== 0 &&
      Math.abs(usual) <= (steps.length > 3 ? most : 1) &&
      shareOf(steps, (step) => step === usual) >= 0.6)
  );
}

/** The places in a row that are headed by a period, or with `dates` by a date. */
function periodPlaces({ cells }: GridRow, dates: boolean): number[] {
  const filled = [...cells.keys()].filter((index) => cells[index] !== undefined);
  const isEnough = (places: number[]): boolean => places.length >= Math.max(LEAST_PERIODS, filled.length / 3);
  if (!isEnough(filled)) return [];
  if (dates) return [filled.filter((index) => classify(cells[index]).kind === 'date')].find(isEnough) ?? [];
  const heading = /\d/.test(textOf(cells[0])) || !periodInHeading(textOf(cells[0])) ? '' : textOf(cells[0]);
  const read = labelReaderOf(
    cells.filter((cell) => /\d/.test(textOf(cell)) || parsePeriod(textOf(cell))),
    heading,
  );
  const byPeriod = PERIODS.map((period) => filled.filter((index) => read?.(cells[index])?.period === period));
  return (
    byPeriod.find(
      (places) => isEnough(places) && follow(places.flatMap((index) => read?.(cells[index]) ?? [])),
    ) ?? []
  );
}

/** In "Day, 2023, 2024, 2025" each column is a daily history of its own. */
function listsDays(heading: GridCell, cells: GridCell[]): boolean {
  const name = textOf(heading);
  const numbers = cells.flatMap((cell) => roughNumber(cell) ?? []);
  const isNumbered =
    countsRows(numbers) && Math.min(...numbers) <= 1 && numbers.length >= 28 && !periodInHeading(name);
  const isDay = (cell: GridCell): boolean => classify(cell).kind === 'date' || namesWeekday(textOf(cell));
  return (
    (namesDay(name) && !/per|\//.test(name)) ||
    isNumbered ||
    shareOf(cells, isDay) > 0.5 ||
    (namesDate(name) && cells.length > 12)
  );
}

/** Years written once above their months or quarters, as merged cells are. */
function yearsAbove(row: GridRow | undefined, places: number[]): GridCell[] | undefined {
  const isYear = (cell: GridCell): boolean => /^(19|20|25)\d\d$/.test(textOf(cell));
  if (!row || !isYear(row.cells[places[0]])) return undefined;
  let year: GridCell;
  return places.map((place) => (year = isYear(row.cells[place]) ? row.cells[place] : year));
}

/** `wanted` is the column asked for: one that names a period keeps the table as it is. */
export function unfolded(all: GridRow[], dates: boolean, wanted?: string): Unfolded | undefined {
  const top = all.slice(0, MAX_TITLE_ROWS);
  const numbersOf = ({ cells }: GridRow): number =>
    cells.filter((cell) => roughNumber(cell) !== undefined).length;
  const end = top.findIndex((row) => periodPlaces(row, dates).length > 0 || numbersOf(row) >= LEAST_PERIODS);
  if (end < 0) return undefined;
  const hasLower =
    top[end + 1] && numbersOf(top[end + 1]) < LEAST_PERIODS && periodPlaces(top[end + 1], dates).length > 0;
  const at = hasLower ? end + 1 : end;
  const { cells: headings, number } = top[at];
  const places = periodPlaces(top[at], dates);
  const body = all
    .slice(at + 1)
    .filter(({ cells }) => places.some((place) => roughNumber(cells[place]) !== undefined));
  if (body.length === 0 || places.some((place) => wanted && fold(textOf(headings[place])) === fold(wanted)))
    return undefined;
  const labels = [...Array(places[0]).keys()].filter((index) =>
    body.some(({ cells }) => cells[index] !== undefined),
  );
  const columnAt = (index: number): GridCell[] => body.slice(0, 400).map(({ cells }) => cells[index]);
  if (labels.some((index) => listsDays(headings[index], columnAt(index)))) return undefined;
  if (body.length * places.length > FILE_LIMITS.rows) throw tooLarge('rows');

  const years = yearsAbove(top[at - 1], places);
  const isMatrix = labels.some((index) =>
    labelReaderOf(columnAt(index), periodInHeading(textOf(headings[index])) ? textOf(headings[index]) : ''),
  );
  const corner = textOf(headings[0]);
  // A corner such as "Month" heads the row of periods, unless periods run down from it too.
  const headsRow = !isMatrix && places[0] > 0 && (periodInHeading(corner) !== undefined || namesDate(corner));
  const labelNames = labels.map(
    (index) => (index === 0 && headsRow ? undefined : headings[index]) ?? (isMatrix ? 'Time' : 'Series'),
  );
  const subject =
    body.length === 1 && !isMatrix
      ? labels.map((index) => body[0].cells[index]).find((cell) => classify(cell).kind === 'text')
      : undefined;
  return {
    titles: all.filter((row, index) => index < at || (index > at && row.cells.length === 1)),
    names: {
      number,
      cells: [...labelNames, ...(years ? ['Year'] : []), headsRow ? corner : 'Period', subject ?? 'Volume'],
    },
    rows: body.flatMap(({ cells }, line) =>
      places.flatMap((place, order) =>
        cells[place] === undefined
          ? []
          : {
              number: isMatrix ? line * places.length + order + 1 : place + 1,
              cells: [
                ...labels.map((index) => cells[index]),
                ...(years ? [years[order]] : []),
                headings[place],
                cells[place],
              ],
            },
      ),
    ),
    numbering: isMatrix ? IN_READING_ORDER : 'one of its columns',
  };
}
