import * as z from 'zod';
import { labelsShape, payoffsSchema, roleSchema, seatSchema, stepSchema, theorySchema } from './common.js';
import { roundResultSchema } from './play.js';
import { stageSchema } from './setup.js';

/** Surplus lost per day against the first best. The three causes add up to `total`. */
const lossesSchema = z.object({
  noDeal: z.number(),
  /** What the contract would lose even if the shipper answered it best. */
  terms: z.number(),
  /** Negative where the shipper's slip happened to raise the joint surplus. */
  choice: z.number(),
  total: z.number(),
});
export type Losses = z.infer<typeof lossesSchema>;

const standingSchema = seatSchema.extend({
  /** Equal payoffs share a rank. Null for a player whose every round was assisted. */
  rank: z.number().nullable(),
  /** Mean expected profit or saving per day. An assisted round counts as zero. */
  payoff: z.number().nullable(),
  rounds: z.number(),
  assistedRounds: z.number(),
});
export type Standing = z.infer<typeof standingSchema>;

const stageDebriefSchema = stageSchema.extend({
  /** Every settled table that is not excluded. `fee` and `rate` are those of the last offer, deal or not. */
  tables: z.array(
    z.object({
      round: z.number(),
      table: z.number(),
      deal: z.boolean(),
      fee: z.number(),
      rate: z.number(),
      bogies: z.number(),
      offers: z.number(),
      /** Whether a bot or a stand-in decided for that side. */
      railroadBot: z.boolean(),
      shipperBot: z.boolean(),
      /** Each side's player, by order of arrival. Null for a bot. */
      railroad: z.number().nullable(),
      shipper: z.number().nullable(),
      /** Both sides' expected gain per day. Absent while it would give hidden costs away. */
      gain: z.number().optional(),
      /** Theory. */
      bestResponse: z.number().optional(),
    }),
  ),
  deals: z.number(),
  /** Means over the stage's tables, per day; no deal counts as zero. The profit is absent where `gain` is. */
  railroadProfit: z.number().optional(),
  shipperSaving: z.number(),
  /** Theory. */
  efficiency: z.number().nullable().optional(),
  losses: lossesSchema.optional(),
  leaderboard: z.object({ railroad: z.array(standingSchema), shipper: z.array(standingSchema) }),
});
export type StageDebrief = z.infer<typeof stageDebriefSchema>;

/** The projector's copy has no theory until the host reveals it. The host's always has. */
export const debriefSchema = z
  .object({
    ...labelsShape,
    tankCapacity: z.number(),
    truckRate: z.number(),
    /** E D ÷ κ */
    meanDemandBogies: z.number(),
    stages: z.array(stageDebriefSchema),
    /** How many settled tables the host has left out. */
    excludedTables: z.number(),
    /** Whether students had numbers of their own. Their tables are then scaled to the session's. */
    varied: z.boolean(),
    theory: theorySchema.optional(),
  })
  .meta({ id: 'Debrief' });
export type Debrief = z.infer<typeof debriefSchema>;

/** A player's own rounds. Theory comes once they have finished and it is revealed. */
export const playerDebriefSchema = z.object({
  stages: z.array(stageSchema),
  rounds: z.array(
    roundResultSchema.extend({
      steps: z.array(stepSchema),
      bestResponse: z.number().optional(),
      efficiency: z.number().nullable().optional(),
      losses: lossesSchema.optional(),
      /** The quality of the player's own decision, from 0 to 1. Null where they had none to make. */
      quality: z.number().nullable().optional(),
    }),
  ),
  /** From 0 to 1, as in the host's grades. */
  grade: z.number().nullable().optional(),
  /** Empty until the whole session is over. */
  ranks: z.array(z.object({ stage: z.number(), role: roleSchema, rank: z.number(), of: z.number() })),
  theory: theorySchema.optional(),
});
export type PlayerDebrief = z.infer<typeof playerDebriefSchema>;

export const resultsSchema = z.object({
  rounds: z.array(
    z.object({
      round: z.number(),
      table: z.number(),
      stage: z.string(),
      railroad: z.string(),
      shipper: z.string(),
      /** Null where the last offer was rejected. */
      fee: z.number().nullable(),
      rate: z.number().nullable(),
      bogies: z.number(),
      expected: payoffsSchema,
      realized: payoffsSchema,
      /** The roles for which a stand-in made a decision. */
      assisted: z.array(roleSchema),
      /** Whether the host left this table out of the debrief. */
      excluded: z.boolean(),
      /** The side that took a clear loss to another student's gain, if one did. */
      gaveAway: roleSchema.nullable(),
    }),
  ),
});
export type Results = z.infer<typeof resultsSchema>;

/** A grade is the quality of a student's own decisions, from 0 to 1. It is null until they have made one. */
export const gradesSchema = z.object({
  students: z.array(
    z.object({
      playerId: z.string(),
      studentId: z.string().optional(),
      name: z.string(),
      /** Set for one on the roster who never joined. */
      absent: z.literal(true).optional(),
      removed: z.boolean(),
      excluded: z.boolean(),
      /** The mean of the roles played. */
      grade: z.number().nullable(),
      railroad: z.number().nullable(),
      shipper: z.number().nullable(),
      /** The settled rounds at which the student held a seat, the assisted ones included. */
      rounds: z.number(),
      assistedRounds: z.number(),
    }),
  ),
  /** The tables at which one side gave money away, and those that were excluded one by one. */
  flagged: z.array(resultsSchema.shape.rounds.element.extend({ playerExcluded: z.boolean() })),
});
export type Grades = z.infer<typeof gradesSchema>;

export const EXPORT_SHEETS = ['rounds', 'moves', 'messages', 'students', 'codebook', 'grades'] as const;
export type ExportSheet = (typeof EXPORT_SHEETS)[number];
export const csvQuerySchema = z.object({ sheet: z.enum(EXPORT_SHEETS).default('rounds') });

export const previewSchema = z.object({ stages: z.array(stageSchema), theory: theorySchema });
export type Preview = z.infer<typeof previewSchema>;
