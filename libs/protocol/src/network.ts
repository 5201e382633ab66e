import { lineOfText } from '@raildeal/input';
import {
  type AppraisedTariff,
  DISPATCH_RULES,
  doubtsSchema,
  type LaneByLane,
  type NetworkDesign,
  type NetworkOutcome,
  type NetworkPricing,
  networkSchema,
  type NetworkStress,
  tariffSchema,
} from '@raildeal/model';
import * as z from 'zod';
import { STUDY_LIMITS } from './study-limits.js';

const [network, tariff, doubts] = [networkSchema, tariffSchema, doubtsSchema.prefault({})];

export const networkRequests = {
  response: z.strictObject({ network, tariff }),
  stress: z.strictObject({ network, tariff, doubts }),
  design: z.strictObject({ network }),
  lanes: z.strictObject({ network, doubts }),
  pricing: z.strictObject({ network, doubts }),
};
export type NetworkAnalysis = keyof typeof networkRequests;
export type NetworkRequest<Name extends NetworkAnalysis> = z.output<(typeof networkRequests)[Name]>;

export interface NetworkAnswers {
  response: NetworkOutcome;
  stress: NetworkStress;
  design: NetworkDesign;
  lanes: LaneByLane;
  pricing: NetworkPricing;
}

const number = z.number();
const money = { shipperSaving: number, railroadProfit: number };
const lane = z.object({
  wagons: z.record(z.string(), z.int()).describe('Reserved a day, by wagon type'),
  stations: z.array(z.string()),
  ...{ km: number, meanDemand: number, capacityRun: number, railVolume: number, railShare: number, ...money },
});
const response = z.object({
  ...money,
  lanes: z.array(lane),
  fleets: z.array(z.object({ name: z.string(), used: number.describe('Wagons tied up') })),
  legs: z.array(z.object({ from: z.string(), to: z.string(), used: number.describe('Wagons a day') })),
});
const worst = { worstProfit: number, exact: z.boolean().describe('If not, worstProfit is a proven floor') };
const shipper = z.object({
  truckRate: number,
  demand: number,
  dispatch: z.enum(DISPATCH_RULES),
  ...money,
  ...worst,
});
const stress = z.object({ ...worst, shippers: z.array(shipper) });
const proof = {
  bound: number.describe('No tariff on the grid earns more'),
  exact: z.boolean().describe('Whether the tariff is proven to be the best on the grid'),
};
const appraised: z.ZodType<AppraisedTariff | null> = response.extend({ tariff, stress }).nullable();
const quote = z.object({
  fee: number,
  rate: number,
  cap: z.int(),
  bogies: z.int(),
  worstProfit: number,
  ...money,
});
const lanes = response.extend({
  lanes: z.array(lane.extend({ wagon: z.string().nullable(), quote: quote.nullable() })),
  worstProfit: number,
  scarcity: z.array(
    z.object({
      ...{ kind: z.enum(['fleet', 'leg']), index: z.int(), name: z.string(), limit: number, offered: number },
      oneMore: number.describe('What one more would add to the worst profit'),
      fewestMore: z.object({ count: z.int(), gain: number }).nullable(),
    }),
  ),
});

export const networkAnswers: { [Name in NetworkAnalysis]: z.ZodType<NetworkAnswers[Name]> } = {
  response,
  stress,
  design: z.object({ tariff: tariff.nullable(), railroadProfit: number, ...proof }),
  lanes,
  pricing: z.object({
    advice: z
      .object({ way: z.enum(['one-tariff', 'lane-by-lane']), railroadProfit: number, worstProfit: number })
      .nullable(),
    oneTariff: z.object({ best: appraised, safe: appraised, ...proof }),
    laneByLane: lanes,
  }),
};

/** The first format with networks. */
const NETWORK_FORMAT = 2;
const notesError = `must be text of at most ${STUDY_LIMITS.notesLength} characters`;

export const networkStudySchema = z
  .strictObject({
    format: z.literal(NETWORK_FORMAT).default(NETWORK_FORMAT),
    kind: z.literal('network'),
    name: lineOfText(1, STUDY_LIMITS.nameLength),
    notes: z.string({ error: notesError }).max(STUDY_LIMITS.notesLength, { error: notesError }).default(''),
    network,
    doubts,
    tariff: tariff.nullable().default(null).describe("The analyst's own, to set beside those found"),
    source: lineOfText(1, STUDY_LIMITS.sourceLength)
      .nullable()
      .default(null)
      .describe('The waybill file last read'),
  })
  .meta({ id: 'NetworkStudy' });
export type NetworkStudy = z.output<typeof networkStudySchema>;
export type NetworkStudyInput = z.input<typeof networkStudySchema>;
