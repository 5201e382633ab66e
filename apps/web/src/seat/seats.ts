import type { Joined } from '@raildeal/protocol';
import {
  recall,
  recallCookie,
  recallInHistory,
  remember,
  rememberCookie,
  rememberInHistory,
} from '../api/storage.js';
import { BASE } from '../ui/browser/base.js';

/** A seat that this browser holds. Its page's address has the player's id, so two tabs can hold two seats. */
export interface Seat extends Joined {
  /** The join code, where the seat was taken with one. */
  code?: string;
  name?: string;
  sessionName?: string;
  finished?: boolean;
  briefed?: boolean;
}

const SEATS_KEPT = 50;
/** A cookie holds 4 kB. */
const SEATS_IN_COOKIE = 3;

export const seatPath = ({ playerId }: Joined): string => `/play/${playerId}`;

/**
 * The most recently used first. Storage may be denied or cleared, so the latest seats are in a cookie too, and
 * each in its own page's history entry, which outlasts a reload when both of those are gone.
 */
export function listSeats(): Seat[] {
  const seats = [recall('seats'), recallCookie('seats'), recallInHistory('seats')]
    .flatMap((kept) => (Array.isArray(kept) ? (kept as Seat[]) : []))
    .filter((seat) => seat?.token);
  return seats.filter((seat) => seats.find(({ playerId }) => playerId === seat.playerId) === seat);
}

export const findSeat = (playerId: string): Seat | undefined =>
  listSeats().find((seat) => seat.playerId === playerId);

const othersThan = (playerId: string): Seat[] => listSeats().filter((seat) => seat.playerId !== playerId);

function keep(seats: Seat[]): void {
  remember('seats', seats.slice(0, SEATS_KEPT));
  rememberCookie(
    'seats',
    seats.slice(0, SEATS_IN_COOKIE).map((seat) => ({ ...seat, sessionName: undefined })),
  );
  rememberInHistory(
    'seats',
    seats.filter((seat) => location.pathname === BASE + seatPath(seat)),
  );
}

export function saveSeat(seat: Seat): void {
  keep([{ ...findSeat(seat.playerId), ...seat }, ...othersThan(seat.playerId)]);
}

/** Leaves a seat alone that another tab has since given a newer token. */
export function forgetSeat({ playerId, token }: Joined): void {
  if (findSeat(playerId)?.token === token) keep(othersThan(playerId));
}
