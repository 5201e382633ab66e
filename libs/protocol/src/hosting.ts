import { lineOfText, wholeNumberIn } from '@raildeal/input';
import * as z from 'zod';
import {
  chatLineSchema,
  labelsShape,
  offerSchema,
  roleSchema,
  seatSchema,
  statusSchema,
  stepSchema,
  timeSchema,
} from './common.js';
import { GAME_LIMITS } from './limits.js';
import { playerNameSchema } from './play.js';
import { entrySchema, extraTimeSchema, pairSchema } from './seats.js';
import { deadlineSchema, stageSchema } from './setup.js';
import { type Language, LANGUAGES, LESSON_SLIDES, PRACTICE_ROUND, SEATINGS, SLIDES } from './vocabulary.js';

const table = wholeNumberIn(1, 1_000_000);
const round = wholeNumberIn(1, GAME_LIMITS.rounds);
const playerId = lineOfText(1, 40);

const displaySchema = z.strictObject({
  /** `lobby` shows the join code, and progress once play begins. */
  slide: z.enum([...SLIDES, ...LESSON_SLIDES]),
  /** The stage that a debrief slide shows. */
  stage: wholeNumberIn(0, GAME_LIMITS.stages - 1),
  /** The table that the `offers` slide shows. */
  focus: z.strictObject({ round, table }).nullable(),
  hideNames: z.boolean(),
  /** Shows the theory on the projector and, once they have finished, to the players. */
  revealTheory: z.boolean(),
  /** The projector's language. Null or absent leaves it to the projector's browser. */
  language: z.enum(Object.keys(LANGUAGES) as Language[]).nullish(),
});
export type Display = z.infer<typeof displaySchema>;

export const hostCommandSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('pause') }),
  z.strictObject({ type: z.literal('resume') }),
  /** Without `table`, these two apply to every table. */
  z.strictObject({ type: z.literal('add-time'), seconds: wholeNumberIn(1, 3600), table: table.optional() }),
  /** Bots finish the round. With `round`, only tables still in it move, so a second click is harmless. */
  z.strictObject({
    type: z.literal('move-on'),
    table: table.optional(),
    round: wholeNumberIn(PRACTICE_ROUND, GAME_LIMITS.rounds).optional(),
  }),
  z.strictObject({ type: z.literal('rename'), playerId, name: playerNameSchema }),
  z.strictObject({ type: z.literal('remove'), playerId }),
  z.strictObject({ type: z.literal('readmit'), playerId }),
  /** Frees a roster's seat that the wrong person took. Its student can then join, and starts afresh. */
  z.strictObject({ type: z.literal('release'), playerId }),
  /** Fixes a first role, a partner or both, before the player's first round. Null leaves it to the game. */
  z.strictObject({
    type: z.literal('assign'),
    playerId,
    role: roleSchema.nullable().optional(),
    pair: pairSchema.nullable().optional(),
  }),
  /** Lengthens each of a player's turns by this factor. No other player is told. */
  z.strictObject({ type: z.literal('extra-time'), playerId, factor: extraTimeSchema }),
  /** Moves homework's deadline, also after it has passed. For a player, null returns them to the class's. */
  z.strictObject({
    type: z.literal('set-deadline'),
    closesAt: deadlineSchema.nullable(),
    playerId: playerId.optional(),
  }),
  /** Leaves every table that the player sat at out of the debrief, or puts them back. Exports keep the rows. */
  z.strictObject({ type: z.literal('exclude'), playerId, excluded: z.boolean() }),
  /** The same, for one table in one round. */
  z.strictObject({ type: z.literal('exclude-table'), round, table, excluded: z.boolean() }),
  z.strictObject({ type: z.literal('lock'), locked: z.boolean() }),
  /** Empty text clears the announcement. */
  z.strictObject({ type: z.literal('announce'), text: lineOfText(0, GAME_LIMITS.announcementLength) }),
  z.strictObject({ type: z.literal('end') }),
  z.strictObject({ type: z.literal('display'), display: displaySchema.partial() }),
]);
export type HostCommand = z.infer<typeof hostCommandSchema>;

export const recoveryRequestSchema = z
  .strictObject({ signOutOthers: z.boolean().default(false) })
  .prefault({});
export const tokenSchema = z.object({ token: z.string() });
export type Token = z.infer<typeof tokenSchema>;

/** Where students can find this server. `addresses` are origins, best first; none when `loopbackOnly`. */
const reachSchema = z.object({ loopbackOnly: z.boolean(), addresses: z.array(z.string()) });
export type Reach = z.infer<typeof reachSchema>;

export const aboutSchema = z.object({ practice: z.boolean() });
export type About = z.infer<typeof aboutSchema>;

/** `anonymiseAfterDays`: a session left alone this long loses its names, IDs and messages. Null keeps them. */
export const settingsRequestSchema = z.strictObject({
  practice: z.boolean().optional(),
  anonymiseAfterDays: wholeNumberIn(1, 3650).nullable().optional(),
});
export type SettingsRequest = z.infer<typeof settingsRequestSchema>;

