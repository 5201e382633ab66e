import { lineOfText, listOf, MODEL_LIMITS, numberWithin } from '@raildeal/model';
import * as z from 'zod';
import { STUDY_LIMITS } from './study-limits.js';

const perDay = <Item extends z.ZodType>(item: Item) => listOf(item, 1, MODEL_LIMITS.empiricalValues);

export const historySchema = z
  .strictObject({
    source: lineOfText(1, STUDY_LIMITS.sourceLength).describe('The file and column it was read from'),
    values: perDay(numberWithin(MODEL_LIMITS.volume)),
    dates: perDay(z.iso.date({ error: 'must be a date such as 2025-01-31' }).nullable())
      .nullable()
      .default(null),
  })
  .refine(({ values, dates }) => !dates || dates.length === values.length, {
    path: ['dates'],
    error: 'must have one entry for each value',
  });
export type StudyHistory = z.output<typeof historySchema>;
