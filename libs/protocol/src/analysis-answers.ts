import { demandSchema, DISPATCH_RULES, FIGURES } from '@raildeal/model';
import * as z from 'zod';
import type { AnalysisName } from './analysis-requests.js';
import { demandProfileSchema, firstBestSchema, optimalContractSchema, payoffsSchema } from './common.js';

const number = z.number();
const bogies = z.int();
const contract = z.object({ fee: number, rate: number });
const deal = optimalContractSchema.nullable();
const outcome = optimalContractSchema.extend({ shipperCost: number });
const design = z.object({ optimal: deal, firstBest: firstBestSchema });
const rule = z.object({ bogies, extraCost: number });
const volumes = { tanksUsed: number, railVolume: number, truckVolume: number };

const response = outcome.extend({
  signs: z.boolean(),
  ...volumes,
  firstBest: firstBestSchema,
  proposition2: rule.extend({ confirmed: z.boolean() }),
  condition: z.object({
    verdict: z.enum(['holds', 'fails-harmlessly', 'not-applicable', 'misleads']),
    message: z.string(),
    limit: number.nullable(),
    series: z.array(z.object({ bogies, ratio: number.nullable() })),
  }),
  heuristic: rule.extend({ criticalRatio: number, fractionalBogies: number.nullable() }),
  meanDemandRule: rule,
  proposition1: z.object({ bogies, modes: z.enum(['truck', 'rail', 'both']) }).nullable(),
  table: z.array(
    z.object({
      bogies,
      upfront: number,
      rail: number,
      truck: number,
      total: number,
      delta: number.nullable(),
      tanksUsed: number,
    }),
  ),
});

const edge = z.object({ value: number, distance: number, bogies, railroadProfit: number }).nullable();
const edges = z.object({ value: number, below: edge, above: edge });
const barEnd = z.object({ value: number, outcome });
const prospect = contract
  .extend({ expectedProfit: number, worstProfit: number, outcomes: z.array(outcome) })
  .nullable();
const spread = demandProfileSchema.extend({
  expected: number,
  min: number,
  median: number,
  max: number,
  chanceBelowZero: number,
});
const settlement = payoffsSchema.extend({ ...volumes, demand: number, overflowDays: z.int() });

const assumed = payoffsSchema.extend({ bogies });
const doubted = assumed.extend({
  truckRate: number,
  demandScale: number,
  dispatch: z.enum(DISPATCH_RULES),
  fewestBogies: bogies,
  mostBogies: bogies,
  worstBogies: bogies,
  worstProfit: number,
});
const alone = z.object({ truckRate: number, demand: number, dispatch: number, indifference: number });
const quote = contract
  .extend({ cap: bogies, worstProfit: number, railroadProfit: number, shipperSaving: number, bogies })
  .describe('The last three are as assumed.')
  .nullable();
const testedPeriod = z.object({
  from: z.int().describe('The days fitted, which is also the index of the first day settled.'),
  days: z.int(),
  demandChange: number.nullable(),
  quote,
  low: number,
  high: number,
  railroadProfit: number,
  shipperSaving: number,
  leastProfit: number,
});

/** What each `POST /analysis/NAME` gives. Money is per day, except in `risk`. */
export const analysisAnswers = {
  response,
  design,
  stress: z.object({
    worstProfit: number,
    assumed,
    worst: doubted,
    shippers: z.array(doubted),
    alone: alone.describe('The worst profit under each doubt on its own.'),
    hurtsMost: alone.keyof().nullable(),
  }),
  quote: z.object({ quote }),
  today: assumed.extend({
    bestResponse: bogies,
    truckRates: z.object({ low: number, high: number.nullable() }).nullable(),
    explained: z.boolean().nullable(),
  }),
  'back-test': z.object({ periods: z.array(testedPeriod), below: z.int(), within: z.int(), above: z.int() }),
  allocation: z.object({
    formula: z.object({ fee: number, bogies }),
    exact: z.object({ min: number, max: number }).nullable(),
  }),
  solve: z.object({ optimal: deal }),
  frontier: z.object({ frontier: z.array(optimalContractSchema) }),
  map: design.extend({
    box: z.object({ fee: z.array(number).length(2), rate: z.array(number).length(2) }),
    regions: z.array(z.object({ bogies, corners: z.array(contract) })),
    coordinating: z.object({ corners: z.array(contract), bestForRailroad: deal, bestForShipper: deal }),
  }),
  cliff: z.object({
    outcome,
    figures: z.object({ fee: edges, rate: edges, truckRate: edges, demandScale: edges }),
  }),
  tornado: z.object({
    outcome,
    bars: z.array(z.object({ figure: z.enum(FIGURES), low: barEnd, high: barEnd, profitRange: number })),
  }),
  sweep: z.object({ points: z.array(z.object({ value: number, held: outcome, optimal: deal })) }),
  robust: z.object({
    optimal: prospect,
    naive: prospect,
    shippers: z.array(z.object({ name: z.string().optional(), probability: number, tailored: deal })),
    informedProfit: number,
    costOfNotKnowing: number,
  }),
  risk: z
    .object({
      bogies,
      runs: z.int(),
      days: z.int(),
      railroadProfit: spread,
      shipperCost: spread,
      shipperSaving: spread,
    })
    .describe('Money is for the whole contract period.'),
  replay: z.object({
    bogies,
    expected: payoffsSchema,
    realized: settlement,
    hindsight: settlement.extend({ bogies }),
    days: z.array(settlement),
  }),
  seasons: z.object({ demand: demandSchema, days: z.int() }),
} satisfies Record<AnalysisName, z.ZodType>;

export type AnalysisAnswer<Name extends AnalysisName> = z.output<(typeof analysisAnswers)[Name]>;
