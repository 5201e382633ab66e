import { listOf, numberIn, numberWithin } from '@raildeal/input';
import { demandSchema, PERIODS, SPREAD_LIMITS } from '@raildeal/model';
import * as z from 'zod';

/** An option left empty, as a form sends it, is not set. */
const option = <Schema extends z.ZodType>(schema: Schema, description: string) =>
  z
    .preprocess((value) => (value === '' ? undefined : value), schema.optional())
    .optional()
    .describe(description);

const name = z.string().max(200, { error: 'must be at most 200 characters' });
const decimalSchema = z.enum(['point', 'comma']);
const flag = z.stringbool({ error: 'must be true or false' });
const date = z.iso.date({ error: 'must be a date such as 2025-01-31' });
const numeral = (schema: z.ZodNumber) =>
  z.preprocess(
    (text) =>
      typeof text === 'string' && /^[\d.]+(e\d+)?$/.test(text)
        ? Number(text)
        : text === undefined
          ? text
          : NaN,
    schema,
  );

const conditions = z.preprocess(
  (value) => [value].flat().filter((each) => each !== ''),
  listOf(z.string().max(400, { error: 'must be at most 400 characters' }), 0, 1_000),
);

const MOST_ROWS = 2 ** 20;
const rowsError = 'must be row numbers, such as 4,17 or 20-25';
const rowNumbers = z
  .string({ error: rowsError })
  .regex(/^ *[1-9]\d{0,6}(-[1-9]\d{0,6})?( *, *[1-9]\d{0,6}(-[1-9]\d{0,6})?)* *$/, { error: rowsError })
  .transform((text, context) => {
    const ranges = text.split(',').map((range) => range.split('-').map(Number));
    const lengths = ranges.map(([first, last = first]) => last - first + 1);
    if (lengths.every((length) => length > 0) && lengths.reduce((sum, length) => sum + length) <= MOST_ROWS)
      return ranges.flatMap(([first], at) => Array.from({ length: lengths[at] }, (_, step) => first + step));
    context.addIssue({ code: 'custom', message: rowsError });
    return z.NEVER;
  });

/** How to read a demand file, where its content leaves doubt. */
export const fitQuerySchema = z.strictObject({
  column: option(name, 'The volumes: a heading in any case, a number from 1, or a letter'),
  sheet: option(name, "A workbook's sheet: a name in any case, or a number from 1"),
  decimal: option(decimalSchema, 'The decimal mark'),
  dateOrder: option(z.enum(['dmy', 'mdy', 'ymd']), 'The order in a date such as 01/02/03'),
  encoding: option(name, "A text file's encoding, such as windows-874"),
  sumByDate: option(flag, 'true adds up the rows of each date, and false keeps each on its own'),
  period: option(z.enum(PERIODS), 'How long a time each row covers'),
  periodValue: option(z.enum(['total', 'daily']), 'What a row for a week, month, quarter or year holds'),
  spread: option(
    numeral(numberWithin(SPREAD_LIMITS)),
    "A day's standard deviation, as a share of its period's average",
  ),
  where: option(conditions, 'Heading:value keeps those rows, and Heading:* adds up all. May be repeated'),
  missing: option(z.enum(['zero', 'skip']), 'Dates with no row had no demand (zero), or no service (skip)'),
  duplicates: option(z.enum(['drop', 'keep']), 'Rows that are exact copies'),
  cumulative: option(flag, 'true takes the differences of a running total'),
  scale: option(
    numeral(numberIn(1e-6, 1e9)),
    'What the numbers are multiplied by, in place of what the file says',
  ),
  wholeLoads: option(flag, 'true fits the volumes as counts of wagons'),
  from: option(date, 'The first date to use'),
  to: option(date, 'The last date to use'),
  exclude: option(rowNumbers, 'Rows of the file to strike out, such as 4,17 or 20-25'),
});
export type FitQuery = z.infer<typeof fitQuerySchema>;

const count = z.number().int();
const warnings = z.array(z.string());

const datesSchema = z
  .object({
    first: z.string(),
    last: z.string(),
    missing: count.describe('Dates, or longer periods, between the first and the last that have no volume'),
    repeated: count.describe('Dates that have more than one row'),
  })
  .nullable();

const groupsSchema = z
  .array(
    z.object({
      column: z.string(),
      values: z.array(
        z.object({
          value: z.string(),
          rows: count,
          mean: z.number().describe('Per day, over the dates on which it has rows'),
          total: z.boolean().describe('It adds up other values'),
        }),
      ),
    }),
  )
  .describe('The columns of routes, products or customers');

const questionSchema = z.object({
  field: z.enum([
    'sheet',
    'column',
    'decimal',
    'dateOrder',
    'period',
    'periodValue',
    'where',
    'duplicates',
    'cumulative',
    'sumByDate',
    'missing',
  ]),
  message: z.string(),
  choices: z.array(z.object({ value: z.string(), label: z.string() })),
});
export type FileQuestion = z.infer<typeof questionSchema>;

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
  mean: z.number().describe('Per day'),
  sd: z.number(),
  min: z.number(),
  max: z.number(),
  zeros: count,
  fits: z
    .array(fitSchema)
    .describe(
      'Best first. Averages of longer periods get one, by its moments, with 0 for aic, logLikelihood and ks',
    ),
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
  period: z.enum(PERIODS).describe('What one observation covers'),
  wholeLoads: z.boolean().describe('The volumes count wagons, so the tank capacity is 1'),
  subject: z.string().nullable(),
  summary: z.string().describe('One line on what was read'),
  notes: z.array(z.string()).describe("What was chosen, by an option or by the file's own words"),
  groups: groupsSchema,
  drift: z
    .object({
      kind: z.enum(['shift', 'trend']),
      before: z.number(),
      after: z.number(),
      row: count,
      date: z.string().nullable(),
    })
    .nullable()
    .describe('A change of level, with the row and date at which the later part starts'),
  history: z.array(
    z.object({
      row: count.describe('0 for a missing date that was counted as zero'),
      rows: z.array(count).optional().describe('All of its rows, where several were added up'),
      date: z.string().nullable(),
      value: z.number().describe('Per day'),
      days: count.optional().describe("A longer period's length"),
    }),
  ),
  dates: datesSchema,
  skipped: z.array(
    z.object({
      row: count,
      reason: z.enum([
        'names',
        'preamble',
        'header',
        'note',
        'total',
        'empty',
        'text',
        'negative',
        'opening',
        'copy',
        'excluded',
      ]),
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
  question: questionSchema
    .nullable()
    .describe("Send the file again with the option named by field set to a choice's value"),
  doubts: z.array(questionSchema).describe('Worth asking, though the file can be fitted without an answer'),
  groups: groupsSchema,
  period: z.enum(PERIODS).nullable(),
  summary: z.string().nullable(),
  observations: count.nullable(),
  dates: datesSchema,
  warnings,
});
export type FilePreview = z.infer<typeof filePreviewSchema>;
