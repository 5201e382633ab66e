import { Refusal } from '@raildeal/input';
import type { ClientEvents, ServerEvents } from '@raildeal/protocol';
import type { DefaultEventsMap, Socket } from 'socket.io';
import type { Caller } from '../access/caller.js';
import { wireErrorOf } from '../http/refusal.filter.js';
import type { LiveSession } from '../sessions/live-session.js';
import { holderOf } from '../sessions/session-tokens.js';

/** A socket that has proved who it is, and the session that it watches. */
export type GameSocket = Socket<
  ClientEvents,
  ServerEvents,
  DefaultEventsMap,
  { caller: Caller; live: LiveSession }
>;

export const tooManyTabs = (thing: string): Refusal =>
  new Refusal('throttled', `This ${thing} is open in too many tabs. Reload to use this one.`);

/** What `emit` would send, without its search of the whole view for binary data. */
export const packetOf = <Event extends keyof ServerEvents>(
  event: Event,
  view: Parameters<ServerEvents[Event]>[0],
): string => `2${JSON.stringify([event, view])}`;

export function dismiss(socket: GameSocket, reason: unknown): void {
  socket.emit('dismissed', wireErrorOf(reason));
  socket.disconnect();
}

/** Dismisses a player's or projector's socket whose token no longer works. */
export function stillAdmitted(socket: GameSocket): boolean {
  try {
    holderOf(socket.data.live, socket.data.caller.tokenHash);
    return true;
  } catch (reason) {
    dismiss(socket, reason);
    return false;
  }
}
