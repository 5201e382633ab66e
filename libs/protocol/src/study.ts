import { lineOfText, listOf, numberIn, numberWithin, wholeNumberIn } from '@raildeal/input';
import {
  ANALYSIS_LIMITS,
  baselineSchema,
  cappedContractSchema,
  type Demand,
  FIGURES,
  MODEL_LIMITS,
  scenarioSchema,
} from '@raildeal/model';
import * as z from 'zod';
import {
  analysisRequests,
  goalSchema,
  possibleShipperSchema,
  quoteOptionsSchema,
  seasonSchema,
} from './analysis-requests.js';
import { historySchema } from './study-history.js';
import { STUDY_FORMAT, STUDY_LIMITS } from './study-limits.js';

const name = lineOfText(1, STUDY_LIMITS.nameLength);
const notesError = `must be text of at most ${STUDY_LIMITS.notesLength} characters`;
const notes = z
  .string({ error: notesError })
  .max(STUDY_LIMITS.notesLength, { error: notesError })
  .default('');
const volatility = numberIn(0, ANALYSIS_LIMITS.volatility).default(0);

const pinSchema = z.strictObject({ name, notes, scenario: scenarioSchema, contract: cappedContractSchema });
export type Pin = z.output<typeof pinSchema>;

const { from, to } = analysisRequests.sweep.shape;

/** What each analysis was last asked. */
const settingsSchema = z.strictObject({
  shading: z.enum(['profit', 'saving', 'efficiency', 'worst']).default('profit'),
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

const writtenSchema = z.strictObject({
  format: z.literal([1, STUDY_FORMAT]).default(1),
  name,
  notes,
  scenario: scenarioSchema,
  contract: cappedContractSchema,
  followsQuote: z
    .boolean()
    .optional()
    .describe('The page keeps the contract on the table equal to the quote.'),
  baseline: baselineSchema
    .nullable()
    .optional()
    .describe("Today's contract. Null: all goes by truck. Absent: not yet asked."),
  quote: quoteOptionsSchema
    .extend({
      noWorseOff: z.boolean().optional().describe('The shipper must save at least what it does today.'),
    })
    .optional(),
  customer: lineOfText(0, STUDY_LIMITS.nameLength).optional().describe("Named on the customer's sheet."),
  history: historySchema.nullable().default(null),
  seasons: listOf(seasonSchema, 0, MODEL_LIMITS.mixtureParts).default([]),
  pins: listOf(pinSchema, 0, STUDY_LIMITS.pins).default([]),
  shippers: listOf(possibleShipperSchema, 0, ANALYSIS_LIMITS.shippers).default([]),
  settings: settingsSchema.prefault({}),
});

const isCounted = (demand?: Demand): boolean =>
  demand?.family === 'mixture'
    ? demand.parts.some((part) => isCounted(part.demand))
    : ['poisson', 'negative-binomial'].includes(demand?.family ?? '');

/** Whether a study holds anything that format 1 has no place for. */
function outgrowsFormat1(study: z.output<typeof writtenSchema>): boolean {
  const { followsQuote, baseline, quote, customer, history, pins, seasons, shippers, settings } = study;
  return (
    [followsQuote, baseline, quote, customer].some((part) => part !== undefined) ||
    Object.keys(history ?? {}).some((key) => !['source', 'values', 'dates'].includes(key)) ||
    [study, ...pins].some(
      ({ scenario, contract }) => contract.cap !== undefined || isCounted(scenario.demand),
    ) ||
    [...seasons, ...shippers].some(({ demand }) => isCounted(demand)) ||
    settings.shading === 'worst'
  );
}

/** A study keeps format 1 for as long as it can, and so still opens in 1.0.0. */
export const studySchema = writtenSchema
  .overwrite((study) => (outgrowsFormat1(study) ? { ...study, format: STUDY_FORMAT } : study))
  .meta({ id: 'Study' });
export type Study = z.output<typeof studySchema>;
export type StudyInput = z.input<typeof studySchema>;
