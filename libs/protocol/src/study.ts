import {
  ANALYSIS_LIMITS,
  contractSchema,
  FIGURES,
  lineOfText,
  listOf,
  MODEL_LIMITS,
  numberIn,
  numberWithin,
  parse,
  Refusal,
  scenarioSchema,
  wholeNumberIn,
} from '@raildeal/model';
import * as z from 'zod';
import { analysisRequests, goalSchema, possibleShipperSchema, seasonSchema } from './analysis-requests.js';
import { timeSchema } from './common.js';

/** Goes up when a study gains something that an earlier release could not read. */
const STUDY_FORMAT = 1;

export const STUDY_LIMITS = {
  /** As JSON. */
  bytes: 8 * 2 ** 20,
  nameLength: 80,
  sourceLength: 200,
  notesLength: 4_000,
  pins: 12,
  links: 50,
  /** Earlier versions kept, and the minutes of work that one of them covers. */
  revisions: 100,
  revisionMinutes: 5,
} as const;

const name = lineOfText(1, STUDY_LIMITS.nameLength);
const notesError = `must be text of at most ${STUDY_LIMITS.notesLength} characters`;
const notes = z
  .string({ error: notesError })
  .max(STUDY_LIMITS.notesLength, { error: notesError })
  .default('');
const perDay = <Item extends z.ZodType>(item: Item) => listOf(item, 1, MODEL_LIMITS.empiricalValues);
const volatility = numberIn(0, ANALYSIS_LIMITS.volatility).default(0);

const historySchema = z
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

const pinSchema = z.strictObject({ name, notes, scenario: scenarioSchema, contract: contractSchema });
export type Pin = z.output<typeof pinSchema>;

const { from, to } = analysisRequests.sweep.shape;

/** What each analysis was last asked. */
const settingsSchema = z.strictObject({
  shading: z.enum(['profit', 'saving', 'efficiency']).default('profit'),
  goal: goalSchema.default({ kind: 'profit' }),
  swing: numberWithin(ANALYSIS_LIMITS.swing).default(0.1),
  sweep: z
    .strictObject({ figure: z.enum(FIGURES), from: from.optional(), to: to.optional() })
    .describe("An end left out follows the figure's present value.")
    .default({ figure: 'truckRate' }),
  objective: z.enum(['expected', 'worst-case']).default('expected'),
  risk: z
    .strictObject({
      runs: wholeNumberIn(1, ANALYSIS_LIMITS.runs).default(2000),
      seed: wholeNumberIn(0, 1e9).default(1),
      rateVolatility: volatility,
      truckRateVolatility: volatility,
    })
    .prefault({}),
});
export type StudySettings = z.output<typeof settingsSchema>;

export const studySchema = z
  .strictObject({
    format: z.literal(STUDY_FORMAT).default(STUDY_FORMAT),
    name,
    notes,
    scenario: scenarioSchema,
    contract: contractSchema,
    history: historySchema.nullable().default(null),
    seasons: listOf(seasonSchema, 0, MODEL_LIMITS.mixtureParts).default([]),
    pins: listOf(pinSchema, 0, STUDY_LIMITS.pins).default([]),
    shippers: listOf(possibleShipperSchema, 0, ANALYSIS_LIMITS.shippers).default([]),
    settings: settingsSchema.prefault({}),
  })
  .meta({ id: 'Study' });
export type Study = z.output<typeof studySchema>;
export type StudyInput = z.input<typeof studySchema>;

/** A newer format is named as such, before its unknown keys can be blamed. */
export function parseStudy(input: unknown): Study {
  const { format } = Object(input) as { format?: unknown };
  if (typeof format === 'number' && format > STUDY_FORMAT) {
    throw new Refusal(
      'invalid',
      `This study is in format ${format}, from a newer release of Raildeal. This one reads format ${STUDY_FORMAT}: upgrade it to open the study.`,
      'study.format',
    );
  }
  return parse(studySchema, input, 'study');
}

export const revisionSchema = wholeNumberIn(1, 2 ** 31 - 1);
const base = revisionSchema.describe('The revision that this change was made to');

export const saveStudySchema = z.strictObject({ base, study: studySchema });
export const restoreStudySchema = z.strictObject({ base, revision: revisionSchema });
export type RestoreStudy = z.infer<typeof restoreStudySchema>;

export const savedStudySchema = z.object({ id: z.string(), revision: z.number() });
export type SavedStudy = z.infer<typeof savedStudySchema>;

export const openStudySchema = savedStudySchema.extend({ study: studySchema });
export type OpenStudy = z.output<typeof openStudySchema>;

/** Enough to tell one study, or one version of it, from another. */
const glanceSchema = z.object({
  revision: z.number(),
  savedAt: timeSchema,
  name: z.string(),
  fee: z.number(),
  rate: z.number(),
  pins: z.number(),
  source: z.string().nullable(),
});
export type StudyGlance = z.infer<typeof glanceSchema>;

export const studyListSchema = z.object({
  studies: z.array(glanceSchema.extend({ id: z.string(), links: z.number() })).describe('Latest first'),
});
export type StudyList = z.infer<typeof studyListSchema>;

export const revisionListSchema = z.object({
  revisions: z
    .array(glanceSchema.extend({ cause: z.enum(['created', 'edited', 'restored']) }))
    .describe('Latest first'),
});
export type RevisionList = z.infer<typeof revisionListSchema>;

export const studyLinksSchema = z.object({ links: z.number() });
export type StudyLinks = z.infer<typeof studyLinksSchema>;
export const newStudyLinkSchema = z.object({ token: z.string().describe('Shown only this once') });
export type NewStudyLink = z.infer<typeof newStudyLinkSchema>;

/** Cut to fit, though never through the middle of a character. */
export function copyName(original: string): string {
  const suffix = ' (copy)';
  return original.slice(0, STUDY_LIMITS.nameLength - suffix.length).replace(/\p{Cs}/u, '') + suffix;
}
