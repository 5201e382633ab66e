import type { Joined } from '@raildeal/protocol';
import { recall, remember } from '../api/storage.js';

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

/** The most recently used first. */
export function listSeats(): Seat[] {
  const seats = recall<Seat[]>('seats');
  return Array.isArray(seats) ? seats : [];
}

export const findSeat = (playerId: string): Seat | undefined =>
  listSeats().find((seat) => seat.playerId === playerId);

const othersThan = (playerId: string): Seat[] => listSeats().filter((seat) => seat.playerId !== playerId);

export function saveSeat(seat: Seat): void {
  remember(
    'seats',
    [{ ...findSeat(seat.playerId), ...seat }, ...othersThan(seat.playerId)].slice(0, SEATS_KEPT),
  );
}

/** Leaves a seat alone that another tab has since given a newer token. */
export function forgetSeat({ playerId, token }: Joined): void {
  if (findSeat(playerId)?.token === token) remember('seats', othersThan(playerId));
}

export const seatPath = ({ playerId }: Joined): string => `/play/${playerId}`;
