import type { Period } from '@raildeal/model';
import { DAY_MS } from '../sheet.js';
import { commonYear, fullYear, monthNamed } from './parse-date.js';
import { fold } from './plain-text.js';

/** A week, month, quarter, half-year or year, as a cell names it. */
export interface PeriodLabel {
  period: Period;
  year?: number;
  /** Its place in the year, from 1. */
  index: number;
  /** The year had two digits, so "Jan 24" may be a day instead. */
  shortYear?: boolean;
}

/** A stretch of the calendar, in days since 1970. */
export interface Span {
  start: number;
  length: number;
}

export const MONTHS_IN: Partial<Record<Period, number>> = { month: 1, quarter: 3, 'half-year': 6, year: 12 };

const WORDS: [Period, string][] = [
  [
    'week',
    'weeks? weekly wk ww kw cw (kalender)?woche semaines? semanas? settimana vecka uke minggu недел[яи] สัปดาห์(ที่)? รายสัปดาห์ [周週주]',
  ],
  [
    'month',
    'months? monthly mth mon mo monat monatlich mois mensuel mes mensual mese maand manad bulan месяц (ราย)?เดือน(ที่)? 月份? 월',
  ],
  [
    'quarter',
    'quarters? quarterly qtr quartal kwartaal kvartal trim trimestre кв квартал (ราย)?ไตรมาส(ที่)? 季度? 四半期 분기',
  ],
  ['half-year', 'half halbjahr hj semestre semester'],
  [
    'year',
    'years? yearly annual annum yr fy jahr annee an[no]o? ano jaar tahun rok год (ราย)?ปี(งบประมาณ)? 年[度份]? 년',
  ],
];
const PATTERNS = WORDS.map(
  ([period, words]) => [period, new RegExp(`^(${words.replaceAll(' ', '|')})$`, 'u')] as const,
);
/** These name a period only beside its number, as in W01 or 2024Q1. */
const LETTERS: Partial<Record<string, Period>> = {
  w: 'week',
  sem: 'week',
  m: 'month',
  q: 'quarter',
  t: 'quarter',
  k: 'quarter',
  h: 'half-year',
  s: 'half-year',
};
const FILLER =
  /^(of|de|del|to|bis|a|st|nd|rd|th|er|e|o|º|x|y|cy|fiscal|calendar|ending|ended|no|г|พศ|第|年第)$/u;
const ORDINALS = [/^(i|first)$/, /^(ii|second)$/, /^(iii|third)$/, /^(iv|fourth)$/];
const FOOTNOTE = / ?(\[.*\]|\(([a-z\d]|prov\w*|prel\w*|rev\w*|est\w*)\.?\)|\*+|(?<=\d ?)[pre])$/;

const periodCalled = (word: string): Period | undefined =>
  PATTERNS.find(([, pattern]) => pattern.test(word))?.[0];

const wordsOf = (folded: string): string[] => folded.replaceAll('.', '').match(/[\p{L}\p{M}]+/gu) ?? [];

/** The shortest period that a heading names, as "Year and month" names the month. */
export function periodInHeading(heading: string): Period | undefined {
  const spaced = fold(heading.replace(/([a-z])([A-Z])/g, '$1 $2')).replace(/^year(?=[mwq])|年(?=月)/, '$& ');
  const named = wordsOf(spaced.replace(/(?<=[a-z])\./g, ' ')).map(periodCalled);
  return WORDS.map(([period]) => period).find((period) => named.includes(period));
}

/** Yearly statistics go back further than any daily history. */
const yearIn = (digits: string): number | undefined =>
  /^1[78]\d\d$/.test(digits) ? Number(digits) : digits.length === 4 ? commonYear(Number(digits)) : undefined;

/** "2019/20" or "2019-2020". */
export function isSplitYear(text: string): boolean {
  const [, first, second] = /^\D*(\d{4}) ?[-/] ?(\d{2}|\d{4})\D*$/.exec(fold(text)) ?? [];
  return first !== undefined && (Number(first) + 1) % 100 === Number(second) % 100;
}

