import { type BotKind, type Role, ROLES, type SeatLabel } from '@raildeal/protocol';
import type { Player } from './records.js';
import type { Session } from './session.js';
import type { Table } from '../table/table.js';

export const BOT_NAMES: Record<Role, string> = { railroad: 'Railroad bot', shipper: 'Shipper bot' };

/** The student who makes a seat's moves, unless a bot does. */
export function studentAt(session: Session, table: Table, role: Role): Player | undefined {
  const player = session.playerAt(table, role);
  return player && !player.removed && !player.simulated ? player : undefined;
}

export const isAttended = (session: Session, table: Table): boolean =>
  ROLES.some((role) => studentAt(session, table, role));

/** The kind of bot that plays a seat, or would stand in for its student. */
export function botKindAt(session: Session, table: Table, role: Role): BotKind {
  const kind = session.playerAt(table, role)?.simulated ?? session.plan.bots[role];
  // Anchoring and demand chasing are habits of ordering; such a student prices like a noisy one.
  return role === 'railroad' && (kind === 'anchored' || kind === 'chasing') ? 'noisy' : kind;
}

/** Who holds a seat, for the record: a removed player keeps their name on the rounds they played. */
export function seatLabel(session: Session, table: Table, role: Role): SeatLabel {
  const player = session.playerAt(table, role);
  if (!player) return botLabel(session, role);
  return { name: player.name, bot: studentAt(session, table, role) ? null : botKindAt(session, table, role) };
}

/** Who holds a seat, as a partner sees it. */
export function partnerLabel(session: Session, table: Table, role: Role): SeatLabel {
  return session.playerAt(table, role)?.removed ? botLabel(session, role) : seatLabel(session, table, role);
}

function botLabel(session: Session, role: Role): SeatLabel {
  return { name: BOT_NAMES[role], bot: session.plan.bots[role] };
}

/** A player's name on a projector that hides names. */
export const aliasOf = (player: Player): string => `Player ${player.number}`;
