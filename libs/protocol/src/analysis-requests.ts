import { lineOfText, listOf, numberIn, numberWithin, wholeNumberIn } from '@raildeal/input';
import {
  ANALYSIS_LIMITS,
  baselineSchema,
  cappedContractSchema,
  demandSchema,
  doubtsSchema,
  FIGURES,
  MODEL_LIMITS,
  quoteStepsSchema,
  scenarioSchema,
} from '@raildeal/model';
import * as z from 'zod';

const money = numberWithin(MODEL_LIMITS.money);
const figureValue = numberIn(MODEL_LIMITS.mu.min, MODEL_LIMITS.money.max);
const name = lineOfText(0, MODEL_LIMITS.nameLength).optional();
const points = wholeNumberIn(2, ANALYSIS_LIMITS.points).optional();
const targetBogies = wholeNumberIn(1, MODEL_LIMITS.maxBogies);
const reservation = wholeNumberIn(0, MODEL_LIMITS.maxBogies)
  .describe("The shipper's own choice unless given.")
  .optional();
const volatility = numberIn(0, ANALYSIS_LIMITS.volatility)
  .describe("The coefficient of variation of each day's rate.")
  .optional();

export const goalSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('profit') }),
  z.strictObject({ kind: z.literal('bogies'), bogies: targetBogies }),
  z.strictObject({ kind: z.literal('saving'), saving: money }),
  z.strictObject({ kind: z.literal('bargain'), power: numberIn(0, 1).describe("The railroad's.") }),
]);

export const possibleShipperSchema = z.strictObject({
  name,
  probability: numberIn(1e-9, 1e9).describe("Relative to the other shippers'."),
  truckRate: numberWithin(MODEL_LIMITS.truckRate).optional(),
  demand: demandSchema.optional(),
});

export const seasonSchema = z.strictObject({
  name,
  days: wholeNumberIn(1, MODEL_LIMITS.days),
  demand: demandSchema,
});

const onScenario = z.strictObject({ scenario: scenarioSchema });
const onContract = onScenario.extend({ contract: cappedContractSchema });
const history = listOf(numberWithin(MODEL_LIMITS.volume), 1, MODEL_LIMITS.empiricalValues);

export const quoteOptionsSchema = z.strictObject({
  doubts: doubtsSchema.optional(),
  steps: quoteStepsSchema.optional().describe('Prices are multiples of these. Round ones unless given.'),
  allowCap: z.boolean().optional().describe('False puts the whole fleet on offer.'),
  promisedSaving: money.optional().describe('The least that the shipper must save a day, as assumed.'),
});
const onQuote = onScenario.extend(quoteOptionsSchema.shape);

/** What each `POST /analysis/NAME` takes. */
export const analysisRequests = {
  response: onContract,
  design: onScenario,
  stress: onContract.extend({ doubts: doubtsSchema.optional() }),
  quote: onQuote,
  today: onScenario.extend({ baseline: baselineSchema }),
  'back-test': onQuote.extend({ history: history.describe('Daily volumes, in order.') }),
  allocation: onScenario.extend({ rate: money, bogies: targetBogies }),
  solve: onScenario.extend({ goal: goalSchema }),
  frontier: onScenario.extend({ points }),
  map: onScenario,
  cliff: onContract,
  tornado: onContract.extend({ swing: numberWithin(ANALYSIS_LIMITS.swing).optional() }),
  sweep: onContract.extend({ figure: z.enum(FIGURES), from: figureValue, to: figureValue, points }),
  robust: onScenario.extend({
    shippers: listOf(possibleShipperSchema, 1, ANALYSIS_LIMITS.shippers),
    objective: z.enum(['expected', 'worst-case']).default('expected'),
  }),
  risk: onContract.extend({
    runs: wholeNumberIn(1, ANALYSIS_LIMITS.runs).optional(),
    seed: z.union([lineOfText(1, 200), z.number()], { error: 'must be text or a number' }).optional(),
    bogies: reservation,
    rateVolatility: volatility,
    truckRateVolatility: volatility,
    history: history
      .optional()
      .describe('The days, in order, that the demand was fitted to. Allows for spells and drift.'),
  }),
  replay: onContract.extend({ history, bogies: reservation }),
  seasons: z.strictObject({ seasons: listOf(seasonSchema, 1, MODEL_LIMITS.mixtureParts) }),
};

export type AnalysisName = keyof typeof analysisRequests;
export type AnalysisRequest<Name extends AnalysisName> = z.output<(typeof analysisRequests)[Name]>;
