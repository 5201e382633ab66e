import { lineOfText, listOf, numberIn } from '@raildeal/input';
import * as z from 'zod';
import { roleSchema } from './common.js';
import { GAME_LIMITS } from './limits.js';

export const SEAT_CODE_LENGTH = 8;

/** Players who may join one session over its life, counting those since removed. */
export const ARRIVALS_LIMIT = 10_000;

export const rejoinRequestSchema = z.strictObject({
  code: lineOfText(1, 40),
  /** The player's personal code. */
  seatCode: lineOfText(1, 40),
});
export type RejoinRequest = z.infer<typeof rejoinRequestSchema>;

/** What `POST /rejoin` takes to reopen this seat. Both are null in practice, which has no codes. */
export const seatCodesSchema = z.object({ code: z.string().nullable(), seatCode: z.string().nullable() });
export type SeatCodes = z.infer<typeof seatCodesSchema>;

/** Text, never a number: 007 is not 7. */
export const studentIdSchema = lineOfText(1, GAME_LIMITS.studentIdLength);
/** The two students with the same label play each other in every round. */
export const pairSchema = lineOfText(1, GAME_LIMITS.titleLength);
/** What each of a student's turns is multiplied by, such as 1.5. */
export const extraTimeSchema = numberIn(1, 5);

export const rosterEntrySchema = z.strictObject({
  id: studentIdSchema,
  name: lineOfText(1, GAME_LIMITS.listedNameLength),
  /** The role in the first round, where students play each other. */
  role: roleSchema.optional(),
  pair: pairSchema.optional(),
  extraTime: extraTimeSchema.optional(),
});
export type RosterEntry = z.infer<typeof rosterEntrySchema>;

export const rosterSchema = listOf(rosterEntrySchema, 1, GAME_LIMITS.players);
export const enrolRequestSchema = z.strictObject({ roster: rosterSchema });

/** How students get in: under any name, by an ID on the roster, or only from their course's page. */
export const entrySchema = z.enum(['name', 'studentId', 'lms']);
export type Entry = z.infer<typeof entrySchema>;
export const doorSchema = z.object({ entry: entrySchema });
export type Door = z.infer<typeof doorSchema>;

/** The columns to read, counted from 0. `name` may list several, as in `2,1`. Left out, they are guessed. */
export const classListQuerySchema = z.object({
  id: z
    .string()
    .regex(/^\d{1,3}$/, { error: 'must be the number of a column' })
    .optional(),
  name: z
    .string()
    .regex(/^\d{1,3}(,\d{1,3}){0,3}$/, { error: 'must be the numbers of columns, such as 2,1' })
    .optional(),
});
export type ClassListQuery = z.infer<typeof classListQuerySchema>;

/** A class list as it was read. Nothing is stored. */
export const classListSchema = z.object({
  roster: z.array(rosterEntrySchema),
  columns: z.array(z.string()),
  idColumn: z.number(),
  nameColumns: z.array(z.number()),
  /** The rows left out, and anything else that deserves a look. */
  notes: z.array(z.string()),
});
export type ClassList = z.infer<typeof classListSchema>;
