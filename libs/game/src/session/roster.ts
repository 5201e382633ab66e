import { Refusal } from '@raildeal/input';
import { ARRIVALS_LIMIT, type BotKind, GAME_LIMITS, type Role } from '@raildeal/protocol';
import { DEADLINE_PASSED, isPastDeadline } from './closing.js';
import { reviewDeadlines } from './extensions.js';
import { advance, seatLateJoiners } from './rounds.js';
import { BOT_NAMES } from './seats.js';
import type { Player } from './records.js';
import { nameKey, type Session } from './session.js';
import { phaseOf } from '../table/table.js';

const TOKENS_KEPT = 10;
const RESERVED_NAMES = Object.values(BOT_NAMES).map(nameKey);

export const SIGNED_OUT = { tokenHashes: [], attemptHash: undefined, seatCode: undefined };

const wasRemoved = (): Refusal => new Refusal('removed', 'The host has removed you from this session.');
const noSuchPlayer = (): Refusal => new Refusal('not-found', 'This session has no such player.', 'playerId');

export interface Arrival {
  playerId: string;
  name: string;
  tokenHash?: string;
  attemptHash?: string;
  seatCode?: string;
  simulated?: BotKind;
  /** Takes the roster's seat `playerId`, which must be free. */
  claim?: true;
}

/** Seats a newcomer. An arrival with a known id or attempt is a player coming back. */
export function join(session: Session, arrival: Arrival, now: number): void {
  const { playerId, name, tokenHash, attemptHash, seatCode, simulated } = arrival;
  const known = arrival.claim ? undefined : session.players.get(playerId);
  const returning = known ?? (attemptHash && session.playerWithAttempt(attemptHash));
  if (returning) return comeBack(session, activePlayer(session, returning.id), arrival);

  const { status, locked } = session.controls;
  const listed = listedSeat(session, playerId);
  if (status === 'finished') throw new Refusal('closed', 'This session is over.', 'code');
  if (isPastDeadline(session, listed)) throw new Refusal('closed', DEADLINE_PASSED, 'code');
  if (locked) throw new Refusal('closed', 'Joining is locked. Ask the host to let you in.', 'code');
  checkRoom(session);
  const number = session.players.size + 1;
  session.putPlayer({
    ...(listed && { ...listed, absent: undefined }),
    id: playerId,
    number,
    name: distinctName(session, name, playerId, number),
    role: listed?.fixedRole ?? firstRole(session, number),
    tokenHashes: tokenHash ? [tokenHash] : [],
    attemptHash,
    seatCode,
    simulated,
    removed: false,
    missedTurns: 0,
    joinedAt: now,
  });
  if (status === 'playing') seatLateJoiners(session, now);
}

/** Where there is a roster, only its free seats are to be had. */
function listedSeat(session: Session, playerId: string): Player | undefined {
  if (!session.controls.entry) return undefined;
  if (session.players.has(playerId)) {
    const message =
      'That ID has already joined. If it was you, use your personal code. If not, tell the host.';
    throw new Refusal('conflict', message, 'studentId');
  }
  const listed = session.absent.get(playerId);
  if (!listed)
    throw new Refusal('invalid', 'This session has a class list. Enter your student ID.', 'studentId');
  if (listed.removed) throw wasRemoved();
  return listed;
}

/** Gives a seat the token and the personal code that it lacks. If it lacks neither, nothing changes. */
function comeBack(session: Session, player: Player, { tokenHash, seatCode }: Arrival): void {
  if (tokenHash && !player.tokenHashes.includes(tokenHash)) {
    session.putPlayer({ ...player, tokenHashes: [...player.tokenHashes, tokenHash].slice(-TOKENS_KEPT) });
  } else if (seatCode && !player.seatCode) {
    session.putPlayer({ ...player, seatCode });
  }
}

/** A removed player gives their place back, but stays on record. */
function checkRoom(session: Session): void {
  const arrivals = session.players.size;
  if (arrivals >= GAME_LIMITS.players && session.activePlayers().length >= GAME_LIMITS.players) {
    throw new Refusal('closed', `This session is full: it takes ${GAME_LIMITS.players} players.`, 'code');
  }
  if (arrivals >= ARRIVALS_LIMIT) {
    throw new Refusal(
      'closed',
      `This session has had all the ${ARRIVALS_LIMIT} arrivals it can record.`,
      'code',
    );
  }
}

export function rename(session: Session, playerId: string, name: string): void {
  const player = knownStudent(session, playerId);
  session.putPlayer({
    ...player,
    name: player.absent ? name : distinctName(session, name, playerId, player.number),
  });
}

/** The player's past rounds stay on record, and a bot finishes the present one. */
export function remove(session: Session, playerId: string, now: number): void {
  const player = knownStudent(session, playerId);
  if (player.removed) return;
  session.putPlayer({ ...player, removed: true });
  if (session.controls.status !== 'playing') return;
  if (player.closesAt !== undefined) reviewDeadlines(session, now);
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
    ...(signOutOthers && SIGNED_OUT),
  });
}

export function activePlayer(session: Session, playerId: string): Player {
  const player = knownPlayer(session, playerId);
  if (player.removed) throw wasRemoved();
  return player;
}

export function knownPlayer(session: Session, playerId: string): Player {
  const player = session.players.get(playerId);
  if (!player) throw noSuchPlayer();
  return player;
}

/** One who has joined or is on the roster, and has not been erased. */
export function knownStudent(session: Session, playerId: string): Player {
  const player = session.playerOrAbsent(playerId);
  if (!player || player.erased) throw noSuchPlayer();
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
