import { DAY_MS, UNIX_EPOCH_SERIAL } from '../sheet.js';
import { fold } from './plain-text.js';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** Days since 1970 under each order by which the date exists. "01/02/2024" has two. */
export interface DateReading extends Partial<Record<DateOrder, number>> {
  /** Set where a two-digit year was taken for one of the Buddhist era. */
  shortBuddhistYear?: boolean;
}

/** A date that is the same in every order. */
export const onlyDay = (day?: number): DateReading => ({ dmy: day, mdy: day, ymd: day });

const BUDDHIST_ERA_OFFSET = 543;
const LOCALES = ['en', 'en-GB', 'th', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'sv', 'id', 'tr', 'pl', 'ru'];

let monthNumbers: Map<string, number> | undefined;

export function monthNamed(word: string): number | undefined {
  if (!monthNumbers) {
    monthNumbers = new Map([
      ['mrz', 3],
      ['sept', 9],
    ]);
    for (const locale of LOCALES) {
      for (const month of ['long', 'short'] as const) {
        const format = new Intl.DateTimeFormat(locale, { day: 'numeric', month, timeZone: 'UTC' });
        for (let index = 0; index < 12; index++) {
          const name = format.formatToParts(Date.UTC(2001, index, 1)).find(({ type }) => type === 'month');
          monthNumbers.set(fold(name?.value ?? '').replaceAll('.', ''), index + 1);
        }
      }
    }
  }
  return monthNumbers.get(word);
}

let weekdays: Set<string> | undefined;

export function namesWeekday(text: string): boolean {
  const bare = (name: string): string => fold(name).replace(/\.$/, '');
  weekdays ??= new Set(
    LOCALES.flatMap((locale) =>
      (['long', 'short'] as const).flatMap((weekday) => {
        const format = new Intl.DateTimeFormat(locale, { weekday, timeZone: 'UTC' });
        return Array.from({ length: 7 }, (_, day) => bare(format.format(day * DAY_MS)));
      }),
    ),
  );
  return weekdays.has(bare(text));
}

/** A year past 2400 is of the Buddhist era. */
export function commonYear(year: number): number | undefined {
  const common = year > 2400 ? year - BUDDHIST_ERA_OFFSET : year;
  return common >= 1900 && common <= 2200 ? common : undefined;
}

/** Days since 1970, if there is such a date. */
export function dayOf(year: number, month: number, day: number): number | undefined {
  const common = commonYear(year);
  if (!common) return undefined;
  const date = new Date(Date.UTC(common, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / DAY_MS : undefined;
}

export const dayOfDate = (date: Date): number | undefined =>
  dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());

/** A spreadsheet's serial number from 1970 on, or yyyymmdd. */
export function dayOfNumber(value: number): number | undefined {
  if (value >= 1e7) return dayOf(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100);
  return value < UNIX_EPOCH_SERIAL
    ? undefined
    : dayOfDate(new Date(Math.floor(value - UNIX_EPOCH_SERIAL) * DAY_MS));
}

export const isoDate = (day: number): string => new Date(day * DAY_MS).toISOString().slice(0, 10);

/** Histories from the 1950s to the 1970s are rarer than Thai files, where 67 is 2567. */
const isShortBuddhist = (year: string): boolean => /^[5-7]\d$/.test(year);

export function fullYear(year: string): number {
  if (year.length !== 2) return Number(year);
  return Number(year) + (isShortBuddhist(year) ? 2500 : Number(year) < 50 ? 2000 : 1900);
}

const dayWritten = (year: string, month: string | number, day: string): number | undefined =>
  dayOf(fullYear(year), Number(month), Number(day));

function ifAnyExists(days: DateReading, numbers: string[]): DateReading | undefined {
  if (DATE_ORDERS.every((order) => days[order] === undefined)) return undefined;
  return { ...days, shortBuddhistYear: numbers.some(isShortBuddhist) };
}

const TIME = /(?:t|,? )\d{1,2}:\d\d.*$/;
/** Of "2024-01-01 to 2024-01-07", the first. How far apart such dates lie tells the rest. */
const RANGE = /^(.{6,}\d)(?: (?:-|to|bis|au) |(?<=-\d\d)\/(?=\d{4}-)).{6,}\d$/;
const NUMERIC =
  /^(?:[\p{L}\p{M}]+[.,]* )?(\d{1,4}) ?([-/.年년]) ?(\d{1,2}) ?(?:\2|[月월]) ?(\d{1,4})[.日일]?(?: ?\(?[\p{L}\p{M}.]+\)?)?$/u;

/** Takes plain text. A weekday or a time beside the date is ignored, so the day is the one written. */
export function parseDate(text: string): DateReading | undefined {
  const bare = (RANGE.exec(text)?.[1] ?? text).replace(TIME, '').replace(/^(w\/[ecb]|week \p{L}+):? /u, '');
  const numeric = NUMERIC.exec(bare);
  if (numeric) {
    const [, first, , second, third] = numeric;
    const ymd = dayWritten(first, second, third);
    const days = { dmy: dayWritten(third, second, first), mdy: dayWritten(third, first, second), ymd };
    return ifAnyExists(first.length === 4 ? onlyDay(ymd) : days, [first, third]);
  }
  const numbers = bare.match(/\d+/g);
  if (numbers?.length !== 2 || /[;|]/.test(bare)) return undefined;
  // Both numbers of "Jan 2024 - Mar 2024" are years.
  if (numbers.every(({ length }) => length === 4)) return undefined;
  const words =
    fold(bare)
      .replaceAll('.', '')
      .match(/[\p{L}\p{M}]+/gu) ?? [];
  // The last one, because Tuesday is "mar." in French and Spanish.
  const month = words.map(monthNamed).findLast((number) => number !== undefined);
  if (month === undefined) return undefined;
  const [year, day] = numbers[0].length === 4 ? numbers : numbers.toReversed();
  return ifAnyExists(onlyDay(dayWritten(year, month, day)), [year]);
}
