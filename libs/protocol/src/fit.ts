import { demandSchema } from '@raildeal/model';
import * as z from 'zod';

/** An option left empty, as a form sends it, is not set. */
const option = <Schema extends z.ZodType>(schema: Schema, description: string) =>
  z
    .preprocess((value) => (value === '' ? undefined : value), schema.optional())
    .optional()
    .describe(description);

const name = z.string().max(200, { error: 'must be at most 200 characters' });
const decimalSchema = z.enum(['point', 'comma']);

/** How to read a demand file, where its content leaves doubt. */
export const fitQuerySchema = z.strictObject({
  column: option(name, 'The volumes: a heading in any case, a number from 1, or a letter'),
  sheet: option(name, "A workbook's sheet: a name in any case, or a number from 1"),
  decimal: option(decimalSchema, 'The decimal mark'),
  dateOrder: option(z.enum(['dmy', 'mdy', 'ymd']), 'The order in a date such as 01/02/03'),
  encoding: option(name, "A text file's encoding, such as windows-874"),
  sumByDate: option(z.stringbool({ error: 'must be true or false' }), 'true adds up the rows of each date'),
});
export type FitQuery = z.infer<typeof fitQuerySchema>;

const count = z.number().int();
const warnings = z.array(z.string());

const datesSchema = z
  .object({
    first: z.string(),
    last: z.string(),
    missing: count.describe('Dates between the first and the last that have no volume'),
    repeated: count.describe('Dates that have more than one row'),
  })
  .nullable();

const fitSchema = z.object({
  family: z
    .enum(['lognormal', 'gamma', 'weibull', 'normal', 'poisson', 'negative-binomial', 'constant'])
    .describe('Of the days with demand'),
  demand: demandSchema,
  aic: z.number(),
  logLikelihood: z.number(),
  mean: z.number(),
  ks: z.number().describe('The Kolmogorov–Smirnov distance, from 0 (a perfect match) to 1'),
  qq: z.array(z.object({ fitted: z.number(), observed: z.number() })),
  curve: z
    .array(z.object({ volume: z.number(), count: z.number() }))
    .describe("The density, on the histogram's scale"),
});

const patternSchema = z.object({
  kind: z.enum(['weekday', 'month']),
  pValue: z.number(),
  groups: z.array(z.object({ name: z.string(), days: count, mean: z.number(), demand: demandSchema })),
  /** The groups mixed by their numbers of days. */
  demand: demandSchema,
});

export const fitAnswerSchema = z.object({
  observations: count,
  mean: z.number(),
  sd: z.number(),
  min: z.number(),
  max: z.number(),
  zeros: count,
  fits: z.array(fitSchema).describe('Best first'),
  empirical: demandSchema,
  histogram: z
    .array(z.object({ from: z.number(), to: z.number(), count }))
    .describe('Days with from < volume ≤ to; those at zero are in no bin'),
  patterns: z.array(patternSchema),
  warnings,
  sheet: z.string().nullable(),
  column: z.string(),
  dateColumn: z.string().nullable(),
  unit: z.string().nullable(),
  decimal: decimalSchema,
  history: z.array(z.object({ row: count, date: z.string().nullable(), value: z.number() })),
  dates: datesSchema,
  skipped: z.array(
    z.object({
      row: count,
      reason: z.enum(['names', 'preamble', 'header', 'note', 'total', 'empty', 'text', 'negative']),
      text: z.string(),
    }),
  ),
});
export type FitAnswer = z.infer<typeof fitAnswerSchema>;

export const filePreviewSchema = z.object({
  format: z.enum(['text', 'xlsx']),
  encoding: z.string().nullable(),
  delimiter: z.string().nullable(),
  sheets: z.array(z.object({ name: z.string(), rows: count })),
  sheet: z.string().nullable(),
  headerRow: count.nullable(),
  columns: z.array(
    z.object({
      number: count,
      name: z.string(),
      kind: z
        .enum(['number', 'figure', 'position', 'date', 'text', 'empty'])
        .describe('A figure is a price or the like, and a position is a row number or part of a date'),
    }),
  ),
  rows: z.array(z.object({ row: count, cells: z.array(z.string()) })),
  column: z.string().nullable(),
  question: z
    .object({
      field: z.enum(['sheet', 'column', 'decimal']),
      message: z.string(),
      choices: z.array(z.object({ value: z.string(), label: z.string() })),
    })
    .nullable()
    .describe("Send the file again with the option named by field set to a choice's value"),
  observations: count.nullable(),
  dates: datesSchema,
  warnings,
});
export type FilePreview = z.infer<typeof filePreviewSchema>;
