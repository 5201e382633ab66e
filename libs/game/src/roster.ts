import { Refusal } from '@raildeal/model';
import { type BotKind, GAME_LIMITS, type Role } from '@raildeal/protocol';
import { advance, seatLateJoiners } from './rounds.js';
import { BOT_NAMES } from './seats.js';
import { nameKey, type Player, type Session } from './session.js';
import { phaseOf } from './table.js';

const TOKENS_KEPT = 10;
const RESERVED_NAMES = Object.values(BOT_NAMES).map(nameKey);

export interface Arrival {
  playerId: string;
  name: string;
  tokenHash?: string;
  attemptHash?: string;
  simulated?: BotKind;
}

export function join(session: Session, arrival: Arrival, now: number): void {
  const { playerId, name, tokenHash, attemptHash, simulated } = arrival;
  const tokenHashes = tokenHash ? [tokenHash] : [];
  const returning = attemptHash && session.playerWithAttempt(attemptHash);
  if (returning) {
    const player = activePlayer(session, returning.id);
    return session.putPlayer({
      ...player,
      tokenHashes: [...player.tokenHashes, ...tokenHashes].slice(-TOKENS_KEPT),
    });
  }

  const { status, locked } = session.controls;
  if (status === 'finished') throw new Refusal('closed', 'This session is over.', 'code');
  if (locked) throw new Refusal('closed', 'Joining is locked. Ask the host to let you in.', 'code');
  if (session.players.size >= GAME_LIMITS.players) {
    throw new Refusal('closed', `This session is full: it takes ${GAME_LIMITS.players} players.`, 'code');
  }
  const number = session.players.size + 1;
  session.putPlayer({
    id: playerId,
    number,
    name: distinctName(session, name, playerId, number),
    role: firstRole(session, number),
    tokenHashes,
    attemptHash,
    simulated,
    removed: false,
    missedTurns: 0,
    joinedAt: now,
  });
  if (status === 'playing') seatLateJoiners(session, now);
}

export function rename(session: Session, playerId: string, name: string): void {
  const player = knownPlayer(session, playerId);
  session.putPlayer({ ...player, name: distinctName(session, name, playerId, player.number) });
}

/** The player's past rounds stay on record, and a bot finishes the present one. */
export function remove(session: Session, playerId: string, now: number): void {
  const player = knownPlayer(session, playerId);
  if (player.removed) return;
  session.putPlayer({ ...player, removed: true });
  if (session.controls.status !== 'playing') return;
  seatLateJoiners(session, now);
  const table = session.tablesOf(playerId).at(-1);
  if (table && phaseOf(table) !== 'done') advance(session, table, now);
}

/** A new recovery link replaces the one before it. */
export function grantRecovery(
  session: Session,
  playerId: string,
  recoveryHash: string,
  signOutOthers: boolean,
): void {
  const player = knownPlayer(session, playerId);
  if (player.removed)
    throw new Refusal('conflict', `${player.name} was removed, and has no seat.`, 'playerId');
  session.putPlayer({
    ...player,
    recoveryHash,
    ...(signOutOthers && { tokenHashes: [], attemptHash: undefined }),
  });
}

export function activePlayer(session: Session, playerId: string): Player {
  const player = knownPlayer(session, playerId);
  if (player.removed) throw new Refusal('removed', 'The host has removed you from this session.');
  return player;
}

function knownPlayer(session: Session, playerId: string): Player {
  const player = session.players.get(playerId);
  if (!player) throw new Refusal('not-found', 'This session has no such player.', 'playerId');
  return player;
}

function firstRole({ plan }: Session, number: number): Role {
  if (plan.seating === 'pairs') return number % 2 === 1 ? 'railroad' : 'shipper';
  return plan.seating === 'railroad-vs-bot' ? 'railroad' : 'shipper';
}

/** A second Ann becomes "Ann (2)". Past a handful of namesakes, the number of arrival serves instead. */
function distinctName(session: Session, name: string, playerId: string, number: number): string {
  const isTaken = (candidate: string): boolean =>
    (session.playerNamed(candidate)?.id ?? playerId) !== playerId ||
    RESERVED_NAMES.includes(nameKey(candidate));
  let candidate = name;
  for (let tries = 2; isTaken(candidate); tries += 1) {
    candidate = `${name} (${tries < 10 ? tries : number + tries - 10})`;
  }
  return candidate;
}
