import type { FilePreview, FileQuestion, FitQuery } from '@raildeal/protocol';

/** The query of the routes that read a file. An empty option is not set. */
export type ReadOptions = Partial<Record<Exclude<keyof FitQuery, 'where'>, string>> & { where?: string[] };

/** The route leaves the spread of averages to its caller. The page does not go on without it. */
export type PageQuestion = FileQuestion | (Omit<FileQuestion, 'field'> & { field: 'spread' });

export const queryOf = (options: ReadOptions): string =>
  new URLSearchParams(
    Object.entries(options).flatMap(([name, value]) => [value].flat().map((each) => [name, each])),
  ).toString();

const SPREADS = { '0.15': 'Steady: 15%', '0.3': 'Uneven: 30%', '0.5': 'Erratic: 50%' };

/** The one thing to ask now, if anything is left to ask. */
export function nextQuestion(
  { question, doubts, period }: FilePreview,
  options: ReadOptions,
): PageQuestion | undefined {
  const asked = question ?? doubts.at(0);
  if (asked || period === 'day' || options.spread) return asked;
  return {
    field: 'spread',
    message: `A ${period}’s average hides how much single days differ, and that decides how many bogies are worth reserving. A few weeks of daily figures would tell you. With 30%, about two days in three lie within 30% of the average.`,
    choices: Object.entries(SPREADS).map(([value, label]) => ({ value, label })),
  };
}
