import * as z from 'zod';
import { BOT_KINDS, MOVE_TYPES, ROLES } from './vocabulary.js';

export const errorSchema = z.object({
  code: z.string(),
  message: z.string(),
  field: z.string().optional(),
  /** Set when the very same request may succeed in a moment. */
  retryable: z.literal(true).optional(),
});
export type WireError = z.infer<typeof errorSchema>;

export const refusalSchema = z.object({ error: errorSchema }).meta({ id: 'Refusal' });
export const okSchema = z.object({ ok: z.literal(true) });
export type Ok = z.infer<typeof okSchema>;
export type Ack = Ok | { ok: false; error: WireError };

export const roleSchema = z.enum(ROLES);
export const statusSchema = z.enum(['lobby', 'playing', 'finished']);
export type Status = z.infer<typeof statusSchema>;

/** Milliseconds since 1970 on the server's clock. */
export const timeSchema = z.number();

export const offerSchema = z.object({ by: roleSchema, fee: z.number(), rate: z.number() });
export type Offer = z.infer<typeof offerSchema>;

const gridSchema = z.object({ min: z.number(), max: z.number().optional(), step: z.number() });
export const boundsShape = { fee: gridSchema, rate: gridSchema.required() };
export const labelsShape = { currency: z.string().optional(), unit: z.string().optional() };

/** Per day. */
export const payoffsSchema = z.object({
  railroadProfit: z.number(),
  shipperCost: z.number(),
  shipperSaving: z.number(),
});

/** Whoever holds a seat. `bot` is set for a bot, a simulated student, and a removed player's replacement. */
export const seatSchema = z.object({ name: z.string(), bot: z.enum(BOT_KINDS).nullable() });
export type SeatLabel = z.infer<typeof seatSchema>;

/** A `stand-in` is a bot that moved for a student whose time ran out, or whom the host moved on. */
export const moverSchema = z.enum(['player', 'bot', 'stand-in']);
export type Mover = z.infer<typeof moverSchema>;

export const stepSchema = z.object({
  role: roleSchema,
  type: z.enum(MOVE_TYPES),
  fee: z.number().optional(),
  rate: z.number().optional(),
  bogies: z.number().optional(),
  mover: moverSchema,
  at: timeSchema,
});
export type Step = z.infer<typeof stepSchema>;

export const chatLineSchema = z.object({ role: roleSchema, text: z.string(), at: timeSchema });
export type ChatLine = z.infer<typeof chatLineSchema>;

export const demandProfileSchema = z.object({
  mean: z.number(),
  sd: z.number(),
  low: z.number(),
  high: z.number(),
  bins: z.array(z.object({ from: z.number(), to: z.number(), probability: z.number() })),
});

const marketSchema = z.object({
  tankCapacity: z.number(),
  truckRate: z.number(),
  meanDemand: z.number(),
  tanksUsed: z.array(z.number()),
  railVolume: z.array(z.number()),
  bogieCost: z.number(),
  haulCost: z.number(),
});

export const firstBestSchema = z.object({ bogies: z.number(), surplus: z.number() });

export const optimalContractSchema = z.object({
  fee: z.number(),
  rate: z.number(),
  bogies: z.number(),
  railroadProfit: z.number(),
  shipperSaving: z.number(),
  efficiency: z.number().nullable(),
});

/** What the model predicts. `stages` follows the session's stages; a null `optimal` means no deal. */
export const theorySchema = z
  .object({
    market: marketSchema,
    firstBest: firstBestSchema,
    stages: z.array(
      z.object({
        optimal: optimalContractSchema.nullable(),
      }),
    ),
  })
  .meta({ id: 'Theory' });
export type Theory = z.infer<typeof theorySchema>;
