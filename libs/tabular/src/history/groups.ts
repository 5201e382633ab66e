import { namesCategory } from '../cells/vocabulary.js';
import { ALL, BLANK, type Category, type Pick } from './categories.js';
import { amount, counted, listed, Question, quoted } from './messages.js';
import type { Volume } from './volumes.js';

const MAX_VALUES_LISTED = 1_000;

/** The values of a column of routes, products or customers. */
export interface Group {
  column: string;
  /** `mean` is per day, over the dates on which the value has rows. A `total` adds up other values. */
  values: { value: string; rows: number; mean: number; total: boolean }[];
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const sumOf = <Item>(items: Item[], valueOf: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + valueOf(item), 0);

/** Per day, with the rows of a date added up. */
export function dailyMean(volumes: Volume[]): number {
  const days = new Map(volumes.map((volume) => [volume.day ?? volume, volume.length]));
  return sumOf(volumes, ({ value, length }) => value * length) / sumOf([...days.values()], Number);
}

/** How many different things some rows are, by their date and some columns. */
const varietyOf = (volumes: Volume[], categories: Category[], dated = true): number =>
  new Set(
    volumes.map(({ day, row, source }) =>
      [dated && (day ?? `row ${row}`), ...categories.map(({ valueOf }) => valueOf(source))].join('\n'),
    ),
  ).size;

/** Whether a column tells apart rows of the same date. */
export const separates = (volumes: Volume[], category: Category): boolean =>
  varietyOf(volumes, [category]) > varietyOf(volumes, []);

export function groupOf(volumes: Volume[], { column, valueOf }: Category, totals?: Set<string>): Group {
  const values = [...groupBy(volumes, ({ source }) => valueOf(source))].map(([value, rows]) => ({
    value,
    rows: rows.length,
    mean: Number(dailyMean(rows).toPrecision(14)),
    total: totals?.has(value) ?? false,
  }));
  return { column: column.name, values: values.slice(0, MAX_VALUES_LISTED) };
}

/** Two kinds of row whose sizes have nothing in common: the column explains four fifths of their variance. */
function differSharply(sets: Volume[][]): boolean {
  const meanOf = (rows: Volume[]): number => sumOf(rows, ({ value }) => value) / rows.length;
  const squares = (rows: Volume[], mean = meanOf(rows)): number =>
    sumOf(rows, ({ value }) => (value - mean) ** 2);
  const busy = sets.filter((rows) => rows.length >= 3 && meanOf(rows) > 0);
  const means = busy.map(meanOf).sort((a, b) => a - b);
  return (
    means[means.length - 1] > 2 * means[0] &&
    sumOf(busy, (rows) => squares(rows)) < 0.2 * squares(busy.flat())
  );
}

export interface Sorting {
  picks: Pick[];
  sumByDate?: boolean;
  hasWaybills: boolean;
}

/** Whether the rows are of several things by this column, in a way that nothing has settled yet. */
export function divides(
  volumes: Volume[],
  category: Category,
  { picks, sumByDate, hasWaybills }: Sorting,
): boolean {
  if (varietyOf(volumes, [...picks, category], false) === varietyOf(volumes, picks, false)) return false;
  const isNamed = namesCategory(category.column.name);
  const sets = groupBy(volumes, ({ source }) => category.valueOf(source));
  const dates = varietyOf(volumes, []);
  const freed = varietyOf(volumes, [category]) - dates;
  if (freed > 0) {
    const isKey = freed >= 0.1 * volumes.length && (dates === 1 || sets.size <= volumes.length / 1.5);
    return !sumByDate && (isNamed || (isKey && !hasWaybills));
  }
  const repeated = [...sets].flatMap(([value, rows]) => (value !== BLANK && rows.length >= 2 ? [rows] : []));
  return picks.length === 0 && repeated.length >= 2 && (isNamed || differSharply(repeated));
}

/** `volumes` are the rows that "all" would add up, so without the totals. */
export function askWhere({ column, values }: Group, volumes: Volume[]): Question {
  const about = ({ rows, mean }: Group['values'][number]): string =>
    `${counted(rows, 'row')}, ${amount(mean)} a day`;
  const parts = values.filter(({ total }) => !total);
  const totals = values.filter(({ total }) => total);
  const together = `${volumes.some(({ day }) => day !== undefined) ? 'added up by date' : 'each row as a day'}, ${amount(dailyMean(volumes))} a day`;
  const aside =
    totals.length > 0
      ? ` That leaves out ${listed(totals, ({ value }) => quoted(value))}, as ${totals.length > 1 ? 'totals' : 'a total'} of the others.`
      : '';
  return new Question(
    'where',
    `Column ${quoted(column)} holds several things: ${listed(parts, (part) => `${quoted(part.value)} (${about(part)})`)}. ` +
      `All of them make, ${together}.${aside} ` +
      `Set where to "${column}:${parts[0].value}" for one, repeat it for several, or use "${column}:${ALL}" for all.`,
    [
      ...values.map((each) => ({
        value: `${column}:${each.value}`,
        label: `${each.value}${each.total ? ' (a total)' : ''}: ${about(each)}`,
      })),
      { value: `${column}:${ALL}`, label: `All: ${together}` },
    ],
  );
}
