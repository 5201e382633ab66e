import {
  ANALYSIS_LIMITS,
  contractSchema,
  FIGURES,
  lineOfText,
  listOf,
  MODEL_LIMITS,
  numberIn,
  numberWithin,
  scenarioSchema,
  wholeNumberIn,
} from '@raildeal/model';
import * as z from 'zod';
import { analysisRequests, goalSchema, possibleShipperSchema, seasonSchema } from './analysis-requests.js';
import { historySchema } from './study-history.js';
import { STUDY_FORMAT, STUDY_LIMITS } from './study-limits.js';

const name = lineOfText(1, STUDY_LIMITS.nameLength);
const notesError = `must be text of at most ${STUDY_LIMITS.notesLength} characters`;
const notes = z
  .string({ error: notesError })
  .max(STUDY_LIMITS.notesLength, { error: notesError })
  .default('');
const volatility = numberIn(0, ANALYSIS_LIMITS.volatility).default(0);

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
