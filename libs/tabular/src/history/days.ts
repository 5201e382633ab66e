import { isoDate } from '../cells/parse-date.js';
import { textOf } from '../grid/grid.js';
import type { Column } from './columns.js';
import type { Findings } from './findings.js';
import { dailyMean, groupBy } from './groups.js';
import { aboutRows, amount, counted, listed, Question } from './messages.js';
import type { Timeline } from './timeline.js';
import type { Volume } from './volumes.js';

/** One observation: a day, or a longer period with its volume per day. */
export interface Day {
  /** The first of its rows, or 0 if it has none. */
  row: number;
  /** All of them, where several were added up. */
  rows?: number[];
  value: number;
  day?: number;
  length: number;
}

/** Summed from the smallest and cut to a double's sure digits, so that 0.1 + 0.2 is 0.3 in any order, and 0 once reversed. */
function sumOf(values: number[]): number {
  const total = (sign: number): number =>
    Number(
      values
        .filter((value) => Math.sign(value) === sign)
        .sort((a, b) => a - b)
        .reduce((sum, value) => sum + value, 0)
        .toPrecision(15),
    );
  return values.length === 1 ? values[0] : Number((total(1) + total(-1)).toPrecision(total(-1) ? 12 : 15));
}

/** A reversal booked later belongs to the day of the waybill that it reverses. */
export function withReversalsDated(volumes: Volume[], waybills?: Column): Volume[] {
  if (!waybills || volumes.every(({ value }) => value >= 0)) return volumes;
  const numberOf = ({ source }: Volume): string => textOf(source.cells[waybills.index]);
  const loads = groupBy(
    volumes.filter(({ value }) => value > 0),
    numberOf,
  );
  return volumes.map((volume) => {
    const same = volume.value < 0 && numberOf(volume) ? loads.get(numberOf(volume)) : undefined;
    const original = same?.findLast(({ day = 0 }) => day <= (volume.day ?? 0));
    return original ? { ...volume, day: original.day, length: original.length } : volume;
  });
}

function askToAdd(volumes: Volume[], repeated: Volume[][], when: string, noun: string): Question {
  const [first, second] = repeated[0];
  const [added, apart] = [volumes, volumes.map((volume) => ({ ...volume, day: undefined }))].map((each) =>
    amount(dailyMean(each)),
  );
  const numbers = listed(repeated[0], ({ cell }) => textOf(cell).slice(0, 20));
  return new Question(
    'sumByDate',
    `${counted(repeated.length, `${noun} has`, `${noun}s have`)} several rows, such as ${when}row ${first.row} and row ${second.row}. ` +
      `Adding up would join ${numbers} there, and make ${added} a day in all, against ${apart} with each row on its own. ` +
      'Set sumByDate to "true" if the rows are parts of one figure, or "false" if not.',
    [
      { value: 'true', label: `Add up the rows of each ${noun}: ${added} a day` },
      { value: 'false', label: `Keep each row on its own: ${apart} a day` },
    ],
  );
}

/** One observation per row, or per date if they are parts of it. `adds` is undefined where nothing says which. */
export function daysOf(
  all: Volume[],
  { period, isFloating }: Timeline,
  adds: boolean | undefined,
  findings: Findings,
): { days: Day[]; repeated: number } {
  const byDate = (volumes: Volume[]): Volume[][] => [
    ...groupBy(volumes, (volume) => volume.day ?? volume).values(),
  ];
  const nets = (rows: Volume[]): boolean => adds !== false && sumOf(rows.map(({ value }) => value)) >= 0;
  const netted = new Set(
    byDate(all)
      .filter(nets)
      .flatMap((rows) => rows.filter(({ value }) => value < 0)),
  );
  const volumes = findings.without(all, 'negative', (volume) => volume.value < 0 && !netted.has(volume));
  const dates = byDate(volumes);
  const repeated = dates.filter((rows) => rows.length > 1);
  if (repeated.length === 0) return { days: volumes, repeated: 0 };
  const noun = period === 'day' ? 'date' : period;
  const [first, second] = repeated[0];
  const when = isFloating ? '' : `${isoDate(first.day ?? 0)} in `;
  const several = `${counted(repeated.length, `${noun} has`, `${noun}s have`)} several rows, such as ${when}row ${first.row} and row ${second.row}.`;
  if (!(adds ?? netted.size > 0)) {
    const question = askToAdd(volumes, repeated, when, noun);
    if (adds === false) findings.notes.push(`${several} Each was kept on its own.`);
    else if (repeated.length >= 3 && repeated.length >= dates.length / 4) throw question;
    else findings.doubt(question.open);
    return { days: volumes, repeated: repeated.length };
  }
  findings.notes.push(
    `${several} They were added up.`,
    ...aboutRows(`Netted against their ${period}, as reversals`, [...netted]),
  );
  const days = dates.map((rows) => ({
    ...rows[0],
    ...(rows.length > 1 && { rows: rows.map(({ row }) => row) }),
    value: sumOf(rows.map(({ value }) => value)),
  }));
  return { days, repeated: repeated.length };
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
  return aboutRows('Counted, though over ten times a busy day', outliers).map(
    (warning) => `${warning} Set exclude to strike out a row that is wrong.`,
  );
}
