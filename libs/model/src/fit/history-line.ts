/** What one value of a history stands for. */
export const PERIODS = ['day', 'week', 'fortnight', 'month', 'quarter', 'half-year', 'year'] as const;
export type Period = (typeof PERIODS)[number];

export interface HistoryOutline {
  values: number[];
  period?: Period;
  /** What the volumes are of, such as "diesel". */
  subject?: string;
  /** The first and last day covered, as yyyy-mm-dd. */
  span?: [first: string, last: string];
}

/** "3 March 2021" */
export const spellDate = (date: string): string =>
  new Date(date).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

/** Such as "956 days of diesel, 3 March 2021 to 14 October 2023, 303 of them zero". */
export function historyLine({ values, period = 'day', subject, span }: HistoryOutline): string {
  const zeros = values.filter((value) => value === 0).length;
  const count = `${values.length.toLocaleString('en-US')} ${period}${values.length === 1 ? '' : 's'}`;
  return [
    subject ? `${count} of ${subject}` : count,
    span && [...new Set(span)].map(spellDate).join(' to '),
    zeros > 0 && `${zeros.toLocaleString('en-US')} of them zero`,
  ]
    .filter(Boolean)
    .join(', ');
}
