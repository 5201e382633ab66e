import { Refusal } from '@raildeal/input';
import { PRACTICE_ROUND, ROLES } from '@raildeal/protocol';
import { isPractice, phaseOf, roleOf, type Table } from '../table/table.js';
import { reviewDeadlines } from './extensions.js';
import { practisesTogether, withClock } from './deadlines.js';
import { wasReleased } from './enrolment.js';
import { seatsFor, wantedRole } from './matching.js';
import type { Player } from './records.js';
import { knownStudent } from './roster.js';
import { advance, clockOf, continueTable, openTable, seatLateJoiners } from './rounds.js';
import { isAttended } from './seats.js';
import type { Session } from './session.js';

/** It counts from the turn under way. */
export function grantExtraTime(session: Session, playerId: string, factor: number, now: number): void {
  session.putPlayer({ ...knownStudent(session, playerId), extraTime: factor > 1 ? factor : undefined });
  const table = session.tablesOf(playerId).at(-1);
  if (table?.deadline && session.controls.status === 'playing' && isAttended(session, table))
    session.putTable(withClock(session, table, clockOf(session, now), true));
}

/** Undoes a removal. The player's own devices work again. */
export function readmit(session: Session, playerId: string, now: number): void {
  const player = knownStudent(session, playerId);
  if (wasReleased(session, player))
    throw new Refusal('conflict', 'That seat was released. Its student can join with their ID.', 'playerId');
  if (!player.removed) return;
  session.putPlayer({ ...player, removed: false, missedTurns: 0 });
  if (session.controls.status !== 'playing') return;
  const last = session.tablesOf(playerId).at(-1);
  if (last) reseat(session, player, last, now);
  // This player may have had no seat yet, or may have taken back the one that a late joiner was waiting for.
  seatLateJoiners(session, now);
  if (session.controls.closing) reviewDeadlines(session, now);
}

function reseat(session: Session, player: Player, last: Table, now: number): void {
  const { plan } = session;
  const alone = plan.pace === 'own' && plan.seating !== 'pairs';
  if (alone) return resume(session, beforeRemoval(last, player), now);
  if (phaseOf(last) !== 'done') return resume(session, last, now);
  const nextRoundSeatsAll =
    (plan.pace === 'in-step' && session.round < plan.rounds) ||
    (session.round === PRACTICE_ROUND && practisesTogether(plan));
  if (nextRoundSeatsAll || last.round === plan.rounds) return;

  const table = isPractice(last) || plan.pace === 'in-step' ? undefined : session.openTables.get(last.number);
  const vacancy = table && ROLES.find((role) => table.seats[role] === null);
  const round = plan.pace === 'in-step' ? session.round : last.round + 1;
  if (vacancy) resume(session, { ...table, seats: { ...table.seats, [vacancy]: player.id } }, now);
  else openTable(session, round, seatsFor(wantedRole(session, player), player.id, null), now);
}

/** Goes on from a table with a whole turn on the clock. */
function resume(session: Session, table: Table, now: number): void {
  if (phaseOf(table) === 'done') {
    if (table.round < session.plan.rounds) continueTable(session, table, now);
    return;
  }
  advance(session, { ...table, deadline: null }, now, true);
}

/** Takes back the moves that a bot made since the student's last. No other student sits there to have seen them. */
function beforeRemoval(table: Table, player: Player): Table {
  const role = roleOf(table, player.id);
  const own = table.steps.findLastIndex((step) => step.role === role && step.mover === 'player');
  const from = table.steps.findIndex((step, index) => step.role === role && index > own);
  if (from < 0) return table;
  const settled = table.steps[from].type === 'ready';
  return { ...table, steps: table.steps.slice(0, from), outcome: settled ? table.outcome : null };
}
