import { lineOfText, listOf, numberIn, wholeNumberIn } from '@raildeal/input';
import { scenarioSchema } from '@raildeal/model';
import * as z from 'zod';
import { boundsShape, roleSchema } from './common.js';
import { GAME_LIMITS } from './limits.js';
import { rosterSchema } from './seats.js';
import { BOT_KINDS, HELP_LEVELS, RAILROAD_BOTS, SEATINGS } from './vocabulary.js';

const rounds = wholeNumberIn(1, GAME_LIMITS.rounds);
const maxOffers = wholeNumberIn(1, GAME_LIMITS.offers);
const help = z.enum(HELP_LEVELS);
const seconds = numberIn(0.1, GAME_LIMITS.turnSeconds);
const title = lineOfText(1, GAME_LIMITS.titleLength);
const termRange = z.strictObject({ min: numberIn(0, 1e15).optional(), max: numberIn(0, 1e15).optional() });

export const deadlineSchema = z.iso.datetime({
  offset: true,
  error: 'must be a time such as 2030-01-31T17:00:00Z',
});

/** What a stage leaves out comes from the session, and its bounds from the scenario. */
const stageRequestSchema = z.strictObject({
  name: title,
  rounds,
  fee: termRange.optional(),
  rate: termRange.optional(),
  maxOffers: maxOffers.optional(),
  help: help.optional(),
  railroadHelp: z.boolean().optional(),
  messages: z.boolean().optional(),
});
export type StageRequest = z.infer<typeof stageRequestSchema>;

export const sessionRequestSchema = z
  .strictObject({
    name: title.optional(),
    scenario: scenarioSchema,
    seating: z.enum(SEATINGS),
    /** Give either `rounds`, for a single stage, or `stages`. */
    rounds: rounds.optional(),
    stages: listOf(stageRequestSchema, 1, GAME_LIMITS.stages).optional(),
    maxOffers: maxOffers.default(1),
    turnSeconds: seconds.nullable().default(null),
    /** Opens each stage with a screen of what changed, and holds the clock this long, or a turn if that is less. */
    stageSeconds: seconds.optional(),
    /** A result moves on by itself after this long, or a turn if that is less, and nobody has missed a turn. */
    resultSeconds: seconds.optional(),
    /** Begins with round 0, which each student plays against a bot, and which counts for nothing. */
    practiceRound: z.boolean().optional(),
    /** Gives each student who plays a bot their own prices, costs and demand. */
    varyNumbers: z.boolean().optional(),
    seed: z.union([z.number(), lineOfText(1, 200)], { error: 'must be a number or a short text' }).optional(),
    partners: z.enum(['fixed', 'reshuffled']).default('fixed'),
    roles: z.enum(['fixed', 'alternating']).default('fixed'),
    /** Defaults to `own`, or to `in-step` with reshuffled partners, who need it. */
    pace: z.enum(['own', 'in-step']).optional(),
    messages: z.boolean().default(false),
    /** Whether the shipper sees the railroad's costs and profit. */
    showCosts: z.boolean().default(true),
    help: help.default('advice'),
    /** Whether the railroad previews what a cost-minimising shipper would reserve, and both sides' money. */
    railroadHelp: z.boolean().optional(),
    /** The bots that fill seats and stand in for students. */
    bots: z
      .strictObject({
        railroad: z.enum([...RAILROAD_BOTS, 'learner']).default('exact'),
        shipper: z.enum(BOT_KINDS).default('exact'),
      })
      .prefault({}),
    /** When players see the theory. Defaults to `end`, or to `host` where costs are hidden. */
    reveal: z.enum(['end', 'host']).optional(),
    /** Makes it homework: open from creation until this time. */
    closesAt: deadlineSchema.nullable().default(null),
    /** Only these may join, once each. */
    roster: rosterSchema.optional(),
  })
  .meta({ id: 'SessionRequest' });
export type SessionRequest = z.output<typeof sessionRequestSchema>;
export type SessionInput = z.input<typeof sessionRequestSchema>;

export const rehearsalRequestSchema = z.strictObject({
  session: sessionRequestSchema,
  players: wholeNumberIn(1, GAME_LIMITS.rehearsalPlayers).default(30),
});

export const practiceRequestSchema = z.strictObject({
  role: roleSchema,
  /** A preset's name. */
  scenario: lineOfText(1, 60).default('thai-diesel-both'),
  /** Plays a market in round numbers that no lesson uses, in place of `scenario`. */
  market: z.literal('wagons').optional(),
  rounds: wholeNumberIn(1, 10).default(3),
  maxOffers: maxOffers.default(3),
});
export type PracticeRequest = z.output<typeof practiceRequestSchema>;
export type PracticeInput = z.input<typeof practiceRequestSchema>;

export const createdSessionSchema = z.object({ id: z.string(), code: z.string() });
export type CreatedSession = z.infer<typeof createdSessionSchema>;

/** A stage with everything filled in. */
export const stageSchema = z
  .object({
    index: z.number(),
    name: z.string(),
    firstRound: z.number(),
    rounds: z.number(),
    ...boundsShape,
    maxOffers: z.number(),
    help,
    railroadHelp: z.boolean().optional(),
    messages: z.boolean(),
  })
  .meta({ id: 'Stage' });
export type Stage = z.infer<typeof stageSchema>;
