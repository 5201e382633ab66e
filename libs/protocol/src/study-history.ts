import { lineOfText, listOf, numberIn, numberWithin } from '@raildeal/input';
import {
  fitAverages,
  fitHistory,
  type HistoryFit,
  historyLine,
  MODEL_LIMITS,
  PERIODS,
  SPREAD_LIMITS,
} from '@raildeal/model';
import * as z from 'zod';
import { STUDY_LIMITS } from './study-limits.js';

const perDay = <Item extends z.ZodType>(item: Item) => listOf(item, 1, MODEL_LIMITS.empiricalValues);

export const HISTORY_LIMITS = { subjectLength: 120, notes: 40, noteLength: 1_000 } as const;
const sentences = listOf(lineOfText(1, HISTORY_LIMITS.noteLength), 0, HISTORY_LIMITS.notes).optional();

export const historySchema = z
  .strictObject({
    source: lineOfText(1, STUDY_LIMITS.sourceLength).describe('The file and column it was read from'),
    values: perDay(numberWithin(MODEL_LIMITS.volume)),
    dates: perDay(z.iso.date({ error: 'must be a date such as 2025-01-31' }).nullable())
      .nullable()
      .default(null),
    subject: lineOfText(1, HISTORY_LIMITS.subjectLength).optional().describe('What the volumes are of'),
    period: z
      .enum(PERIODS)
      .optional()
      .describe('Unless a day, each value is its average per day, and each date its first day'),
    days: perDay(numberIn(1, 371)).optional().describe('The length of each period'),
    spread: numberWithin(SPREAD_LIMITS)
      .optional()
      .describe("A day's standard deviation, as a share of its period's average"),
    wholeLoads: z.boolean().optional().describe('The volumes count wagons'),
    choices: sentences.describe('How the file was read'),
    warnings: sentences,
  })
  .refine(({ values, dates }) => !dates || dates.length === values.length, {
    path: ['dates'],
    error: 'must have one entry for each value',
  })
  .refine(({ values, days }) => !days || days.length === values.length, {
    path: ['days'],
    error: 'must have one entry for each value',
  });
export type StudyHistory = z.output<typeof historySchema>;

/** False where the values are averages of longer periods, on which no contract can be settled day by day. */
export const holdsDays = ({ period = 'day' }: Pick<StudyHistory, 'period'>): boolean => period === 'day';

function spanOf({ dates, days }: StudyHistory): [string, string] | undefined {
  const known = (dates ?? []).filter((date) => date !== null).sort();
  if (!dates || known.length === 0) return undefined;
  const end = new Date(known[known.length - 1]);
  end.setUTCDate(end.getUTCDate() + (days?.[dates.indexOf(known[known.length - 1])] ?? 1) - 1);
  return [known[0], end.toISOString().split('T')[0]];
}

/** Such as "956 days of diesel, 3 March 2021 to 14 October 2023, 303 of them zero". */
export const describeHistory = (history: StudyHistory): string =>
  historyLine({ ...history, span: spanOf(history) });

/** What was chosen in reading the file, then the warnings that still hold. */
export const historyNotes = ({ choices = [], warnings = [] }: StudyHistory): string[] => [
  ...choices,
  ...warnings,
];

/** The fits that the file gave when it was read. */
export function fitStudyHistory(history: StudyHistory): HistoryFit {
  const { values, dates, days } = history;
  const observations = values.map((value, at) => ({ value, date: dates?.[at], days: days?.[at] ?? 1 }));
  return holdsDays(history) ? fitHistory(observations, history) : fitAverages(observations, history);
}
