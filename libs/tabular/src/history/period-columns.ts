import type { Period } from '@raildeal/model';
import { shareOf, stepsOf } from '../cells/classify.js';
import { isSplitYear, parsePeriod, periodInHeading, type PeriodLabel } from '../cells/parse-period.js';
import { namesTime } from '../cells/vocabulary.js';
import { type GridCell, textOf } from '../grid/grid.js';

export type LabelReader = (cell: GridCell) => PeriodLabel | undefined;

/** What the n of "2024-n" counts: the largest of them tells. */
function countedBy(texts: string[]): Period | undefined {
  if (texts.length > 1 && shareOf(texts, isSplitYear) >= 0.8) return 'year';
  const labels = texts
    .flatMap((text) => parsePeriod(text, 'month') ?? [])
    .filter(({ period, year, index }) => period === 'month' && year && index <= 53);
  const most = Math.max(...labels.map(({ index }) => index));
  const startsAgain = new Set(labels.map(({ year }) => year)).size > 1 && labels.length > 4;
  return most > 13 ? 'week' : most === 4 && startsAgain ? 'quarter' : undefined;
}

/** Numbers that could as well be volumes are periods only where they advance like a calendar. */
function advance(labels: PeriodLabel[]): boolean {
  const steps = stepsOf(
    labels.map(({ period, year = 0, index }) => (period === 'year' ? year : 12 * year + index)),
  ).filter(Boolean);
  return steps.length >= 2 && [1, -1].some((unit) => shareOf(steps, (step) => step === unit) >= 0.75);
}

/** "Jan 24, Jan 25" are days, where "Jan 24, Feb 24" are months. */
function areDaysOfMonths(labels: PeriodLabel[]): boolean {
  const short = labels.filter(({ shortYear }) => shortYear);
  const moves = short
    .slice(1)
    .map(({ index, year }, at) => [index !== short[at].index, year !== short[at].year]);
  return moves.filter(([month, year]) => year && !month).length > moves.filter(([month]) => month).length;
}

/** How to read some cells as periods, if most of them are. `cells` is a sample, in order. */
export function labelReaderOf(cells: GridCell[], heading = ''): LabelReader | undefined {
  const texts = cells.filter((cell) => cell !== undefined && !(cell instanceof Date)).map(textOf);
  const headed = periodInHeading(heading);
  const isTimed = headed !== undefined || namesTime(heading);
  const areNumbers = shareOf(texts, (text) => /^[\d.,]+$/.test(text)) > 0.5;
  if (areNumbers && !isTimed && !texts.slice(0, 3).every((text) => /^\d{4}(\d\d)?$/.test(text)))
    return undefined;
  const hint =
    (headed === 'year' ? undefined : headed) ??
    (isTimed || texts.some((text) => /\d{4}/.test(text)) ? countedBy(texts) : undefined);
  const known = new Map<GridCell, PeriodLabel | undefined>();
  const read: LabelReader = (cell) => {
    if (!known.has(cell)) known.set(cell, parsePeriod(textOf(cell), hint));
    return known.get(cell);
  };
  const labels = texts.flatMap((text) => read(text) ?? []);
  if (labels.length < Math.max(1, 0.6 * texts.length) || areDaysOfMonths(labels)) return undefined;
  if (isTimed) return read;
  if (areNumbers) return advance(labels) ? read : undefined;
  // With no heading or year to say otherwise, T1, W2 and M3 are trains, wagons and motorways.
  const isCode = (text: string): boolean => /^[tkshmw] ?-?\d{1,4}$/i.test(text);
  const isNamed = (text: string): boolean => /\p{L}|\d{4}/u.test(text);
  return shareOf(texts, isNamed) > 0.5 &&
    (shareOf(texts, isCode) < 0.5 || (heading === '' && advance(labels)))
    ? read
    : undefined;
}
