import { stepsOf } from '../cells/classify.js';
import { isoDate } from '../cells/parse-date.js';
import type { Column } from './columns.js';
import { medianOf } from './decimal-mark.js';
import { aboutRows, listed } from './messages.js';
import type { Volume } from './volumes.js';

export interface DateSummary {
  first: string;
  last: string;
  /** Dates between the first and the last that have no volume. */
  missing: number;
  /** Dates that have more than one row. */
  repeated: number;
}

export interface Day {
  /** The first of its rows. */
  row: number;
  value: number;
  day?: number;
}

/** Summed from the smallest and cut to a double's 15 sure digits, so that 0.1 + 0.2 is 0.3 in any order. */
const sumOf = (values: number[]): number =>
  values.length === 1
    ? values[0]
    : Number(
        values
          .sort((a, b) => a - b)
          .reduce((sum, value) => sum + value)
          .toPrecision(15),
      );

/** A blank date under a filled one is how merged cells and pivot tables repeat it. */
function withDatesCarried(volumes: Volume[], dates: Column): Volume[] {
  let above: number | undefined;
  return volumes.map((volume) => {
    if (volume.source.cells[dates.index] !== undefined) above = volume.day;
    return { ...volume, day: above };
  });
}

function gapWarnings(days: number[], missing: number): string[] {
  if (missing === 0) return [];
  const usualStep = medianOf(stepsOf(days));
  if (usualStep >= 7) {
    return [
      `The dates are about ${usualStep} days apart, with those between missing. Each row is taken as one day's demand: divide weekly or monthly totals first.`,
    ];
  }
  const gaps = days
    .slice(1)
    .map((day, at) => [days[at] + 1, day - 1])
    .filter(([from, to]) => from <= to);
  const named = listed(gaps, ([from, to]) =>
    from === to ? isoDate(from) : `${isoDate(from)} to ${isoDate(to)}`,
  );
  return [
    `${missing === 1 ? '1 date is' : `${missing} dates are`} missing, and not counted as zero demand: ${named}.`,
  ];
}

/** One observation per row, or per date if they are to be added up, and what is amiss with the dates. */
export function daysOf(
  volumes: Volume[],
  dates: Column,
  sumByDate: boolean,
): { days: Day[]; summary: DateSummary | null; warnings: string[] } {
  const carried = withDatesCarried(volumes, dates);
  const byDate = new Map<number | Volume, Volume[]>();
  for (const volume of carried) {
    const group = byDate.get(volume.day ?? volume) ?? [];
    byDate.set(volume.day ?? volume, group);
    group.push(volume);
  }
  const groups = [...byDate.values()];
  const repeated = groups.filter((group) => group.length > 1);
  const mention = ({ row, source }: Volume) => ({ row, cell: source.cells[dates.index] });
  const blank = carried.filter(({ day }, at) => day !== volumes[at].day);
  const warnings = [
    ...aboutRows(
      'Counted, though with no readable date',
      carried.filter(({ day }) => day === undefined).map(mention),
    ),
    ...aboutRows('Counted under the date above, having none of their own', blank.map(mention)),
  ];
  if (repeated.length > 0) {
    const [first, second] = repeated[0];
    const count = repeated.length === 1 ? '1 date has' : `${repeated.length} dates have`;
    const action = sumByDate
      ? 'They were added up.'
      : 'Each row was taken as a day: set sumByDate to add them up.';
    warnings.push(
      `${count} several rows, such as ${isoDate(first.day ?? 0)} in row ${first.row} and row ${second.row}. ${action}`,
    );
  }
  const days = sumByDate
    ? groups.map((group) => ({ ...group[0], value: sumOf(group.map(({ value }) => value)) }))
    : carried;
  const distinct = groups.flatMap(([{ day }]) => day ?? []).sort((a, b) => a - b);
  if (distinct.length === 0) return { days, summary: null, warnings };
  const [first, last] = [distinct[0], distinct[distinct.length - 1]];
  const missing = last - first + 1 - distinct.length;
  return {
    days,
    summary: { first: isoDate(first), last: isoDate(last), missing, repeated: repeated.length },
    warnings: [...warnings, ...gapWarnings(distinct, missing)],
  };
}

/** A slipped decimal mark or an unlabelled total stands far above even the busy days. */
export function outlierWarnings(days: Day[]): string[] {
  const positive = Float64Array.from(days, ({ value }) => value)
    .filter((value) => value > 0)
    .sort();
  const busy = positive[Math.floor((positive.length - 1) * 0.9)];
  const outliers = days
    .filter(({ value }) => value > 10 * busy)
    .map(({ row, value }) => ({ row, cell: value }));
  return aboutRows('Counted, though over ten times a busy day', outliers);
}