export const hostSchema = z.object({ id: z.string(), name: z.string() });
export type Host = z.infer<typeof hostSchema>;
export const hostListSchema = z.object({ hosts: z.array(hostSchema.extend({ createdAt: timeSchema })) });
export type HostList = z.infer<typeof hostListSchema>;
export const hostRequestSchema = z.strictObject({ name: lineOfText(1, GAME_LIMITS.titleLength) });
export const invitationSchema = z.object({ id: z.string(), key: z.string() });
export type Invitation = z.infer<typeof invitationSchema>;

/** `others` are the hosts with whom the session could still be shared. */
export const assistantsSchema = z.object({ assistants: z.array(hostSchema), others: z.array(hostSchema) });
export type Assistants = z.infer<typeof assistantsSchema>;

/** `keyIsFixed`: the key comes from the server's settings, so it cannot be replaced from here. */
export const hostInfoSchema = aboutSchema.extend({
  reach: reachSchema,
  keyIsFixed: z.boolean(),
  me: hostSchema.extend({ owner: z.boolean() }),
  anonymiseAfterDays: z.number().nullable(),
});
export type HostInfo = z.infer<typeof hostInfoSchema>;

export const sessionSummarySchema = z.object({
  id: z.string(),
  code: z.string(),
  name: z.string(),
  status: statusSchema,
  rehearsal: z.boolean(),
  playerCount: z.number(),
  createdAt: timeSchema,
  entry: entrySchema,
});
export type SessionSummary = z.infer<typeof sessionSummarySchema>;
export const sessionListSchema = z.object({
  sessions: z.array(
    sessionSummarySchema.extend({
      /** The name of the host whose session it is, if the caller only assists. */
      sharedBy: z.string().optional(),
    }),
  ),
});
export type SessionList = z.infer<typeof sessionListSchema>;

const overviewSchema = sessionSummarySchema.extend({
  ...labelsShape,
  version: z.number(),
  seating: z.enum(SEATINGS),
  /** The furthest round that any table has reached. */
  round: z.number(),
  rounds: z.number(),
  stages: z.array(stageSchema),
  paused: z.boolean(),
  locked: z.boolean(),
  /** Whether the theory is showing, by the host's choice or because the session is over. */
  revealed: z.boolean(),
  /** The class's deadline. A student may have another. */
  closesAt: timeSchema.nullable(),
  announcement: z.string().nullable(),
  display: displaySchema,
  reach: reachSchema,
  /** How many tables have settled, over all rounds. The debrief changes when this does. */
  settled: z.number(),
  /** How many times the host has excluded something or put it back. The debrief changes with this too. */
  exclusions: z.number(),
  /** Whether the market is that of the experiment in `EXPERIMENT`, so that the class can be set beside its people. */
  likeExperiment: z.boolean(),
});
export type Overview = z.infer<typeof overviewSchema>;

const consoleSeatSchema = seatSchema.extend({ playerId: z.string().nullable() });

/** What a host has settled for one student, who need not have joined. */
const studentSchema = z.object({
  id: z.string(),
  name: z.string(),
  removed: z.boolean(),
  studentId: z.string().optional(),
  fixedRole: roleSchema.optional(),
  pair: z.string().optional(),
  extraTime: z.number().optional(),
  closesAt: timeSchema.optional(),
});
export type Student = z.infer<typeof studentSchema>;

export const consoleSchema = overviewSchema
  .extend({
    /** The time that `since` and `deadline` are measured against. It stands still during a pause. */
    now: timeSchema,
    turnSeconds: z.number().nullable(),
    projectorLinks: z.number(),
    players: z.array(
      seatSchema.extend({
        ...studentSchema.shape,
        online: z.boolean(),
        /** Null in the lobby, and while a late joiner waits for a seat. */
        table: z.number().nullable(),
      }),
    ),
    /** Those on the roster who have not joined. Each keeps this `id` as a player. */
    absent: z.array(studentSchema),
    anonymised: z.boolean(),
    /** Each table in its latest round. */
    tables: z.array(
      z.object({
        table: z.number(),
        round: z.number(),
        phase: z.enum(['bargaining', 'reserving', 'result', 'done']),
        railroad: consoleSeatSchema,
        shipper: consoleSeatSchema,
        waitingFor: z.array(roleSchema),
        since: timeSchema,
        deadline: timeSchema.nullable(),
        offer: offerSchema.nullable(),
        bogies: z.number().nullable(),
      }),
    ),
    /** The latest messages, oldest first. */
    messages: z.array(chatLineSchema.extend({ round: z.number(), table: z.number(), name: z.string() })),
  })
  .meta({ id: 'Console' });
export type ConsoleView = z.infer<typeof consoleSchema>;

export const projectorSchema = overviewSchema
  .extend({
    /** The latest names to join, newest first; none while names are hidden. */
    arrivals: z.array(z.string()),
    /** Tables by what they are doing in their latest round. */
    progress: z.object({ deciding: z.number(), reading: z.number(), done: z.number() }),
  })
  .meta({ id: 'Projector' });
export type ProjectorView = z.infer<typeof projectorSchema>;

/** One table in one round. The projector gets no messages. */
export const tableStorySchema = z.object({
  round: z.number(),
  table: z.number(),
  stage: z.number(),
  railroad: seatSchema,
  shipper: seatSchema,
  steps: z.array(stepSchema),
  messages: z.array(chatLineSchema),
});
export type TableStory = z.infer<typeof tableStorySchema>;
