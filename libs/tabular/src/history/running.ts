import { shareOf, stepsOf } from '../cells/classify.js';
import { namesRunningTotal } from '../cells/vocabulary.js';
import type { Column } from './columns.js';
import { medianOf } from './decimal-mark.js';
import type { Findings } from './findings.js';
import { dailyMean, groupBy } from './groups.js';
import { amount, Question, quoted } from './messages.js';
import { startsMonth } from './spacing.js';
import type { Volume } from './volumes.js';

/** A running total starts again with the year or month, and then falls by more than any correction would. */
const restarts = (value: number, before: number): boolean => value < before / 2;

/** What each row adds to the one before. The first is undefined where it holds earlier days too. */
function differencesOf(series: Volume[]): (number | undefined)[] {
  const [first, ...later] = series;
  const steps = later.map(({ value }, at) =>
    restarts(value, series[at].value) ? value : Number((value - series[at].value).toPrecision(12)),
  );
  const largest = steps.reduce((a, b) => Math.max(a, b), 0);
  const opensPeriod = first.day !== undefined && startsMonth(first.day);
  return [first.value <= largest * (opensPeriod ? 3 : 1.5) ? first.value : undefined, ...steps];
}

/** How surely some numbers are a running total by their shape alone: they only rise, unevenly, from about nothing. */
function likenessOf(series: Volume[]): 'sure' | 'possible' | undefined {
  const values = series.map(({ value }) => value);
  const steps = stepsOf(values);
  const rises = steps.filter((step) => step > 0);
  const falls = values.slice(1).filter((_, at) => steps[at] < 0);
  const onlyRestarts = steps.every((step, at) => step >= 0 || restarts(values[at + 1], values[at]));
  if (
    rises.length < 4 ||
    !onlyRestarts ||
    falls.length > steps.length / 10 ||
    shareOf(steps, (step) => step > 0) < 0.5
  )
    return undefined;
  const usual = medianOf(rises);
  if (rises.every((step) => Math.abs(step - usual) <= 0.01 * usual)) return undefined;
  if (values[0] <= 3 * usual) return rises.length >= 5 ? 'sure' : 'possible';
  return rises.length >= 20 && series[0].length === 1 ? 'possible' : undefined;
}

export function withoutRunningTotals(
  volumes: Volume[],
  {
    column,
    cumulative,
    perDay,
  }: { column: Column; cumulative?: boolean; perDay: (volume: Volume) => Volume },
  findings: Findings,
): Volume[] {
  if (cumulative === false || volumes.length === 0) return volumes;
  const isDated = volumes.every(({ day }) => day !== undefined);
  const sharesDates = new Set(volumes.map(({ day }) => day)).size < volumes.length;
  const all = [...groupBy(volumes, ({ series }) => (sharesDates ? series : '')).values()].map((series) =>
    isDated ? series.toSorted((a, b) => (a.day ?? 0) - (b.day ?? 0)) : series,
  );
  const isNamed = column.headings.some(namesRunningTotal);
  const shapes = all.map(likenessOf);
  if (!cumulative && !isNamed && shareOf(shapes, Boolean) <= 0.5) return volumes;
  const steps = new Map(
    all.flatMap((series) => differencesOf(series).map((step, at) => [series[at], step] as const)),
  );
  const differences = volumes.flatMap((volume) => {
    const value = steps.get(volume);
    return value === undefined ? [] : { ...volume, value };
  });
  if (cumulative) {
    findings.without(volumes, 'opening', (volume) => steps.get(volume) === undefined);
    findings.notes.push(
      `Column ${quoted(column.name)} is a running total, so each row counts for what it adds to the one before.`,
    );
    return differences;
  }
  if (differences.length === 0) return volumes;
  const [asSteps, asWritten] = [differences, volumes].map((each) => amount(dailyMean(each.map(perDay))));
  const question = new Question(
    'cumulative',
    `Column ${quoted(column.name)} ${isNamed ? 'is headed as' : 'only rises, like'} a running total. Its differences average ${asSteps} a day, and its numbers as written ${asWritten}. ` +
      'Set cumulative to "true" to use the differences, or "false" to use the numbers as written.',
    [
      { value: 'true', label: `A running total: use the daily differences, ${asSteps} a day` },
      { value: 'false', label: `Not a running total: ${asWritten} a day` },
    ],
  );
  if (isNamed || shapes.includes('sure')) throw question;
  findings.doubt(question.open);
  return volumes;
}
