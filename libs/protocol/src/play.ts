import { lineOfText } from '@raildeal/input';
import * as z from 'zod';
import {
  chatLineSchema,
  demandProfileSchema,
  labelsShape,
  offerSchema,
  payoffsSchema,
  roleSchema,
  seatSchema,
  statusSchema,
  stepSchema,
  timeSchema,
} from './common.js';
import { GAME_LIMITS } from './limits.js';
import { studentIdSchema } from './seats.js';
import { stageSchema } from './setup.js';
import { MOVE_TYPES } from './vocabulary.js';

export const playerNameSchema = lineOfText(1, GAME_LIMITS.nameLength).refine(
  (name) => /[\p{L}\p{N}\p{S}\p{P}]/u.test(name.replace(/\p{Default_Ignorable_Code_Point}/gu, '')),
  { error: 'must have a visible character' },
);

export const joinRequestSchema = z.strictObject({
  code: lineOfText(1, 40),
  name: playerNameSchema.optional(),
  /** Stands in for `name` where there is a roster. */
  studentId: studentIdSchema.optional(),
  /** A random text the client makes up. Sent again after a lost answer, it returns the same seat. */
  attempt: lineOfText(16, 100).optional(),
});
export type JoinRequest = z.infer<typeof joinRequestSchema>;

export const joinedSchema = z.object({ playerId: z.string(), token: z.string() });
export type Joined = z.infer<typeof joinedSchema>;

const amount = z.number({ error: 'must be a number' });

/** Ranges are the rules' business, since they differ by stage. */
export const moveSchema = z.strictObject({
  turn: z.string({ error: 'must quote the turn of your latest view' }).max(40),
  type: z.enum(MOVE_TYPES),
  fee: amount.optional(),
  rate: amount.optional(),
  bogies: amount.optional(),
});
export type Move = z.infer<typeof moveSchema>;

export const saySchema = z.strictObject({
  text: lineOfText(1, GAME_LIMITS.messageLength),
  /** Any short text unique to this message, so that sending it again does not repeat it. */
  id: lineOfText(1, 40).optional(),
});
export type Say = z.infer<typeof saySchema>;

/** `railroadProfit` is absent for a shipper who may not see the railroad's costs. */
const seenPayoffsSchema = payoffsSchema.partial({ railroadProfit: true });

export const roundResultSchema = z
  .object({
    round: z.number(),
    stage: z.number(),
    role: roleSchema,
    /** Whether any bogie was reserved. */
    deal: z.boolean(),
    /** The last offer made: the contract, where there is a deal. */
    offer: offerSchema.nullable(),
    bogies: z.number(),
    expected: seenPayoffsSchema,
    realized: seenPayoffsSchema,
    /** Whether a stand-in made one of this player's decisions. */
    assisted: z.boolean(),
  })
  .meta({ id: 'RoundResult' });
export type RoundResult = z.infer<typeof roundResultSchema>;

/** How the period went: daily averages, and the count of days that needed trucks. */
export const trafficSchema = z.object({
  demand: z.number(),
  tanksUsed: z.number(),
  railVolume: z.number(),
  truckVolume: z.number(),
  overflowDays: z.number(),
});
export type Traffic = z.infer<typeof trafficSchema>;

export const viewSchema = z
  .object({
    status: statusSchema,
    /** 0 until the player is first seated, and in the practice round, where `table` is set. */
    round: z.number(),
    /** Provisional until the player is first seated. */
    role: roleSchema,
    turn: z.string(),
    moves: z.array(z.enum(MOVE_TYPES)),
    offer: offerSchema.nullable(),
    /** `waiting` is a late joiner's wait for a seat. `result` lasts until the next round begins. */
    phase: z.enum(['lobby', 'waiting', 'bargaining', 'reserving', 'result', 'finished']),
    /** Rises with the session's every change, so a client can drop a view that was overtaken. */
    version: z.number(),
    session: z.object({
      name: z.string(),
      rounds: z.number(),
      practice: z.boolean(),
      paused: z.boolean(),
      /** Whether the whole session is over; a player at their own pace may finish sooner. */
      over: z.boolean(),
      revealed: z.boolean(),
      /** This player's own deadline. */
      closesAt: timeSchema.nullable(),
      announcement: z.object({ text: z.string(), at: timeSchema }).nullable(),
    }),
    me: z.object({ id: z.string(), name: z.string() }),
    partner: seatSchema.nullable(),
    table: z.number().nullable(),
    stage: stageSchema,
    /** Who at this table has yet to move. */
    waitingFor: z.array(roleSchema),
    /** Time left on the turn clock when the view was sent. It stands still during a pause. */
    millisecondsLeft: z.number().nullable(),
    /** Set at the start of a stage, until this player decides. Moves are open meanwhile. */
    newStage: z
      .object({
        previous: stageSchema.nullable(),
        /** How much of `millisecondsLeft` is for reading, before the turn's own clock runs. Null with no clock. */
        readingMilliseconds: z.number().nullable(),
        turnSeconds: z.number().nullable(),
      })
      .optional(),
    /** This round's moves so far, but for `ready`. */
    steps: z.array(stepSchema),
    messages: z.array(chatLineSchema),
    /** Only for a shipper whose help is `advice`, about the offer on the table. */
    advice: z
      .object({
        /** The best response, confirmed against the whole table. */
        bogies: z.number(),
        /** The first y with Δ(y) ≥ 0. */
        proposition2: z.number(),
        /** Δ(bogies − 1) and Δ(bogies); null beyond either end of the table. */
        deltaBefore: z.number().nullable(),
        deltaAfter: z.number().nullable(),
      })
      .optional(),
    result: roundResultSchema.extend({ traffic: trafficSchema }).nullable(),
    /** The last few earlier rounds, oldest first, until this one is settled. `GET /debrief` has them all. */
    history: z.array(
      z.object({
        round: z.number(),
        role: roleSchema,
        offer: offerSchema.nullable(),
        bogies: z.number(),
        /** The player's own expected profit or saving per day. */
        payoff: z.number(),
        assisted: z.boolean(),
      }),
    ),
  })
  .meta({ id: 'View' });
export type View = z.infer<typeof viewSchema>;

/** What a player needs to know and a view need not repeat. It changes only with role and stage. */
export const briefingSchema = z.object({
  role: roleSchema,
  stage: z.number(),
  ...labelsShape,
  tankCapacity: z.number(),
  truckRate: z.number(),
  days: z.number(),
  maxBogies: z.number(),
  minSaving: z.number(),
  demand: demandProfileSchema,
  /** Absent for a shipper who may not see them. */
  costs: z.object({ bogieCost: z.number(), haulCost: z.number() }).optional(),
  /** S(y) for y = 0 … maxBogies: for the railroad, and for a shipper with help. */
  tanksUsed: z.array(z.number()).optional(),
  /** LEV(κy): only for a side that has help. */
  railVolume: z.array(z.number()).optional(),
});
export type Briefing = z.infer<typeof briefingSchema>;

export const daysSchema = z.object({ round: z.number(), days: z.array(z.number()) });
export type Days = z.infer<typeof daysSchema>;
