import type { Period } from '@raildeal/model';
import { MONTHS_IN, periodInHeading } from '../cells/parse-period.js';
import { fold } from '../cells/plain-text.js';
import { loadIn, rateIn, rateInHeading, scaleIn, scaleInTitle } from '../cells/quantity.js';
import { unitInHeading } from '../cells/vocabulary.js';
import { type GridCell, textOf } from '../grid/grid.js';
import type { Column } from './columns.js';
import type { Findings } from './findings.js';
import { dailyMean } from './groups.js';
import { amount, listed, Question, quoted } from './messages.js';
import type { Table } from './table.js';
import type { Volume } from './volumes.js';

const DESCRIBES_FIGURES =
  /(?<!\p{L})(units?|uom|einheit|unite|unidad|scalar|scale|magnitude|multiplier|measure|indicator|series|variable|description)(?!\p{L})|หน่วย/u;

/** The words about a column's numbers: in its heading, beside each of them, and in titles and footnotes. */
export class Wording {
  private readonly columns: Column[];
  readonly titles: string[];

  constructor(
    table: Table,
    readonly column: Column,
  ) {
    this.columns = table.columns.filter(
      ({ kind, name, index }) =>
        kind === 'text' &&
        (table.isUnfolded ||
          DESCRIBES_FIGURES.test(fold(name)) ||
          (index === column.index + 1 && !table.header)),
    );
    const notes =
      table.columns.length > 1 ? table.rows.slice(-10).filter(({ cells }) => cells.length === 1) : [];
    const groupNames =
      table.header?.rows.filter(
        (row) => row !== table.header?.names && row.cells.filter(Boolean).length === 1,
      ) ?? [];
    this.titles = [...table.preamble, ...groupNames, ...notes]
      .slice(0, 80)
      .map(({ cells }) => cells.slice(0, 20).map(textOf).join(' ').trim());
  }

  /** What `read` finds beside a row's number, with the words that it was found in. */
  beside<Found>(read: (text: string) => Found | undefined): (volume: Volume) => [Found, string] | undefined {
    const known = new Map<GridCell, [Found, string] | undefined>();
    const readOnce = (cell: GridCell): [Found, string] | undefined => {
      if (!known.has(cell)) {
        const found = cell ? read(textOf(cell)) : undefined;
        known.set(cell, found === undefined ? undefined : [found, textOf(cell)]);
      }
      return known.get(cell);
    };
    return ({ unit, source }) =>
      [unit, ...this.columns.map(({ index }) => source.cells[index])].map(readOnce).find(Boolean);
  }

  inHeading<Found>(read: (text: string) => Found | undefined): [Found, string] | undefined {
    return firstIn(this.column.headings, read);
  }

  /** A title's scale is not for a column that has another unit, or counts wagons where the title weighs. */
  titleScale(): [{ factor: number; unit?: string }, string] | undefined {
    const own = this.inHeading((heading) => unitInHeading(heading) ?? loadIn(heading))?.[0];
    return firstIn(this.titles, (title) => {
      const scale = scaleInTitle(title);
      return own && scale?.unit && scale.unit !== own ? undefined : scale;
    });
  }
}

function firstIn<Found>(
  texts: string[],
  read: (text: string) => Found | undefined,
): [Found, string] | undefined {
  for (const text of texts) {
    const found = read(text);
    if (found !== undefined) return [found, text];
  }
  return undefined;
}

/** Applies the thousands or millions that the file names. `scale` is the analyst's own word on it. */
export function scaled(
  volumes: Volume[],
  wording: Wording,
  scale: number | undefined,
  findings: Findings,
): Volume[] {
  const titled = wording.titleScale();
  const general = wording.inHeading(scaleIn) ?? (titled && ([titled[0].factor, titled[1]] as const));
  const beside = wording.beside((text) =>
    text === 'k' ? 1000 : text.length > 25 ? scaleInTitle(text)?.factor : scaleIn(text),
  );
  const reasons = new Map<string, number>();
  const result = volumes.map((volume) => {
    const [factor, words] = scale === undefined ? (beside(volume) ?? general ?? [1, '']) : [scale, ''];
    if (factor === 1) return volume;
    reasons.set(words, factor);
    return { ...volume, value: Number((volume.value * factor).toPrecision(15)) };
  });
  if (reasons.size > 0) {
    const how = listed(
      [...reasons],
      ([words, factor]) => `by ${amount(factor)}${words && `, as the file says ${quoted(words)}`}`,
    );
    findings.notes.push(`The numbers were multiplied ${how}.`);
  } else if (scale === 1 && general)
    findings.notes.push(`The numbers were taken as written, though the file says ${quoted(general[1])}.`);
  return result;
}

const daysIn = (period: Period): number =>
  (365.25 / 12) * (MONTHS_IN[period] ?? 0) || { week: 7, fortnight: 14 }[period as string] || 1;

/** Turns a row's number into a volume per day, by what the analyst or the file says that it is per. */
export function perDayOf(
  volumes: Volume[],
  wording: Wording,
  { period, periodValue }: { period: Period; periodValue?: 'total' | 'daily' },
  findings: Findings,
): (volume: Volume) => Volume {
  if (period === 'day') return (volume) => volume;
  const isTotal = (heading: string): boolean =>
    periodInHeading(heading) === period && /total|sum/i.test(heading) && !/av(era)?g|mean/i.test(heading);
  const general =
    wording.inHeading((heading) => rateInHeading(heading) ?? (isTotal(heading) ? period : undefined)) ??
    firstIn(wording.titles, rateIn);
  const beside = wording.beside(rateInHeading);
  const rateOf = (volume: Volume): [Period, string] | undefined =>
    periodValue ? [periodValue === 'daily' ? 'day' : period, ''] : (beside(volume) ?? general);
  const over = (volume: Volume, rate: Period): Volume => ({
    ...volume,
    value: volume.value / (rate === period ? volume.length : daysIn(rate)),
  });
  const unsettled = volumes.find((volume) => !rateOf(volume));
  if (unsettled) {
    const series = volumes.filter((volume) => volume.series === unsettled.series);
    const [total, daily] = [period, 'day' as const].map((rate) =>
      amount(dailyMean(series.map((volume) => over(volume, rate)))),
    );
    const whose = series.length < volumes.length ? ' for the first series' : '';
    throw new Question(
      'periodValue',
      `Each row is a ${period}, not a day, and the file does not say whether ${quoted(unsettled.cell)} in row ${unsettled.row} is the ${period}'s total or its average per day. ` +
        `Set periodValue to "total" or "daily".`,
      [
        { value: 'total', label: `The whole ${period}’s total: ${total} a day${whose}` },
        { value: 'daily', label: `Already per day: ${daily} a day${whose}` },
      ],
    );
  }
  const [rate, words] = rateOf(volumes[0]) ?? [period, ''];
  const meaning = rate === period ? `total, and was divided by its days` : `average per ${rate}`;
  findings.notes.push(
    `Each row is a ${period}'s ${meaning}${words && `, as the file says ${quoted(words)}`}.`,
  );
  return (volume) => over(volume, rateOf(volume)?.[0] ?? period);
}
