import {
  ANALYSIS_LIMITS,
  contractSchema,
  demandSchema,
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
const onContract = onScenario.extend({ contract: contractSchema });

/** What each `POST /analysis/NAME` takes. */
export const analysisRequests = {
  response: onContract,
  design: onScenario,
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
  }),
  replay: onContract.extend({
    history: listOf(numberWithin(MODEL_LIMITS.volume), 1, MODEL_LIMITS.empiricalValues),
    bogies: reservation,
  }),
  seasons: z.strictObject({ seasons: listOf(seasonSchema, 1, MODEL_LIMITS.mixtureParts) }),
};

export type AnalysisName = keyof typeof analysisRequests;
export type AnalysisRequest<Name extends AnalysisName> = z.output<(typeof analysisRequests)[Name]>;
