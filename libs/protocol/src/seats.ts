import { lineOfText } from '@raildeal/input';
import * as z from 'zod';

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