/** "Jan 2024", or "Jan-Mar 2024". */
function fromMonths(months: number[], numbers: string[]): PeriodLabel | undefined {
  const [first, last = first] = months;
  const length = ((last - first + 12) % 12) + 1;
  const period = (Object.keys(MONTHS_IN) as Period[]).find((name) => MONTHS_IN[name] === length);
  const [digits] = numbers;
  const year = digits?.length === 2 ? commonYear(fullYear(digits)) : digits && yearIn(digits);
  if (!period || numbers.length > months.length || (digits && !year)) return undefined;
  return {
    period,
    year: year || undefined,
    index: (first - 1) / length + 1,
    shortYear: digits?.length === 2,
  };
}

/** `hint` says what a bare number counts, as in "2024-05" or "5". */
export function parsePeriod(written: string, hint?: Period): PeriodLabel | undefined {
  if (written.length > 40) return undefined;
  // Data frames write whole numbers as 2024.0.
  const text = fold(written)
    .replace(/^\d+\.0+$|^[\d.]+e\+?\d+$/, (number) => String(Number(number)))
    .replace(FOOTNOTE, '')
    .replace(/^(\d{4})(\d\d?)$/, '$1-$2');
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const months: number[] = [];
  let named: Period | undefined;
  for (const word of wordsOf(text)) {
    const period = periodCalled(word) ?? (numbers.length > 0 ? LETTERS[word] : undefined);
    const ordinal = ORDINALS.findIndex((pattern) => pattern.test(word));
    const month = monthNamed(word);
    if (month) months.push(month);
    else if (period) named = period === 'year' ? (named ?? period) : period;
    else if (ordinal >= 0) numbers.unshift(String(ordinal + 1));
    else if (!FILLER.test(word)) return undefined;
  }
  if (months.length > 0) return months.length <= 2 ? fromMonths(months, numbers) : undefined;
  if (numbers.length === 0 || numbers.length > 2 || /\d{5}/.test(text) || /^-/.test(text)) return undefined;
  const full = numbers.find(yearIn);
  const [place, second] = full ? numbers.toSpliced(numbers.indexOf(full), 1) : numbers;
  const year = full ? yearIn(full) : undefined;
  const isYear = named === 'year' || (!named && (hint === 'year' || Number(place) > 53));
  if (year && (!place || (isYear && isSplitYear(text))))
    return named && named !== 'year' ? undefined : { period: 'year', year, index: 1 };
  if (named === 'year' && !year && place.length === 2)
    return { period: 'year', year: commonYear(fullYear(place)), index: 1 };
  const period = named ?? (year ? (hint ?? 'month') : hint);
  if (!period || period === 'year' || (second && !named)) return undefined;
  if (!second) return { period, year, index: Number(place) };
  // "Q1 24" and "1Q24", but "24Q1" and "FY24 Q1".
  const yearFirst = place.length === 2 && (second.length === 1 || /^(\d|fy)/.test(text));
  const [short, index] = yearFirst ? [place, second] : [second, place];
  return short.length === 2 ? { period, year: commonYear(fullYear(short)), index: Number(index) } : undefined;
}

/** So many months from a month counted from 0, which may lie outside the year. */
export function monthsFrom(year: number, month: number, months: number): Span {
  const start = Date.UTC(year, month, 1) / DAY_MS;
  return { start, length: Date.UTC(year, month + months, 1) / DAY_MS - start };
}

/** Weeks are ISO 8601's: from Monday, and the first holds 4 January. */
export function spanOf({ period, index }: PeriodLabel, year: number): Span {
  const months = MONTHS_IN[period];
  if (months) return monthsFrom(year, Math.round((index - 1) * months), months);
  const fourth = new Date(Date.UTC(year, 0, 4));
  const length = period === 'fortnight' ? 14 : 7;
  return { start: fourth.getTime() / DAY_MS - ((fourth.getUTCDay() + 6) % 7) + length * (index - 1), length };
}
