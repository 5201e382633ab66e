import { shareOf } from '../cells/classify.js';
import { namesSummary, namesWhole } from '../cells/vocabulary.js';
import type { Category } from './categories.js';
import { groupBy, sumOf } from './groups.js';
import type { Volume } from './volumes.js';

const MAX_VALUES = 400;
const DATES_TRIED = 40;

interface Series {
  name: string;
  /** On each date tried. */
  sums: (number | undefined)[];
}

/** Whether a series is the sum of some others on nearly all of its dates. A label earns some room for rounding. */
function addsUp({ name, sums }: Series, parts: number[], terms: number[]): boolean {
  const isLabelled = namesSummary(name) || namesWhole(name);
  const dates = [...sums.keys()].filter((at) => sums[at]);
  const matches = (at: number): boolean => {
    const total = sums[at] ?? 0;
    return (
      Math.abs(total - parts[at]) <=
      total * (isLabelled ? 0.01 : 0.001) + (isLabelled || total >= 200 ? 1 : 0)
    );
  };
  // Small numbers add up by chance on a date or two.
  const evidence = dates.filter((at) =>
    terms[at] >= 2 ? matches(at) : isLabelled && sums[at] === parts[at],
  );
  const isEnough = evidence.length >= (isLabelled ? 1 : evidence.some((at) => parts[at] >= 20) ? 2 : 4);
  return isEnough && shareOf(dates, matches) >= 0.8;
}

/** Whether a series adds up some of a list, taken from its start. */
function addsUpRun(series: Series, run: Series[]): boolean {
  const [parts, terms] = [series.sums.map(() => 0), series.sums.map(() => 0)];
  const whole = sumOf(series.sums, (sum) => sum ?? 0);
  let reached = 0;
  for (const { sums } of run) {
    sums.forEach((sum = 0, at) => {
      parts[at] += sum;
      terms[at] += Number(sum > 0);
      if (series.sums[at]) reached += sum;
    });
    if (reached > 1.5 * whole) return false;
    if (reached > 0.7 * whole && addsUp(series, parts, terms)) return true;
  }
  return false;
}

/** The values of a column that add up others, whatever they are called: those listed next to them, or all the rest. */
export function subtotalsOf(volumes: Volume[], { valueOf }: Category): Set<string> {
  const dates = [...groupBy(volumes, ({ day }) => day)].filter(
    ([day, rows]) => day !== undefined && rows.length > 1,
  );
  const stride = Math.ceil(dates.length / DATES_TRIED);
  const tried = dates
    .filter((_, at) => at % stride === 0)
    .map(([, rows]) => groupBy(rows, ({ source }) => valueOf(source)));
  const names = [...new Set(tried.flatMap((byValue) => [...byValue.keys()]))];
  const sumIn = (rows?: Volume[]): number | undefined => rows && sumOf(rows, ({ value }) => value);
  let parts: Series[] = names.map((name) => ({
    name,
    sums: tried.map((byValue) => sumIn(byValue.get(name))),
  }));
  const sizes = new Map(parts.map((series) => [series, sumOf(series.sums, (sum) => sum ?? 0)]));
  const totals = new Set<string>();
  // Smallest first, so that a grand total is compared with the parts alone.
  for (const series of parts
    .toSorted((a, b) => (sizes.get(a) ?? 0) - (sizes.get(b) ?? 0))
    .slice(-MAX_VALUES)) {
    const at = parts.indexOf(series);
    const others = parts.toSpliced(at, 1);
    const topsAll = (): boolean =>
      others.length > 1 &&
      others.every(({ sums }) => sums.every((sum = 0, date) => sum <= (series.sums[date] ?? Infinity)));
    const runs = [parts.slice(0, at).reverse(), parts.slice(at + 1), others];
    if (runs.some((run) => addsUpRun(series, run)) || (namesWhole(series.name) && topsAll())) {
      totals.add(series.name);
      parts = others;
    }
  }
  return totals;
}
